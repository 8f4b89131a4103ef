package hoist

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema/units"
)

// An overwind is one service brake's stop near the end of the travel.
type overwind struct {
	*brake.Brake
	hoist    *hoist
	distance calc.Term
}

// approach stops the hoist on this brake from the approach speed.
func (a *alone) approach() {
	h := a.hoist
	s := a.Section("Overwind",
		"This brake alone stops the hoist from the approach speed. The longest stop, either way, must fit the clearance.")
	ω := s.Let(units.RotationalSpeed, "", "drum speed at the approach", "ω_a = v_a/r", h.approachSpeed(), h.arm)
	distance, named := a.longestStop(s, ω)
	h.m.Judge(&overwind{Brake: a.Brake, hoist: h, distance: distance})
	if s.Book.Asks("stop.overwindShare") {
		s.Let(units.Number, "stop.overwindShare", "that stop over the clearance", "x_ow = s_ow/s_c", named, h.clearance())
	}
}

func (h *hoist) approachSpeed() calc.Term {
	return calc.In("v_a", "approach speed", &h.spec.Approach.Speed)
}

func (h *hoist) clearance() calc.Term { return calc.In("s_c", "clearance", &h.spec.Approach.Clearance) }

// longestStop writes the longest stop from a drum speed, either way. The named result takes a stated lightest load too.
func (a *alone) longestStop(s calc.Section, ω calc.Term) (withThisLoad, named calc.Term) {
	const name, title = "stop.overwindDistance", "longest stop from the approach"
	h := a.hoist
	if !h.spec.Approach.Given() {
		named = s.Let(units.Distance, name, "", "s_ow = ω_a", ω, h.train.Inertia()) // no value: it only names what is lacking
		return named, named
	}
	light := h.lightest()
	if light == nil {
		named = s.Extreme("max", name, title, "s_ow", h.eitherWay(s, a.Marked, ω)...)
		return named, named
	}
	withThisLoad = s.Extreme("max", "", title, "s_a", h.eitherWay(s, a.Marked, ω)...)
	aside := s.Aside()
	withLight := aside.Extreme("max", "", "", "s_L", light.eitherWay(aside, a.Marked, ω)...)
	withLight = again(s, "", title+", with the lightest load", withLight)
	named = s.Extreme("max", name, title+", with either load", "s_ow", withThisLoad, withLight)
	return withThisLoad, named
}

func (h *hoist) eitherWay(s calc.Section, b motion.Marked, ω calc.Term) []calc.Term {
	return []calc.Term{
		h.spin(motion.Forward, ω, downward(s, b)).Stop(s, "", "time, lowering", "dn").Distance(s, "", "distance, lowering", h.arm),
		h.spin(motion.Raising, ω, upward(s, b)).Stop(s, "", "time, raising", "up").Distance(s, "", "distance, raising", h.arm),
	}
}

package hoist

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

const togetherInWords = "A loss of power applies every brake, which is the hardest stop. The deceleration is greatest at standstill, " +
	"when the torque has risen furthest. Raising, the load's own weight slows it too. The distance counts the service brakes only."

// together is the hoist's stop on all its brakes.
type together struct {
	machine.Whole
	hoist   *hoist
	section calc.Section

	up, down                  motion.Spin
	upTime, downTime          calc.Term
	upPeak, downPeak, upReach calc.Term

	// The rules' terms: the peak lowering in any stop, and what gravity alone would give.
	lowering, freeFall calc.Term
}

// stopTogether finds how hard all the brakes stop the load, taking the upper torque where there is one.
func (h *hoist) stopTogether(s calc.Section) *together {
	var hardUp, hardDown, longUp []motion.Ramp
	sameUp := true // the longest stop when raising is also the hardest
	for _, b := range h.m.Brakes {
		c := b.Capacity
		upper := b.AtMachine(s, c.UpperTorque, "M_h", "greatest torque at the drum")
		down := b.Stages(s, upper, motion.Forward)
		up := down
		if c.Directional() {
			up = upward(s, b)
		} else if c.Control.Mode != schema.ModeTimed {
			up = b.Stages(s, upper, motion.Raising)
		}
		hardDown, hardUp = append(hardDown, down...), append(hardUp, up...)
		switch {
		case !b.Spec.Has(schema.RoleService):
			up, sameUp = nil, false
		case !c.Directional() && c.UpperTorque != c.Torque:
			up, sameUp = upward(s, b), false
		}
		longUp = append(longUp, up...)
	}
	if slices.ContainsFunc(hardDown, func(r motion.Ramp) bool { return r.Start.Value != hardDown[0].Start.Value }) {
		s.Book.Uneven = true
	}
	t := &together{hoist: h, section: s, up: h.spin(motion.Raising, h.ω, hardUp), down: h.spin(motion.Forward, h.ω, hardDown)}
	p := t.up.Stop(s, "", "time of the hardest stop, raising", "up")
	t.upTime = p.Time
	t.upPeak = p.PeakDeceleration(s, "raising.peakDeceleration", "peak deceleration, raising", h.arm)
	if !sameUp {
		p = h.spin(motion.Raising, h.ω, longUp).Stop(s, "", "time of the longest stop, raising", "far")
	}
	t.upReach = p.Distance(s, "raising.distance", "stopping distance, raising", h.arm)
	p = t.down.Stop(s, "", "time of the hardest stop, lowering", "dn")
	t.downTime = p.Time
	t.downPeak = p.PeakDeceleration(s, "lowering.peakDeceleration", "peak deceleration, lowering", h.arm)
	return t
}

// judge adds the subjects of the rules on the hardest stop. emergencies are the peaks of the emergency brakes' own stops.
func (t *together) judge(emergencies []calc.Term) {
	h, s := t.hoist, t.section
	t.lowering = s.Extreme("max", "", "peak deceleration when lowering", "a_D", append([]calc.Term{t.downPeak}, emergencies...)...)
	t.freeFall = s.Let(units.Acceleration, "", "load's own deceleration", "a_g = g*sin(θ)", calc.Gravity, h.incline)
	peak := s.Extreme("max", "", "peak deceleration", "a_peak", t.upPeak, t.lowering)
	h.m.Judge(t, &machine.Peak{Limits: h.m.Limits, Deceleration: peak, Softer: h.softer()})
	if h.m.Limits[limits.MinStopTime].Term != nil {
		h.m.JudgeQuickest(s.Extreme("min", "", "time of the quickest stop", "t_q", t.upTime, t.downTime), "")
	}
}

func (h *hoist) softer() []rule.Knob {
	return append(machine.Softer(h.m.Brakes...), rule.Raise(&h.spec.Inertia))
}

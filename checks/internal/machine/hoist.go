package machine

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A hoist is a crane, mine hoist or drawworks.
type hoist struct {
	*Machine
	spec *schema.Hoist

	incline, arm, speed, ω calc.Term
	full                   loading
	loadings               []loading // the full load, and the lightest if the spec gives it

	raisingPeak, freeFall calc.Term
}

// A loading is the hoist with one load on it.
type loading struct {
	weight, torque, inertia calc.Term
	tag, words              string // added to its symbols and titles
}

func newHoist(m *Machine, spec *schema.Hoist, s calc.Section) *hoist {
	s.Intro = "Everything is referred to the drum's shaft. The rope is taken as rigid and weightless, apart from any balanced mass."
	h := &hoist{Machine: m, spec: spec, incline: calc.In("θ", "incline", &spec.Incline), speed: calc.In("v", "load's speed", &spec.Speed)}
	h.arm = s.Let(units.Length, "", "rope arm", "r = D_d/(2*u)", calc.In("D_d", "rope drum diameter", &spec.DrumDiameter), calc.In("u", "reeving", &spec.Reeving))
	h.full = h.loaded(s, calc.In("G", "load", &spec.Load), "", "")
	h.loadings = []loading{h.full}
	if spec.MinLoad.Given() {
		h.loadings = append(h.loadings, h.loaded(s, calc.In("G_L", "lightest load", &spec.MinLoad), "L", " with the lightest load"))
	}
	h.ω = s.Let(units.RotationalSpeed, "", "drum speed", "ω_0 = v/r", h.speed, h.arm)
	return h
}

func (h *hoist) loaded(s calc.Section, G calc.Term, tag, words string) loading {
	l := loading{weight: G, tag: tag, words: words}
	l.torque = s.Let(units.Torque, "", "load's torque at the drum"+words, "M_d"+tag+" = "+G.Symbol+"*sin(θ)*r", G, h.incline, h.arm)
	symbol, rotating := "J", "J_d"
	operands := []calc.Term{calc.In("J_d", "inertia of the rotating parts", &h.spec.Inertia), G, calc.Gravity, calc.In("m_b", "balanced mass", &h.spec.BalancedMass), h.arm}
	if tag != "" {
		symbol += "_" + tag
	}
	if motor := &h.spec.Motor; motor.Given() {
		rotating += " + J_m*i_m^2"
		operands = append(operands, calc.In("J_m", "motor's inertia", &motor.Inertia), calc.In("i_m", "motor's speed ratio", &motor.Ratio))
	}
	l.inertia = s.Let(units.Inertia, "", "inertia at the drum"+words, symbol+" = "+rotating+" + ("+G.Symbol+"/g + m_b)*r^2", operands...)
	return l
}

func (h *hoist) spin(l loading, d direction, ω calc.Term, ramps []ramp) spin {
	return spin{inertia: l.inertia, speed: ω, load: l.torque, direction: d, ramps: ramps}
}

func (h *hoist) drive() {
	var alone []*hoistBrake
	for _, b := range h.Brakes {
		alone = append(alone, h.demand(b))
	}
	for _, hb := range alone {
		h.subjects = append(h.subjects, hb, hb.lower())
		hb.approach()
	}
	h.stopTogether()
}

// name returns a result's name with this load. The plain names are the full load's.
func (l loading) name(name string) string {
	if l.tag != "" {
		return calc.Lightest + name
	}
	return name
}

// stopTogether finds how hard all the brakes stop the load, taking the upper torque where there is one.
func (h *hoist) stopTogether() {
	s := h.book.Section("", "All brakes together", "A trip applies every brake, which is the hardest stop. The deceleration is greatest at standstill, "+
		"when the torque has risen furthest. Raising, the load's own weight slows it too.")
	var up, hardUp, hardDown []ramp
	sameUp := true
	for i, b := range h.Brakes {
		c, mark := b.Capacity, h.markOf(i)
		upper := atMachine(s, b, c.UpperTorque, "M_h", "greatest torque at the drum", mark)
		down := stages(s, b, upper, false, mark)
		hard := down
		switch {
		case c.ReverseTorque != c.Torque:
			hard = stages(s, b, atMachine(s, b, c.ReverseTorque, "M_up", "raising torque at the drum", mark), true, mark)
		case c.Control.Mode != schema.ModeTimed:
			hard = stages(s, b, upper, true, mark)
		}
		hardDown, hardUp = append(hardDown, down...), append(hardUp, hard...)
		if c.UpperTorque != c.Torque {
			hard, sameUp = stages(s, b, atMachine(s, b, c.Torque, "M_b", "braking torque at the drum", mark), true, mark), false
		}
		up = append(up, hard...)
	}
	var upPeaks, downPeaks []calc.Term
	for _, l := range h.loadings {
		p := h.spin(l, raising, h.ω, hardUp).stop(s, "", "time of the hardest stop, raising"+l.words, "up"+l.tag)
		upPeaks = append(upPeaks, p.peakDeceleration(s, l.name("raising.peakDeceleration"), "peak deceleration, raising"+l.words, h.arm))
		if !sameUp {
			p = h.spin(l, raising, h.ω, up).stop(s, "", "time of the longest stop, raising"+l.words, "far"+l.tag)
		}
		p.distance(s, l.name("raising.distance"), "stopping distance, raising"+l.words, h.arm)
		p = h.spin(l, lowering, h.ω, hardDown).stop(s, "", "time of the hardest stop, lowering"+l.words, "dn"+l.tag)
		downPeaks = append(downPeaks, p.peakDeceleration(s, l.name("lowering.peakDeceleration"), "peak deceleration, lowering"+l.words, h.arm))
	}
	h.raisingPeak = greatest(s, "", "peak deceleration when raising", "a_R", upPeaks)
	h.freeFall = s.Let(units.Acceleration, "", "load's own deceleration", "a_g = g*sin(θ)", calc.Gravity, h.incline)
	h.subjects = append(h.subjects, h, &peak{
		machine: h.Machine, softer: h.softer(),
		deceleration: greatest(s, "", "peak deceleration", "a_peak", slices.Concat(upPeaks, downPeaks)),
	})
}

func (h *hoist) softer() []rule.Knob {
	return append(softer(h.Brakes...), rule.Raise(&h.spec.Inertia))
}

func greatest(s calc.Section, name, title, symbol string, terms []calc.Term) calc.Term {
	if len(terms) == 1 {
		return calc.As(terms[0], terms[0].Symbol, title)
	}
	return s.Let(terms[0].Kind, name, title, symbol+" = max("+calc.Symbols(terms, ", ")+")", terms...)
}

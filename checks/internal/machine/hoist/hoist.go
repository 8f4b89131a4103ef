// Package hoist models a crane, mine hoist, drawworks or lift: a load on ropes, which any brake must hold alone.
package hoist

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A hoist is the machine with one load on it.
type hoist struct {
	machine.Whole
	m    *machine.Machine
	spec *schema.Hoist

	diameter, incline calc.Term
	arm, speed, ω     calc.Term
	weight, torque    calc.Term
	train             motion.Train
	ropes             *ropes // nil where they are fixed to the drum
}

// New writes a hoist's own figures.
func New(m *machine.Machine, s calc.Section) machine.Model {
	spec := m.Installation.Machine.Hoist
	s.Intro = "Everything is referred to the drum's shaft. The rope is taken as rigid and weightless, apart from any balanced mass."
	m.Book.Assume(spec.Traction.Field)
	if !spec.Traction.Given() {
		s.Intro += " The ropes are taken as fixed to the drum, so their slip on a friction sheave is not checked."
	}
	if spec.Unclutched.On() {
		s.Intro += " The hoist stands with a drum unclutched, and makes no stop."
	}
	suppose(m, spec)
	h := &hoist{
		m: m, spec: spec,
		diameter: calc.In("D_d", "rope drum diameter", &spec.DrumDiameter),
		incline:  calc.In("θ", "incline", &spec.Incline),
		speed:    calc.In("v", "load's speed", &spec.Speed),
	}
	u := calc.In("u", "reeving", &spec.Reeving)
	h.arm = s.Let(units.Length, "", "rope arm", "r = D_d/(2*u)", h.diameter, u)
	h.load(s, calc.In("G", "load", &spec.Load))
	h.ω = s.Let(units.RotationalSpeed, "", "drum speed", "ω_0 = v/r", h.speed, h.arm)
	h.addSettings(s)
	return h
}

// load hangs a weight on the hoist, and writes the torque and the inertia that follow.
func (h *hoist) load(s calc.Section, G calc.Term) {
	h.weight = G
	h.torque = s.Let(units.Torque, "", "load's torque at the drum", "M_d = G*sin(θ)*r", G, h.incline, h.arm)
	Jd := calc.In("J_d", "inertia of the rotating parts", &h.spec.Inertia)
	masses, operands := "G/g + m_b", []calc.Term{Jd, G, calc.Gravity, h.balancedMass(), h.arm}
	if h.spec.Traction.Given() {
		masses, operands = masses+" + 2*m_s", append(operands, h.sheaveMass())
	}
	in := h.m.Installation
	J := s.Let(units.Inertia, "", "inertia at the drum", motion.LoadSymbol(in)+" = J_d + ("+masses+")*r^2", operands...)
	h.train = motion.NewTrain(s, in, J)
}

func (h *hoist) balancedMass() calc.Term {
	return calc.In("m_b", "balanced mass", &h.spec.BalancedMass)
}

func (h *hoist) spin(d motion.Direction, ω calc.Term, ramps []motion.Ramp) motion.Spin {
	return motion.Spin{Train: h.train, Speed: ω, Load: h.torque, Direction: d, Ramps: ramps}
}

// Drive gives each brake its demand and its own stops, and then stops the hoist on all of them.
func (h *hoist) Drive() {
	h.m.Judge(h)
	if h.spec.Traction.Given() {
		h.ropes = h.newRopes()
		h.m.Judge(h.ropes)
	}
	var all []*alone
	for _, b := range h.m.Brakes {
		all = append(all, h.demand(b.Brake))
	}
	if h.spec.Unclutched.On() {
		return
	}
	var emergencies []calc.Term
	for i, a := range all {
		for _, role := range machine.Roles(a.Brake) {
			if role == schema.RoleService {
				a.lower(role)
				a.approach()
			} else if h.m.Book.Varied&calc.Loads == 0 { // the drive is taken to part under the full load
				emergencies = append(emergencies, h.m.Brakes[i].Own(a.lower(role)))
			}
		}
	}
	t := h.stopTogether(h.m.Book.Section("", "All brakes together", togetherInWords))
	t.judge(emergencies)
	t.addShares()
	h.addLightest()
	h.addLoads(t)
}

// suppose lists the states that the spec may have left out.
func suppose(m *machine.Machine, spec *schema.Hoist) {
	counterweighted := spec.Counterweight.On() || spec.Traction.Given() && !spec.Counterweight.Given()
	if counterweighted && m.Installation.Cases == nil && m.Installation.Case == "" {
		m.Book.Suppose(spec.Counterweight.Field, "no counterweight outweighs an empty conveyance, since no case says so")
	}
	if spec.Carries.Given() || m.Installation.Machine.Kind.Typed == schema.KindMineHoist {
		return
	}
	for c := range m.Installation.Clauses() {
		if c.Carries.Given() {
			m.Book.Suppose(spec.Carries.Field, "it carries neither persons nor molten metal")
			break
		}
	}
}

// Package band models a lined band, or a band with blocks, round a drum.
package band

import (
	"math"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

const locksItself = "the band locks itself, so its torque is undefined"

// A Model is a band brake.
type Model struct {
	*brake.Brake
	spec *schema.Band

	diameter, width, wrap, bandRadius calc.Term
	blocks, halfPitch, cover          calc.Term // the first two are nil for a lined band
	force, arm, slackArm, tightArm    calc.Term
	pull                              calc.Term // on the slack end, where there is no lever

	ρ, stress calc.Term
	// The slack arm at which the band would lock; nil where it cannot.
	lockingArm, grippyLockingArm calc.Term
}

// New works out a band brake's capacity.
func New(b *brake.Brake) brake.Kind {
	spec, lever := b.Spec.Band, &b.Spec.Band.Lever
	m := &Model{
		Brake: b, spec: spec,
		diameter: calc.In("D", "brake drum diameter", &spec.DrumDiameter),
		width:    calc.In("B", "band width", &spec.Width),
		wrap:     calc.In("α", "wrap angle", &spec.WrapAngle),
		force:    calc.In("F", "lever force", &lever.Force),
		arm:      calc.In("l", "arm of the lever force", &lever.Arm),
		slackArm: calc.In("a_2", "slack arm", &lever.SlackArm),
		tightArm: calc.In("a_1", "tight arm", &lever.TightArm),
		pull:     calc.In("T_2", "slack tension", &spec.SlackTension),
	}
	s := b.Section("Torque of the band brake",
		"Friction raises the band's tension from T_2 at the slack end to T_1 at the tight end. Turning the other way swaps the ends.")
	s.Source = brake.Skrypnyk
	c := &b.Capacity
	c.Radius = s.Let(units.Length, "", "drum radius", "R = D/2", m.diameter)
	m.addGeometry(s)

	m.ρ = m.tensionRatio(s, b.Friction)
	if m.ρ.Undefined != "" {
		b.Book.Errors.Add(spec.Blocks.Count.Field, "so few blocks would wedge on the drum at this friction",
			"use more blocks, or a smaller wrapAngle")
	}
	if lever.TightArm.Value > 0 {
		m.addLocking(s)
	}
	tight, torque := m.tensions(s, m.ρ)
	c.SetTorque(torque)
	c.ReverseTorque = m.reverseTorque(s, m.ρ)
	c.Pressure = s.Let(units.Pressure, "peakPressure", "peak pressure", "p = 2*T_1/(B*D*κ)", tight, m.width, m.diameter, m.cover)
	thickness := calc.In("t_s", "band thickness", &spec.Band.Thickness)
	m.stress = s.Let(units.Pressure, "bandStress", "band stress", "σ_b = T_1/(B*t_s)", tight, m.width, thickness)

	c.Stronger = []rule.Knob{rule.Raise(&spec.SlackTension).Size(), rule.Raise(&lever.Force).Size()}
	if !torque.Known() {
		c.Stronger = m.unlocking()
	}
	c.Gentler = []rule.Knob{rule.Raise(&spec.Width)}
	c.Spring = m.spring()
	return m
}

// spring takes up the length that the band gains as its radius shrinks.
func (m *Model) spring() brake.Spring {
	stiffness := calc.In("c_s", "spring stiffness", &m.spec.Stiffness)
	if !m.spec.Lever.Given() {
		return brake.Spring{Force: m.pull, Stiffness: stiffness, Travel: "α", Operands: []calc.Term{m.wrap}}
	}
	return brake.Spring{
		Force: m.force, Stiffness: stiffness,
		Travel: "α*l/(a_2 - a_1)", Operands: []calc.Term{m.wrap, m.arm, m.slackArm, m.tightArm, m.Capacity.Torque},
	}
}

// Taper writes the mean pressure along the band over that at its tight end.
func (m *Model) Taper(s calc.Section) calc.Term {
	return s.Let(units.Number, "", "mean pressure over that at the tight end", "k_t = (1 - 1/ρ)/ln(ρ)", m.ρ)
}

func (m *Model) addGeometry(s calc.Section) {
	blocks, R := &m.spec.Blocks, m.Capacity.Radius
	m.bandRadius = R
	m.cover = calc.Constant(units.Number, "κ", "share of the wrap that is lined", 1)
	if !blocks.Given() {
		return
	}
	m.blocks = calc.In("n", "number of blocks", &blocks.Count)
	thickness := calc.In("t", "block thickness", &blocks.Thickness)
	m.bandRadius = s.Let(units.Length, "", "radius of the band", "R_b = R + t", R, thickness)
	m.halfPitch = s.Let(units.Angle, "", "half the angle of one block", "ψ = α/(2*n)", m.wrap, m.blocks)
	m.Book.Assume(blocks.Length.Field)
	if blocks.Length.Given() {
		length := calc.In("l_b", "block length", &blocks.Length)
		m.cover = s.Let(units.Number, "", m.cover.Title, "κ = n*l_b/(α*R)", m.blocks, length, m.wrap, R)
	}
}

func (m *Model) tensionRatio(s calc.Section, f calc.Term) calc.Term {
	const name, title = "tensionRatio", "tension ratio"
	if m.blocks == nil {
		return s.Let(units.Number, name, title, "ρ = exp("+f.Symbol+"*α)", f, m.wrap)
	}
	if m.spec.BlockModel.Typed == "rim" {
		f = s.Let(units.Number, "", "friction referred to the band", "f_b = "+f.Symbol+"*R/R_b", f, m.Capacity.Radius, m.bandRadius)
		f.Note = "The blocks rub at the rim, not at the band. This is the project's own derivation, and gives less torque than the textbook form."
	}
	if f.Value*math.Tan(m.halfPitch.Value) >= 1 {
		f = calc.Undefined(units.Number, f.Symbol, "the blocks wedge on the drum")
	}
	return s.Let(units.Number, name, title, "ρ = ((1 + "+f.Symbol+"*tan(ψ))/(1 - "+f.Symbol+"*tan(ψ)))^n", f, m.halfPitch, m.blocks)
}

func (m *Model) addLocking(s calc.Section) {
	const title, formula = "self-locking arm", "a_lock = ρ*a_1"
	m.lockingArm = s.Let(units.Length, "", title, formula, m.ρ, m.tightArm)
	grippy := s.Variant("at 1.25 times the friction")
	f := s.Let(units.Number, "", "friction raised by a quarter", "f_h = 1.25*f", m.Friction)
	raised := m.tensionRatio(grippy, f)
	m.grippyLockingArm = grippy.Let(units.Length, "", title, formula, raised, m.tightArm)
}

// unlocking returns the inputs that take the band away from locking, and not only just.
func (m *Model) unlocking() []rule.Knob {
	const margin = "band/lock-margin"
	return []rule.Knob{{Input: &m.spec.Lever.TightArm, Clearing: margin}, {Input: &m.spec.Lever.SlackArm, Up: true, Clearing: margin}}
}

// unlocked returns the ratio, or an undefined one if the band locks itself at it.
func (m *Model) unlocked(ρ calc.Term) calc.Term {
	if slack, tight := m.slackArm.Value, ρ.Value*m.tightArm.Value; slack < tight || units.Same(slack, tight) {
		return calc.Undefined(units.Number, "ρ", locksItself)
	}
	return ρ
}

func (m *Model) tensions(s calc.Section, ρ calc.Term) (tight, torque calc.Term) {
	var slack calc.Term
	if m.spec.Lever.Given() {
		slack = s.Let(units.Force, "slackTension", "slack tension",
			"T_2 = F*l/(a_2 - ρ*a_1)", m.force, m.arm, m.slackArm, m.unlocked(ρ), m.tightArm)
	} else {
		slack = s.Take("slackTension", m.pull)
	}
	tight = s.Let(units.Force, "tightTension", "tight tension", "T_1 = ρ*T_2", ρ, slack)
	torque = s.Let(units.Torque, "torque", "torque", "M = (T_1 - T_2)*"+m.bandRadius.Symbol, tight, slack, m.bandRadius)
	return tight, torque
}

func (m *Model) reverseTorque(s calc.Section, ρ calc.Term) calc.Term {
	const name, title = "reverseTorque", "torque when turning the other way"
	if !m.spec.Lever.Given() {
		return s.Let(units.Torque, name, title, "M_r = T_2*(1 - 1/ρ)*"+m.bandRadius.Symbol, m.pull, ρ, m.bandRadius)
	}
	if m.slackArm.Value*ρ.Value <= m.tightArm.Value {
		ρ = calc.Undefined(units.Number, "ρ", locksItself)
	}
	return s.Let(units.Torque, name, title,
		"M_r = F*l*(ρ - 1)/(ρ*a_2 - a_1)*"+m.bandRadius.Symbol, m.force, m.arm, ρ, m.slackArm, m.tightArm, m.bandRadius)
}

// TorqueAt works the torque at a friction.
func (m *Model) TorqueAt(s calc.Section, f calc.Term) calc.Term {
	_, torque := m.tensions(s, m.tensionRatio(s, f))
	return torque
}

// Size finds the pull needed, to which the torque is proportional.
func (m *Model) Size(s calc.Section) {
	if m.spec.Lever.Given() {
		s.Let(units.Force, "requiredLeverForce", "required lever force", "F_req = F*M_req/M", m.force, m.Demand.Torque, m.Capacity.Torque)
	} else {
		s.Let(units.Force, "requiredSlackTension", "required slack tension", "T_req = T_2*M_req/M", m.pull, m.Demand.Torque, m.Capacity.Torque)
	}
}

// Surface describes the drum's rim.
func (m *Model) Surface(s calc.Section) brake.Surface {
	swept := s.Let(units.Area, "", "swept area", "A = π*D*B", m.diameter, m.width)
	lining := s.Let(units.Area, "", "lining area", "A_l = κ*α*D*B/2", m.cover, m.wrap, m.diameter, m.width)
	return brake.OnRim(swept, lining)
}

// Package block models one short block on a lever.
package block

import (
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Model is a block brake.
type Model struct {
	*brake.Brake
	spec *schema.Block

	force, arm, blockArm, frictionArm calc.Term
	width, length                     calc.Term
}

// New works out a block brake's capacity.
func New(b *brake.Brake) brake.Kind {
	spec, lever := b.Spec.Block, &b.Spec.Block.Lever
	m := &Model{
		Brake: b, spec: spec,
		force:       calc.In("F", "lever force", &lever.Force),
		arm:         calc.In("l", "arm of the lever force", &lever.Arm),
		blockArm:    calc.In("a", "block's arm", &lever.BlockArm),
		frictionArm: calc.In("e", "friction's arm", &lever.FrictionArm),
		width:       calc.In("B", "block's width", &spec.Width),
		length:      calc.In("l_b", "block's length", &spec.Length),
	}
	s := b.Section("Torque of the block brake", "The block is short, so its pressure is even and its forces act at its middle. "+
		"Friction's moment about the pivot helps to apply it one way, and hinders the other.")
	s.Source = "Block brakes: the classical short-shoe theory, as in Shigley, Mechanical Engineering Design, chapter 16."
	c := &b.Capacity
	D := calc.In("D", "brake drum diameter", &spec.DrumDiameter)
	c.Radius = s.Let(units.Length, "", "drum radius", "R = D/2", D)
	x, N := m.press(s, b.Friction)
	c.SetTorque(m.torque(s, b.Friction, N))
	Nr := s.Let(units.Force, "", "force on the block, turning the other way",
		"N_r = F*l/(a + f*e)", append(m.lever(), b.Friction, brake.Unlocked(x))...)
	c.ReverseTorque = s.Let(units.Torque, "reverseTorque", "torque when turning the other way", "M_r = f*N_r*R", b.Friction, Nr, c.Radius)
	c.Pressure = s.Let(units.Pressure, "peakPressure", "peak pressure", "p = N/(B*l_b)", N, m.width, m.length)
	if lever.FrictionArm.Value < 0 {
		c.Pressure = s.Let(units.Pressure, "", "peak pressure, turning the other way", "p_r = N_r/(B*l_b)", Nr, m.width, m.length)
	}

	c.Stronger = []rule.Knob{rule.Raise(&lever.Force).Size()}
	c.Gentler = []rule.Knob{rule.Raise(&spec.Width)}
	stiffness := calc.In("c_s", "spring stiffness", &spec.Stiffness)
	c.Spring = brake.Spring{Force: m.force, Stiffness: stiffness, Travel: "l/a", Operands: m.lever()}
	calmer := []rule.Knob{rule.Raise(&lever.BlockArm)}
	if lever.FrictionArm.Value > 0 {
		calmer = slices.Insert(calmer, 0, rule.Lower(&lever.FrictionArm))
	}
	b.SetSelfEnergising(s, x, calmer...)
	return m
}

func (m *Model) lever() []calc.Term { return []calc.Term{m.force, m.arm, m.blockArm, m.frictionArm} }

// press writes the self-energising and the force on the block.
func (m *Model) press(s calc.Section, f calc.Term) (x, N calc.Term) {
	x = s.Let(units.Number, "selfEnergising", "self-energising", "x = "+f.Symbol+"*abs(e)/a", f, m.frictionArm, m.blockArm)
	N = s.Let(units.Force, "shoeForce", "force on the block",
		"N = F*l/(a - "+f.Symbol+"*e)", append(m.lever(), f, brake.Unlocked(x))...)
	return x, N
}

func (m *Model) torque(s calc.Section, f, N calc.Term) calc.Term {
	return s.Let(units.Torque, "torque", "torque", "M = "+f.Symbol+"*N*R", f, N, m.Capacity.Radius)
}

// TorqueAt works the torque at a friction.
func (m *Model) TorqueAt(s calc.Section, f calc.Term) calc.Term {
	_, N := m.press(s, f)
	return m.torque(s, f, N)
}

// Size finds the force needed, to which the torque is proportional.
func (m *Model) Size(s calc.Section) { m.SizeForce(s, m.force) }

// Surface describes the drum's rim.
func (m *Model) Surface(s calc.Section) brake.Surface {
	swept := s.Let(units.Area, "", "swept area", "A = 2*π*R*B", m.Capacity.Radius, m.width)
	lining := s.Let(units.Area, "", "lining area", "A_l = B*l_b", m.width, m.length)
	return brake.OnRim(swept, lining)
}

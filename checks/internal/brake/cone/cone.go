// Package cone models a lined cone that is pressed into a cup.
package cone

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Model is a cone brake.
type Model struct {
	*brake.Brake
	spec *schema.Cone

	face                        brake.Annulus
	angle, force, frictionAngle calc.Term
}

// New works out a cone brake's capacity.
func New(b *brake.Brake) brake.Kind {
	spec := b.Spec.Cone
	m := &Model{
		Brake: b, spec: spec,
		angle: calc.In("α", "half angle", &spec.HalfAngle),
		force: calc.In("F", "axial force", &spec.Force),
		face: brake.Annulus{
			Outer: calc.In("D_o", "face's larger diameter", &spec.OuterDiameter),
			Inner: calc.In("D_i", "face's smaller diameter", &spec.InnerDiameter),
			Model: spec.PressureModel,
		},
	}
	s := b.Section("Torque of the cone brake", "The cone is a flat ring whose normal force is raised by the wedge. "+
		"While it slips, friction acts round the cone, and takes nothing from the axial force.")
	s.Source = "Cone brakes: the classical theory, as in Shigley, Mechanical Engineering Design, chapter 16."
	c := &b.Capacity
	c.Radius, c.Flat = m.face.MeanRadius(s), true
	c.SetTorque(m.TorqueAt(s, b.Friction))
	c.Pressure = m.face.PeakPressure(s, m.force)
	m.frictionAngle = s.Let(units.Angle, "", "angle of friction", "α_f = atan(f)", b.Friction)

	c.Stronger = []rule.Knob{rule.Raise(&spec.Force).Size()}
	c.Gentler = []rule.Knob{rule.Raise(&spec.OuterDiameter)}
	stiffness := calc.In("c_s", "spring stiffness", &spec.Stiffness)
	c.Spring = brake.Spring{Force: m.force, Stiffness: stiffness, Travel: "1/sin(α)", Operands: []calc.Term{m.angle}}
	return m
}

// TorqueAt works the torque at a friction.
func (m *Model) TorqueAt(s calc.Section, f calc.Term) calc.Term {
	return s.Let(units.Torque, "torque", "torque", "M = "+f.Symbol+"*F*R/sin(α)", f, m.force, m.Capacity.Radius, m.angle)
}

// Size finds the force needed, to which the torque is proportional.
func (m *Model) Size(s calc.Section) { m.SizeForce(s, m.force) }

// Surface describes the cup, which the lining covers.
func (m *Model) Surface(s calc.Section) brake.Surface {
	area := s.Let(units.Area, "", "area of the face", "A = π*(D_o^2 - D_i^2)/(4*sin(α))", m.face.Outer, m.face.Inner, m.angle)
	lining := s.Let(units.Area, "", "lining area", "A_l = A", area)
	return brake.OnRim(area, lining)
}

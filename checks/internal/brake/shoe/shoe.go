// Package shoe models a drum brake with two pivoted shoes, corrected for the shoes' wrap angle.
package shoe

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Model is a shoe brake.
type Model struct {
	*brake.Brake
	spec *schema.Shoe

	diameter, width, gap calc.Term
	wrap, offset         calc.Term
	factors              map[string]calc.Term // the wrap factor, by model
	factor, shoeForce    calc.Term
	lever                lever

	stiffness, freeLength                calc.Term
	springForce, requiredSpringForce     calc.Term
	closedLength, openLength, halfLength calc.Term

	wornStroke                                          calc.Term // nil where wear adds none
	requiredStroke, usableStroke, requiredThrusterForce calc.Term
	openingLacks                                        string // the fields without which the spring's compression on opening is left out
}

// New works out a shoe brake's capacity.
func New(b *brake.Brake) brake.Kind {
	spec := b.Spec.Shoe
	m := &Model{
		Brake: b, spec: spec, lever: newLever(&spec.Lever),
		diameter: calc.In("D", "brake drum diameter", &spec.DrumDiameter),
		width:    calc.In("B", "lining width", &spec.Width),
		gap:      calc.In("e", "gap at each shoe", &spec.Gap),
		wrap:     calc.In("β", "wrap angle", &spec.WrapAngle),
		offset:   calc.In("β_0", "offset of the lining", &spec.WrapOffset),
	}
	s := b.Section("Torque of the shoe brake",
		"The handbook formula M = f·N·D holds for a flat shoe. The wrap factor k corrects it for the arc. "+
			"The projected model is that of the shoe-brake paper, derived again and checked against its figures. "+
			"Classical theory, the cosine model, gives more torque and more pressure, so it is taken wherever more is worse.")
	s.Source = "Shoe brakes (the shoe-brake paper): “Определение усилия замыкающей пружины колодочных тормозов”. " +
		"The copy read names no author."
	c := &b.Capacity
	c.Radius = s.Let(units.Length, "", "drum radius", "R = D/2", m.diameter)
	arc := m.addWrap(s)
	m.addShoeForce(s)
	c.SetTorque(m.TorqueAt(s, b.Friction))
	c.UpperTorque = s.Let(units.Torque, "upperTorque", "upper torque, by the cosine model",
		"M_u = k_c*f*N*D", m.factors[cosine], b.Friction, m.shoeForce, m.diameter)

	pressure := func(name, title, symbol string, over calc.Term) calc.Term {
		return s.Let(units.Pressure, name, title, symbol+" = N/(B*R*"+over.Symbol+")", m.shoeForce, m.width, c.Radius, over)
	}
	pressure("peakPressure", "peak pressure by the "+spec.WrapModel.Typed+" model", "p", arc[spec.WrapModel.Typed])
	c.Pressure = pressure("upperPressure", "upper peak pressure", "p_u", arc[cosine])
	c.Gentler = []rule.Knob{rule.Raise(&spec.Width)}
	m.sizeThruster(s)
	m.addSpringTravel(s)
	v := m.lever
	c.Spring = brake.Spring{
		Force: m.springForce, Stiffness: m.stiffness,
		Travel: "2*(l/l_1)*(c/a)", Operands: []calc.Term{v.l, v.l1, v.c, v.a},
	}
	return m
}

// TorqueAt works the torque at a friction.
func (m *Model) TorqueAt(s calc.Section, f calc.Term) calc.Term {
	return s.Let(units.Torque, "torque", "torque", "M = k*"+f.Symbol+"*N*D", m.factor, f, m.shoeForce, m.diameter)
}

// Size finds the shoe force and the spring needed.
func (m *Model) Size(s calc.Section) {
	required := s.Let(units.Force, "requiredShoeForce", "required shoe force",
		"N_req = M_req/(k*f*D)", m.Demand.Torque, m.factor, m.Friction, m.diameter)
	m.sizeSpring(s, required)
	if s.Book.Illustrated && required.Known() {
		s.Figures = append(s.Figures, m.wrapFigure(s.Aside(), required))
	}
}

// Surface describes the drum's rim.
func (m *Model) Surface(s calc.Section) brake.Surface {
	swept := s.Let(units.Area, "", "swept area", "A = π*D*B", m.diameter, m.width)
	lining := s.Let(units.Area, "", "lining area of both shoes", "A_l = β*D*B", m.wrap, m.diameter, m.width)
	return brake.OnRim(swept, lining)
}

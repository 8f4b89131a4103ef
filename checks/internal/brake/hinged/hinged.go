// Package hinged models long shoes that swing on fixed pins, inside or outside a drum.
package hinged

import (
	"math"
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Model is a hinged-shoe brake.
type Model struct {
	*brake.Brake
	spec *schema.HingedShoe

	width, hinge, θ1, θ2, θa calc.Term
	force, arm               calc.Term
	normal                   calc.Term
	leading, trailing        int
	forward                  shoes
}

// shoes holds the peak pressure and the torque of a shoe of each sense.
type shoes struct {
	energising                 calc.Term
	leadingPressure, leading   calc.Term
	trailingPressure, trailing calc.Term
}

// New works out a hinged-shoe brake's capacity.
func New(b *brake.Brake) brake.Kind {
	spec := b.Spec.HingedShoe
	m := &Model{
		Brake: b, spec: spec, leading: 1, trailing: 1,
		width: calc.In("B", "lining width", &spec.Width),
		hinge: calc.In("a", "radius of the pin", &spec.HingeRadius),
		θ1:    calc.In("θ_1", "start of the lining", &spec.StartAngle),
		θ2:    calc.In("θ_2", "end of the lining", &spec.EndAngle),
		force: calc.In("F", "force on each shoe", &spec.Force),
		arm:   calc.In("c", "arm of that force", &spec.ForceArm),
	}
	m.countShoes()
	s := b.Section("Torque of the hinged shoes", "Each shoe is rigid, so the pressure goes as the sine of the angle from its pin. "+
		"Friction pulls a leading shoe on and pushes a trailing one off. Turning the other way swaps them.")
	s.Source = "Hinged shoes: the classical long-shoe theory, as in Shigley, Mechanical Engineering Design, chapter 16."
	c := &b.Capacity
	D := calc.In("D", "brake drum diameter", &spec.DrumDiameter)
	c.Radius = s.Let(units.Length, "", "drum radius", "R = D/2", D)
	θq := calc.Constant(units.Angle, "θ_q", "right angle", math.Pi/2)
	m.θa = s.Let(units.Angle, "", "angle of the peak pressure", "θ_a = min(max(θ_1, θ_q), θ_2)", m.θ1, m.θ2, θq)
	m.normal = s.Let(units.Length, "", "normal moment about the pin, over p·B·R",
		"m_N = a*((θ_2 - θ_1)/2 - (sin(2*θ_2) - sin(2*θ_1))/4)/sin(θ_a)", m.hinge, m.θ1, m.θ2, m.θa)
	m.forward = m.shoes(s, b.Friction)
	c.SetTorque(m.forward.torque(s, "torque", "torque", "M", m.leading, m.trailing))
	c.ReverseTorque = m.forward.torque(s, "reverseTorque", "torque when turning the other way", "M_r", m.trailing, m.leading)
	c.Pressure = m.forward.leadingPressure // either way, some shoe leads
	if m.leading > 0 {
		s.Let(units.Pressure, "peakPressure", "peak pressure", "p = p_ld", m.forward.leadingPressure)
	} else {
		s.Let(units.Pressure, "peakPressure", "peak pressure turning forward", "p = p_tr", m.forward.trailingPressure)
	}

	c.Stronger = []rule.Knob{rule.Raise(&spec.Force).Size()}
	c.Gentler = []rule.Knob{rule.Raise(&spec.Width)}
	stiffness := calc.In("c_s", "spring stiffness", &spec.Stiffness)
	c.Spring = brake.Spring{Force: m.force, Stiffness: stiffness, Travel: "c/(a*sin(θ_a))", Operands: []calc.Term{m.arm, m.hinge, m.θa}}
	b.SetSelfEnergising(s, m.forward.energising, rule.Raise(&spec.HingeRadius))
	return m
}

func (m *Model) countShoes() {
	if m.spec.Shoes == nil {
		m.Book.Assume(schema.Field{
			Path: schema.Join(m.Spec.Path, "shoes"), Typed: "leading, trailing",
			Assumes: "one shoe leads and one trails, so the torque is the same either way",
		})
		return
	}
	m.leading = len(slices.DeleteFunc(slices.Clone(m.spec.Shoes), func(t schema.Text) bool { return t.Typed != "leading" }))
	m.trailing = len(m.spec.Shoes) - m.leading
}

func (m *Model) shoes(s calc.Section, f calc.Term) (p shoes) {
	R := m.Capacity.Radius
	moment := s.Let(units.Length, "", "friction's moment about the pin, over p·B·R",
		"m_f = "+f.Symbol+"*abs(R*(cos(θ_1) - cos(θ_2)) - a*(sin(θ_2)^2 - sin(θ_1)^2)/2)/sin(θ_a)", m.θ1, m.θ2, m.θa, f, R, m.hinge)
	p.energising = s.Let(units.Number, "selfEnergising", "self-energising", "x = m_f/m_N", moment, m.normal)
	shoe := func(sense, mark, sign string) (pressure, torque calc.Term) {
		pressure = s.Let(units.Pressure, "", "peak pressure of a "+sense+" shoe",
			"p_"+mark+" = F*c/(B*R*m_N*(1 "+sign+" x))", m.force, m.arm, m.width, R, m.normal, brake.Unlocked(p.energising))
		torque = s.Let(units.Torque, "", "torque of a "+sense+" shoe",
			"M_"+mark+" = "+f.Symbol+"*p_"+mark+"*B*R^2*(cos(θ_1) - cos(θ_2))/sin(θ_a)", m.θ1, m.θ2, m.θa, f, pressure, m.width, R)
		return pressure, torque
	}
	p.leadingPressure, p.leading = shoe("leading", "ld", "-")
	p.trailingPressure, p.trailing = shoe("trailing", "tr", "+")
	return p
}

func (p shoes) torque(s calc.Section, name, title, symbol string, leading, trailing int) calc.Term {
	terms := slices.Concat(slices.Repeat([]calc.Term{p.leading}, leading), slices.Repeat([]calc.Term{p.trailing}, trailing))
	return s.Let(units.Torque, name, title, symbol+" = "+calc.Symbols(terms, " + "), terms...)
}

// TorqueAt works the torque at a friction.
func (m *Model) TorqueAt(s calc.Section, f calc.Term) calc.Term {
	return m.shoes(s, f).torque(s, "torque", "torque", "M", m.leading, m.trailing)
}

// Size finds the force needed, to which the torque is proportional.
func (m *Model) Size(s calc.Section) { m.SizeForce(s, m.force) }

// Evenness writes the mean work of a shoe over that of the leading one.
func (m *Model) Evenness(s calc.Section, _ *brake.Stop) calc.Term {
	if m.leading != m.trailing {
		return nil
	}
	return s.Let(units.Number, "", "mean work on a shoe over the greatest", "k_e = M/(2*M_ld)", m.Capacity.Torque, m.forward.leading)
}

// Surface describes the drum's rim.
func (m *Model) Surface(s calc.Section) brake.Surface {
	R := m.Capacity.Radius
	n := calc.Constant(units.Count, "n", "number of shoes", float64(m.leading+m.trailing))
	swept := s.Let(units.Area, "", "swept area", "A = 2*π*R*B", R, m.width)
	lining := s.Let(units.Area, "", "lining area", "A_l = n*(θ_2 - θ_1)*R*B", n, m.θ1, m.θ2, R, m.width)
	return brake.OnRim(swept, lining)
}

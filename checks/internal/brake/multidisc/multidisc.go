// Package multidisc models a splined pack of discs, after the BNTU and MTZ method for tractors.
package multidisc

import (
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Model is a multi-disc brake.
type Model struct {
	*brake.Brake
	spec *schema.MultiDisc

	pairs, area, clampForce            calc.Term
	pressure, pistonInner, returnForce calc.Term
	pack                               pack
}

// New works out a multi-disc brake's capacity.
func New(b *brake.Brake) brake.Kind {
	spec := b.Spec.MultiDisc
	m := &Model{Brake: b, spec: spec, pairs: calc.In("n", "pair count", &spec.Pairs)}
	face := brake.Annulus{
		Outer: calc.In("D_o", "facing's outer diameter", &spec.OuterDiameter),
		Inner: calc.In("D_i", "facing's inner diameter", &spec.InnerDiameter),
		Model: spec.PressureModel,
	}
	s := b.Section("Torque of the multi-disc brake",
		"Each disc loses some of the clamping force to friction in its splines, so each pair gives less than the one before. "+
			"The loss is derived again from each disc's axial balance; the paper has no numbers to check it by.")
	s.Source = "Multi-disc brakes: a method from BNTU and MTZ for the front-axle brakes of MTZ tractors. " +
		"The copy read has no title or author."
	c := &b.Capacity
	c.Radius, c.Flat = face.MeanRadius(s), true
	m.area = s.Let(units.Area, "", "area of one face", "A = π*(D_o^2 - D_i^2)/4", face.Outer, face.Inner)
	m.addClampForce(s)

	m.pack = m.newPack(s, b.Friction)
	m.refuseJamming()
	last := m.pack.last()
	s.Let(units.Number, "lastPairShare", "last pair's share of the clamp force", "x_n = "+last.Symbol+"/F_0", last, m.clampForce)
	s.Let(units.Number, "packEfficiency", "pack efficiency", "η_p = ΣF/(n*F_0)", m.pack.sum, m.pairs, m.clampForce)
	c.SetTorque(m.torque(s, b.Friction, m.pack))
	c.Pressure = face.PeakPressure(s, m.pack.forces[0])

	stiffness := calc.In("c_s", "stiffness of the springs", &spec.Stiffness)
	c.Spring = brake.Spring{Force: m.clampForce, Stiffness: stiffness, Travel: "n", Operands: []calc.Term{m.pairs}}
	clamping := []rule.Knob{rule.Raise(&spec.Piston.OuterDiameter).Size(), rule.Raise(&spec.Force).Size()}
	c.Stronger = slices.Concat(clamping, []rule.Knob{rule.Raise(&spec.Pairs).InPairs().Size()})
	c.Gentler = append([]rule.Knob{rule.Raise(&spec.OuterDiameter)}, rule.Reversed(clamping)...)
	if s.Book.Illustrated && m.pack.sum.Known() {
		s.Figures = append(s.Figures, m.packFigure())
	}
	return m
}

func (m *Model) addClampForce(s calc.Section) {
	piston := &m.spec.Piston
	m.pressure = calc.In("p_f", "fluid pressure", &piston.Pressure)
	m.pistonInner = calc.In("d_i", "piston's inner diameter", &piston.InnerDiameter)
	m.returnForce = calc.In("F_ret", "return force", &piston.ReturnForce)
	if !piston.Given() {
		m.clampForce = s.Take("clampForce", calc.In("F_0", "clamp force", &m.spec.Force))
		return
	}
	pistonOuter := calc.In("d_o", "piston's outer diameter", &piston.OuterDiameter)
	m.clampForce = s.Let(units.Force, "clampForce", "clamp force",
		"F_0 = p_f*π*(d_o^2 - d_i^2)/4 - F_ret", m.pressure, pistonOuter, m.pistonInner, m.returnForce)
	if m.clampForce.Value <= 0 {
		thrust := piston.ReturnForce.Unit.Format(m.clampForce.Value+m.returnForce.Value, units.Figures)
		s.Book.Errors.Add(piston.ReturnForce.Field,
			fmt.Sprintf("the return springs overcome the piston's %s, so the pack never closes", thrust),
			"check the pressure and the piston's diameters")
	}
}

func (m *Model) torque(s calc.Section, f calc.Term, p pack) calc.Term {
	return s.Let(units.Torque, "torque", "torque", "M = "+f.Symbol+"*R*ΣF", f, m.Capacity.Radius, p.sum)
}

// TorqueAt works the torque at a friction.
func (m *Model) TorqueAt(s calc.Section, f calc.Term) calc.Term {
	return m.torque(s, f, m.newPack(s, f))
}

// Size finds the clamp force needed, to which the torque is proportional, and the piston that gives it.
func (m *Model) Size(s calc.Section) {
	force := s.Let(units.Force, "requiredClampForce", "required clamp force",
		"F_req = F_0*M_req/M", m.clampForce, m.Demand.Torque, m.Capacity.Torque)
	s.Let(units.Length, "requiredPistonDiameter", "required piston diameter",
		"d_req = sqrt(4*(F_req + F_ret)/(π*p_f) + d_i^2)", force, m.returnForce, m.pressure, m.pistonInner)
}

// Surface describes the face next to the piston, which works hardest.
func (m *Model) Surface(s calc.Section) brake.Surface {
	return brake.Surface{
		Form:       brake.Pack,
		Share:      s.Let(units.Number, "", "share of the power on the first face", "ξ = F_1/ΣF", m.pack.forces[0], m.pack.sum),
		SweptArea:  m.area,
		LiningArea: s.Let(units.Area, "", "lining area on that face", "A_l = A", m.area),
	}
}

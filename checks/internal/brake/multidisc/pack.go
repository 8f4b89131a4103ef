package multidisc

import (
	"fmt"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// A pack is the force on each pair, counted from the piston.
type pack struct {
	shaftLoss calc.Term
	forces    []calc.Term
	sum       calc.Term
}

func (p pack) last() calc.Term { return p.forces[len(p.forces)-1] }

func (m *Model) newPack(s calc.Section, f calc.Term) pack {
	splines, R := &m.spec.Splines, m.Capacity.Radius
	μ := calc.In("μ_s", "spline friction", &splines.Friction)
	Rs := calc.In("R_s", "radius of the shaft's splines", &splines.ShaftRadius)
	Rh := calc.In("R_h", "radius of the housing's splines", &splines.HousingRadius)
	A := s.Let(units.Number, "", "loss at the shaft's splines", "k_A = "+f.Symbol+"*μ_s*R/R_s", f, μ, R, Rs)
	B := s.Let(units.Number, "", "loss at the housing's splines", "k_B = "+f.Symbol+"*μ_s*R/R_h", f, μ, R, Rh)
	p := pack{shaftLoss: A}
	p.forces = []calc.Term{s.Let(units.Force, "", "force on pair 1", "F_1 = F_0/(1 + k_B)", m.clampForce, B)}
	for i := 2; i <= m.spec.Pairs.Int(); i++ {
		loss := [2]calc.Term{A, B}[i%2]
		formula := fmt.Sprintf("F_%d = F_%d*(1 - %[3]s)/(1 + %[3]s)", i, i-1, loss.Symbol)
		p.forces = append(p.forces, s.Let(units.Force, "", fmt.Sprint("force on pair ", i), formula, p.last(), loss))
	}
	p.sum = s.Let(units.Force, "", "force on all pairs", "ΣF = "+calc.Symbols(p.forces, " + "), p.forces...)
	return p
}

// refuseJamming needs to look only at the shaft's splines: the housing's are larger, and lose less.
func (m *Model) refuseJamming() {
	if A := m.pack.shaftLoss; A.Value >= 1 || units.Same(A.Value, 1) {
		radius := &m.spec.Splines.ShaftRadius
		m.Book.Errors.Add(radius.Field,
			fmt.Sprintf("the discs would jam on the splines: f·μ·R/shaftRadius is %s, and must be below 1", m.Book.Show(A)),
			"check the splines' friction, or make shaftRadius well over "+radius.Unit.Format(radius.Value*A.Value, 3))
	}
}

func (m *Model) packFigure() sheet.Figure {
	series := sheet.Series{Label: "force on the pair", Style: sheet.Dots}
	for i, force := range m.pack.forces {
		series.Points = append(series.Points, sheet.Point{X: float64(i + 1), Y: force.Value})
	}
	return sheet.Figure{
		Name: "pack", Caption: "Force along the disc pack. The splines take the difference from the clamp force.",
		X: sheet.Axis{Label: "pair, counted from the piston", Kind: units.Count}, Y: sheet.Axis{Label: "force", Kind: units.Force},
		Series: append([]sheet.Series{series}, calc.Levels(m.clampForce)...),
	}
}

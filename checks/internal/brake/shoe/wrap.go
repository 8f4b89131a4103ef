package shoe

import (
	"math"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// The models of pressure over the arc.
const (
	projected = "projected"
	flat      = "flat"
	cosine    = "cosine"
)

// integrals returns S, the integral of cos φ over the lining, and C, that of cos² φ.
func integrals(s calc.Section, β, offset calc.Term) (S, C calc.Term) {
	const first, second = "integral of cos φ over the lining", "integral of cos² φ over the lining"
	if offset.Value == 0 {
		S = s.Let(units.Number, "", first, "S = 2*sin(β/2)", β)
		C = s.Let(units.Number, "", second, "C = (β + sin(β))/2", β)
		return S, C
	}
	β1 := s.Let(units.Angle, "", "arc on one side of the force", "β_1 = β/2 + β_0", β, offset)
	β2 := s.Let(units.Angle, "", "arc on the other side", "β_2 = β/2 - β_0", β, offset)
	β2.Note = "The form for an offset lining is this project's generalisation of the paper's."
	S = s.Let(units.Number, "", first, "S = sin(β_1) + sin(β_2)", β1, β2)
	C = s.Let(units.Number, "", second, "C = β/2 + (sin(2*β_1) + sin(2*β_2))/4", β, β1, β2)
	return S, C
}

func wrapFactors(s calc.Section, S, C calc.Term) map[string]calc.Term {
	return map[string]calc.Term{
		projected: s.Let(units.Number, "", "factor of the projected model", "k_p = C/S", C, S),
		flat:      calc.Constant(units.Number, "k_f", "factor of the flat model", 1),
		cosine:    s.Let(units.Number, "", "factor of the cosine model", "k_c = S/C", S, C),
	}
}

// addWrap sets the wrap factors. It returns, by model, the arc over which the peak pressure would carry the force.
func (m *Model) addWrap(s calc.Section) map[string]calc.Term {
	S, C := integrals(s, m.wrap, m.offset)
	m.factors = wrapFactors(s, S, C)
	chosen := m.factors[m.spec.WrapModel.Typed]
	m.factor = s.Let(units.Number, "wrapFactor", "wrap factor used", "k = "+chosen.Symbol, chosen)
	m.factor.Note = "The " + m.spec.WrapModel.Typed + " model. The flat model's factor is 1."
	return map[string]calc.Term{projected: S, flat: m.wrap, cosine: C}
}

func (m *Model) wrapFigure(aside calc.Section, requiredShoeForce calc.Term) sheet.Figure {
	actual, required := m.shoeForce, requiredShoeForce
	if m.spec.Spring.Given() {
		actual, required = m.springForce, m.requiredSpringForce
	}
	figure := sheet.Figure{
		Name:    "wrap",
		Caption: "The " + required.Title + " against wrap angle, under the three models. A design must lie on or above the curve of its model.",
		X:       sheet.Axis{Label: "wrap angle", Kind: units.Angle}, Y: sheet.Axis{Label: actual.Title, Kind: units.Force},
	}
	const degree = math.Pi / 180
	β, twiceOffset := m.wrap.Value, 2*math.Abs(m.spec.WrapOffset.Value)
	from, to := min(β, max(30*degree, twiceOffset)), max(β, min(130*degree, math.Pi-twiceOffset))
	for _, model := range []string{projected, flat, cosine} {
		curve := calc.Sample(from, to, 25, func(β float64) float64 {
			S, C := integrals(aside, calc.Constant(units.Angle, "β", "", β), m.offset)
			return required.Value * m.factor.Value / wrapFactors(aside, S, C)[model].Value
		})
		figure.Series = append(figure.Series, sheet.Series{Label: model, Points: curve})
	}
	design := sheet.Series{Label: "this brake", Style: sheet.Marker, Points: []sheet.Point{{X: β, Y: actual.Value}}}
	figure.Series = append(figure.Series, design)
	return figure
}

package thermal

import (
	"slices"
	"strings"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema/units"
)

const shareName, shareTitle = "thermal.rotorHeatShare", "rotor's share of the heat"

// addShare finds γ, the share of the heat that enters the rotor.
func (m *Model) addShare(s calc.Section) {
	own := &m.Spec.Cooling.RotorHeatShare
	switch {
	case !own.Given():
		m.share = m.transientShare(s, shareName, shareTitle, "γ")
		return
	case own.Typed == "resistance":
		m.share = m.resistanceShare(s)
	default:
		m.share = s.Take(shareName, calc.In("γ", shareTitle, own))
	}
	m.usualShare = m.transientShare(s, "", "default share", "γ_0")
	if m.share.Value < 1 {
		// Without the default to hold it against, a lower share could not be seen as loosened.
		m.share.Needs, _ = calc.Gaps(m.share, m.usualShare)
	}
}

func (m *Model) transientShare(s calc.Section, name, title, symbol string) calc.Term {
	if m.surface.Form == brake.Pack {
		γ := s.Let(units.Number, name, title, symbol+" = 1")
		γ.Note = "A pack's facings are too thin to take heat."
		return γ
	}
	// Of a layered rim, the material that draws most heat is taken, which errs on the hot side.
	products := []string{m.rotor.body.product()}
	operands := slices.Concat(m.lining.terms(), m.rotor.body.terms(), []calc.Term{m.overlap})
	for _, f := range m.rotor.facings {
		products = append(products, f.product())
		operands = append(operands, f.terms()...)
	}
	rotor := "(" + strings.Join(products, ", ") + ")"
	if len(products) > 1 {
		rotor = "max" + rotor
	}
	return s.Let(units.Number, name, title, symbol+" = 1/(1 + k_o*sqrt("+m.lining.product()+"/"+rotor+"))", operands...)
}

// resistanceShare is Skrypnyk's steady-state split, K_r/(K_r + K_l), multiplied through by the
// convection coefficient so that it holds at zero too.
func (m *Model) resistanceShare(s calc.Section) calc.Term {
	resistance := m.rotor.bodyDepth.Symbol + "/λ_r"
	for _, f := range m.rotor.facings {
		resistance += " + " + f.thickness.Symbol + "/" + f.λ.Symbol
	}
	if m.rotor.facings != nil {
		resistance = "(" + resistance + ")"
	}
	thickness := calc.In("δ_l", "lining's thickness", &m.Spec.Lining.Thickness)
	rotor := s.Let(units.Number, "", "rotor's resistance over the air's",
		"Bi_r = h_c*"+resistance, append(m.rotor.terms(), m.convection)...)
	lining := s.Let(units.Number, "", "lining's resistance over the air's", "Bi_l = h_c*δ_l/λ_l", m.convection, thickness, m.lining.λ)
	γ := s.Let(units.Number, shareName, shareTitle, "γ = (1 + Bi_l)/(2 + Bi_r + Bi_l)", lining, rotor)
	γ.Note = "The steady-state split K_r/(K_r + K_l), where each 1/K is a thickness over its conductivity, plus 1/h_c."
	return γ
}

// Looseness compares the spec's own heat share with the default. It is nil if there is nothing to compare.
func (m *Model) Looseness() *rule.Outcome {
	if !m.Main() || m.usualShare == nil || !calc.Known(m.share, m.usualShare) {
		return nil
	}
	own := m.Spec.Cooling.RotorHeatShare
	γ := calc.As(m.share, "γ", rule.Relative(own.Path, m.Spec.Field))
	return rule.AtLeast(γ, m.usualShare).At(own.Field).Cite("project default").Remedy("remove cooling.rotorHeatShare, or set it to 1")
}

package thermal

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// addBalance writes where one unit's heat has gone by the end of the duty. The work comes from
// the stop and the rest from the slab, so their agreement checks the solver.
func (m *Model) addBalance(s calc.Section, body func() *slab) {
	T := m.surfaceTemperature
	work := s.Let(units.Energy, "thermal.frictionWork", "friction work over the duty", "Q = N_c*E_c", m.CycleEnergy, m.stops, T)
	found := func(name, title, symbol string, perArea func() float64) calc.Term {
		Q := s.Found(units.Energy, name, title, symbol, func() float64 {
			return perArea() * m.surface.SweptArea.Value / m.surface.Share.Value
		}, T)
		Q.Note = "From the same solution."
		return Q
	}
	parts := []calc.Term{
		s.Let(units.Energy, "thermal.intoLining", "heat into the lining", "Q_l = (1 - γ)*Q", m.share, work),
		found("thermal.stored", "heat still in the rotor", "Q_s", func() float64 { return body().stored() }),
		found("thermal.convected", "heat convected", "Q_c", func() float64 { return body().convected }),
		found("thermal.radiated", "heat radiated", "Q_r", func() float64 { return body().radiated }),
	}
	sum := s.Let(units.Energy, "", "heat accounted for", "ΣQ = "+calc.Symbols(parts, " + "), parts...)
	sum.Note = "The balance closes if this equals Q."
}

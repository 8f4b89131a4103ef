package thermal

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// cycleEnergy returns the formula of one cycle's friction work, and its operands.
func (m *Model) cycleEnergy() (string, []calc.Term) {
	if stop := &m.Stop; stop.DescentTime != nil {
		return "(P_H*t_H + E)", []calc.Term{stop.DescentPower, stop.DescentTime, stop.Energy}
	}
	return "E", []calc.Term{m.Stop.Energy}
}

// addBalance writes where one unit's heat has gone by the end of the duty. The work comes from
// the stop and the rest from the slab, so their agreement checks the solver.
func (m *Model) addBalance(s calc.Section, body func() *slab) {
	T := m.surfaceTemperature
	energy, operands := m.cycleEnergy()
	work := s.Let(units.Energy, "thermal.frictionWork", "friction work over the duty", "Q = N_c*"+energy, append(operands, m.stops, T)...)
	found := func(name, title, symbol string, perArea func() float64) calc.Term {
		Q := s.Found(units.Energy, name, title, symbol, func() float64 { return perArea() * m.surface.SweptArea.Value / m.surface.Share.Value }, T)
		Q.Note = "From the same solution."
		return Q
	}
	parts := []calc.Term{
		s.Let(units.Energy, "thermal.intoLining", "heat into the lining", "Q_l = (1 - γ)*Q", m.share, work),
		found("thermal.stored", "heat still in the rotor", "Q_s", func() float64 { return body().stored() }),
		found("thermal.convected", "heat convected", "Q_c", func() float64 { return body().convected }),
		found("thermal.radiated", "heat radiated", "Q_r", func() float64 { return body().radiated }),
	}
	s.Let(units.Energy, "", "heat accounted for", "ΣQ = "+calc.Symbols(parts, " + "), parts...).Note = "The balance closes if this equals Q."
}

// addCrossChecks writes closed-form estimates by which a reader can check the solution by hand.
func (m *Model) addCrossChecks(s calc.Section, cools bool) {
	if m.rotor.facings != nil || m.rotor.spec.ByTemperature != nil {
		return
	}
	energy, operands := m.cycleEnergy()
	body, A, ξ := m.rotor.body, m.surface.SweptArea, m.surface.Share
	rise := s.Let(units.TemperatureRise, "", "check: one cycle's bulk rise, without losses", "ΔT_1 = γ*ξ*"+energy+"/(A*δ*ρ_r*c_r)",
		append(operands, m.share, ξ, A, m.rotor.depth, body.ρ, body.c)...)
	const title = "check: bulk temperature of a lumped rotor"
	if m.stops.Value == 1 || !cools {
		s.Let(units.Temperature, "", title, "T_e = T_a + N_c*ΔT_1", m.ambient, m.stops, rise).Note = "Without losses, so T_b is at or a little below this."
		return
	}
	h := s.Found(units.HeatTransfer, "", "check: a black body's radiation coefficient", "h_r", func() float64 {
		between := max(m.bulkTemperature.Value-m.ambient.Value-rise.Value/2, 1)
		return boundary{area: 1, emissivity: 1}.linearised(between, m.ambient.Value).radiation / between
	}, m.bulkTemperature, rise)
	h.Note = "σ·(T² + T_a²)·(T + T_a) in absolute temperatures, at T = T_b − ΔT_1/2, where σ is the Stefan–Boltzmann constant."
	kept := s.Let(units.Number, "", "check: the share of the heat that outlasts a cycle", "x_c = exp(-t_i*((1 - k_o)*(h_c + ε_p*h_r) + ξ*A_m/A*(h_c + ε_m*h_r))/(δ*ρ_r*c_r))",
		m.interval, m.overlap, m.convection, m.polished, h, ξ, m.backArea, A, m.matte, m.rotor.depth, body.ρ, body.c)
	s.Let(units.Temperature, "", title, "T_e = T_a + ΔT_1*(1 - x_c^N_c)/(1 - x_c)", m.ambient, rise, kept, m.stops).Note = "An estimate of T_b, good to a few per cent of the rise."
}

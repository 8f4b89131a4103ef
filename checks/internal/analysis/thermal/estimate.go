package thermal

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// addCrossChecks writes closed-form estimates by which a reader can check the solution by hand.
func (m *Model) addCrossChecks(s calc.Section, cools bool) {
	if m.rotor.facings != nil || m.rotor.spec.ByTemperature != nil {
		return
	}
	body, A, ξ := m.rotor.body, m.surface.SweptArea, m.surface.Share
	rise := s.Let(units.TemperatureRise, "", "check: one cycle's bulk rise, without losses",
		"ΔT_1 = γ*ξ*E_c/(A*δ*ρ_r*c_r)", m.CycleEnergy, m.share, ξ, A, m.rotor.depth, body.ρ, body.c)
	m.addBulkCheck(s, rise, cools)
	m.addSurfaceCheck(s, rise)
}

func (m *Model) addBulkCheck(s calc.Section, rise calc.Term, cools bool) {
	const title = "check: bulk temperature of a lumped rotor"
	body, A, ξ := m.rotor.body, m.surface.SweptArea, m.surface.Share
	if m.stops.Value == 1 || !cools {
		T := s.Let(units.Temperature, "", title, "T_e = T_a + N_c*ΔT_1", m.ambient, m.stops, rise)
		T.Note = "Without losses, so T_b is at or a little below this."
		return
	}
	h := s.Found(units.HeatTransfer, "", "check: a black body's radiation coefficient", "h_r", func() float64 {
		between := max(m.bulkTemperature.Value-m.ambient.Value-rise.Value/2, 1)
		return boundary{area: 1, emissivity: 1}.linearised(between, m.ambient.Value).radiation / between
	}, m.bulkTemperature, rise)
	h.Note = "σ·(T² + T_a²)·(T + T_a) in absolute temperatures, at T = T_b − ΔT_1/2, where σ is the Stefan–Boltzmann constant."
	kept := s.Let(units.Number, "", "check: the share of the heat that outlasts a cycle",
		"x_c = exp(-t_i*((1 - k_o)*(h_c + ε_p*h_r) + ξ*A_m/A*(h_c + ε_m*h_r))/(δ*ρ_r*c_r))",
		m.interval, m.overlap, m.convection, m.polished, h, ξ, m.backArea, A, m.matte, m.rotor.depth, body.ρ, body.c)
	T := s.Let(units.Temperature, "", title, "T_e = T_a + ΔT_1*(1 - x_c^N_c)/(1 - x_c)", m.ambient, rise, kept, m.stops)
	T.Note = "An estimate of T_b, good to a few per cent of the rise."
}

// addSurfaceCheck takes the flux as steady through a descent, and otherwise as falling evenly through the stop.
// Heat either does not reach the back of the rotor in that time, or has long since filled it.
func (m *Model) addSurfaceCheck(s calc.Section, rise calc.Term) {
	const deepBelow = 0.3 // the Fourier number up to which the back plays no part
	stop, body := m.Stop, m.rotor.body
	operands := append(body.terms(), m.share, m.surface.Share, m.surface.SweptArea, m.rotor.depth, m.bulkTemperature, rise)
	var t calc.Term
	var flux, deep, thin, shape string
	if stop.DescentTime != nil {
		t = stop.DescentTime
		operands = append(operands, stop.DescentPower, t)
		flux = "q_0 = γ*ξ*P_H/A"
		deep = "T_f = T_b - ΔT_1 + 2*q_0*sqrt(t_H/(π*λ_r*ρ_r*c_r))"
		thin = "T_f = T_b + q_0*δ/(3*λ_r)"
		shape = "a steady flux"
	} else {
		t = s.Let(units.Time, "", "check: the time of rubbing", "t_q = "+stop.Time.Symbol+" - t_0", stop.Time, m.DeadTime)
		operands = append(operands, stop.Energy, t)
		flux = "q_0 = 2*γ*ξ*E/(A*t_q)"
		deep = "T_f = T_b - ΔT_1 + 4/3*q_0*sqrt(t_q/(2*π*λ_r*ρ_r*c_r))"
		thin = "T_f = T_b + (q_0*δ/(3*λ_r))^2/(4*ΔT_1)"
		shape = "a flux that falls evenly to zero"
	}
	q := s.Let(units.HeatFlux, "", "check: the first flux into the face", flux, operands...)
	formula, rotor := thin, "thin"
	if δ := m.rotor.depth.Value; body.λ.Value*t.Value/(body.ρ.Value*body.c.Value*δ*δ) < deepBelow {
		formula, rotor = deep, "deep"
	}
	T := s.Let(units.Temperature, "", "check: surface temperature in closed form", formula, append(operands, q)...)
	T.Note = "An estimate of T_s for a " + rotor + " rotor, under " + shape + "."
}

package thermal

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// addContact writes what happens at the rubbing face itself: the flash, the heat flux and p·V.
func (m *Model) addContact(s calc.Section) {
	lining, face, V := &m.Spec.Lining, m.rotor.face(), m.SlidingSpeed
	H := calc.In("H_l", "lining's hardness", &lining.Hardness)
	d := calc.In("d", "contact spot diameter", &lining.SpotDiameter)
	m.flash = s.Let(units.TemperatureRise, "thermal.flashRise", "flash rise",
		"ΔT_f = (1 + 1/sqrt(2))*f*V*H_l*d/(4*λ_l + sqrt(π*V*d*"+face.product()+"))",
		m.Friction, V, H, d, m.lining.λ, face.λ, face.ρ, face.c)
	m.flash.Note = "Chichinadze's form with a plastic contact area. It is written from memory, and has not been checked against a source."
	m.peakTemperature = m.surfaceTemperature
	if m.flash.Known() {
		m.peakTemperature = s.Let(units.Temperature, "", "surface temperature with flash",
			"T_max = T_s + ΔT_f", m.surfaceTemperature, m.flash)
	} else if m.surfaceTemperature.Known() {
		m.Book.Assume(lining.Hardness.Field)
	}

	M := m.Capacity.UpperTorque
	p := s.Let(units.Pressure, "meanPressure", "mean pressure on the lining",
		"p_m = ξ*"+M.Symbol+"/(f*R*A_l)", m.surface.Share, M, m.Friction, m.Capacity.Radius, m.surface.LiningArea)
	m.pv = s.Let(units.PressureSpeed, "thermal.pv", "product p·V at peak speed", "pV = p_m*V", p, V)
	m.heatFlux = s.Let(units.HeatFlux, "thermal.heatFlux", "heat flux at peak speed", "q = f*p_m*V", m.Friction, p, V)
	m.heatFlux.Note = "The mean pressure at full force is taken with the peak speed, though the torque may still be rising then."
}

package thermal

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// givens returns all that the numerical solution rests on.
func (m *Model) givens() []calc.Term {
	stop := m.Stop
	given := slices.Concat(
		[]calc.Term{m.surface.Share, m.overlap, m.rotor.depth}, m.rotor.terms(),
		[]calc.Term{m.share, m.BrakingTime, stop.Energy, m.ambient, m.stops, m.convection, m.polished, m.matte, m.backArea})
	if m.interval != nil {
		given = append(given, m.interval)
	}
	given = append(given, m.rotor.table()...)
	if stop.DescentPower != nil {
		given = append(given, stop.DescentPower)
	}
	if stop.Energy.Value > 0 && units.Same(stop.Time.Value, m.DeadTime.Value) {
		given = append(given, calc.Undefined(units.Time, "", "the stop is too abrupt for its heat to be followed"))
	}
	return given
}

// solve follows the duty through the rotor, and writes the temperatures, the stress and the balance of heat.
func (m *Model) solve(s calc.Section) {
	var h *history // nil unless the givens are known
	m.surfaceTemperature = s.Found(units.Temperature, "thermal.surfaceTemperature", "peak surface temperature", "T_s", func() float64 {
		h = m.cold().runTo(int(m.stops.Value))
		return m.ambient.Value + h.surface
	}, m.givens()...)
	m.surfaceTemperature.Note = "From the numerical solution. The face takes γ·ξ·P(t)/A, where P(t) is the friction power of one unit. " +
		"It loses heat over the share 1 − k_o of its area, and the back over ξ·A_m."
	T := m.surfaceTemperature
	m.bulkTemperature = s.Found(units.Temperature, "thermal.bulkTemperature", "peak bulk temperature", "T_b", func() float64 {
		return m.ambient.Value + h.bulk
	}, T)
	m.bulkTemperature.Note = "From the same solution: the mean over the depth."
	if m.stops.Value > 1 {
		m.meanSurfaceTemperature = s.Found(units.Temperature, "thermal.meanSurfaceTemperature", "mean surface temperature", "T_m",
			func() float64 { return m.ambient.Value + h.meanSurface }, T)
		m.meanSurfaceTemperature.Note = "From the same solution: the face's mean over the last whole cycle, which is what the lining feels."
	}
	m.addStress(s, func() float64 { return h.skin })
	m.addBalance(s, func() *slab { return h.slab })
	if s.Book.Illustrated && T.Value <= sheet.Hottest && m.Energy.Value > 0 {
		m.addCrossChecks(s, h.convected+h.radiated > 0)
	}
}

// cold returns the rotor at the start of its duty.
func (m *Model) cold() *history {
	c := m.cycle()
	face := boundary{max(0, 1-m.overlap.Value), m.convection.Value, m.polished.Value}
	back := boundary{m.surface.Share.Value * m.backArea.Value / m.surface.SweptArea.Value, m.convection.Value, m.matte.Value}
	return newSlab(m.rotor.layers(), c.pulse, m.ambient.Value, face, back).start(c)
}

func (m *Model) cycle() *cycle {
	c, stop := &cycle{}, m.Stop
	perArea := m.share.Value * m.surface.Share.Value / m.surface.SweptArea.Value
	if stop.DescentTime != nil {
		c.addPhase(stop.DescentTime.Value, func(float64) float64 { return perArea * stop.DescentPower.Value })
	}
	c.addStop(stop.Breaks, func(t float64) float64 { return perArea * stop.Power(t) })
	if m.interval != nil && m.interval.Value > m.BrakingTime.Value {
		c.addRest(m.interval.Value - m.BrakingTime.Value)
	}
	return c
}

func (m *Model) addStress(s calc.Section, skin func() float64) {
	spec := &m.Spec.Rotor
	elastic := []calc.Term{
		calc.In("E_r", "Young's modulus", &spec.Modulus), calc.In("α_r", "expansion coefficient", &spec.Expansion),
		calc.In("ν", "Poisson's ratio", &spec.Poisson),
	}
	ΔT := s.Found(units.TemperatureRise, "", "greatest excess of the surface over the mean",
		"ΔT", skin, append(elastic, m.surfaceTemperature)...)
	ΔT.Note = "From the same solution."
	m.stress = s.Let(units.Pressure, "thermal.stress", "thermal stress", "σ_t = E_r*α_r*ΔT/(1 - ν)", append(elastic, ΔT)...)
	m.stress.Note = "The rotor as a whole is taken to expand freely. Any restraint by its hub or web adds to this."
}

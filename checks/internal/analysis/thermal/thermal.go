// Package thermal follows the heat of a repeated duty through the rotor, for any kind of brake.
package thermal

import (
	"slices"

	"brakelint.dev/checks/internal/analysis"
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// Analysis is the analysis of heat.
var Analysis = analysis.Analysis{Category: "thermal", Equip: equip, Run: run, Spans: func(b *brake.Brake) bool {
	return b.Spec.Lining.Fade != nil
}}

// A Model is one brake's heat, in one of its stops.
type Model struct {
	*brake.Stop
	lined   brake.Lined
	duty    *schema.Duty
	surface brake.Surface
	rotor   rotor
	lining  material

	ambient, stops, interval              calc.Term // the interval is nil where there is none
	overlap, share, usualShare            calc.Term
	convection, polished, matte, backArea calc.Term

	surfaceTemperature, bulkTemperature calc.Term
	meanSurfaceTemperature              calc.Term // nil for one stop
	flash, peakTemperature, stress      calc.Term
	heatFlux, pv                        calc.Term
	thickest                            calc.Term // nil unless the rotor is a rim
	fade                                fade
}

func run(b *brake.Brake) (subjects []rule.Subject) {
	lined, ok := b.Kind.(brake.Lined)
	if !ok {
		return nil
	}
	var peaks []calc.Term
	for _, stop := range b.Stops {
		m := newModel(stop, lined)
		m.work()
		subjects, peaks = append(subjects, m), append(peaks, m.surfaceTemperature)
	}
	if b.Spec.Lining.Fade != nil {
		addFrictions(b, peaks)
	}
	return subjects
}

func newModel(stop *brake.Stop, lined brake.Lined) *Model {
	b, duty := stop.Brake, &stop.Installation.Duty
	m := &Model{
		Stop: stop, lined: lined, duty: duty,
		ambient: calc.In("T_a", "ambient temperature", &duty.Ambient),
		stops:   calc.In("N_c", "number of cycles", &duty.Stops),
		lining:  newMaterial("l", "lining's", &b.Spec.Lining.Conductivity, &b.Spec.Lining.Density, &b.Spec.Lining.SpecificHeat),
	}
	if !stop.Repeats() {
		m.stops = calc.Constant(units.Count, "N_c", "number of cycles: one stop, from cold", 1)
	} else if duty.Interval.Given() {
		m.interval = calc.In("t_i", "interval", &duty.Interval)
	}
	return m
}

// work writes the heat of the stop and its duty.
func (m *Model) work() {
	brakingTime := m.BrakingTime
	s := m.Begin("Heat",
		"All friction work becomes heat. The rotor's share enters its rubbing face, and ρc·∂T/∂t = ∂/∂x(λ·∂T/∂x) is solved over its depth "+
			"through every cycle, by finite volumes. The part of the face that the lining leaves bare, and the back, "+
			"lose heat by convection and radiation.")
	m.describe(s)
	a := s.Let(units.Diffusivity, "", "rotor's diffusivity", "a_r = λ_r/(ρ_r*c_r)", m.rotor.body.terms()...)
	s.Let(units.Number, "thermal.fourier", "Fourier number", "Fo = a_r*"+brakingTime.Symbol+"/δ^2", a, brakingTime, m.rotor.depth)
	s.Let(units.Length, "thermal.penetration", "depth that the heat reaches", "δ_p = 1.73*sqrt(a_r*"+brakingTime.Symbol+")", a, brakingTime)
	m.solve(s)
	m.addContact(s)
	m.addFade(s)
	if m.surfaceTemperature.Known() {
		s.Source = brake.Skrypnyk
		m.assumeBackArea()
	}
	if s.Book.Illustrated && m.surfaceTemperature.Value <= sheet.Hottest {
		s.Figures = m.figures()
	}
}

// describe writes what the heat meets.
func (m *Model) describe(s calc.Section) {
	m.surface = m.lined.Surface(s)
	m.overlap = s.Let(units.Number, "thermal.overlap", "overlap", "k_o = A_l/A", m.surface.LiningArea, m.surface.SweptArea)
	m.rotor = newRotor(s, &m.Spec.Rotor, m.surface.Form)
	if m.surface.Form == brake.Rim {
		m.thickest = s.Let(units.Length, "", "thickest rim that can be taken as flat", "δ_max = R/5", m.Capacity.Radius)
	}
	m.addCooling(s)
	m.addShare(s)
}

func (m *Model) addCooling(s calc.Section) {
	cooling := &m.Spec.Cooling
	m.convection = calc.In("h_c", "convection coefficient", &cooling.Convection)
	m.polished = calc.In("ε_p", "emissivity of the rubbing face", &cooling.PolishedEmissivity)
	m.matte = calc.In("ε_m", "emissivity of the back", &cooling.MatteEmissivity)
	switch {
	case cooling.MatteArea.Given():
		m.backArea = calc.In("A_m", "cooled area at the back", &cooling.MatteArea)
	case m.surface.Form == brake.Rim:
		m.backArea = s.Let(units.Area, "", "cooled area at the back", "A_m = A", m.surface.SweptArea)
		m.backArea.Note = "A project default."
	default:
		m.backArea = calc.Constant(units.Area, "A_m", "cooled area at the back", 0)
		m.backArea.Source = "project default"
	}
}

func (m *Model) assumeBackArea() {
	area := m.Spec.Cooling.MatteArea.Field
	if area.Typed = "none"; m.surface.Form == brake.Rim {
		area.Typed = "the swept area"
	}
	m.Book.Assume(area)
}

func (m *Model) solve(s calc.Section) {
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
	var h *history
	m.surfaceTemperature = s.Found(units.Temperature, "thermal.surfaceTemperature", "peak surface temperature", "T_s", func() float64 {
		h = m.cold().runTo(int(m.stops.Value))
		return m.ambient.Value + h.surface
	}, given...)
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
	ΔT := s.Found(units.TemperatureRise, "", "greatest excess of the surface over the mean", "ΔT", skin,
		append(elastic, m.surfaceTemperature)...)
	ΔT.Note = "From the same solution."
	m.stress = s.Let(units.Pressure, "thermal.stress", "thermal stress", "σ_t = E_r*α_r*ΔT/(1 - ν)", append(elastic, ΔT)...)
	m.stress.Note = "The rotor as a whole is taken to expand freely. Any restraint by its hub or web adds to this."
}

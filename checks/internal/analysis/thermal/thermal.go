// Package thermal follows the heat of a repeated duty through the rotor, for any kind of brake.
package thermal

import (
	"brakelint.dev/checks/internal/analysis"
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// Analysis is the analysis of heat.
var Analysis = analysis.Analysis{Category: "thermal", Equip: equip, Run: run, Spans: fades}

func fades(b *brake.Brake) bool { return b.Spec.Lining.Fade != nil }

func ambientOf(b *brake.Brake) calc.Term {
	return calc.In("T_a", "ambient temperature", &b.Installation.Duty.Ambient)
}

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
		subjects = append(subjects, m)
		peaks = append(peaks, m.surfaceTemperature)
	}
	if fades(b) {
		addFrictions(b, peaks)
	}
	return subjects
}

func newModel(stop *brake.Stop, lined brake.Lined) *Model {
	b, duty := stop.Brake, &stop.Installation.Duty
	m := &Model{
		Stop: stop, lined: lined, duty: duty,
		ambient: ambientOf(b),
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
	s := m.Begin("Heat",
		"All friction work becomes heat. The rotor's share enters its rubbing face, and ρc·∂T/∂t = ∂/∂x(λ·∂T/∂x) is solved over its depth "+
			"through every cycle, by finite volumes. The part of the face that the lining leaves bare, and the back, "+
			"lose heat by convection and radiation.")
	m.describe(s)
	a := s.Let(units.Diffusivity, "", "rotor's diffusivity", "a_r = λ_r/(ρ_r*c_r)", m.rotor.body.terms()...)
	t := m.BrakingTime
	s.Let(units.Number, "thermal.fourier", "Fourier number", "Fo = a_r*"+t.Symbol+"/δ^2", a, t, m.rotor.depth)
	s.Let(units.Length, "thermal.penetration", "depth that the heat reaches", "δ_p = 1.73*sqrt(a_r*"+t.Symbol+")", a, t)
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
	area.Typed = "none"
	if m.surface.Form == brake.Rim {
		area.Typed = "the swept area"
	}
	m.Book.Assume(area)
}

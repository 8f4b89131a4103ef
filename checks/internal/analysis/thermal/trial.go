package thermal

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// A heater takes a brake through a code's trial, by the same model as its duty.
type heater struct {
	*brake.Brake
	lined brake.Lined
}

func equip(b *brake.Brake) {
	if lined, ok := b.Kind.(brake.Lined); ok {
		b.Heater = heater{b, lined}
	}
}

func (h heater) Heat(t brake.Trial) (surface, bulk calc.Term) {
	first := 2 * t.Energy.Value / (t.Time.Value * (1 + t.Ending))
	m := newModel(&brake.Stop{
		Brake: h.Brake, Time: t.Time, BrakingTime: t.Time, Energy: t.Energy, CycleEnergy: calc.As(t.Energy, "E_c", ""),
		Breaks: []float64{0, t.Time.Value},
		Power:  func(at float64) float64 { return first * (1 + (t.Ending-1)*at/t.Time.Value) },
	}, h.lined)
	if t.Interval != nil {
		m.stops, m.interval = t.Cycles, t.Interval
	}
	s := calc.Section{Book: &calc.Book{}}.Aside()
	m.describe(s)
	m.solve(s)
	return m.surfaceTemperature, m.bulkTemperature
}

func (h heater) Faded(s calc.Section, peak calc.Term) calc.Term {
	points, lining := curve(h.Spec.Lining.Fade), h.Spec.Lining.Field
	met := []calc.Term{h.Friction}
	switch {
	case points == nil:
		met = append(met, calc.Lacking(units.Number, "f_s", lining, "fade"))
	case points.endsBelow(peak):
		met = append(met, calc.Lacking(units.Number, "f_s", lining, "fade up to "+h.Book.Show(peak)))
	default:
		met = append(met, points.met(s, ambientOf(h.Brake), peak)...)
	}
	return torqueWhenHot(s, h.lined, leastFriction(s, "", met, peak))
}

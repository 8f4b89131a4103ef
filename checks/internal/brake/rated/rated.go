// Package rated models a brake that is bought from a catalogue, and known only by its data sheet.
package rated

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Model is a rated brake.
type Model struct {
	*brake.Brake
	spec *schema.Rated
}

// New takes a rated brake's capacity from its data sheet.
func New(b *brake.Brake) brake.Kind {
	m := &Model{Brake: b, spec: b.Spec.Rated}
	s := b.Section("Torque of the catalogue brake",
		"The maker's figures are taken on trust. They stand in for the checks of pressure and temperature.")
	c := &b.Capacity
	c.SetTorque(s.Take("torque", calc.In("M", "torque", &m.spec.RatedTorque)))
	c.Stronger = []rule.Knob{rule.Raise(&m.spec.RatedTorque).Size()}
	return m
}

// A duty is a stop, held against the maker's ratings.
type duty struct {
	*brake.Stop
	spec      *schema.Rated
	meanPower calc.Term // nil for a stop that does not repeat
}

// Endure finds the mean power of the duty.
func (m *Model) Endure(stop *brake.Stop) []rule.Subject {
	d := &duty{Stop: stop, spec: m.spec}
	if stop.Repeats() {
		interval := calc.In("t_i", "interval", &m.Installation.Duty.Interval)
		d.meanPower = stop.Section.Let(units.Power, "meanPower", "mean friction power", "P_m = E_c/t_i", stop.CycleEnergy, interval)
	}
	return []rule.Subject{d}
}

// Life returns the friction work that the brake can do before it must be readjusted or relined.
func (m *Model) Life() (calc.Term, []rule.Knob) {
	return calc.In("E_life", "life energy", &m.spec.LifeEnergy), []rule.Knob{rule.Larger(&m.spec.LifeEnergy)}
}

func within(actual calc.Term, symbol string, rating *schema.Quantity) *rule.Outcome {
	return rule.AtMost(actual, calc.In(symbol, "maker's limit", rating))
}

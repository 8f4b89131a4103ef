package thermal

import (
	"fmt"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// cooler returns the inputs that lower the temperatures.
func (m *Model) cooler() (knobs []rule.Knob) {
	thicker := rule.Raise(&m.Spec.Rotor.Thickness).Size()
	if !m.Repeats() {
		return []rule.Knob{thicker}
	}
	if m.duty.Stops.Value > 1 {
		knobs = append(knobs, rule.Raise(&m.duty.Interval).Size())
	}
	return append(knobs, thicker, rule.Lower(&m.duty.Stops), rule.Lower(&m.duty.Descent))
}

// temperatureWithin judges a temperature against one of the lining's limits.
func (m *Model) temperatureWithin(T, limit calc.Term) *rule.Outcome {
	o := rule.AtMost(T, limit)
	if T.Value > sheet.Hottest {
		beyond := fmt.Sprintf("the %s is %s, which is beyond the model; %s", T.Title, m.Book.Show(T), m.likelyCause())
		o.Say("%s", beyond)
		if !o.Broken() {
			return rule.Unchecked().Weighing(o).Say("%s", beyond).Remedy("check the rotor, the cooling and the duty")
		}
	}
	o.From(m.ambient.Value).Mend(m.cooler()...).Mend(rule.Better(limit.Input)).Note("%s", m.Caveat)
	if m.Repeats() && !m.duty.Stops.Given() {
		o.Note("one stop from ambient is assumed, for lack of duty.stops")
	}
	if o.Broken() && m.surface.Form == brake.Pack && m.backArea.Value == 0 {
		o.Note("the pack never cools until the spec gives the oil's cooling.convection and the wetted cooling.matteArea")
	}
	if rows := m.Spec.Rotor.ByTemperature; len(rows) > 0 && m.surfaceTemperature.Value > rows[len(rows)-1].Temperature.Value {
		o.Note("the rotor's properties are held level above %s, where their table ends", rows[len(rows)-1].Temperature.Typed)
	}
	return o
}

// loadWithin judges what a larger face or a lower speed would ease.
func (m *Model) loadWithin(load, limit calc.Term) *rule.Outcome {
	return rule.AtMost(load, limit).Mend(m.Capacity.Gentler...).Mend(m.Slower...).Mend(rule.Better(limit.Input))
}

// likelyCause says what to look for behind a temperature that no brake reaches.
func (m *Model) likelyCause() string {
	switch {
	case m.stops.Value > 1 && m.backArea.Value == 0:
		return "most likely the duty needs the cooling that the spec leaves out"
	case m.stops.Value > 1 || m.DescentTime != nil:
		return "most likely the duty is far too heavy for this rotor, or has a slip of unit"
	}
	return "most likely the rotor is far too small, or there is a slip of unit in its size, the inertia or the speed"
}

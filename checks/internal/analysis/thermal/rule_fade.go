package thermal

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Fade is the rule thermal/fade.
var Fade = rule.New(sheet.Rule{
	ID:      "thermal/fade",
	Title:   "Torque when hot",
	Summary: "The brake still gives the required torque when hot.",
	Why: "Friction falls as the lining heats. The least friction up to the peak surface temperature is taken, " +
		"and never more than lining.friction. A table that ends below that temperature warns.",
	Formula: "torque at the faded friction ≥ requiredTorque",
	Limit:   "requiredTorque.",
	Remedy:  "Raise the closing force, run cooler, or choose a lining that fades less.",
	Source:  "mechanics",
	Example: "crane",
	Avoid: `brakes: main: lining: fade: [
	{temperature: "100 °C", friction: 0.42},
	{temperature: "200 °C", friction: 0.25},
]`,
	Prefer: `brakes: main: lining: fade: [
	{temperature: "100 °C", friction: 0.42},
	{temperature: "200 °C", friction: 0.39},
]`,
}, fadedTorque)

func fadedTorque(m *Model) *rule.Outcome {
	o := m.hotTorque()
	if m.fade.beyond && (o == nil || o.Holds()) {
		last := m.Spec.Lining.Fade[len(m.Spec.Lining.Fade)-1].Temperature
		hottest := m.Book.Show(m.surfaceTemperature)
		limit := calc.In("T_n", "last temperature of lining.fade", &last)
		return rule.AtMost(m.surfaceTemperature, limit).Weighing(o).From(m.ambient.Value).Warning().At(last.Field).
			Say("lining.fade ends at %s, and the surface reaches %s", last.Typed, hottest).Remedy("add a point above %s to lining.fade", hottest)
	}
	return o
}

// hotTorque is brake/torque at the faded friction. It is nil where no torque is asked for, or wear/torque asks it.
// A friction that is known to be met counts even where the heat cannot be worked.
func (m *Model) hotTorque() *rule.Outcome {
	if m.Demand.Torque == nil || m.Capacity.LetOut {
		return nil
	}
	o := rule.AtLeast(m.fade.torque, m.Demand.Torque)
	if m.Book.Varied&calc.Frictions != 0 {
		o = rule.Worst(o, rule.AtLeast(m.Capacity.Torque, m.Demand.Torque), m.HoldsInReverse())
	}
	return o.Mend(m.Capacity.Stronger...).Mend(m.cooler()...)
}

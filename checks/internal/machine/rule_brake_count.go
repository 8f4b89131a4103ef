package machine

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// BrakeCount is the rule machine/brake-count.
var BrakeCount = rule.New(sheet.Rule{
	ID:      "machine/brake-count",
	Title:   "Number of brakes",
	Summary: "The machine has as many separate brakes as its code asks.",
	Why:     "A second brake holds the load when the first fails. The units of one named brake share their controls, and count as one.",
	Formula: "named brakes ≥ limits.minBrakes",
	Limit:   "2 under the profile nb-96-105 (s.190). Otherwise the rule applies only if the spec sets the limit.",
	Remedy:  "Add a brake that can hold and stop the load alone.",
	Example: "mine-hoist",
	Avoid:   `limits: minBrakes: 2`,
	Prefer:  `limits: minBrakes: 1`,
}, brakeCount).AsBuilt()

func brakeCount(m *Machine) *rule.Outcome {
	least := m.Limits[limits.MinBrakes]
	if least.Term == nil {
		return nil
	}
	return least.Check(calc.Constant(units.Count, "n", "brake count", float64(len(m.Brakes)))).At(m.Brakes[0].Spec.Field).
		Remedy("give the machine %s named brakes, each able to hold and stop the load alone", m.Book.Show(least.Term))
}

package disc

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// PairCount is the rule disc/pair-count.
var PairCount = rule.New(sheet.Rule{
	ID:      "disc/pair-count",
	Title:   "Number of pads",
	Summary: "There are enough pairs for the torque and for the power.",
	Why: "The torque criterion asks for enough pairs to hold the load. On a hoist with a reference, " +
		"the power criterion asks for one pair for each proven vehicle axle's worth of power. The larger is rounded up to an even number.",
	Formula: "pairs ≥ 2·ceil(max(pairsByTorque, pairsByPower)/2)",
	Limit:   "requiredPairs, by Volchenko et al.",
	Remedy:  "Add pairs, two at a time.",
	Source:  "Volchenko et al.",
	Example: "mine-hoist",
	Avoid:   `brakes: safety: pairs: 16`,
	Prefer:  `brakes: safety: pairs: 18`,
}, pairCount).AsStated() // when hot, thermal/fade judges the torque

func pairCount(m *Model) *rule.Outcome {
	if m.Demand.Torque == nil {
		return nil
	}
	return m.enough(m.pairs, m.requiredPairs, m.requiredByTorque).Mend(m.Capacity.Stronger...)
}

// enough compares a count with the one required. Where the power criterion lacks its data,
// a count can still fail by torque alone, but cannot pass.
func (m *Model) enough(count, required, byTorque calc.Term) *rule.Outcome {
	o := rule.AtLeast(count, required)
	if alone := rule.AtLeast(count, byTorque); !required.Known() && alone.Broken() {
		o, required = alone, byTorque
	}
	if m.Demand.Power != nil && !m.spec.Reference.Given() {
		o.Note("the power criterion is left out, for lack of a reference")
	}
	return o.At(count.Input.Field).Remedy("raise %s to %s or more", rule.Relative(count.Input.Path, m.Spec.Field), m.Book.Show(required))
}

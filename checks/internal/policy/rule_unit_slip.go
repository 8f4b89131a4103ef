package policy

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// UnitSlip is the rule input/unit-slip.
var UnitSlip = rule.NewForEach(sheet.Rule{
	ID:      "input/unit-slip",
	Warns:   true,
	Summary: "Every quantity is of a usual size.",
	Why:     "A drum of 400 m gives a thousand times the torque of one of 400 mm, and passes.",
	Formula: "each quantity lies in the usual range of its field",
	Limit:   "The ranges in the field reference, all project defaults.",
	Remedy:  "Check the unit.",
	Source:  "project default",
	Example: "shaft",
	Avoid:   `brakes: main: drumDiameter: "400 m"`,
	Prefer:  `brakes: main: drumDiameter: "400 mm"`,
}, unitSlip)

func unitSlip(s *Spec) (outcomes []*rule.Outcome) {
	for _, input := range s.Installation.Inputs() {
		// A zero is the same in any unit.
		if q := input.Quantity; q != nil && q.Given() && q.Usual != nil && q.Value != 0 && !q.Usual.Contains(q.Value) {
			outcomes = append(outcomes, rule.That(false, "%s is %s, an unusual size that looks like a slip of units", q.Path, q.Typed).
				About(q.Path).At(q.Field).Remedy("check the unit: it is usually %s", q.Usual.Describe(q.Unit)))
		}
	}
	if outcomes == nil {
		return []*rule.Outcome{rule.That(true, "every quantity is of a usual size")}
	}
	return outcomes
}

package policy

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// Requirement is the rule requirement/NAME.
var Requirement = rule.New(sheet.Rule{
	ID:      "requirement/NAME",
	Summary: "A named result lies within the user's own bounds.",
	Why: "A company often asks more than a code does. A requirement bounds any result by its name in the JSON " +
		"output, and can be shared by import.",
	Formula: "min ≤ value ≤ max",
	Limit:   "The requirement's own min and max.",
	Remedy:  "Change the design until the value lies within its bounds.",
	Example: "crane",
	Avoid: `requirements: "molten-metal": {value: "holdingFactor", min: 2}
brakes: main: spring: setLength: "200 mm"`,
	Prefer: `requirements: "molten-metal": {value: "holdingFactor", min: 2}
brakes: main: spring: setLength: "185 mm"`,
}, requirement)

func requirement(b *Bound) *rule.Outcome {
	value := calc.As(b.value, b.value.Symbol, b.spec.Value.Typed)
	var outcomes []*rule.Outcome
	for i, limit := range []calc.Term{b.min, b.max} {
		if limit == nil {
			continue
		}
		o := rule.Compare(value, []sheet.Relation{sheet.AtLeast, sheet.AtMost}[i], limit).Vital().At(limit.Input.Field).
			Remedy("change the design until %s is %s or %s", value.Title, limit.Input.Typed, []string{"more", "less"}[i])
		if value.Kind == units.Temperature {
			o.From(b.ambient)
		}
		outcomes = append(outcomes, o)
	}
	o := rule.Worst(outcomes...).Named(b.spec.Name)
	if b.spec.Reason.Given() {
		o.Cite(calc.FromSpec + ": " + b.spec.Reason.Typed)
	}
	return o
}

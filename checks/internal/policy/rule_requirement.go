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
		"output, and can be shared by import. A hoist's results are for the full load; where only the lightest load breaks a bound, it warns.",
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
	o := b.judge(b.value)
	if b.lightest != nil && o.Holds() {
		if light := b.judge(b.lightest); light.Broken() {
			o = light.Warning().Note("with the full load the requirement is met").
				Remedy("change the design; to make this a failure, add the same requirement on %s", b.lightest.Name)
		}
	}
	if b.spec.Reason.Given() {
		o.Cite(calc.FromSpec + ": " + b.spec.Reason.Typed)
	}
	return o.Named(b.spec.Name)
}

func (b *Bound) judge(result calc.Term) *rule.Outcome {
	value := calc.As(result, result.Symbol, result.Name)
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
	return rule.Worst(outcomes...)
}

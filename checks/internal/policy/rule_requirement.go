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
	Title:   "Own requirement",
	Summary: "A named result lies within the user's own bounds.",
	Why: "A company often asks more than a code does. A requirement bounds any result by its name in the JSON " +
		"output, and can be shared by import. Unless it names a case, it holds in all of them. A result of a hoist's stop " +
		"must also hold at every load down to minLoad; without minLoad, a lighter load that breaks it warns. " +
		"Any result must hold with the linings faded and worn too.",
	Formula: "min ≤ value ≤ max",
	Limit:   "The requirement's own min and max.",
	Remedy:  "Change the design until the value lies within its bounds.",
	Example: "crane",
	Avoid: `requirements: "molten-metal": {value: "holdingFactor", min: 2}
brakes: main: spring: setLength: "200 mm"`,
	Prefer: `requirements: "molten-metal": {value: "holdingFactor", min: 2}
brakes: main: spring: setLength: "185 mm"`,
}, requirement).AtEveryLoad()

func requirement(b *Bound) *rule.Outcome {
	if b.value == nil {
		return rule.Unchecked().At(b.spec.Value.Field).Named(b.spec.Name).
			Say("the brake is taken as a parking brake, which makes no stop").Remedy("give the brake its role")
	}
	o := b.judge(b.value)
	if b.doubtful && o.Broken() {
		o.Warning().Remedy("give machine.minLoad, or change the design")
	}
	if b.spec.Reason.Given() {
		o.Cite(calc.FromSpec + ": " + b.spec.Reason.Typed)
	}
	return o.Named(b.spec.Name)
}

func (b *Bound) judge(result calc.Term) *rule.Outcome {
	value, relations := calc.As(result, result.Symbol, result.Name), []sheet.Relation{sheet.AtLeast, sheet.AtMost}
	if b.spec == nil {
		value.Title = result.Title
	}
	if b.strict {
		relations = []sheet.Relation{sheet.Above, sheet.Below}
	}
	var outcomes []*rule.Outcome
	for i, limit := range []calc.Term{b.min, b.max} {
		if limit == nil {
			continue
		}
		o := rule.Compare(value, relations[i], limit).Vital()
		if limit.Input != nil {
			o.At(limit.Input.Field).Remedy("change the design until %s is %s or %s", result.Name, limit.Input.Typed, []string{"more", "less"}[i])
		}
		if value.Kind == units.Temperature {
			o.From(b.ambient)
		}
		outcomes = append(outcomes, o)
	}
	return rule.Worst(outcomes...)
}

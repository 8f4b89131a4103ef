package machine

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// FailSafe is the rule machine/fail-safe.
var FailSafe = rule.New(sheet.Rule{
	ID:      "machine/fail-safe",
	Title:   "Closing on loss of power",
	Summary: "A crane or mine hoist has a brake that closes when power is lost.",
	Why: "A brake applied by pressure or by hand does nothing in the very failure that it is there for. " +
		"A pack that a piston clamps is applied by pressure, whatever the spec calls it.",
	Formula: "some brake has applied: \"spring\" or \"weight\"",
	Limit:   "29 CFR 1910.179(f)(2) asks this of cranes; the project asks it of mine hoists too.",
	Remedy:  "Add a brake that is applied by a spring or a weight.",
	Source:  "29 CFR 1910.179(f)(2)",
	Example: "crane",
	Avoid:   `brakes: main: applied: "pressure"`,
	Prefer:  `brakes: main: applied: "spring"`,
}, failSafe).AsStated()

func failSafe(m *Machine) *rule.Outcome {
	if m.Installation.Depleted {
		return nil // the case is of a brake's failure
	}
	switch m.Installation.Machine.Kind.Typed {
	case schema.KindCrane:
		return closesUnpowered(m)
	case schema.KindMineHoist:
		return closesUnpowered(m).Cite("project default")
	}
	return nil
}

func closesUnpowered(m *Machine) *rule.Outcome {
	var unknown []calc.Term
	var miscalled *schema.Brake
	for _, b := range m.Brakes {
		if b.Spec.FailSafe() {
			o := rule.That(true, "brake %s is applied by %s", b.Spec.Name, b.Spec.Closing()).At(b.Spec.Applied.Field)
			if !b.Spec.Applied.Given() {
				o.Note("this is assumed from its kind and its parts")
			}
			return o
		}
		switch b.Spec.Closing() {
		case "":
			unknown = append(unknown, calc.Lacking(units.Number, "", b.Spec.Field, "applied"))
		case "spring", "weight":
			miscalled = b.Spec
		}
	}
	if unknown != nil {
		return rule.Unchecked(unknown...)
	}
	if b := miscalled; b != nil {
		o := rule.That(false, "brake %s is said to be applied by %s, but a piston clamps it, so it opens when pressure is lost",
			b.Name, b.Closing())
		return o.At(b.Applied.Field).Remedy("if springs clamp the pack and the piston only opens it, give their force in place of piston")
	}
	return rule.That(false, "no brake is applied by spring or weight, so none closes when power is lost").At(m.Brakes[0].Spec.Applied.Field).
		Remedy(`add 1 brake with applied: "spring" or "weight"`)
}

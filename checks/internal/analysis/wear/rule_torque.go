package wear

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Torque is the rule wear/torque.
var Torque = rule.New(sheet.Rule{
	ID:      "wear/torque",
	Title:   "Torque when worn",
	Summary: "A spring-applied brake still gives the required torque with its linings worn.",
	Why: "The closing spring lengthens by the wear, multiplied through the levers. That is how a brake that held when new " +
		"drops its load. The finding gives the wear at which the brake must be readjusted. " +
		"The other rules are judged worn too, once this one has its data.",
	Formula: "wear.torque ≥ requiredTorque",
	Limit:   "requiredTorque. The rule applies if the lining has a wearAllowance. Where no torque is required, some must be left.",
	Remedy:  "Readjust the brake sooner, set its spring harder, or use a softer spring that is compressed further.",
	Source:  "mechanics",
	Example: "crane",
	Avoid:   `brakes: main: lining: wearAllowance: "1 mm"`,
	Prefer:  `brakes: main: lining: wearAllowance: "0.5 mm"`,
}, holdsWorn)

func holdsWorn(m *Model) *rule.Outcome {
	if m.torque == nil || !m.allowance.Known() {
		return nil
	}
	if m.Demand.Torque == nil {
		if m.torque.Needs != nil {
			return rule.Unchecked(m.torque)
		}
		if m.torque.Value != 0 {
			return nil
		}
		return rule.That(false, "the spring is slack before the wear allowance is used, so the worn brake gives no torque").
			At(m.allowance.Input.Field)
	}
	o := rule.AtLeast(m.torque, m.Demand.Torque).Mend(rule.Lower(m.allowance.Input)).Mend(m.Capacity.Stronger...)
	if m.reserve != nil && m.reserve.Known() {
		o.Note("it must be readjusted before %s of wear", m.Book.Show(m.reserve))
	}
	return o
}

package rated

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Energy is the rule rated/energy.
var Energy = rule.New(sheet.Rule{
	ID:      "rated/energy",
	Title:   "Energy of one stop",
	Summary: "One cycle's friction work is within the maker's figure.",
	Why: "More heat than the brake is rated for in one stop overheats its linings, and the torque fades. " +
		"Any descent on the brake counts too.",
	Formula: "cycleEnergy ≤ maxEnergy",
	Limit:   "The brake's maxEnergy, from its data sheet.",
	Remedy:  "Choose a larger brake, run slower, or shorten the dead time.",
	Example: "catalogue-crane",
	Avoid:   `duty: descent: "1 m"`,
	Prefer:  `duty: descent: "0 m"`,
}, energy)

func energy(d *duty) *rule.Outcome {
	return within(d.CycleEnergy, "E_max", &d.spec.MaxEnergy).Note("%s", d.Caveat).
		Mend(d.Slower...).Mend(rule.Lower(&d.Installation.Duty.Descent), rule.Larger(&d.spec.MaxEnergy))
}

package rated

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Power is the rule rated/power.
var Power = rule.New(sheet.Rule{
	ID:      "rated/power",
	Title:   "Mean friction power",
	Summary: "The mean friction power of the duty is within the maker's figure.",
	Why:     "A brake that takes heat faster than it sheds it grows hotter with every stop. The duty is taken to go on without end.",
	Formula: "cycleEnergy/duty.interval ≤ maxPower",
	Limit:   "The brake's maxPower, from its data sheet, where it is often given in kJ/h.",
	Remedy:  "Allow more time between stops, or choose a larger brake.",
	Example: "catalogue-crane",
	Avoid:   `duty: interval: "20 s"`,
	Prefer:  `duty: interval: "1 min"`,
}, power)

func power(d *duty) *rule.Outcome {
	if d.meanPower == nil {
		return nil
	}
	return within(d.meanPower, "P_max", &d.spec.MaxPower).Note("%s", d.Caveat).
		Mend(rule.Raise(&d.Installation.Duty.Interval).Size(), rule.Larger(&d.spec.MaxPower))
}

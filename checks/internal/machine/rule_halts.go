package machine

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Halts is the rule stop/halts.
var Halts = rule.New(sheet.Rule{
	ID:      "stop/halts",
	Summary: "A hoist's brake can bring the load to rest.",
	Why:     "With no more than the static torque, a lowered load never slows down. This finding cannot be waived.",
	Formula: "torque > staticTorque",
	Limit:   "The static torque.",
	Remedy:  "Raise the force that closes the brake, or fit a larger brake.",
	Source:  "mechanics",
	Example: "crane",
	Avoid:   `brakes: main: spring: setLength: "235 mm"`,
	Prefer:  `brakes: main: spring: setLength: "200 mm"`,
}, halts)

func halts(hb *hoistBrake) *rule.Outcome {
	o := rule.Compare(hb.Capacity.Torque, sheet.Above, hb.staticTorque).Vital()
	for _, knob := range hb.Stronger() {
		knob.Clearing = brake.Torque.ID // a brake that only just halts is no remedy
		o.Mend(knob)
	}
	return o
}

package machine

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Overspeed is the rule stop/overspeed.
var Overspeed = rule.New(sheet.Rule{
	ID:      "stop/overspeed",
	Title:   "Overspeed of the motor",
	Summary: "The motor stays within its greatest speed in every stop.",
	Why: "Until the brake takes hold, the load runs the motor up, and its windings or its coupling can burst. An emergency " +
		"stop counts at the speed of its trip.",
	Formula: "motor.peakSpeed ≤ motor.maxSpeed",
	Limit:   "motor.maxSpeed. The rule applies only if the spec gives it.",
	Remedy:  "Shorten the dead time, or run slower.",
	Example: "catalogue-crane",
	Avoid:   `machine: motor: maxSpeed: "1200 rpm"`,
	Prefer:  `machine: motor: maxSpeed: "2200 rpm"`,
}, overspeed)

func overspeed(r *runaway) *rule.Outcome {
	limit := &r.motor.MaxSpeed
	return rule.AtMost(r.speed, calc.In("ω_lim", "motor's limit", limit)).Vital().AlsoIn(limit.Unit).Mend(r.slower...)
}

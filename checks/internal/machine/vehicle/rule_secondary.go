package vehicle

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Secondary is the rule vehicle/secondary.
var Secondary = rule.New(sheet.Rule{
	ID:      "vehicle/secondary",
	Title:   "Secondary braking",
	Summary: "The secondary brakes stop the vehicle alone.",
	Why:     "They are all that the driver has once the service brakes fail.",
	Formula: "secondary.meanDeceleration ≥ limits.minSecondaryDeceleration, and secondary.distance ≤ limits.maxSecondaryDistance",
	Limit: "1.5 m/s² and 0.15·v + v²/39 up to 30 km/h, and 2.2 m/s² and 0.15·v + v²/57 above, in metres with v in km/h " +
		"(Regulation (EU) 2015/68, Annex II).",
	Remedy:  "Brake harder or sooner.",
	Example: "tractor",
	Avoid:   `brakes: hand: ratedTorque: "300 N·m"`,
	Prefer:  `brakes: hand: ratedTorque: "460 N·m"`,
}, secondary)

func secondary(f *fallback) *rule.Outcome {
	return rule.Worst(f.stop.Firm(limits.MinSecondaryDeceleration), f.stop.Check(limits.MaxSecondaryDistance, f.stop.Distance))
}

package hoist

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// LowSpeed is the rule stop/low-speed.
var LowSpeed = rule.New(sheet.Rule{
	ID:      "stop/low-speed",
	Title:   "Deceleration at low speed",
	Warns:   true,
	Summary: "A hoist meets the least deceleration from half its speed too.",
	Why: "The delays are the same at any speed, so the mean deceleration falls with the speed, most of all " +
		"under timed control. A trip near the end of the wind is a slow one.",
	Formula: "(speed/2)/(time to stop from speed/2) ≥ limits.minDeceleration",
	Limit:   "That of stop/deceleration. Half speed is a project default.",
	Remedy:  "Shorten the delays, or use selective control.",
	Example: "mine-hoist",
	Avoid:   `brakes: safety: control: {mode: "timed", delay: "2 s"}`,
	Prefer:  `brakes: safety: control: mode: "selective"`,
}, lowSpeed)

func lowSpeed(l *lowering) *rule.Outcome {
	if l.halfSpeed == nil {
		return nil
	}
	o := l.Check(limits.MinDeceleration, l.halfSpeed)
	if least := l.leastSpeed; least.Known() && least.Value > 0 {
		o.Note("only a stop from below %s falls short of the limit", l.Book.Show(least))
	} else if l.halfSpeed.Known() {
		o.Note("%s", least.Undefined)
	}
	return o
}

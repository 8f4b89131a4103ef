package machine

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Time is the rule stop/time.
var Time = rule.New(sheet.Rule{
	ID:      "stop/time",
	Title:   "Stopping time",
	Summary: "The stop is neither too slow nor too quick.",
	Why: "A slow stop lets a conveyor flood its chute or a rotor run on. A quick one throws a belt's load. Each brake " +
		"alone must meet the longest time, and all together, at their upper torque, the shortest.",
	Formula: "stop.time ≤ limits.maxStopTime; the quickest stop ≥ limits.minStopTime",
	Limit:   "The spec's own. The rule applies only if it sets one.",
	Remedy: "Change the torque until the time fits. If no torque suits both the loaded and the empty machine, it needs a " +
		"flywheel or a controlled brake.",
	Example: "conveyor",
	Avoid:   `brakes: main: force: "40 kN"`,
	Prefer:  `brakes: main: force: "48 kN"`,
}, stopTime).AtEveryLoad()

func stopTime(s *Stopping) *rule.Outcome {
	quickest := s.Limits[limits.MinStopTime].Check(s.Quickest)
	if quickest != nil {
		quickest.Mend(s.Softer...)
	}
	o := rule.Worst(s.Check(limits.MaxStopTime, s.Time), quickest)
	if o == nil {
		return nil
	}
	return o.Note("%s", s.Caveat)
}

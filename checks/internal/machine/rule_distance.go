package machine

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Distance is the rule stop/distance.
var Distance = rule.New(sheet.Rule{
	ID:      "stop/distance",
	Title:   "Stopping distance",
	Summary: "The stop is short enough.",
	Why:     "The distance counts from the trip, so it holds the dead time and the rise.",
	Formula: "stop.distance ≤ limits.maxStopDistance",
	Limit: "For a vehicle, 0.15·v + v²/92 up to 30 km/h and 0.15·v + v²/130 above, in metres with v in km/h " +
		"(Regulation (EU) 2015/68, Annex II 3.1.1.1). For a travel drive, six seconds of travel (29 CFR 1910.179(f)(4)(vii)). " +
		"A hoist is checked if the spec sets the limit.",
	Remedy:  "Brake harder or sooner. A vehicle that is at its tyres' limit needs brakes on both axles.",
	Example: "vehicle",
	Avoid: `brakes: front: deadTime: "1.5 s"
brakes: rear: deadTime:  "1.5 s"`,
	Prefer: `brakes: front: deadTime: "0.1 s"
brakes: rear: deadTime:  "0.1 s"`,
}, distance)

func distance(s *Stopping) *rule.Outcome { return s.Check(limits.MaxStopDistance, s.Distance) }

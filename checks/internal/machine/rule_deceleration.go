package machine

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Deceleration is the rule stop/deceleration.
var Deceleration = rule.New(sheet.Rule{
	ID:      "stop/deceleration",
	Summary: "The stop is firm enough.",
	Why: "A hoist is judged on each brake alone, lowering, by its speed over the time from the trip: the " +
		"paper's conditional deceleration. A vehicle is judged on all its brakes, fully applied.",
	Formula: "stop.deceleration ≥ limits.minDeceleration",
	Limit: "1.5 m/s² for a mine hoist (New Brunswick Regulation 96-105 s.192(1)). 3.55 m/s² for a vehicle up to " +
		"30 km/h, and 5 m/s² above (Regulation (EU) 2015/68, Annex II 3.1.1.1).",
	Remedy:  "Brake harder or sooner. A vehicle that is at its tyres' limit needs brakes on both axles.",
	Example: "mine-hoist",
	Avoid:   `machine: inertia: "700 t·m²"`,
	Prefer:  `machine: inertia: "220 t·m²"`,
}, deceleration)

func deceleration(t *travel) *rule.Outcome { return t.check(limits.MinDeceleration, t.deceleration) }

func (t *travel) check(limit limits.Name, actual calc.Term) *rule.Outcome {
	o := t.limits[limit].Check(actual)
	if o == nil {
		return nil
	}
	if t.hopeless != "" {
		o.Remedy("%s", t.hopeless)
	}
	return o.Vital().Mend(t.harder...)
}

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
	Title:   "Least deceleration",
	Summary: "The stop is firm enough.",
	Why: "A hoist is judged on each brake alone, lowering, by its speed over the time from the trip: the paper's conditional " +
		"deceleration. A vehicle is judged on its service brakes, by the mean from 0.8 to 0.1 of its speed (Directive 71/320/EEC, " +
		"Annex II 1.1.2). A travel drive is judged with its brakes fully applied.",
	Formula: "stop.deceleration, or a vehicle's stop.meanDeceleration, ≥ limits.minDeceleration",
	Limit: "1.5 m/s² for a mine hoist (New Brunswick Regulation 96-105 s.192(1)). 3.55 m/s² for a vehicle up to " +
		"30 km/h, and 5 m/s² above (Regulation (EU) 2015/68, Annex II 3.1.1.1).",
	Remedy:  "Brake harder or sooner. A vehicle that is at its tyres' limit needs brakes on both axles.",
	Example: "mine-hoist",
	Avoid:   `machine: inertia: "700 t·m²"`,
	Prefer:  `machine: inertia: "220 t·m²"`,
}, deceleration)

func deceleration(s *Stopping) *rule.Outcome { return s.Firm(limits.MinDeceleration) }

// Firm judges the deceleration by one of the lower limits on it.
func (s *Stopping) Firm(limit limits.Name) *rule.Outcome {
	o, ceiling := s.Check(limit, s.Deceleration), s.Check(limit, s.Ceiling)
	if ceiling == nil || s.Deceleration.Known() {
		return o
	}
	if ceiling.Broken() {
		return ceiling
	}
	return o.Weighing(ceiling)
}

// Check judges a value that a stop which never ends cannot have. It returns nil without the limit or the term.
func (s *Stopping) Check(limit limits.Name, actual calc.Term) *rule.Outcome {
	o := s.Limits[limit].Check(actual)
	if o == nil {
		return nil
	}
	if s.Hopeless != "" {
		o.Remedy("%s", s.Hopeless)
	}
	return o.Vital().Mend(s.Harder...)
}

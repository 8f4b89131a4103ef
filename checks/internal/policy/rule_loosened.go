package policy

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Loosened is the rule limits/loosened.
var Loosened = rule.NewForEach(sheet.Rule{
	ID:      "limits/loosened",
	Warns:   true,
	Summary: "No limit is looser than the profile's.",
	Why: "Loosening a limit turns a failure into a pass with no change to the brake, so a reviewer must see " +
		"it. A rotor's heat share below the default counts too.",
	Formula: "each of limits is at least as tight as the profile's",
	Limit:   "The profile's limits, or the defaults.",
	Remedy:  "Remove the limit, or choose the profile of the code that allows it.",
	Example: "crane",
	Avoid:   `limits: holdingFactor: 1.25`,
	Prefer:  `limits: holdingFactor: 1.6`,
}, loosened)

func loosened(subject rule.Subject) (outcomes []*rule.Outcome) {
	switch s := subject.(type) {
	case *Loosening:
		return []*rule.Outcome{s.Outcome.Remedy("remove cooling.rotorHeatShare, or set it to 1")}
	case *Spec:
		seen := map[string]bool{}
		for _, set := range s.Limits {
			for _, o := range set.Looseness() {
				if path := o.Terms[0].Input.Path; o.Broken() && !seen[path] {
					knob := rule.Knob{Input: o.Terms[0].Input, Up: o.Terms[0].Value < o.Terms[1].Value}
					seen[path], outcomes = true, append(outcomes, o.About(path).Mend(knob))
				}
			}
		}
		if outcomes == nil && !s.BrakeLoosened {
			return []*rule.Outcome{rule.That(true, "no limit is looser than the default or the profile's").At(s.Installation.Limits.Field)}
		}
	}
	return outcomes
}

package brake

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Response is the rule brake/response.
var Response = rule.New(sheet.Rule{
	ID:      "brake/response",
	Title:   "Response time",
	Summary: "The first stage reaches two thirds of its force in time.",
	Why:     "Until the brake takes hold, a lowered load gathers speed.",
	Formula: "deadTime + riseTime·ln 3 ≤ limits.maxResponseTime",
	Limit: "0.6 s for a mine hoist's disc brakes, from Czech Decree 415/2003 §22(11). " +
		"Other brakes are checked if the spec sets the limit.",
	Remedy:  "Shorten the dead time or the rise, as with larger valves or shorter lines.",
	Example: "mine-hoist",
	Avoid:   `brakes: safety: deadTime: "0.5 s"`,
	Prefer:  `brakes: safety: deadTime: "0.25 s"`,
}, response)

func response(b *Brake) *rule.Outcome {
	o := b.Limits[limits.MaxResponseTime].Check(b.response)
	if o == nil {
		return nil
	}
	return o.Mend(rule.Lower(&b.Spec.DeadTime), rule.Lower(&b.Spec.RiseTime))
}

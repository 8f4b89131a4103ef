package machine

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// PeakDeceleration is the rule stop/peak-deceleration.
var PeakDeceleration = rule.New(sheet.Rule{
	ID:      "stop/peak-deceleration",
	Title:   "Greatest deceleration",
	Summary: "The hardest stop is not too hard.",
	Why: "A violent stop injures the people in a conveyance and overloads the rope. All brakes act, either " +
		"way, at every load from minLoad up. An emergency brake's own stop, with the drive parted, counts too.",
	Formula: "max(raising.peakDeceleration, lowering.peakDeceleration) ≤ limits.maxDeceleration",
	Limit:   "5 m/s² for a mine hoist (Czech Decree 415/2003 §22(7)). Other machines are checked if the spec sets the limit.",
	Remedy:  "Brake more gently when raising, as with selective control.",
	Example: "mine-hoist",
	Avoid:   `brakes: safety: control: mode: "single"`,
	Prefer:  `brakes: safety: control: mode: "selective"`,
}, peakDeceleration).AtEveryLoad()

func peakDeceleration(p *Peak) *rule.Outcome {
	o := p.Limits[limits.MaxDeceleration].Check(p.Deceleration)
	if o == nil {
		return nil
	}
	return o.Mend(p.Softer...)
}

package vehicle

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// LockOrder is the rule machine/lock-order.
var LockOrder = rule.New(sheet.Rule{
	ID:      "machine/lock-order",
	Title:   "Front wheels lock first",
	Warns:   true,
	Summary: "The front tyres reach their limit no later than the rear.",
	Why:     "A vehicle whose rear wheels lock first swings round; one whose front wheels lock first goes straight on.",
	Formula: "F_front/(F_front + F_rear) ≥ (cgToRearAxle + adhesion·cgHeight)/wheelbase",
	Limit:   "The front axle's share of the load at the tyres' limit. All brakes are taken to rise in proportion.",
	Remedy:  "Weaken the rear brakes, or strengthen the front.",
	Source:  "mechanics",
	Example: "vehicle",
	Avoid:   `brakes: rear: piston: pressure: "2.1 MPa"`,
	Prefer:  `brakes: rear: piston: pressure: "1.35 MPa"`,
}, lockOrder)

func lockOrder(b *balance) *rule.Outcome {
	o := rule.AtLeast(b.share, b.ideal)
	for _, w := range b.system.rear {
		o.Mend(rule.Reversed(w.Capacity.Stronger)...)
	}
	for _, w := range b.system.front {
		o.Mend(w.Capacity.Stronger...)
	}
	if o.Broken() {
		o.Note("the rear wheels would lock first")
	}
	return o
}

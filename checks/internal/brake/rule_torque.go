package brake

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Torque is the rule brake/torque.
var Torque = rule.New(sheet.Rule{
	ID:      "brake/torque",
	Summary: "The brake gives the torque that the machine requires.",
	Why: "A brake with too little torque lets the load run. On a hoist each named brake must hold the load " +
		"alone, with a factor for wear, oil and overload, and the finding cannot be waived.",
	Formula: "torque ≥ requiredTorque",
	Limit: "On a hoist, limits.holdingFactor times the static torque. On a vehicle, the torque that brings the " +
		"tyres to their limit. On a shaft, machine.torque. A heavy-duty crane should set its own, higher " +
		"factor.",
	Remedy:  "Raise the force that closes the brake, or fit a larger brake.",
	Source:  "mechanics",
	Example: "crane",
	Avoid:   `brakes: main: spring: setLength: "215 mm"`,
	Prefer:  `brakes: main: spring: setLength: "200 mm"`,
}, torque)

func torque(b *Brake) *rule.Outcome {
	return rule.AtLeast(b.Capacity.Torque, b.Demand.Torque).Vital().Mend(b.Stronger()...)
}

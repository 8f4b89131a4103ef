package machine

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// MotorTorque is the rule brake/motor-torque.
var MotorTorque = rule.New(sheet.Rule{
	ID:      "brake/motor-torque",
	Title:   "Torque against the motor's",
	Summary: "A service brake is strong enough beside the motor.",
	Why: "Many specifications size a brake on the motor's rated torque, since the motor can lift, or drive against the " +
		"brake, more than the rated load.",
	Formula: "torque·count·ratio/(motor.ratio·motor.count·motor.power/motor.speed) ≥ limits.motorTorqueFactor",
	Limit:   "limits.motorTorqueFactor. The rule applies only if the spec sets it.",
	Remedy:  "Raise the force that closes the brake, or fit a larger brake.",
	Example: "catalogue-crane",
	Avoid:   `brakes: main: ratedTorque: "650 N·m"`,
	Prefer:  `brakes: main: ratedTorque: "750 N·m"`,
}, motorTorque)

func motorTorque(m *motored) *rule.Outcome {
	o := m.Limits[limits.MotorTorqueFactor].Check(m.factor)
	if o == nil {
		return nil
	}
	return o.Vital().Mend(m.Stronger()...)
}

package shoe

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// ThrusterForce is the rule shoe/thruster-force.
var ThrusterForce = rule.New(sheet.Rule{
	ID:      "shoe/thruster-force",
	Title:   "Thruster force",
	Summary: "The thruster can open the brake against the spring.",
	Why: "A thruster that is too weak leaves the shoes dragging, and they overheat. Opening compresses the " +
		"spring further, which is allowed for where its stiffness and the gap are given.",
	Formula: "thruster.force ≥ (P + stiffness·stroke·c/arm)·c/(arm·η_l)",
	Limit:   "requiredThrusterForce, from the levers.",
	Remedy:  "Fit a stronger thruster, or give it a longer arm.",
	Source:  "mechanics",
	Example: "crane",
	Avoid:   `brakes: main: thruster: force: "800 N"`,
	Prefer:  `brakes: main: thruster: force: "1250 N"`,
}, thrusterForce)

func thrusterForce(m *Model) *rule.Outcome {
	if !m.hasThruster() {
		return nil
	}
	force := &m.spec.Thruster.Force
	o := rule.AtLeast(calc.In("F", "thruster force", force), m.requiredThrusterForce).Mend(rule.Raise(force))
	if m.openingLacks != "" {
		o.Note("the spring's further compression on opening is left out, for lack of %s", m.openingLacks)
	}
	return o
}

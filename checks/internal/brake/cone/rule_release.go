package cone

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Release is the rule cone/release.
var Release = rule.New(sheet.Rule{
	ID:      "cone/release",
	Title:   "Release of the cone",
	Warns:   true,
	Summary: "The cone comes free when its force is taken off.",
	Why:     "A cone that is sharper than the angle of friction stays wedged in its cup. It must be pulled out, and may drag.",
	Formula: "tan(halfAngle) > lining.friction",
	Limit:   "The angle of friction.",
	Remedy:  "Make the cone blunter, or give it a means of being pulled out.",
	Source:  "mechanics",
	Example: "cone",
	Avoid:   `brakes: main: halfAngle: "12°"`,
	Prefer:  `brakes: main: halfAngle: "22°"`,
}, release)

func release(m *Model) *rule.Outcome {
	return rule.Compare(m.angle, sheet.Above, m.frictionAngle).Mend(rule.Raise(&m.spec.HalfAngle))
}

package thermal

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Stress is the rule thermal/stress.
var Stress = rule.New(sheet.Rule{
	ID:      "thermal/stress",
	Title:   "Thermal stress",
	Warns:   true,
	Summary: "The rotor's thermal stress is allowable.",
	Why:     "A face that is hotter than the metal behind it cannot expand. Repeated, that cracks it.",
	Formula: "modulus·expansion·(surface − mean)/(1 − poisson) ≤ rotor.allowableStress",
	Limit:   "rotor.allowableStress, from the spec. The rotor's own elastic properties are used for any facing too.",
	Remedy:  "Spread the heat over a larger face, or brake from a lower speed.",
	Example: "drawworks",
	Avoid:   `brakes: main: width: "120 mm"`,
	Prefer:  `brakes: main: width: "250 mm"`,
}, stress)

func stress(m *Model) *rule.Outcome {
	return m.loadWithin(m.stress, calc.In("σ_max", "allowable stress", &m.Spec.Rotor.AllowableStress))
}

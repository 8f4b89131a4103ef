package thermal

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// HeatFlux is the rule thermal/heat-flux.
var HeatFlux = rule.New(sheet.Rule{
	ID:      "thermal/heat-flux",
	Title:   "Heat flux",
	Summary: "The friction power on the lining's area is within its rating.",
	Why:     "Too high a flux burns hot spots into the faces before the mean temperature shows anything.",
	Formula: "f × mean pressure × peak sliding speed ≤ lining.maxHeatFlux",
	Limit:   "The lining's maxHeatFlux, from the spec or the library.",
	Remedy:  "Give the lining more area, or run slower.",
	Example: "vehicle",
	Avoid:   `machine: speed: "90 km/h"`,
	Prefer:  `machine: speed: "50 km/h"`,
}, heatFlux)

func heatFlux(m *Model) *rule.Outcome {
	return m.loadWithin(m.heatFlux, calc.In("q_max", "lining's limit", &m.Spec.Lining.MaxHeatFlux))
}

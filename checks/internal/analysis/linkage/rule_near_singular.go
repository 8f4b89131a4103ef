package linkage

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// NearSingular is the rule linkage/near-singular.
var NearSingular = rule.New(sheet.Rule{
	ID:      "linkage/near-singular",
	Title:   "Linkage near a dead point",
	Warns:   true,
	Summary: "The count does not rest on a near coincidence.",
	Why:     "Axes that are meant to be parallel, but are typed with rounded figures, look independent. That hides a redundant constraint.",
	Formula: "least kept singular value ≥ 0.001 × the largest",
	Limit:   "0.001, a project default.",
	Remedy:  "Type coordinates and axes that are meant to coincide exactly alike.",
	Source:  "project default",
	Example: "shaft",
	Avoid: `brakes: main: linkage: {
	unit: "mm"
	joints: {
		A: {type: "revolute", links: ["frame", "crank"], at: [0, 0, 0], axis: [0, 0, 1]}
		B: {type: "revolute", links: ["crank", "rod"], at: [100, 200, 0], axis: [0, 0, 1]}
		C: {type: "revolute", links: ["rod", "lever"], at: [400, 300, 0], axis: [0.0005, 0, 1]}
		D: {type: "revolute", links: ["lever", "frame"], at: [500, 0, 0], axis: [0, 0, 1]}
	}
}`,
	Prefer: `brakes: main: linkage: {
	unit: "mm"
	joints: {
		A: {type: "revolute", links: ["frame", "crank"], at: [0, 0, 0], axis: [0, 0, 1]}
		B: {type: "revolute", links: ["crank", "rod"], at: [100, 200, 0], axis: [0, 0, 1]}
		C: {type: "revolute", links: ["rod", "lever"], at: [400, 300, 0], axis: [0, 0, 1]}
		D: {type: "revolute", links: ["lever", "frame"], at: [500, 0, 0], axis: [0, 0, 1]}
	}
}`,
}, nearSingular).AsBuilt()

func nearSingular(m *Model) *rule.Outcome {
	if m.mechanism == nil {
		return nil
	}
	if !m.mechanism.Located {
		return rule.Unchecked(m.noCoordinates())
	}
	o := rule.AtLeast(m.least, calc.Constant(units.Number, "σ_lim", "threshold", doubtfulBelow))
	if o.Holds() && m.byLoops.Value != m.redundant.Value {
		o = rule.That(false, "the loops count %.0f redundant constraints, and the whole mechanism %.0f", m.byLoops.Value, m.redundant.Value)
	}
	return o.At(m.spec.Field).Remedy("type what is meant to be parallel or coincident exactly alike, or to 8 figures")
}

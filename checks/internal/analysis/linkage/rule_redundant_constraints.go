package linkage

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// RedundantConstraints is the rule linkage/redundant-constraints.
var RedundantConstraints = rule.New(sheet.Rule{
	ID:      "linkage/redundant-constraints",
	Title:   "Binding in the linkage",
	Summary: "The mechanism has no redundant constraints.",
	Why: "An overconstrained mechanism works only if its parts are exact or its pins are sloppy. " +
		"Otherwise it binds, and the shoes share the force unequally. Without coordinates the declared mobility is taken on trust.",
	Formula: "mobility + 6·loops − freedoms ≤ limits.maxRedundantConstraints",
	Limit:   "0, after Samoilenko and Protsenko.",
	Remedy:  "Give each loop that binds more freedom, with spherical or cylindrical joints in place of plain pins.",
	Source:  "Samoilenko and Protsenko",
	Example: "shaft",
	Avoid: `brakes: main: linkage: {
	unit: "mm"
	joints: {
		A: {type: "revolute", links: ["frame", "crank"], at: [0, 0, 0], axis: [0, 0, 1]}
		B: {type: "revolute", links: ["crank", "rod"], at: [100, 200, 0], axis: [0, 0, 1]}
		C: {type: "revolute", links: ["rod", "lever"], at: [400, 300, 0], axis: [0, 0, 1]}
		D: {type: "revolute", links: ["lever", "frame"], at: [500, 0, 0], axis: [0, 0, 1]}
	}
}`,
	Prefer: `brakes: main: linkage: {
	unit: "mm"
	joints: {
		A: {type: "revolute", links: ["frame", "crank"], at: [0, 0, 0], axis: [0, 0, 1]}
		B: {type: "spherical", links: ["crank", "rod"], at: [100, 200, 0], axis: [0, 0, 1]}
		C: {type: "spherical", links: ["rod", "lever"], at: [400, 300, 0], axis: [0, 0, 1]}
		D: {type: "revolute", links: ["lever", "frame"], at: [500, 0, 0], axis: [0, 0, 1]}
	}
}`,
}, redundantConstraints).AsBuilt()

func redundantConstraints(m *Model) *rule.Outcome {
	limit := m.Limits[limits.MaxRedundantConstraints]
	o := limit.Check(m.redundant).At(m.spec.Field)
	if m.mechanism == nil {
		return o
	}
	if !m.mechanism.Located {
		o.Note("the declared mobility is taken on trust, for lack of coordinates")
	}
	if o.Broken() {
		help := "brakelint size proposes which"
		if !m.mechanism.Located {
			help = "given coordinates, " + help
		}
		o.Remedy("add %.0f freedoms where the loops bind, with spherical or cylindrical joints; %s", m.redundant.Value-limit.Value, help)
		for _, loop := range m.binding {
			o.Note("%s", loop)
		}
	}
	return o
}

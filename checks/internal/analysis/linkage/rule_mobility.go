package linkage

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// Mobility is the rule linkage/mobility.
var Mobility = rule.New(sheet.Rule{
	ID:      "linkage/mobility",
	Title:   "Mobility of the linkage",
	Summary: "The mechanism has the mobility that its designer declares.",
	Why:     "More freedom than was meant may let the mechanism collapse; less may lock it. The harmless spin of a link counts too.",
	Formula: "linkage.mobility = freedoms − rank of the loop-closure matrix",
	Limit:   "The declared mobility.",
	Remedy:  "Check the joints' axes against the drawing, then the declared figure.",
	Source:  "Samoilenko and Protsenko",
	Example: "shaft",
	Avoid: `brakes: main: linkage: {
	unit: "mm"
	mobility: 1
	joints: {
		A: {type: "revolute", links: ["frame", "crank"], at: [0, 0, 0], axis: [0, 0, 1]}
		B: {type: "spherical", links: ["crank", "rod"], at: [100, 200, 0], axis: [0, 0, 1]}
		C: {type: "spherical", links: ["rod", "lever"], at: [400, 300, 0], axis: [0, 0, 1]}
		D: {type: "revolute", links: ["lever", "frame"], at: [500, 0, 0], axis: [0, 0, 1]}
	}
}`,
	Prefer: `brakes: main: linkage: {
	unit: "mm"
	mobility: 2
	joints: {
		A: {type: "revolute", links: ["frame", "crank"], at: [0, 0, 0], axis: [0, 0, 1]}
		B: {type: "spherical", links: ["crank", "rod"], at: [100, 200, 0], axis: [0, 0, 1]}
		C: {type: "spherical", links: ["rod", "lever"], at: [400, 300, 0], axis: [0, 0, 1]}
		D: {type: "revolute", links: ["lever", "frame"], at: [500, 0, 0], axis: [0, 0, 1]}
	}
}`,
}, mobility).AsBuilt()

func mobility(m *Model) *rule.Outcome {
	if m.mechanism == nil {
		return nil
	}
	if !m.mechanism.Located {
		return rule.Unchecked(m.noCoordinates())
	}
	return rule.Compare(m.mobility, sheet.Equal, calc.In("W_d", "declared mobility", &m.spec.Mobility)).At(m.spec.Mobility.Field).
		Remedy("check the joints' axes against the drawing; if they are right and every freedom is meant, set linkage.mobility to %.0f",
			m.mobility.Value)
}

func (m *Model) noCoordinates() calc.Term {
	joints := m.spec.Field
	joints.Path += ".joints.*"
	return calc.Lacking(units.Length, "", joints, "at")
}

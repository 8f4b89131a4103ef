package disc

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// SpringBalance is the rule disc/spring-balance.
var SpringBalance = rule.New(sheet.Rule{
	ID:      "disc/spring-balance",
	Title:   "Balance of the springs",
	Summary: "The modules' springs match in force and in stiffness.",
	Why:     "Unequal springs push the disc sideways, and share the work unequally among the pads.",
	Formula: "(max − min)/mean ≤ limits.springSpread, for force and for stiffness",
	Limit:   "5 %, a project default. Volchenko et al. ask for equal springs.",
	Remedy:  "Reset or replace the springs of the modules that stand out.",
	Source:  "project default",
	Example: "mine-hoist",
	Avoid: `// without brakes.safety.force
brakes: safety: modules: [for n in [1, 2, 3, 4, 5, 6, 7, 8, 9] for face in ["left", "right"] {
	stand: n, side: face, stiffness: "8 kN/mm"
	force: [if n == 2 {"68 kN"}, "80 kN"][0]
}]`,
	Prefer: `// without brakes.safety.force
brakes: safety: modules: [for n in [1, 2, 3, 4, 5, 6, 7, 8, 9] for face in ["left", "right"] {
	stand: n, side: face, stiffness: "8 kN/mm"
	force: [if n == 2 {"78 kN"}, "80 kN"][0]
}]`,
}, springBalance)

func springBalance(m *Model) *rule.Outcome {
	if m.spec.Modules == nil {
		return rule.Unchecked(m.noModules())
	}
	limit := m.Limits[limits.SpringSpread]
	check := func(s spread) *rule.Outcome {
		o := limit.Check(s.ratio)
		if s.ratio.Known() {
			// With every module in this band the spread passes, wherever the mean then falls.
			half := s.mean.Value * limit.Value / (2 + limit.Value) * 0.98
			unit := s.outlier.Input.Unit
			low, high := unit.Format(s.mean.Value-half, 6), unit.Format(s.mean.Value+half, 6)
			o.Remedy("bring each module's %s between %s and %s", s.property, low, high)
			o.Mend(rule.Knob{Input: s.outlier.Input, Up: s.outlier.Value < s.mean.Value})
		}
		return o
	}
	return rule.Worst(check(m.forces), check(m.stiffnesses))
}

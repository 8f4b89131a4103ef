package engine

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/internal/rule"
)

// lendKnobs gives each unmet requirement or clause the dimensions that its value is made from, to turn
// either way. A requirement may bound any value, so its rule cannot know them.
func lendKnobs(findings []Finding) {
	for i := range findings {
		f := &findings[i]
		if !f.Bad() || !policy.Requirement.Makes(f.Rule) && !policy.Conformity.Makes(f.Rule) {
			continue
		}
		sources := map[string]bool{}
		Trace(f.Terms, func(t calc.Term) {
			if t.Input != nil {
				sources[t.Input.Path] = true
			}
		})
		for _, other := range findings {
			for _, knob := range other.Knobs {
				if knob.Sized && sources[knob.Input.Path] {
					delete(sources, knob.Input.Path)
					f.Knobs = slices.Concat(f.Knobs, []rule.Knob{knob}, rule.Reversed([]rule.Knob{knob}))
				}
			}
		}
	}
}

// Trace visits the terms and all that they are made from, each once.
func Trace(terms []calc.Term, visit func(calc.Term)) {
	seen := map[calc.Term]bool{}
	for stack := slices.Clone(terms); len(stack) > 0; {
		t := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; !seen[t] {
			seen[t], stack = true, append(stack, t.Operands...)
			visit(t)
		}
	}
}

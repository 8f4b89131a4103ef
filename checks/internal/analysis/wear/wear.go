// Package wear finds what a brake's torque is when its linings are worn, and how long they last.
package wear

import (
	"brakelint.dev/checks/internal/analysis"
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
)

// Analysis is the analysis of wear. It always runs, since a brake must halt its load when worn too.
var Analysis = analysis.Analysis{Equip: letOut, Run: run}

// A Model is one brake's wear.
type Model struct {
	*brake.Brake
	allowance calc.Term

	torque, reserve calc.Term // nil unless a spring closes the brake and wear lets it out
	stops           calc.Term // nil without a stop that repeats
	longer          []rule.Knob
}

func allowanceOf(b *brake.Brake) calc.Term {
	return calc.In("w", "wear allowance", &b.Spec.Lining.WearAllowance)
}

func run(b *brake.Brake) []rule.Subject {
	m := &Model{Brake: b, allowance: allowanceOf(b)}
	s := b.Section("Wear", "")
	if b.Book.Varied&calc.Wear != 0 {
		if b.Capacity.LetOut {
			m.torque = m.asked(s)
		}
		return []rule.Subject{m}
	}
	if maySlacken(b) {
		m.addTorque(s)
	}
	if len(b.Stops) > 0 {
		m.addLife(s, b.Stops[0])
	}
	return []rule.Subject{m}
}

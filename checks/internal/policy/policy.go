// Package policy holds the rules about the spec itself: its limits, requirements, waivers and units.
package policy

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
)

// A Spec is the subject of the rules about a spec as a whole.
type Spec struct {
	Installation *schema.Installation
	// Limits holds the installation's set, then that of each kind of brake in it.
	Limits []*limits.Set
	// Models holds every other subject.
	Models []rule.Subject
	Bounds []*Bound
}

// BrakeName returns "".
func (*Spec) BrakeName() string { return "" }

// Subjects returns all that the rules judge: the models, the spec itself, and its requirements.
func (s *Spec) Subjects() []rule.Subject {
	subjects := append(slices.Clip(s.Models), s)
	for _, b := range s.Bounds {
		subjects = append(subjects, b)
	}
	return subjects
}

// A loosenable model has a figure of its own that the spec may set below the default.
type loosenable interface {
	// Looseness compares the two. It is nil if there is nothing to compare.
	Looseness() *rule.Outcome
}

// A Bound is what a requirement or a clause asks of one value.
type Bound struct {
	spec     *schema.Requirement // nil for a clause's
	brake    string
	value    calc.Term
	doubtful bool      // the load is lighter than any that the spec states
	min, max calc.Term // nil where not given
	strict   bool
	ambient  float64
}

// BrakeName returns the brake whose value is bounded.
func (b *Bound) BrakeName() string { return b.brake }

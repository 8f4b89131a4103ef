// Package policy holds the rules about the spec itself: its limits, requirements, waivers and units.
package policy

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
)

// A Spec is the subject of the rules about a spec as a whole.
type Spec struct {
	Installation *schema.Installation
	// Limits holds the installation's set, then each brake's.
	Limits []*limits.Set
	// BrakeLoosened says that a brake has a finding of its own under limits/loosened.
	BrakeLoosened bool
}

// BrakeName returns "".
func (*Spec) BrakeName() string { return "" }

// A Loosening is a figure of one brake that is held against its default.
type Loosening struct {
	Brake   string
	Outcome *rule.Outcome
}

// BrakeName returns the brake's name.
func (l *Loosening) BrakeName() string { return l.Brake }

// A Bound is a requirement on one value.
type Bound struct {
	spec     *schema.Requirement
	brake    string
	value    calc.Term
	lightest calc.Term // the same value with a hoist's lightest load, or nil
	min, max calc.Term // nil where not given
	ambient  float64
}

// BrakeName returns the brake whose value is bounded.
func (b *Bound) BrakeName() string { return b.brake }

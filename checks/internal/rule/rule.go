// Package rule is what a rule is made of: a manual, and a function from a model to an outcome.
package rule

import (
	"strings"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
)

// A Subject is a model that rules judge.
type Subject interface {
	// BrakeName returns the brake that findings are about, or "" for the whole installation.
	BrakeName() string
}

// An Aspect is a subject that is one of several of its type for a brake, as each of its stops is.
type Aspect interface {
	// Aspect names it, as in "emergency stop", or returns "" for the main one.
	Aspect() string
}

// A Rule is a manual and a check.
type Rule struct {
	sheet.Rule
	// Run returns nothing for a subject that the rule does not apply to.
	Run func(Subject) []*Outcome
	// Over holds the ranges through which it is judged. Unless it says otherwise, that is every friction that a lining meets,
	// new and worn.
	Over calc.Range
	// BaseOnly says that it judges the machine as built, and so no case.
	BaseOnly bool
}

// For returns the id of the rule's findings for one of the user's names, which NAME stands for in its own.
func (r *Rule) For(name string) string { return strings.TrimSuffix(r.ID, "NAME") + name }

// Makes reports whether findings with an id come from this rule.
func (r *Rule) Makes(id string) bool {
	prefix, named := strings.CutSuffix(r.ID, "NAME")
	return id == r.ID || named && strings.HasPrefix(id, prefix)
}

// AtEveryLoad has the rule judged at a hoist's lighter loads too.
func (r *Rule) AtEveryLoad() *Rule {
	r.Over |= calc.Loads
	return r
}

// AsStated has the rule judged at the stated values alone.
func (r *Rule) AsStated() *Rule {
	r.Over = 0
	return r
}

// AsBuilt has the rule judged at the stated values of the base alone.
func (r *Rule) AsBuilt() *Rule {
	r.BaseOnly = true
	return r.AsStated()
}

// New makes a rule for subjects of one type. run returns nil where the rule does not apply.
func New[S Subject](manual sheet.Rule, run func(S) *Outcome) *Rule {
	return NewForEach(manual, func(subject S) []*Outcome {
		if o := run(subject); o != nil {
			return []*Outcome{o}
		}
		return nil
	})
}

// NewForEach makes a rule that may have several outcomes for one subject.
func NewForEach[S Subject](manual sheet.Rule, run func(S) []*Outcome) *Rule {
	return &Rule{Rule: manual, Over: calc.Frictions | calc.Wear, Run: func(subject Subject) []*Outcome {
		if s, ok := subject.(S); ok {
			return run(s)
		}
		return nil
	}}
}

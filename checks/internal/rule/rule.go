// Package rule is what a rule is made of: a manual, and a function from a model to an outcome.
package rule

import (
	"brakelint.dev/checks/sheet"
)

// A Subject is a model that rules judge.
type Subject interface {
	// BrakeName returns the brake that findings are about, or "" for the whole installation.
	BrakeName() string
}

// A Rule is a manual and a check.
type Rule struct {
	sheet.Rule
	// Run returns nothing for a subject that the rule does not apply to.
	Run func(Subject) []*Outcome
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
	return &Rule{Rule: manual, Run: func(subject Subject) []*Outcome {
		if s, ok := subject.(S); ok {
			return run(s)
		}
		return nil
	}}
}

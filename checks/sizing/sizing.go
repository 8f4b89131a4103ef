// Package sizing proposes the least change to a brake that passes every rule at the worst case.
//
// It changes only the brake's own dimensions and the interval between stops: never a limit or a load.
package sizing

import (
	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// Options say what passing means, and what may be tried.
type Options struct {
	checks.Options
	// Linings are the materials to try where a lining's own limit is broken.
	Linings []schema.Material
}

// A Proposal is what sizing found for one installation.
type Proposal struct {
	Before *checks.Result
	// Designs each pass; the least change comes first. It is empty if Before passes, or nothing does.
	Designs []Design
	// Linings are designs with another lining, the best first.
	Linings []Design
	// Obstacles say why nothing passes.
	Obstacles []Obstacle
}

// A Design is a set of changes, with the result of verifying it.
type Design struct {
	Changes []Change
	Result  *checks.Result
}

// A Change gives one field a new value.
type Change struct {
	Path     string
	Pos      schema.Position
	From, To string
	Rule     string // that it mends
	// Doubt, for a change to several times the present value, says what slip to look for first.
	Doubt string
	// Values are the single values to write for it, since a tolerance or an axis has several.
	Values []Value
}

// A Value is the text for one path.
type Value struct{ Path, Text string }

// An Obstacle is a failure that sizing cannot mend.
type Obstacle struct {
	Finding sheet.Finding
	// Against names the rule whose remedy pulls Path the other way. Both are empty if no dimension helps.
	Against, Path string
}

// Propose sizes an installation, given its result under the same options.
func Propose(before *checks.Result, o Options) *Proposal {
	p, in := &Proposal{Before: before}, before.Installation
	if p.Before.Verdict != checks.VerdictFail {
		return p
	}
	s := newSearch(p.Before, o.Options)
	start := draft{in: in}
	for i := range in.Brakes {
		start = s.relieveLinkage(start, i)
	}
	if p.Designs = s.designs(start); p.Designs == nil {
		p.Obstacles = s.obstacles
	}
	p.Linings = linings(start, p.Before, o)
	return p
}

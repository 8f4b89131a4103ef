// Package worst judges each rule at its own worst corner of the inputs' tolerances.
package worst

import (
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

const (
	// MostEnumerated is the most toleranced inputs whose every corner is tried.
	MostEnumerated = 8
	mostToleranced = 100
)

// A Case is an evaluation whose sheet is nominal and whose findings are each the worst found.
type Case struct {
	engine.Run
	Toleranced []*schema.Quantity
	Tried      int // corners, apart from the nominal point
	Searched   bool
}

// Evaluate finds the worst case of every rule. Without tolerances it is the engine's evaluation.
func Evaluate(in *schema.Installation, o engine.Options) *Case {
	return evaluate(in, o, MostEnumerated)
}

func evaluate(in *schema.Installation, o engine.Options, mostEnumerated int) *Case {
	c := &Case{Run: *engine.Evaluate(in, o), Toleranced: toleranced(in)}
	if c.Errors != nil || c.Toleranced == nil {
		return c
	}
	if len(c.Toleranced) > mostToleranced {
		c.Errors.Add(c.Toleranced[mostToleranced].Field, fmt.Sprintf("%d inputs have a tolerance, more than the limit of %d", len(c.Toleranced), mostToleranced),
			"give the least important ones their worse value in place of a range")
		return c
	}
	o.Illustrated = false
	s := newSurvey(in, c.Toleranced, o, &c.Run)
	if c.Searched = len(c.Toleranced) > mostEnumerated; c.Searched {
		s.search()
	} else {
		s.enumerate()
	}
	c.Tried = s.fullCorners()
	if s.errs == nil {
		c.Findings = s.findings(c.Findings, c.Searched)
	}
	c.Errors = s.errs
	return c
}

// Toleranced reports whether any input has a tolerance.
func Toleranced(in *schema.Installation) bool { return toleranced(in) != nil }

func toleranced(in *schema.Installation) (inputs []*schema.Quantity) {
	for _, input := range in.Inputs() {
		if q := input.Quantity; q != nil && q.Toleranced() {
			inputs = append(inputs, q)
		}
	}
	return inputs
}

// Pin returns the installation at a corner. It takes the ends from the installation's own
// tolerances, so a corner still serves after a value has been changed.
func Pin(in *schema.Installation, corner sheet.Corner) *schema.Installation {
	if len(corner) == 0 {
		return in
	}
	var pinned []schema.Quantity
	for _, q := range toleranced(in) {
		if i := slices.IndexFunc(corner, func(e sheet.End) bool { return e.Path == q.Path }); i >= 0 {
			pinned = append(pinned, atEnd(q, corner[i].High))
		}
	}
	return in.With(pinned...)
}

func atEnd(q *schema.Quantity, high bool) schema.Quantity {
	if high {
		return q.At(q.Max)
	}
	return q.At(q.Min)
}

package worst

import (
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

const mostToleranced = 100

// An Effort is the most inputs whose every corner a rule is tried at. With more, its worst is searched for.
type Effort int

// The efforts.
const (
	// Thorough is for a verdict.
	Thorough Effort = 12
	// Quick is for the many trials of a remedy or a size.
	Quick Effort = 6
)

// Within judges the base, or the installation in one case, within its tolerances.
func Within(in *schema.Installation, o engine.Options, effort Effort) *Evaluation {
	e, inputs := &Evaluation{Run: *InService(in, o)}, toleranced(in)
	if e.Errors != nil || inputs == nil {
		return e
	}
	if len(inputs) > mostToleranced {
		cause := fmt.Sprintf("%d inputs have a tolerance, more than the limit of %d", len(inputs), mostToleranced)
		e.Errors.Add(inputs[mostToleranced].Field, cause, "give the least important ones their worse value in place of a range")
		return e
	}
	for _, q := range inputs {
		e.Toleranced = append(e.Toleranced, q.Path)
	}
	o.Illustrated = false
	s := newSurvey(in, inputs, o, &e.Run)
	s.findInputs()
	s.explore(int(effort))
	if s.uneven {
		for _, key := range hardestStops(e.Findings) {
			s.between(key)
		}
	}
	if s.errs == nil {
		e.Findings = s.findings(&e.Run)
	}
	e.Errors, e.Tried = s.errs, len(s.scores)-1
	e.Searched = slices.ContainsFunc(e.Findings, func(f engine.Finding) bool { return f.Searched })
	if len(inputs) <= int(effort) {
		e.Tried = 1 << len(inputs)
	}
	return e
}

// Doubt turns each pass that rests on a search into a warning.
func Doubt(findings []engine.Finding) {
	const doubt = "; it depends on more than %d toleranced inputs, too many to try every corner, so a worse one may exist"
	for i := range findings {
		if f := &findings[i]; f.Searched && f.Status == sheet.Pass {
			f.Message += fmt.Sprintf(doubt, Thorough)
			f.Status, f.Remedy = sheet.Warn, "give the least important inputs their worse value in place of a range"
		}
	}
}

// Toleranced reports whether any input of the base, or of the installation in one case, has a tolerance.
func Toleranced(in *schema.Installation) bool { return toleranced(in) != nil }

func toleranced(in *schema.Installation) (inputs []*schema.Quantity) {
	if in.Cases != nil {
		base := *in
		base.Cases, in = nil, &base
	}
	for _, input := range in.Inputs() {
		if q := input.Quantity; q != nil && q.Toleranced() {
			inputs = append(inputs, q)
		}
	}
	return inputs
}

// Pin returns the installation in a case, at a corner. It takes the ends from the installation's own
// tolerances, so a corner still serves after a value has been changed.
func Pin(in *schema.Installation, inCase string, corner sheet.Corner) *schema.Installation {
	if in = in.In(inCase); len(corner) == 0 {
		return in
	}
	var pinned []schema.Quantity
	for _, q := range toleranced(in) {
		if i := slices.IndexFunc(corner, func(e sheet.End) bool { return e.Path == q.Path }); i >= 0 {
			pinned = append(pinned, atEnd(q, corner[i]))
		}
	}
	return in.With(pinned...)
}

func atEnd(q *schema.Quantity, end sheet.End) schema.Quantity {
	switch {
	case end.Within:
		return q.At(min(max(end.Value, q.Min), q.Max))
	case end.High:
		return q.At(q.Max)
	}
	return q.At(q.Min)
}

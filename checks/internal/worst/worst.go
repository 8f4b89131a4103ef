// Package worst judges each rule at its own worst: in every case, at every corner of the tolerances, and through
// every state that the machine meets there. Each of those is one more call of the engine, with other inputs.
package worst

import (
	"slices"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/schema"
)

// An Evaluation has the base's nominal sheet, and the findings of the base and then of each case, each the worst found.
type Evaluation struct {
	engine.Run
	Cases []Case

	Toleranced []string // the paths of the inputs that have a tolerance
	Tried      int      // the corners that the findings hold for, or with many inputs the points tried
	Searched   bool
}

// A Case is the installation in one of its cases, with its own evaluation.
type Case struct {
	Installation *schema.Installation
	*engine.Run
}

// Evaluate judges the base and every case.
func Evaluate(in *schema.Installation, o engine.Options, effort Effort) *Evaluation {
	all := Within(in, o, effort)
	if all.Errors != nil {
		return all
	}
	var errs schema.Errors
	unmatched, states := all.Unmatched, in.States()
	for _, state := range states[1:] {
		e := Within(state, o, effort)
		errs = append(errs, e.Errors.InCase(state.Case, nil)...)
		unmatched = append(unmatched, e.Unmatched...)
		all.Cases = append(all.Cases, Case{state, &e.Run})
		all.Findings = append(all.Findings, e.Findings...)
		all.Toleranced = append(all.Toleranced, e.Toleranced...)
		all.Tried += e.Tried
		all.Searched = all.Searched || e.Searched
	}
	slices.Sort(all.Toleranced)
	all.Toleranced = slices.Compact(all.Toleranced)
	if all.Errors = errs; errs == nil {
		all.Errors = neverMatched(in, unmatched, all.Findings)
	}
	return all
}

// neverMatched returns a fault for each requirement that names no result in any case.
func neverMatched(in *schema.Installation, unmatched schema.Errors, findings []engine.Finding) (errs schema.Errors) {
	for _, r := range in.Requirements {
		i := slices.IndexFunc(unmatched, func(err schema.Error) bool { return err.Path == r.Value.Path })
		if i >= 0 && !slices.ContainsFunc(findings, func(f engine.Finding) bool { return f.Rule == policy.Requirement.For(r.Name) }) {
			errs = append(errs, unmatched[i])
		}
	}
	return errs
}

package checks

import (
	"slices"

	"brakelint.dev/schema"
)

// A Run is the results of checking some paths.
type Run struct {
	Results []*Result
	// Unreadable holds the errors that belong to no one installation.
	Unreadable schema.Errors
	Strict     bool
}

// Errors returns every error of the run.
func (run *Run) Errors() schema.Errors {
	errs := slices.Clone(run.Unreadable)
	for _, r := range run.Results {
		errs = append(errs, r.Errors...)
	}
	return errs
}

// Count returns how many installations have a verdict.
func (run *Run) Count(v Verdict) (n int) {
	for _, r := range run.Results {
		if r.Verdict == v {
			n++
		}
	}
	return n
}

// Verdict returns the worst verdict of the run.
func (run *Run) Verdict() Verdict {
	switch {
	case len(run.Unreadable) > 0 || run.Count(VerdictInvalid) > 0:
		return VerdictInvalid
	case run.Count(VerdictFail) > 0:
		return VerdictFail
	}
	return VerdictPass
}

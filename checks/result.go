package checks

import (
	"slices"

	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Verdict is the outcome for an installation, or for a run of several.
type Verdict string

// The verdicts.
const (
	VerdictPass    Verdict = "pass"
	VerdictFail    Verdict = "fail"
	VerdictInvalid Verdict = "invalid"
)

// A Result is one installation's evaluation. An invalid one has only its ID, Pos and Errors.
type Result struct {
	ID      string
	Pos     schema.Position
	Verdict Verdict
	Errors  schema.Errors

	Installation *schema.Installation
	Sheet        *sheet.Sheet    // at the nominal values
	Findings     []sheet.Finding // of the base, then of each case where they differ
	Tolerances   *Tolerances     // nil if no input has one
	Cases        []Case
	Assumptions  []Assumption
	Conformity   []sheet.Clause // of the profile, then of the standard
	Workings     []Working      // only in an illustrated result

	Counts   Counts
	Tightest *sheet.Finding // the pass or failure with the least margin; nil if none has one
}

// Counts are the numbers of findings by status.
type Counts struct{ Pass, Warn, Fail, Waived, Skipped int }

// Clauses returns how many clauses have a standing.
func (r *Result) Clauses(s sheet.Standing) (n int) {
	for i := range r.Conformity {
		if r.Conformity[i].Status == s {
			n++
		}
	}
	return n
}

// Invalid returns the result of an installation that could not be evaluated.
func Invalid(id string, pos schema.Position, errs schema.Errors) *Result {
	errs = slices.Clone(errs)
	for i := range errs {
		errs[i].Installation = id
	}
	return &Result{ID: id, Pos: pos, Verdict: VerdictInvalid, Errors: errs}
}

func (r *Result) summarise(strict bool) {
	c := &r.Counts
	counters := map[sheet.Status]*int{
		sheet.Pass: &c.Pass, sheet.Warn: &c.Warn, sheet.Fail: &c.Fail, sheet.Waived: &c.Waived, sheet.Skipped: &c.Skipped,
	}
	for i := range r.Findings {
		*counters[r.Findings[i].Status]++
	}
	for _, f := range r.ByMargin() {
		if f.Status == sheet.Pass || f.Status.Fails(strict) {
			tightest := *f
			r.Tightest = &tightest
			break
		}
	}
	if r.Verdict = VerdictPass; slices.ContainsFunc(r.Findings, func(f sheet.Finding) bool { return f.Status.Fails(strict) }) {
		r.Verdict = VerdictFail
	}
}

// ByMargin returns the findings that have a margin, the least first.
// How far a limit is loosened is no margin of the design, and nor is a count that equals its limit.
func (r *Result) ByMargin() (findings []*sheet.Finding) {
	for i := range r.Findings {
		f := &r.Findings[i]
		if margin, ok := f.Margin(); ok && f.Rule != policy.Loosened.ID && (margin != 0 || f.Comparison.Kind != units.Count) {
			findings = append(findings, f)
		}
	}
	slices.SortStableFunc(findings, sheet.CompareMargins)
	return findings
}

// WithoutWorking returns the result with only the named values on its sheet, for a long run that prints them.
func (r *Result) WithoutWorking() *Result {
	if r.Sheet == nil {
		return r
	}
	lean := *r
	lean.Sheet, lean.Cases = namedValues(r.Sheet), slices.Clone(r.Cases)
	for i, c := range r.Cases {
		lean.Cases[i].Sheet = namedValues(c.Sheet)
	}
	return &lean
}

func namedValues(whole *sheet.Sheet) *sheet.Sheet {
	lean := &sheet.Sheet{}
	for _, s := range whole.Sections {
		values := &sheet.Section{Brake: s.Brake}
		for _, e := range s.Entries {
			if e.Name != "" {
				values.Entries = append(values.Entries, &sheet.Entry{Name: e.Name, Kind: e.Kind, Value: e.Value})
			}
		}
		lean.Sections = append(lean.Sections, values)
	}
	return lean
}

// Brief returns the result without its sheet, its inputs and the findings that keep rejects,
// which is all that a long run need hold. The counts stay as they were.
func (r *Result) Brief(keep func(sheet.Status) bool) *Result {
	brief := *r
	brief.Installation, brief.Sheet, brief.Findings, brief.Cases, brief.Assumptions = nil, nil, nil, nil, nil
	for _, c := range r.Cases {
		brief.Cases = append(brief.Cases, Case{Name: c.Name})
	}
	brief.Conformity = slices.Clone(r.Conformity)
	for i, c := range r.Conformity {
		brief.Conformity[i] = sheet.Clause{Clause: c.Clause, Status: c.Status}
	}
	for _, f := range r.Findings {
		if keep(f.Status) {
			brief.Findings = append(brief.Findings, f)
		}
	}
	return &brief
}

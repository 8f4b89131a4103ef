// Package checks verifies a brake installation.
//
// Evaluation is a pure function of plain Go values: it reads no file and no clock.
// New fields may be added to these types in any release.
package checks

import (
	"slices"
	"time"

	"brakelint.dev/checks/internal/conformity"
	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/mend"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// Options say how to judge, and how much to work out.
type Options struct {
	// Date is the day on which waivers are judged. Without one, no waiver holds.
	Date time.Time
	// Strict fails a design that has a warning or a rule that was not checked.
	Strict bool
	// Complete fails a design while a clause of its code is open or not met.
	Complete bool
	// Units is the system for the numbers quoted in messages.
	Units units.System
	// Remedies searches for a number that mends each failure and warning.
	Remedies bool
	// Illustrated adds what a report shows: figures, cross-checks and the working at each governing corner.
	Illustrated bool
}

// Evaluate works out an installation's sheet, and judges each rule at its worst: in every case, within the tolerances,
// and at every load and friction that the machine meets.
func Evaluate(in *schema.Installation, o Options) *Result {
	c := worst.Evaluate(in, engine.Options{Units: o.Units, Illustrated: o.Illustrated, Undecided: true}, worst.Thorough)
	if errs := slices.Concat(c.Errors, ValidateWaivers(in)); len(errs) > 0 {
		return Invalid(in.ID, in.Pos, errs)
	}
	clauses := conformity.Judge(in, c, engine.Options{Units: o.Units})
	if o.Remedies {
		mend.Advise(in, &c.Run)
	}
	worst.Doubt(c.Findings)
	r := &Result{ID: in.ID, Pos: in.Pos, Installation: in, Sheet: c.Sheet, Conformity: clauses,
		Findings: make([]sheet.Finding, len(c.Findings))}
	for i := range c.Findings {
		r.Findings[i] = c.Findings[i].Finding
	}
	if len(in.Waivers) > 0 {
		for _, f := range engine.Judge(in, policy.Waive(r.Findings, in, o.Date)) {
			r.Findings = append(r.Findings, f.Finding)
		}
	}
	if o.Complete {
		r.Findings = append(r.Findings, conformity.Unanswered(in, clauses, r.Findings)...)
	}
	r.addCases(c.Cases)
	r.addAssumptions(c)
	r.summarise(o.Strict)
	if o.Illustrated {
		r.Workings = workings(r, &c.Run, o.Units)
	}
	if c.Toleranced != nil {
		r.Tolerances = &Tolerances{Inputs: len(c.Toleranced), Corners: c.Tried, Searched: c.Searched}
		r.Tolerances.Workings = slices.DeleteFunc(slices.Clone(r.Workings), func(w Working) bool { return w.Corner == nil })
	}
	return r
}

// ValidateWaivers returns the errors of waivers whose rule does not exist or cannot be waived, and of a standard's unknown rules.
// Evaluate calls it too; it serves alone for an installation that has other errors.
func ValidateWaivers(in *schema.Installation) schema.Errors {
	if len(in.Waivers) == 0 && !in.Standard.Given() {
		return nil
	}
	return append(policy.ValidateWaivers(in, ruleIDs()), conformity.Validate(in, ruleIDs())...)
}

// Rules returns the manual of every rule.
func Rules() []sheet.Rule {
	rules := make([]sheet.Rule, len(engine.Rules))
	for i, r := range engine.Rules {
		rules[i] = r.Rule
	}
	return rules
}

// Rule returns the manual for a finding's rule id. All requirements share a manual, and so do all clauses.
func Rule(id string) (sheet.Rule, bool) {
	if i := slices.IndexFunc(engine.Rules, func(r *rule.Rule) bool { return r.Makes(id) }); i >= 0 {
		return engine.Rules[i].Rule, true
	}
	return sheet.Rule{}, false
}

func ruleIDs() []string {
	ids := make([]string, len(engine.Rules))
	for i, r := range engine.Rules {
		ids[i] = r.ID
	}
	return ids
}

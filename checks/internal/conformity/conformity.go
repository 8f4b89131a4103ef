// Package conformity answers for each clause of a code, from the findings of an evaluation.
package conformity

import (
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// A table is the conformity table being made.
type table struct {
	in       *schema.Installation
	states   []*schema.Installation
	options  engine.Options
	byRule   map[string][]*engine.Finding
	declared map[string]*schema.Declaration
	// failures holds a finding for each unmet clause that no other rule reports.
	failures []engine.Finding
}

// Judge returns a row for each clause.
// Of the clauses' own findings, it leaves in the evaluation only the failures that no other rule reports.
func Judge(in *schema.Installation, e *worst.Evaluation, o engine.Options) (rows []sheet.Clause) {
	if !in.Profile.Given() && !in.Standard.Given() {
		return nil
	}
	t := &table{in: in, states: in.States(), options: o, byRule: map[string][]*engine.Finding{}, declared: map[string]*schema.Declaration{}}
	for i := range e.Findings {
		f := &e.Findings[i]
		t.byRule[f.Rule] = append(t.byRule[f.Rule], f)
	}
	for i := range in.Declarations {
		t.declared[in.Declarations[i].Name] = &in.Declarations[i]
	}
	for c := range in.Clauses() {
		rows = append(rows, t.declare(t.judge(c)))
	}
	e.Findings = slices.DeleteFunc(e.Findings, func(f engine.Finding) bool { return policy.Conformity.Makes(f.Rule) })
	e.Findings = append(e.Findings, t.failures...)
	return rows
}

func (t *table) declare(row sheet.Clause) sheet.Clause {
	switch d := t.declared[row.ID]; {
	case d == nil:
	case d.NotApplicable.On() && (row.Status == sheet.Open || row.Status == sheet.OnSite):
		row.Status, row.Declaration = sheet.NotApplicable, d
	case row.Status == sheet.Open:
		row.Status, row.Declaration = sheet.Declared, d
	}
	return row
}

func (t *table) judge(c *schema.Clause) sheet.Clause {
	row, reaches := sheet.Clause{Clause: c, Status: sheet.NotApplicable}, false
	var e evidence
	for _, state := range t.states {
		scope := limits.ScopeOf(c, state)
		if reaches = reaches || scope.Reaches; scope.Applies() {
			t.gather(&e, c, state, scope)
		}
	}
	switch {
	case !reaches:
	case c.Kind.Typed == schema.ClauseSite:
		row.Status = sheet.OnSite
	case e.states == nil:
		if row.Why = caseNeeded(c); row.Why != "" {
			row.Status = sheet.Open
		}
	default:
		e.settle(&row)
		if row.Status == sheet.NotMet {
			t.report(&row, e.findings)
		}
	}
	return row
}

// caseNeeded says which case a clause is about, or "" if it is not about one.
func caseNeeded(c *schema.Clause) string {
	switch {
	case c.InCase.Given() && c.Unclutched.On():
		return fmt.Sprintf("it needs a case named %q, with machine.unclutched", c.InCase)
	case c.InCase.Given():
		return fmt.Sprintf("it needs a case named %q", c.InCase)
	case c.Unclutched.On():
		return "it needs a case with machine.unclutched"
	case c.Depleted.On():
		return "it needs a case without the brakes that fail"
	case c.Unclutched.Given():
		return "it needs the hoist in motion, and not unclutched"
	}
	return ""
}

// report keeps a failure of an unmet clause for each case and brake in which no other rule fails for the same fault.
func (t *table) report(row *sheet.Clause, findings []*engine.Finding) {
	own := policy.ClauseRule(row.Clause)
	for _, f := range findings {
		if f.Status != sheet.Fail {
			continue
		}
		if rule := t.reporter(row.Clause, f); rule != "" {
			row.Rules = union(row.Rules, rule)
			continue
		}
		failure := *f
		if f.Rule != own { // the spec's own limit let that rule pass
			failure.Rule, failure.Subject, failure.Knobs = own, strings.TrimSpace(f.Rule+" "+f.Subject), nil
			failure.Remedy = "change the design to meet the code's own figure, or waive " + own
		}
		t.failures, row.Rules = append(t.failures, failure), union(row.Rules, own)
	}
}

// reporter returns a rule that already fails where a clause's finding does, or "".
func (t *table) reporter(c *schema.Clause, f *engine.Finding) string {
	failsThere := func(g *engine.Finding) bool {
		return g.Status == sheet.Fail && g.Case == f.Case && (g.Brake == f.Brake || g.Brake == "" || f.Brake == "")
	}
	for _, rule := range append([]string{f.Rule}, typed(c.Related)...) {
		if rule != policy.ClauseRule(c) && slices.ContainsFunc(t.byRule[rule], failsThere) {
			return rule
		}
	}
	return ""
}

func typed(texts []schema.Text) (words []string) {
	for _, t := range texts {
		words = append(words, t.Typed)
	}
	return words
}

func union(list []string, more ...string) []string {
	for _, word := range more {
		if !slices.Contains(list, word) {
			list = append(list, word)
		}
	}
	return list
}

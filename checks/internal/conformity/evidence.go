package conformity

import (
	"cmp"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// Evidence is all that bears on one clause, in the states where it applies.
type evidence struct {
	states   []*schema.Installation
	findings []*engine.Finding
	// gaps says what keeps the clause from being met, though its findings pass.
	gaps []string
}

func (t *table) gather(e *evidence, c *schema.Clause, state *schema.Installation, scope limits.Scope) {
	e.states = append(e.states, state)
	earlier := len(e.findings)
	for _, id := range append(typed(c.Rules), policy.ClauseRule(c)) {
		e.add(c, state, t.findingsOf(id, state))
	}
	if limits.SetsLimits(c) {
		found := t.againstOwnLimits(c, state)
		for _, f := range found {
			if scope.Unknown != "" && f.Status == sheet.Fail {
				f.Status, f.Message = sheet.Warn, f.Message+"; whether it applies depends on "+scope.Unknown
			}
		}
		e.add(c, state, found)
	}
	for _, need := range c.Needs {
		if path := lacking(c, state, need.Typed); path != "" {
			e.gaps = append(e.gaps, "it needs "+path)
		}
	}
	e.gaps = append(e.gaps, t.flattered(c, state, e.findings[earlier:])...)
}

// findingsOf returns a rule's findings in a state. One that judges the machine as built has only the base's.
func (t *table) findingsOf(id string, state *schema.Installation) (found []*engine.Finding) {
	inCase := state.Case
	if slices.ContainsFunc(engine.Rules, func(r *rule.Rule) bool { return r.ID == id && r.BaseOnly }) {
		inCase = ""
	}
	for _, f := range t.byRule[id] {
		if f.Case == inCase {
			found = append(found, f)
		}
	}
	return found
}

func (e *evidence) add(c *schema.Clause, state *schema.Installation, findings []*engine.Finding) {
	for _, f := range findings {
		if f.Brake == "" || slices.ContainsFunc(state.Brakes, func(b schema.Brake) bool { return b.Name == f.Brake && policy.Concerns(c, &b) }) {
			e.findings = append(e.findings, f)
		}
	}
}

// settle gives a row its status.
func (e *evidence) settle(row *sheet.Clause) {
	judged := slices.DeleteFunc(slices.Clone(e.findings), func(f *engine.Finding) bool { return f.Subject == policy.Exempt })
	if len(judged) == 0 {
		if e.findings == nil && !e.optional(row.Clause) {
			row.Status, row.Why = sheet.Open, nothingToJudge(row.Clause)
		}
		return
	}
	for _, f := range judged {
		if f.Rule != policy.ClauseRule(row.Clause) {
			row.Rules = union(row.Rules, f.Rule)
		}
	}
	worst := slices.MinFunc(judged, func(a, b *engine.Finding) int { return sheet.CompareUrgency(&a.Finding, &b.Finding) })
	governing := worst.Finding
	row.Finding, row.Result, row.Status = &governing, resultOf(worst), sheet.Open
	switch gaps := slices.Concat(e.gaps, unjudged(row.Clause, judged)); {
	case worst.Status == sheet.Fail:
		row.Status = sheet.NotMet
	case worst.Status != sheet.Pass:
		row.Why = strings.TrimPrefix(worst.Message, "not checked: ")
		if worst.Brake != "" {
			row.Why += ", for brake " + worst.Brake
		}
	case slices.ContainsFunc(judged, func(f *engine.Finding) bool { return f.Searched }):
		row.Why = "it has too many tolerances for every corner to be tried"
	case len(gaps) > 0:
		row.Why = gaps[0]
	case row.Remainder.Given():
		row.Why = "its figures hold; declare " + row.Remainder.Typed
	default:
		row.Status = sheet.Met
	}
}

// optional reports whether a clause bounds only results that its brakes need not have.
func (e *evidence) optional(c *schema.Clause) bool {
	return c.Results != nil && !slices.ContainsFunc(c.Results, func(b schema.Bound) bool { return !b.Optional.On() }) &&
		slices.ContainsFunc(e.states[0].Brakes, func(b schema.Brake) bool { return policy.Concerns(c, &b) })
}

func nothingToJudge(c *schema.Clause) string {
	if gaps := unjudged(c, nil); gaps != nil {
		return gaps[0]
	}
	if c.Kind.Typed == schema.ClauseDeclare {
		return "it needs a declaration"
	}
	return cmp.Or(c.Lacks.Typed, "none of its rules applies to this design")
}

// resultOf returns the name of the nearest result that a finding's value is made from.
func resultOf(f *engine.Finding) string {
	for queue := slices.Clone(f.Terms[:min(1, len(f.Terms))]); len(queue) > 0; queue = append(queue[1:], queue[0].Operands...) {
		if queue[0].Name != "" {
			return queue[0].Name
		}
	}
	return ""
}

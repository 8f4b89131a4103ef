package format

import (
	"brakelint.dev/checks"
	"brakelint.dev/checks/compare"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
)

// diffMarkdown returns a pull-request comment. Its first line lets a bot find and update it.
func diffMarkdown(d *compare.Diff, o Options) string {
	var p markup.Page
	p.Block("<!-- brakelint-diff -->")
	p.Block("## brakelint: %s", map[checks.Verdict]string{
		checks.VerdictPass: "no new failure", checks.VerdictFail: "this change adds or worsens a failure",
		checks.VerdictInvalid: "this change has input errors",
	}[d.Verdict()])
	p.Block("%s", diffTotals(d))
	if note := baseNote(d); note != "" {
		p.Block("%s", quoted(note))
	}
	var errors, relaxed, overview [][]string
	for _, err := range d.Errors {
		errors = append(errors, []string{markup.Code(o.inRepository(err.Pos).String()), quoted(errorText(err, o))})
	}
	for i := range d.Changes {
		c := &d.Changes[i]
		overview = append(overview, []string{quoted(c.ID), "**" + quoted(transition(c)) + "**", tightest(c.Before) + " → " + tightest(c.After)})
		for _, r := range c.Relaxations {
			relaxed = append(relaxed, []string{quoted(c.ID), quoted(r.Message)})
		}
	}
	addFitted(&p, []string{"Where", "Input error"}, errors, commentSize/5, "error")
	addFitted(&p, []string{"Installation", "⚠ Asks less than before"}, relaxed, commentSize/4, "relaxation")
	addFitted(&p, []string{"Installation", "Verdict", "Tightest margin"}, overview, commentSize/5, "installation")
	for i := range d.Changes {
		details := changeDetails(&d.Changes[i], o)
		if p.Len()+len(details) > commentSize {
			p.Block("The details of %s are left out, for lack of room.", plain.Count(len(d.Changes)-i, "more installation"))
			break
		}
		p.WriteString(details)
	}
	return p.String()
}

func tightest(r *checks.Result) string {
	if r == nil || r.Tightest == nil {
		return "none"
	}
	return margin(r.Tightest)
}

func changeDetails(c *compare.Change, o Options) string {
	var inputs, findings [][]string
	for _, input := range c.Inputs {
		inputs = append(inputs, []string{markup.Code(input.Path), quoted(inputChange(input))})
	}
	for _, f := range c.Findings {
		before, after := marginOrValue(f.Before, o.Units), marginOrValue(f.After, o.Units)
		findings = append(findings, []string{statusAfter(f), quoted(f.Latest().Name()), before, after, quoted(findingChange(f))})
	}
	if inputs == nil && findings == nil {
		return ""
	}
	var p markup.Page
	p.Block("\n### %s: %s", quoted(c.ID), quoted(transition(c)))
	addFitted(&p, []string{"Input", "Change"}, inputs, commentSize/10, "input")
	addFitted(&p, []string{"Status", "Check", "Margin before:", "Margin after:", "Change"}, findings, commentSize/10, "check")
	return p.String()
}

package report

import (
	"slices"
	"strings"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
)

func (c *chapter) loosened() (findings []*sheet.Finding) {
	for i := range c.Findings {
		if f := &c.Findings[i]; f.Rule == "limits/loosened" && f.Status != sheet.Pass && f.Status != sheet.Skipped {
			findings = append(findings, f)
		}
	}
	return findings
}

func (c *chapter) addCaveats() {
	c.section("Not checked, assumed, waived or loosened")
	var skipped, waived, loosened, assumed [][]string
	for i := range c.Findings {
		switch f := &c.Findings[i]; {
		case f.Status == sheet.Skipped:
			skipped = append(skipped, []string{nameOf(f), markup.Escape(strings.TrimPrefix(f.Message, "not checked: "))})
		case f.Waiver != nil:
			w := f.Waiver
			waived = append(waived, []string{nameOf(f) + aside(markup.Escape(f.Message)), markup.Escape(w.Reason.Typed),
				markup.Escape(w.ApprovedBy.Typed), markup.Escape(w.Expires.Typed)})
		}
	}
	for _, f := range c.loosened() {
		loosened = append(loosened, []string{markup.Escape(f.Message), markup.Escape(f.Source)})
	}
	for _, a := range c.Assumptions {
		if a.Meaning != "" {
			assumed = append(assumed, []string{markup.Escape(plain.Sentence(a.Meaning)), markup.Code(a.Path)})
		}
	}
	noneSkipped := "No rule was left unchecked."
	if slices.ContainsFunc(c.Findings, func(f sheet.Finding) bool { return f.Excused == sheet.Skipped }) {
		noneSkipped = "Each rule that was left unchecked is among those waived."
	}
	var nothing []string
	for _, part := range []struct {
		none   string
		header []string
		rows   [][]string
	}{
		{noneSkipped, []string{"Rule not checked", "Why"}, skipped},
		{"No default favours the design.", []string{"Assumed, in the design's favour", "For lack of"}, assumed},
		{"No finding is waived.", []string{"Finding waived", "Reason", "Approved by", "Last day"}, waived},
		{"No limit is loosened.", []string{"Limit loosened", "Source of the limit that it replaces"}, loosened},
	} {
		c.Table(part.header, part.rows)
		if part.rows == nil {
			nothing = append(nothing, part.none)
		}
	}
	if nothing != nil {
		c.Block("%s", strings.Join(nothing, " "))
	}
}

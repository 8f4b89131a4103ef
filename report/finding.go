package report

import (
	"math"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema/units"
)

// wasChecked is false for a rule that lacked its data, even if a waiver accepts that.
func wasChecked(f *sheet.Finding) bool {
	return f.Status != sheet.Skipped && f.Excused != sheet.Skipped
}

func verdictWord(v checks.Verdict) string { return strings.ToUpper(string(v)) }

func statusWord(s sheet.Status) string {
	return bold(map[sheet.Status]string{
		sheet.Pass: markup.Pass, sheet.Fail: markup.Fail, sheet.Warn: markup.Warn, sheet.Waived: markup.Waived, sheet.Skipped: markup.NotChecked,
	}[s])
}

// titleOfCheck names a finding in words, with its brake and its case.
func titleOfCheck(f *sheet.Finding) string {
	manual, _ := checks.Rule(f.Rule)
	title := manual.Title
	if _, own, _ := strings.Cut(f.Rule, "/"); strings.HasSuffix(manual.ID, "/NAME") {
		title += " " + own
	}
	if f.Brake != "" {
		title += ", brake “" + f.Brake + "”"
	}
	if f.Case != "" {
		title += ", case “" + f.Case + "”"
	}
	return title
}

func nameOf(f *sheet.Finding) string {
	return markup.Escape(titleOfCheck(f)) + aside(markup.Escape(f.Rule))
}

func inlineNameOf(f *sheet.Finding) string {
	return markup.Escape(titleOfCheck(f)) + " <small>(" + markup.Escape(f.Rule) + ")</small>"
}

func marginOf(c *sheet.Comparison) string {
	if !c.HasMargin() {
		return ""
	}
	return minus(sheet.FormatMargin(c.Margin))
}

// compared returns a comparison's two sides in one unit, with figures enough to tell them apart.
func compared(c *sheet.Comparison, system units.System) (actual, limit string) {
	unit := plain.Scaled(c.Kind, system, max(math.Abs(c.Actual), math.Abs(c.Limit)))
	figures := units.Figures
	if c.Slack() != 0 {
		figures = unit.FiguresToTell(c.Actual, c.Limit)
	}
	return unbroken(sheet.Show(c.Kind, unit, c.Actual, figures)), unbroken(string(c.Relation) + " " + minus(unit.Format(c.Limit, figures)))
}

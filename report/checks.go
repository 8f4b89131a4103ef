package report

import (
	"cmp"
	"slices"
	"strings"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema/units"
)

// byUrgency returns the findings of the rules that were checked, the worst first.
func (c *chapter) byUrgency() (checked []*sheet.Finding) {
	for i := range c.Findings {
		if f := &c.Findings[i]; wasChecked(f) {
			checked = append(checked, f)
		}
	}
	exact := func(f *sheet.Finding) int { // a count that equals its limit comes last
		if f.Status == sheet.Pass && f.Comparison != nil && f.Comparison.Kind == units.Count && f.Comparison.Slack() == 0 {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(checked, func(a, b *sheet.Finding) int { return cmp.Or(exact(a)-exact(b), sheet.CompareUrgency(a, b)) })
	return checked
}

const marginInWords = "<small>A margin is the distance to the limit over the limit, rounded down. " +
	"For a temperature it is over the limit's rise above ambient. A count that equals its limit does not govern.</small>"

func (c *chapter) addChecks() {
	c.section("Checks")
	if c.Cases != nil {
		c.subsection("Checks against cases")
		c.addMatrix()
		c.subsection("Each check")
		c.Block("A check is listed for a case only where it differs from the base's.")
	}
	var rows [][]string
	for _, f := range c.byUrgency() {
		details := remarks(f) + "."
		if f.Source != "" {
			details += " Limit: " + markup.Escape(strings.TrimSuffix(f.Source, ".")) + "."
		}
		rows = append(rows, c.checkRow(f, inlineNameOf(f)+aside(details)))
	}
	c.Table([]string{"Status", "Check", "Actual:", "Limit:", "Margin:"}, rows)
	c.Block(marginInWords)
	c.addMargins()
}

func (c *chapter) checkRow(f *sheet.Finding, check string) []string {
	var actual, limit string
	if f.Comparison != nil {
		actual, limit = compared(f.Comparison, c.options.Units)
	}
	return []string{statusWord(f.Status), check, actual, limit, marginOf(f.Comparison)}
}

// addBriefChecks gives each check in its worst case, and as many as leave room for the signatures on a second page.
func (c *chapter) addBriefChecks() {
	const most, longest = 24, 60
	c.section("Checks")
	var rows [][]string
	seen, notPassed := map[sheet.Key]bool{}, 0
	for _, f := range c.withGaps(c.byUrgency()) {
		key := sheet.Key{Rule: f.Rule, Brake: f.Brake, Subject: f.Subject}
		if seen[key] {
			continue
		}
		seen[key] = true
		if len(rows) < most {
			check := markup.Escape(plain.Clip(titleOfCheck(f), longest)) + " <small>(" + markup.Escape(plain.Clip(f.Rule, longest/2)) + ")</small>"
			rows = append(rows, c.checkRow(f, check))
		} else if f.Status != sheet.Pass {
			notPassed++
		}
	}
	c.Table([]string{"Status", "Check, in its worst case", "Actual:", "Limit:", "Margin:"}, rows)
	if len(seen) > most {
		c.Block("Left out here: %s, of which %d did not pass.", plain.Count(len(seen)-most, "check"), notPassed)
	}
	c.Block("%s This is a summary. The full report has the working, the assumptions and the clauses.", marginInWords)
}

// withGaps adds, ahead of the passes, the findings of the checks that were made in some cases but not in others.
func (c *chapter) withGaps(checked []*sheet.Finding) []*sheet.Finding {
	all := slices.Clone(checked)
	for i := range c.Findings {
		f := &c.Findings[i]
		inOtherCase := func(other *sheet.Finding) bool {
			return other.Rule == f.Rule && other.Brake == f.Brake && other.Case != f.Case
		}
		if !wasChecked(f) && slices.ContainsFunc(checked, inOtherCase) {
			all = append(all, f)
		}
	}
	slices.SortStableFunc(all, func(a, b *sheet.Finding) int { return b.Status.Severity() - a.Status.Severity() })
	return all
}

// addMatrix sets each check against each case, a few cases to a table.
func (c *chapter) addMatrix() {
	const across = 5
	var listed []sheet.Key
	cells := map[sheet.Key]*sheet.Finding{}
	all := c.EveryFinding()
	for i := range all {
		f := &all[i]
		check, cell := sheet.Key{Rule: f.Rule, Brake: f.Brake}, sheet.Key{Rule: f.Rule, Brake: f.Brake, Case: f.Case}
		if (f.Comparison != nil || f.Status.Fails(false)) && !slices.Contains(listed, check) {
			listed = append(listed, check)
		}
		if cells[cell] == nil || sheet.CompareUrgency(f, cells[cell]) < 0 {
			cells[cell] = f
		}
	}
	cases := []string{""} // the base
	for _, one := range c.Cases {
		cases = append(cases, one.Name)
	}
	c.Block("Each cell has the margin, with the status unless it is a pass. A dash means that the check is not made in that case.")
	for columns := range slices.Chunk(cases, across) {
		header, rows := []string{"Check"}, [][]string{}
		for _, name := range columns {
			header = append(header, cmp.Or(markup.Escape(name), "Base")+":")
		}
		for _, key := range listed {
			row := []string{markup.Escape(titleOfCheck(&sheet.Finding{Rule: key.Rule, Brake: key.Brake}))}
			for _, name := range columns {
				row = append(row, cellOf(cells[sheet.Key{Rule: key.Rule, Brake: key.Brake, Case: name}]))
			}
			rows = append(rows, row)
		}
		c.Table(header, rows)
	}
}

func cellOf(f *sheet.Finding) string {
	switch {
	case f == nil:
		return "–"
	case f.Status == sheet.Pass && f.Comparison.HasMargin():
		return marginOf(f.Comparison)
	}
	return strings.TrimSpace(statusWord(f.Status) + " " + marginOf(f.Comparison))
}

// remarks returns what a row of the table does not already show of a finding.
func remarks(f *sheet.Finding) string {
	text := f.Message
	if f.Status == sheet.Pass && f.Corner != nil {
		text, _, _ = strings.Cut(text, "; the worst case") // the worst-case section names the corner
	}
	if c := f.Comparison; c != nil && (f.Status == sheet.Pass || strings.HasPrefix(text, c.Title+" ")) {
		_, notes, _ := strings.Cut(text, "; ")
		text = strings.TrimSuffix(c.Title+"; "+notes, "; ")
	}
	if f.Remedy != "" {
		text += ". Remedy: " + f.Remedy
	}
	return together(markup.Escape(text))
}

package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema"
)

func (d *Document) addSummary(results []*checks.Result) {
	run := checks.Run{Results: results}
	d.page.Block("# %s", heading)
	d.page.Block("> **Verdict: %s**\n>\n> Of %s, %d passed and %d failed. A pass covers only the rules that were checked; "+
		"each installation's own part lists the others.",
		verdictWord(run.Verdict()), plain.Count(len(results), "installation"), run.Count(checks.VerdictPass), run.Count(checks.VerdictFail))
	var rows [][]string
	for _, r := range results {
		name, tightest := markup.Escape(r.ID), ""
		if r.Installation.Title.Given() {
			name += aside(markup.Escape(titleOf(r)))
		}
		if f := r.Tightest; f != nil {
			tightest = marginOf(f.Comparison) + aside(markup.Escape(titleOfCheck(f)))
		}
		n := r.Counts
		rows = append(rows, []string{
			name, bold(verdictWord(r.Verdict)), tightest, fmt.Sprint(n.Fail), fmt.Sprint(n.Warn), fmt.Sprint(n.Waived), fmt.Sprint(n.Skipped),
		})
	}
	d.page.Table([]string{"Installation", "Verdict", "Tightest margin", "Failed:", "Warnings:", "Waived:", "Not checked:"}, rows)
}

func (c *chapter) addFront() {
	in := c.Installation
	c.Block("# %s", markup.Escape(titleOf(c.Result)))
	c.Block("%s for the %s %s, with %s.", heading, machineInWords(in), markup.Code(c.ID), brakesInWords(in))
	c.addDocumentBlock(&in.Document)
	c.Block("> **Verdict: %s**\n>\n> %s", verdictWord(c.Verdict), strings.TrimSpace(c.verdictInWords()+" "+c.governingInWords()))
	var facts []string
	add := func(label, words string) {
		if words != "" {
			facts = append(facts, bold(label+":")+" "+words)
		}
	}
	add("Code", c.codeInWords())
	add("Checks", c.countsInWords())
	add("Cases", c.casesInWords())
	add("Tolerances", c.tolerancesInWords())
	add("Assumed", c.assumedInWords())
	add("Not checked", c.checksThatAre(sheet.Skipped))
	add("Warnings", c.checksThatAre(sheet.Warn))
	add("Waived", c.checksThatAre(sheet.Waived))
	add("To be signed by", signatories(&in.Document))
	c.List(facts)
	if !c.options.Summary {
		c.Block("## Contents")
		c.List(c.contents)
	}
}

// firstFew lists as many phrases as keep the first page to one page, and counts the rest.
func firstFew(phrases []string) string {
	const room, longest = 480, 90 // characters
	var shown []string
	for i, used := 0, 0; i < len(phrases) && used < room; i++ {
		phrase := plain.Clip(phrases[i], longest)
		shown = append(shown, together(markup.Escape(phrase)))
		used += len(phrase) + len("; ")
	}
	if len(shown) < len(phrases) {
		shown = append(shown, fmt.Sprintf("and %d more", len(phrases)-len(shown)))
	}
	return strings.Join(shown, "; ")
}

func machineInWords(in *schema.Installation) string {
	kind := in.Machine.Kind.Typed
	return cmp.Or(map[string]string{schema.KindTravel: "travel drive", schema.KindMineHoist: "mine hoist"}[kind], kind)
}

func brakesInWords(in *schema.Installation) string {
	var names []string
	for i := range in.Brakes {
		names = append(names, in.Brakes[i].Name+", "+strings.Replace(in.Brakes[i].Kind.Typed, "rated", "from a catalogue", 1))
	}
	return plain.Count(len(names), "brake") + " (" + firstFew(names) + ")"
}

func (c *chapter) addDocumentBlock(d *schema.Document) {
	var header, row []string
	add := func(label string, text schema.Text) {
		if text.Given() {
			header, row = append(header, label), append(row, markup.Escape(text.Typed))
		}
	}
	add("Document", d.Number)
	add("Revision", d.Revision)
	add("Date", d.Date)
	add("Organisation", d.Organisation)
	if row != nil {
		c.Table(header, [][]string{row})
	}
}

func signatories(d *schema.Document) string {
	name := func(text schema.Text) string { return cmp.Or(text.Typed, "not yet named") }
	return firstFew([]string{name(d.PreparedBy) + " (prepared)", name(d.CheckedBy) + " (checked)", name(d.ApprovedBy) + " (approved)"})
}

func (c *chapter) codeInWords() string {
	in := c.Installation
	var titles []string
	if in.Profile.Given() {
		titles = append(titles, in.Code.Title.Typed+" ("+in.Profile.Typed+")")
	}
	if in.Standard.Given() {
		titles = append(titles, in.Standard.Title.Typed)
	}
	if len(titles) == 0 {
		return "none; the default limits apply"
	}
	return fmt.Sprintf("%s. Of the clauses, %d met, %d not met, %d open, %d declared, %d to test on site",
		markup.Escape(strings.Join(titles, "; ")),
		c.Clauses(sheet.Met), c.Clauses(sheet.NotMet), c.Clauses(sheet.Open), c.Clauses(sheet.Declared), c.Clauses(sheet.OnSite))
}

func (c *chapter) countsInWords() string {
	n := c.Counts
	return fmt.Sprintf("%d passed, %d failed, %s, %d waived, %d not checked",
		n.Pass, n.Fail, plain.Count(n.Warn, "warning"), n.Waived, n.Skipped)
}

func (c *chapter) casesInWords() string {
	if c.Cases == nil {
		return "only the state described"
	}
	names := []string{"the base"}
	for _, one := range c.Cases {
		names = append(names, one.Name)
	}
	return firstFew(names)
}

func (c *chapter) tolerancesInWords() string {
	if c.Tolerances == nil {
		return "none are given, so each check takes single values, friction included"
	}
	return toleranceMethod(c.Tolerances)
}

func (c *chapter) assumedInWords() string {
	var meanings []string
	for _, a := range c.Assumptions {
		if a.Meaning != "" && !slices.Contains(meanings, a.Meaning) {
			meanings = append(meanings, a.Meaning)
		}
	}
	return firstFew(meanings)
}

func (c *chapter) checksThatAre(status sheet.Status) string {
	var titles []string
	for _, f := range c.Findings {
		if title := titleOfCheck(&sheet.Finding{Rule: f.Rule}); f.Status == status && !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	return firstFew(titles)
}

func (c *chapter) verdictInWords() string {
	n := c.Counts
	words := "The design passes every check that was made."
	switch {
	case n.Fail > 0:
		words = fmt.Sprintf("The design fails %s.", plain.Count(n.Fail, "check"))
	case c.Verdict == checks.VerdictFail:
		words = "The design fails, because it is judged strictly: a warning or a rule that was not checked counts as a failure."
	case n.Warn+n.Waived > 0:
		words = "The design passes, with reservations."
	}
	var caveats []string
	add := func(count int, noun, state string) {
		if count > 0 {
			caveats = append(caveats, plain.Count(count, noun)+state)
		}
	}
	add(n.Warn, "warning", "")
	add(n.Waived, "finding", " waived")
	add(len(c.loosened()), "limit", " loosened")
	add(n.Skipped, "rule", " not checked")
	add(c.Clauses(sheet.NotMet), "clause", " not met")
	add(c.Clauses(sheet.Open), "clause", " open")
	if caveats == nil {
		return words + " Every rule that applies was checked."
	}
	return words + " " + bold("Take note of "+strings.Join(caveats, ", ")) + "."
}

// governingInWords names the worst failure, or else the check with the tightest margin.
func (c *chapter) governingInWords() string {
	f := c.Tightest
	if c.Counts.Fail > 0 {
		f = c.byUrgency()[0]
	}
	if f == nil {
		return ""
	}
	words := "The governing check is " + bold(markup.Escape(titleOfCheck(f)))
	if c.Cases != nil && f.Case == "" {
		words += ", in the base case"
	}
	if f.State != nil {
		words += ", with " + markup.Escape(f.State.String())
	}
	if f.Corner != nil {
		words += ", at its worst tolerances"
	}
	if !f.Comparison.HasMargin() {
		return words + ": " + markup.Escape(plain.Clip(f.Message, 200)) + "."
	}
	actual, limit := compared(f.Comparison, c.options.Units)
	return fmt.Sprintf("%s: the %s is %s, and must be %s. Its margin is %s.",
		words, markup.Escape(f.Comparison.Title), actual, limit, marginOf(f.Comparison))
}

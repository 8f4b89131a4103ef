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

var standingWords = map[sheet.Standing]string{
	sheet.Met: markup.Met, sheet.NotMet: markup.NotMet, sheet.Open: markup.Open, sheet.Declared: markup.Declared, sheet.OnSite: markup.OnSite,
}

// addConformity must follow the calculation, to whose sections it refers.
func (c *chapter) addConformity() {
	if c.Conformity == nil {
		return
	}
	in := c.Installation
	c.section("Conformity")
	own := slices.IndexFunc(c.Conformity, sheet.Clause.Own)
	if own < 0 {
		own = len(c.Conformity)
	}
	if in.Profile.Given() {
		c.subsection(markup.Escape(in.Code.Title.Typed))
		notes := []string{plain.ModelRead}
		for _, note := range in.Code.Notes {
			notes = append(notes, note.Typed)
		}
		c.Block("%s", markup.Escape(strings.Join(notes, " ")))
		c.addClauses(c.Conformity[:own])
	}
	if in.Standard.Given() {
		c.subsection(markup.Escape(in.Standard.Title.Typed))
		c.Block("These clauses are the spec's own.")
		c.addClauses(c.Conformity[own:])
	}
	c.addCommissioning()
}

func (c *chapter) addClauses(clauses []sheet.Clause) {
	var rows, others [][]string
	for _, row := range clauses {
		requirement := together(markup.Escape(row.Requirement.Typed))
		if row.Status == sheet.NotApplicable {
			others = append(others, []string{citationOf(row), requirement, cmp.Or(c.groundsOf(row), "Its condition does not hold.")})
			continue
		}
		if row.Reading.Given() {
			requirement += aside("Reading: " + together(markup.Escape(row.Reading.Typed)))
		}
		status := bold(standingWords[row.Status])
		rows = append(rows, []string{citationOf(row), requirement, c.actualAndLimit(row.Finding), status, c.groundsOf(row)})
	}
	c.Table([]string{"Clause", "Requirement", "Our figure:", "Status", "Grounds"}, rows)
	c.Table([]string{"Not applicable", "Requirement", "Grounds"}, others)
}

func citationOf(row sheet.Clause) string {
	if row.Citation() == row.ID {
		return markup.Escape(row.ID)
	}
	return markup.Escape(row.Citation()) + aside(markup.Escape(row.ID))
}

func (c *chapter) actualAndLimit(f *sheet.Finding) string {
	if f == nil || f.Comparison == nil {
		return ""
	}
	actual, limit := compared(f.Comparison, c.options.Units)
	return actual + "<br>" + limit
}

// groundsOf returns the declaration, the reason why a clause is open, or where its working is.
func (c *chapter) groundsOf(row sheet.Clause) string {
	f := row.Finding
	switch d := row.Declaration; {
	case d != nil:
		return markup.Escape(d.Statement.Typed) + aside("Declared by "+markup.Escape(d.By.Typed)+", and not checked")
	case row.Status == sheet.OnSite:
		return "See the commissioning checklist."
	case row.Why != "":
		return markup.Escape(plain.Sentence(row.Why))
	case f == nil:
		return ""
	case f.Comparison == nil:
		return markup.Escape(plain.Sentence(f.Message))
	}
	where := []string{f.Comparison.Title}
	if f.Brake != "" {
		where = append(where, "brake "+f.Brake)
	}
	if f.Case != "" {
		where = append(where, "case "+f.Case)
	}
	if f.State != nil {
		where = append(where, "with "+f.State.String())
	}
	if f.Corner != nil {
		where = append(where, "at the worst tolerances")
	}
	section := cmp.Or(c.sectionOf(f.Case, f.Brake, row.Result), c.sectionOf(f.Case, "", row.Result), "1")
	return "Section " + section + aside(markup.Escape(strings.Join(where, ", ")))
}

func (c *chapter) sectionOf(inCase, brake, result string) string {
	return c.definedIn[c.SheetOf(inCase).Lookup(brake, result)]
}

func (c *chapter) addCommissioning() {
	var rows [][]string
	for _, row := range c.Conformity {
		if row.Status != sheet.OnSite {
			continue
		}
		rows = append(rows, []string{citationOf(row), together(markup.Escape(row.Requirement.Typed)), "", blank(20), blank(20)})
		for _, name := range row.Predicts {
			rows = append(rows, c.predictions(name.Typed)...)
		}
	}
	if rows != nil {
		c.subsection("Commissioning checklist")
		c.Block("These clauses need a test on the machine. Each prediction is for the base, at the nominal values.")
		c.Table([]string{"Clause", "Test", "Predicted:", "Measured", "Date and initials"}, rows)
	}
}

func (c *chapter) predictions(name string) (rows [][]string) {
	add := func(brake, whose string) {
		if e := c.Sheet.Lookup(brake, name); e != nil && e.Known() {
			value := quantity(e, c.options.Units, units.Figures)
			rows = append(rows, []string{"", "<small>" + markup.Escape(e.Title+whose) + "</small>", value, "", ""})
		}
	}
	add("", "")
	for i := range c.Installation.Brakes {
		add(c.Installation.Brakes[i].Name, ", brake "+c.Installation.Brakes[i].Name)
	}
	return rows
}

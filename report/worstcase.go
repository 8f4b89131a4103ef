package report

import (
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema/units"
)

func toleranceMethod(t *checks.Tolerances) string {
	if t.Searched {
		return fmt.Sprintf("each check stands at the worst corner that a search found, in %d corners of %d toleranced inputs; a worse one may exist", t.Corners, t.Inputs)
	}
	return fmt.Sprintf("each check stands at its own worst case, from all %d corners of %s", t.Corners, plain.Count(t.Inputs, "toleranced input"))
}

func (c *chapter) addWorstCase() {
	if c.Tolerances == nil {
		return
	}
	c.section("Worst case")
	c.Block("%s. A check that is not listed here is no worse at any corner than at the nominal values.", plain.Sentence(toleranceMethod(c.Tolerances)))
	workings := c.Tolerances.Workings
	if workings == nil {
		return
	}
	var sideBySide, costs [][]string
	for _, g := range governed(workings) {
		sideBySide = append(sideBySide, slices.Concat([]string{nameOf(g.Finding)}, c.numbers(g.Nominal), c.numbers(g.Comparison), []string{fmt.Sprint(g.corner)}))
		costs = append(costs, c.costs(g.Finding)...)
	}
	c.subsection("Nominal and worst case")
	c.Table([]string{"Check", "Nominal:", "Margin:", "Worst case:", "Margin:", "Corner:"}, sideBySide)
	if costs != nil {
		c.subsection("What each tolerance costs")
		c.Block("Inputs are ranked by the margin that each one takes from a check, in percentage points, with the others at nominal.")
		c.Table([]string{"Check", "Rank:", "Input", "End", "Margin lost:"}, costs)
	}
	for i, w := range workings {
		c.addWorking(i+1, w)
	}
}

type atCorner struct {
	*sheet.Finding
	corner int
}

func governed(workings []checks.Working) (all []atCorner) {
	for i, w := range workings {
		for _, f := range w.Findings {
			all = append(all, atCorner{f, i + 1})
		}
	}
	slices.SortStableFunc(all, func(a, b atCorner) int { return sheet.CompareMargins(a.Finding, b.Finding) })
	return all
}

func (c *chapter) numbers(comparison *sheet.Comparison) []string {
	if comparison == nil {
		return []string{"no value", ""}
	}
	actual, limit := comparison.Format(c.options.Units)
	return []string{unbroken(actual) + aside(unbroken(string(comparison.Relation)+" "+limit)), marginOf(comparison)}
}

func (c *chapter) costs(f *sheet.Finding) (rows [][]string) {
	if !f.Nominal.HasMargin() {
		return nil
	}
	for i, end := range f.Corner {
		rows = append(rows, []string{nameOf(f), fmt.Sprint(i + 1), markup.Code(end.Path), end.Side() + ", " + unbroken(markup.Escape(end.Text)), minus(units.Round(100*end.Cost, 3))})
	}
	return rows
}

func (c *chapter) addWorking(number int, w checks.Working) {
	c.subsection(fmt.Sprint("Working at corner ", number))
	var names []string
	for _, f := range w.Findings {
		names = append(names, nameOf(f))
	}
	c.Block("With %s. It governs %s. Shown here are the steps that lead to those checks and that this corner changes. Section %d has the others.",
		markup.Escape(w.Corner.String()), strings.Join(names, ", "), c.sections-1)
	for _, s := range w.Sheet.Sections {
		if len(s.Entries) > 0 {
			c.Block("#### %s", sectionTitle(s))
			c.Table(stepHeader, c.steps(s.Entries))
		}
	}
}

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
		return fmt.Sprintf("of the %d toleranced inputs, some checks depend on too many for every corner to be tried; "+
			"those stand at the worst that a search found, and do not pass", t.Inputs)
	}
	if t.Corners != 1<<min(t.Inputs, 30) { // each case counts its own
		return fmt.Sprintf("each check stands at its own worst case, "+
			"from every corner of those of the %d toleranced inputs that it depends on", t.Inputs)
	}
	return fmt.Sprintf("each check stands at its own worst case, from all %d corners of %s",
		t.Corners, plain.Count(t.Inputs, "toleranced input"))
}

func (c *chapter) addWorstCase() {
	if c.Tolerances == nil && c.Workings == nil {
		return
	}
	c.section("Worst case")
	if slices.ContainsFunc(c.Workings, func(w checks.Working) bool { return w.State != nil }) {
		c.Block("Each check stands in the worst state that the machine meets: at any load from the lightest up, " +
			"at any friction that the lining has while it heats, and new or worn by any allowance that is given.")
	}
	if c.Tolerances != nil {
		c.Block("%s. A check that is not listed here is no worse at any corner than at the nominal values.",
			plain.Sentence(toleranceMethod(c.Tolerances)))
		c.addCorners()
	}
	for i, w := range c.Workings {
		c.addWorking(i+1, w)
	}
}

func (c *chapter) addCorners() {
	var sideBySide, costs [][]string
	for _, g := range atCorners(c.Workings) {
		nominal, worst := c.numbers(g.Nominal), c.numbers(g.Comparison)
		sideBySide = append(sideBySide, slices.Concat([]string{nameOf(g.Finding)}, nominal, worst, []string{fmt.Sprint(g.working)}))
		costs = append(costs, c.costs(g.Finding)...)
	}
	if sideBySide == nil {
		return
	}
	c.subsection("Nominal and worst case")
	c.Table([]string{"Check", "Nominal:", "Margin:", "Worst case:", "Margin:", "Working:"}, sideBySide)
	if costs != nil {
		c.subsection("What each tolerance costs")
		c.Block("Inputs are ranked by the margin that each one takes from a check, in percentage points, with the others at nominal.")
		c.Table([]string{"Check", "Rank:", "Input", "End", "Margin lost:"}, costs)
	}
}

type atCorner struct {
	*sheet.Finding
	working int // the number of the one that shows it
}

// atCorners returns the findings that a corner governs, the least margin first.
func atCorners(workings []checks.Working) (all []atCorner) {
	for i, w := range workings {
		for _, f := range w.Findings {
			if f.Corner != nil {
				all = append(all, atCorner{f, i + 1})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b atCorner) int { return sheet.CompareMargins(a.Finding, b.Finding) })
	return all
}

func (c *chapter) numbers(comparison *sheet.Comparison) []string {
	if comparison == nil {
		return []string{"no value", ""}
	}
	actual, limit := compared(comparison, c.options.Units)
	return []string{actual + aside(limit), marginOf(comparison)}
}

func (c *chapter) costs(f *sheet.Finding) (rows [][]string) {
	if !f.Nominal.HasMargin() {
		return nil
	}
	for i, end := range f.Corner {
		rows = append(rows, []string{nameOf(f), fmt.Sprint(i + 1), markup.Code(end.Path),
			end.Side() + ", " + unbroken(markup.Escape(end.Text)), minus(units.Round(100*end.Cost, 3))})
	}
	return rows
}

func (c *chapter) addWorking(number int, w checks.Working) {
	c.subsection(fmt.Sprint("Working ", number))
	var names []string
	for _, f := range w.Findings {
		names = append(names, inlineNameOf(f))
	}
	conditions := slices.DeleteFunc([]string{w.Corner.String(), w.State.String()}, func(words string) bool { return words == "" })
	others := fmt.Sprintf("Section %d has", c.calculation)
	if w.Case != "" {
		others = fmt.Sprintf("Sections %d and %d have", c.calculation, c.calculation+1)
	}
	c.Block("With %s. It governs %s. Shown here are the steps that lead to those checks and that this changes. %s the others.",
		markup.Escape(strings.Join(conditions, ", and ")), strings.Join(names, ", "), others)
	for _, s := range w.Sheet.Sections {
		if len(s.Entries) > 0 {
			c.Block("#### %s", sectionTitle(s))
			c.Table(stepHeader, c.steps(s.Entries))
			for _, t := range s.Tables {
				c.addTable(t)
			}
		}
	}
}

package report

import (
	"slices"
	"strings"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema/units"
)

// conversions gives what a reader needs to bring a substitution to one set of units.
var conversions = map[units.System]string{
	units.SI: "To redo a step, bring its numbers to metres, seconds, kilograms and newtons. " + anglesAndTemperatures,
	units.US: "To redo a step, bring its numbers to one set of units: 1 kip = 1000 lbf, 1 lbf = 32.174 lb·ft/s², " +
		"1 Btu = 778.17 lbf·ft, 1 hp = 550 lbf·ft/s, and a rise of 1 °R is one of 1 °F. " + anglesAndTemperatures,
}

const anglesAndTemperatures = "Outside sin, cos and tan, take an angle in radians; a radian counts as 1. Temperatures stand as they are."

func (c *chapter) addCalculation() {
	c.section("Calculation")
	c.calculation = c.sections
	preamble := ""
	if c.Cases != nil {
		preamble = "The base case comes first. "
	}
	if c.Tolerances != nil {
		preamble += "This section takes the nominal values, so what it finds to be required may not be enough at the worst case. "
	}
	c.Block("%sEach part names the values that it takes, with the section that has each, and then gives its steps. "+
		"Symbols hold within their part. A brake's torques and energies are those of one unit. %s",
		preamble, conversions[c.options.Units])
	for _, s := range c.Sheet.Sections {
		sketches, plots := c.sketchesOf(s), c.plotsOf(s)
		if sketches == nil && !slices.ContainsFunc(s.Entries, (*sheet.Entry).Known) {
			continue
		}
		number := c.subsection(sectionTitle(s))
		if intro := strings.TrimSpace(prose(s.Intro) + c.refer(slices.Concat(sketches, plots))); intro != "" {
			c.Block("%s", intro)
		}
		c.addFigures(sketches)
		c.addSubsectionBody(number, s.Entries, s.Tables)
		c.addFigures(plots)
	}
}

// addSubsectionBody writes steps and tables, and notes that the subsection with that number defines the entries.
func (c *chapter) addSubsectionBody(number string, entries []*sheet.Entry, tables []sheet.Table) {
	c.addSteps(entries)
	for _, e := range entries {
		c.definedIn[e] = number
	}
	for _, t := range tables {
		c.addTable(t)
	}
}

func sectionTitle(s *sheet.Section) string {
	if s.Brake == "" {
		return s.Title
	}
	return s.Title + " (" + markup.Escape(s.Brake) + ")"
}

func (c *chapter) addTable(t sheet.Table) {
	rows := make([][]string, len(t.Rows))
	for i, row := range t.Rows {
		for _, cell := range row {
			rows[i] = append(rows[i], markup.Escape(cell))
		}
	}
	c.Table(t.Header, rows)
}

var (
	stepHeader     = []string{"Step", "Formula and numbers", "Result:"}
	alignedColumns = map[string][]float64{stepHeader[0]: {0.165, 0.675, 0.16}}
)

// addSteps writes the values that some entries take from elsewhere, and then the entries.
func (c *chapter) addSteps(entries []*sheet.Entry) {
	var taken, undefined, lacking []string
	for _, e := range entries {
		switch {
		case e.Undefined != "" && !slices.Contains(undefined, e.Undefined):
			undefined = append(undefined, e.Undefined)
		case e.Needs != nil && e.Name != "" && e.Title != "":
			lacking = append(lacking, e.Title)
		case !e.Known():
		case !isStep(e):
			taken = c.take(taken, e)
		default:
			for _, operand := range operandsOf(e) {
				if !slices.Contains(entries, operand) {
					taken = c.take(taken, operand)
				}
			}
		}
	}
	if taken != nil {
		c.Block("<small>Taken: %s.</small>", strings.Join(taken, "; "))
	}
	c.Table(stepHeader, c.steps(entries))
	if lacking != nil {
		c.Block("<small>Not worked out, for lack of data: %s.</small>", markup.Escape(strings.Join(lacking, "; ")))
	}
	for _, why := range undefined {
		c.Block("The other steps have no value: %s.", markup.Escape(why))
	}
}

// isStep is false for an input that stands among the results as it was given.
func isStep(e *sheet.Entry) bool { return e.Formula != nil || e.Input == nil }

func (c *chapter) steps(entries []*sheet.Entry) (rows [][]string) {
	for _, e := range entries {
		if e.Known() && isStep(e) {
			rows = append(rows, c.step(e))
		}
	}
	return rows
}

// operandsOf leaves out those that a formula does not name, and the entry's own value in an implicit one.
func operandsOf(e *sheet.Entry) []*sheet.Entry {
	return slices.DeleteFunc(slices.Clone(e.Operands), func(o *sheet.Entry) bool {
		return o.Symbol == e.Symbol || e.Formula != nil && !slices.Contains(e.Formula, sheet.Token{Kind: sheet.Symbol, Text: o.Symbol})
	})
}

// take names a value that comes from elsewhere. Only one that the report has nowhere else is given with its number.
func (c *chapter) take(taken []string, e *sheet.Entry) []string {
	words := symbol(e.Symbol) + "\u00a0" + markup.Escape(e.Title)
	if section := c.origin(e); section != "" {
		words += "\u00a0(" + section + ")"
	} else {
		words += "\u00a0=\u00a0" + quantity(e, c.options.Units, units.Figures)
		if e.Source != "" {
			words += " (" + markup.Escape(e.Source) + ")"
		}
	}
	if slices.Contains(taken, words) {
		return taken
	}
	return append(taken, words)
}

// origin returns the number of the subsection that lists a value or works it out, or "".
func (c *chapter) origin(e *sheet.Entry) string {
	switch {
	case e.Input != nil && e.Formula == nil:
		return c.listedIn[e.Input.Path]
	case c.definedIn[e] != "":
		return c.definedIn[e]
	case len(e.Operands) == 1 && e.Formula == nil:
		return c.origin(e.Operands[0])
	}
	return ""
}

func (c *chapter) step(e *sheet.Entry) []string {
	lines := []string{symbol(e.Symbol)}
	if e.Formula != nil {
		lines[0] = c.working(e)
	}
	switch {
	case e.Beyond():
		lines = append(lines, "<small>This is beyond the model. The checks on heat name the likely cause.</small>")
	case e.Note != "":
		lines = append(lines, "<small>"+prose(e.Note)+"</small>")
	case e.Formula == nil && e.Operands == nil:
		lines[0] += " <small>is counted.</small>"
	}
	return []string{markup.Escape(plain.Sentence(e.Title)), strings.Join(lines, "<br>"), bold(quantity(e, c.options.Units, units.Figures))}
}

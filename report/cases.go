package report

import (
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

func caseTitle(c *schema.Case) string {
	if title := strings.Join(strings.Fields(c.Title.Typed), " "); title != "" {
		return markup.Escape("Case " + c.Name + ": " + title)
	}
	return markup.Escape("Case " + c.Name)
}

// addCaseInputs sets what a case replaces beside the base's values.
func (c *chapter) addCaseInputs(spec *schema.Case, inputs []schema.Input) {
	number := c.subsection(caseTitle(spec))
	var rows [][]string
	for _, input := range inputs {
		path, own := strings.CutPrefix(input.Path, spec.Path+".")
		if !own || path == "title" || strings.HasPrefix(path, "without") || input.Origin == schema.Default {
			continue
		}
		c.listedIn[input.Path] = number
		inBase := "none"
		if i := slices.IndexFunc(inputs, func(base schema.Input) bool { return base.Path == path }); i >= 0 {
			inBase = markup.Escape(inputs[i].Typed)
		}
		rows = append(rows, []string{markup.Code(path), together(markup.Escape(input.Typed)), together(inBase)})
	}
	for _, brake := range spec.Without {
		rows = append(rows, []string{markup.Code(schema.Join("brakes", brake.Typed)), "out of action", "in action"})
	}
	c.Table([]string{"Field", "In this case", "In the base"}, rows)
	if rows == nil {
		c.Block("It changes nothing.")
	}
}

func (c *chapter) addCases() {
	if c.Cases == nil {
		return
	}
	c.section("Cases")
	c.Block("Each case is worked in full, as the base is. Shown here are the steps that come out differently; section %d has the others.",
		c.calculation)
	for i := range c.Cases {
		c.addCase(c.subsection(caseTitle(&c.Installation.Cases[i])), &c.Cases[i])
	}
}

func (c *chapter) addCase(number string, one *checks.Case) {
	differs := false
	for _, s := range one.Sheet.Sections {
		base := c.counterpart(s)
		entries := slices.DeleteFunc(slices.Clone(s.Entries), func(e *sheet.Entry) bool {
			i := slices.IndexFunc(base.Entries, func(other *sheet.Entry) bool { return sameStep(e, other) })
			if i >= 0 {
				c.definedIn[e] = c.definedIn[base.Entries[i]]
			}
			return i >= 0
		})
		if !slices.ContainsFunc(entries, (*sheet.Entry).Known) && s.Intro == base.Intro {
			continue
		}
		differs = true
		c.Block("#### %s", sectionTitle(s))
		if s.Intro != base.Intro {
			c.Block("%s", prose(s.Intro))
		}
		c.addSubsectionBody(number, entries, s.Tables)
	}
	if !differs {
		c.Block("No step differs.")
	}
}

// counterpart returns the base's section of the same name, or an empty one.
func (c *chapter) counterpart(s *sheet.Section) *sheet.Section {
	for _, base := range c.Sheet.Sections {
		if base.Brake == s.Brake && base.Title == s.Title {
			return base
		}
	}
	return &sheet.Section{}
}

// sameStep reports whether two entries print alike: the same formula, of the same numbers.
func sameStep(a, b *sheet.Entry) bool {
	sameValue := func(a, b *sheet.Entry) bool {
		return a.Symbol == b.Symbol && a.Known() == b.Known() && (!a.Known() || units.Same(a.Value, b.Value))
	}
	return a.Title == b.Title && sameValue(a, b) && slices.Equal(a.Formula, b.Formula) &&
		slices.EqualFunc(operandsOf(a), operandsOf(b), sameValue)
}

package report

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema"
)

var (
	// shownElsewhere matches the inputs that other parts of the report print.
	shownElsewhere = regexp.MustCompile(`^(title$|notes$|profile$|document\.|waivers\[|brakes\.|cases\.|standard\.|declarations\.)`)
	// entryOf matches an entry of a list or a map, whose fields share one row.
	entryOf = regexp.MustCompile(`^((?:linkage\.joints|requirements)\.(?:"(?:[^"\\]|\\.)*"|[^.]+)|[\w.]+\[\d+\])\.(\w+)(\[\d+\])?$`)
)

func (c *chapter) addInputs() {
	in := c.Installation
	c.section("Inputs")
	c.Block("Values stand as they were typed. One that the spec does not give is marked as an assumption.")
	used := map[string]bool{}
	for _, a := range c.Assumptions {
		used[a.Path] = true
	}
	inputs, meanings := in.Inputs(), meaningsOf(c.Sheet)
	rowsOf := func(prefix string, belongs func(path string) bool) (rows [][]string) {
		t := inputTable{meanings: meanings}
		for _, input := range inputs {
			if belongs(input.Path) && (input.Origin != schema.Default || input.Quantity == nil || used[input.Path]) {
				c.listedIn[input.Path] = fmt.Sprintf("%d.%d", c.sections, c.subsections)
				t.add(strings.TrimPrefix(input.Path, prefix), input)
			}
		}
		return t.rows
	}
	header := []string{"Input", "Symbol", "Value", "Field", "Basis"}
	c.subsection("The machine and its duty")
	c.Table(header, rowsOf("", func(path string) bool { return !shownElsewhere.MatchString(path) }))
	for i := range in.Brakes {
		prefix := in.Brakes[i].Path + "."
		c.subsection("Brake " + markup.Escape(in.Brakes[i].Name))
		rows := rowsOf(prefix, func(path string) bool { return strings.HasPrefix(path, prefix) })
		c.Table(header, append(rows, c.impliedOfBrake(&in.Brakes[i], inputs)...))
	}
	for i := range in.Cases {
		c.addCaseInputs(&in.Cases[i], inputs)
	}
	if notes := markup.Notes(in.Notes.Typed); notes != "" {
		c.subsection("The designer's notes")
		c.Block("%s", notes)
	}
}

// meaningsOf returns each input as the working first names it, by its path.
func meaningsOf(s *sheet.Sheet) map[string]*sheet.Entry {
	meanings := map[string]*sheet.Entry{}
	for _, section := range s.Sections {
		for _, step := range section.Entries {
			for _, e := range step.Operands {
				for e.Input != nil && len(e.Operands) == 1 {
					e = e.Operands[0]
				}
				if e.Input != nil && e.Symbol != "" && meanings[e.Input.Path] == nil {
					meanings[e.Input.Path] = e
				}
			}
		}
	}
	return meanings
}

var wordStart = regexp.MustCompile(`([a-z])([A-Z])|\.|\[\d+\]`)

// inWords spells out the path of an input that no formula names.
func inWords(path string) string {
	words := wordStart.ReplaceAllString(strings.TrimPrefix(path, "machine."), "$1 $2")
	return markup.Escape(plain.Sentence(strings.ToLower(words)))
}

const byDefault = "**Assumption:** default"

func defaultRow(field, value string) []string {
	return []string{inWords(field), "", value, markup.Code(field), byDefault}
}

// impliedOfBrake returns rows for the fields whose default depends on the kind of brake.
func (c *chapter) impliedOfBrake(b *schema.Brake, inputs []schema.Input) (rows [][]string) {
	if b.Role == nil && len(c.Installation.Brakes) > 1 {
		rows = append(rows, defaultRow("role", schema.RoleService))
	}
	if !b.Applied.Given() && b.Closing() != "" {
		rows = append(rows, defaultRow("applied", b.Closing()))
	}
	for _, a := range c.Assumptions {
		field, own := strings.CutPrefix(a.Path, b.Path+".")
		listed := slices.ContainsFunc(inputs, func(i schema.Input) bool { return i.Path == a.Path })
		if own && a.Default != "" && !listed {
			rows = append(rows, defaultRow(field, a.Default))
		}
	}
	return rows
}

type inputTable struct {
	meanings map[string]*sheet.Entry
	rows     [][]string
	entry    string // that the last row holds, if it holds one
}

func (t *inputTable) add(path string, input schema.Input) {
	value := together(markup.Escape(input.Typed))
	if index, isRole := strings.CutPrefix(path, "role["); isRole { // a brake's roles share one row
		if index != "0]" {
			t.rows[len(t.rows)-1][2] += ", " + value
			return
		}
		path = "role"
	}
	m := entryOf.FindStringSubmatch(path)
	if m == nil || !input.Given() {
		row := []string{inWords(path), "", value, markup.Code(path), basis(input)}
		if e := t.meanings[input.Path]; e != nil {
			row[0], row[1] = markup.Escape(plain.Sentence(e.Title)), symbol(e.Symbol)
		}
		t.rows = append(t.rows, row)
		t.entry = ""
		return
	}
	entry, field, index := m[1], m[2], m[3]
	switch last := len(t.rows) - 1; {
	case entry != t.entry:
		t.rows = append(t.rows, []string{inWords(entry), "", field + " " + value, markup.Code(entry), basis(input)})
		t.entry = entry
	case index == "" || index == "[0]":
		t.rows[last][2] += "; " + field + " " + value
	default:
		t.rows[last][2] += ", " + value
	}
}

func basis(input schema.Input) string {
	switch input.Origin {
	case schema.Default:
		return byDefault
	case schema.Library:
		return "**Assumption:** typical value from the library" + aside(markup.Escape(input.Credit))
	}
	return "spec"
}

package format

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/compare"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// DiffNames lists the formats of a diff.
func DiffNames() []string { return []string{"text", "markdown", "json"} }

// Diff returns a diff in one of those formats.
func Diff(name string, d *compare.Diff, o Options) ([]byte, error) {
	var b bytes.Buffer
	var err error
	switch name {
	case "text":
		terminal{&b, o.Colour}.diff(d, o.Units)
	case "markdown":
		b.WriteString(diffMarkdown(d, o))
	case "json":
		err = encode(&b, toJSONDiff(d))
	default:
		err = fmt.Errorf("unknown format %q; %s", name, schema.Suggest(name, DiffNames()))
	}
	return b.Bytes(), err
}

func (t terminal) diff(d *compare.Diff, system units.System) {
	t.errors(d.Errors)
	for i := range d.Changes {
		c := &d.Changes[i]
		word := ""
		if c.After != nil {
			word = string(c.After.Verdict)
		}
		t.marked(word, "%s: %s", c.ID, transition(c))
		for _, r := range c.Relaxations {
			t.line("  ! %s", r.Message)
		}
		for _, input := range c.Inputs {
			t.line("  %s: %s", input.Path, inputChange(input))
		}
		var rows [][]string
		for _, f := range c.Findings {
			margins := marginOrValue(f.Before, system) + " → " + marginOrValue(f.After, system)
			rows = append(rows, []string{statusAfter(f), f.Latest().Name(), margins, findingChange(f)})
		}
		t.table("    ", rows)
		t.blank()
	}
	if note := baseNote(d); note != "" {
		t.line("%s", note)
	}
	t.line("%s", diffTotals(d))
}

// transition says what became of an installation's verdict.
func transition(c *compare.Change) string {
	if c.Renamed() {
		return "renamed from " + c.Before.ID + ", " + verdictChange(c)
	}
	return verdictChange(c)
}

func verdictChange(c *compare.Change) string {
	switch {
	case c.Before == nil:
		return "added, " + string(c.After.Verdict)
	case c.After == nil:
		return "removed, was " + string(c.Before.Verdict)
	case c.Before.Verdict != c.After.Verdict:
		return fmt.Sprintf("%s → %s", c.Before.Verdict, c.After.Verdict)
	case c.Worse() && c.After.Verdict == checks.VerdictPass:
		return "still pass, but a waived failure is worse"
	case c.Worse():
		return "still fail, and worse"
	}
	return "still " + string(c.After.Verdict)
}

func inputChange(input compare.Input) string {
	const longest = 120
	return plain.Clip(cmp.Or(input.Before, "none"), longest) + " → " + plain.Clip(cmp.Or(input.After, "none"), longest)
}

func statusAfter(f compare.Finding) string {
	if f.After == nil {
		return "gone"
	}
	return string(f.After.Status)
}

// marginOrValue gives a finding's margin, or failing that its value or its status.
func marginOrValue(f *sheet.Finding, system units.System) string {
	switch {
	case f == nil:
		return "none"
	case f.Comparison == nil:
		return string(f.Status)
	}
	actual, _ := f.Comparison.Format(system)
	return cmp.Or(margin(f), actual)
}

func findingChange(f compare.Finding) string {
	switch {
	case f.Worse && (f.Before == nil || f.Before.Status != f.After.Status):
		return "new failure: " + f.After.Message
	case f.Worse:
		return "worse: " + f.After.Message
	case f.Before != nil && (f.After == nil || f.Before.Status != f.After.Status):
		return "was " + string(f.Before.Status)
	}
	return ""
}

func baseNote(d *compare.Diff) string {
	if len(d.BaseErrors) == 0 {
		return ""
	}
	return fmt.Sprintf("The base has %s, so what it could not describe is taken as new. The first: %s",
		plain.Count(len(d.BaseErrors), "input error"), d.BaseErrors[0].Error())
}

func diffTotals(d *compare.Diff) string {
	worse, relaxed := 0, 0
	for i := range d.Changes {
		relaxed += len(d.Changes[i].Relaxations)
		if d.Changes[i].Worse() {
			worse++
		}
	}
	parts := []string{fmt.Sprintf("%s changed, %d unchanged", plain.Count(len(d.Changes), "installation"), d.Unchanged)}
	if len(d.Changes) == 0 && len(d.Errors) == 0 {
		parts[0] = "No change to any of " + plain.Count(d.Unchanged, "installation")
	}
	if d.StillFailing > 0 {
		parts[0] += fmt.Sprintf(" (%d still failing)", d.StillFailing)
	}
	switch {
	case d.Verdict() == checks.VerdictInvalid:
		parts = append(parts, plain.Count(len(d.Errors), "input error")+", so the comparison is incomplete")
	case worse > 0:
		parts = append(parts, fmt.Sprintf("%d with a new or worse failure", worse))
	case len(d.Changes) > 0:
		parts = append(parts, "no failure is added or made worse")
	}
	if relaxed > 0 {
		parts = append(parts, plain.Count(relaxed, "relaxation")+" to review")
	}
	return strings.Join(parts, "; ") + "."
}

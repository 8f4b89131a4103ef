package format

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema"
)

// Profiles returns the list of codes as text.
func Profiles(profiles []*schema.Profile) []byte {
	t := terminal{out: &bytes.Buffer{}}
	rows := [][]string{{"PROFILE", "CLAUSES", "FOR", "CODE"}}
	for _, p := range profiles {
		var machines []string
		for _, m := range p.Machines {
			machines = append(machines, m.Typed)
		}
		rows = append(rows, []string{p.Name, fmt.Sprint(len(clausesOf(p))), strings.Join(machines, ", "), p.Title.Typed})
	}
	t.table("", rows)
	t.blank()
	t.line("For a code's clauses, and declarations to fill in, run: brakelint profiles ID")
	return t.out.Bytes()
}

func clausesOf(p *schema.Profile) []*schema.Clause {
	return slices.Collect((&schema.Installation{Code: p}).Clauses())
}

// Profile returns a code's clauses as text, and then a block of declarations for those that no figure settles.
func Profile(p *schema.Profile) []byte {
	t := terminal{out: &bytes.Buffer{}}
	t.line("%s: %s", p.Name, p.Title)
	t.wrapped("", plain.ModelRead)
	for _, note := range p.Notes {
		t.wrapped("", note.Typed)
	}
	for _, c := range clausesOf(p) {
		t.blank()
		t.line("%s  %s  (%s)", c.ID, c.Citation(), c.Kind)
		t.wrapped("  ", c.Requirement.Typed)
		if c.Reading.Given() {
			t.wrapped("  ", "Reading: "+c.Reading.Typed)
		}
	}
	t.blank()
	t.line("// Paste this into the installation. Fill in what you can declare, and remove the rest.")
	t.line("declarations: {")
	for _, c := range clausesOf(p) {
		judged := c.Rules != nil || c.Results != nil || c.Limits.Given() || c.StopWithin.Given()
		if c.Kind.Typed != schema.ClauseSite && (!judged || c.Remainder.Given()) {
			t.line("  // %s", c.Requirement)
			t.line(`  %q: {statement: "", by: ""}`, c.ID)
		}
	}
	t.line("}")
	return t.out.Bytes()
}

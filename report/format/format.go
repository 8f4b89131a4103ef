// Package format prints results: for a terminal, for programs, and for CI services.
package format

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// Options say how to print.
type Options struct {
	Verbose bool // text lists every rule
	Colour  bool // text may use a terminal's colours
	Units   units.System
	Version string // of the tool
	// RepositoryPath turns a position's file into a path from the repository's root. It may be nil.
	RepositoryPath func(file string) string
}

type format struct {
	name  string
	write func(*bytes.Buffer, *checks.Run, Options) error
	brief bool // it prints only what brief results hold
}

var formats = []format{
	{"text", writeText, true},
	{"json", piecewiseFormats["json"].write, false},
	{"sarif", writeSARIF, true},
	{"junit", piecewiseFormats["junit"].write, false},
	{"github", writeGitHub, true},
	{"gitlab", writeGitLab, true},
	{"markdown", writeMarkdown, true},
}

// Names lists the formats of a run.
func Names() []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.name
	}
	return names
}

// TakesBrief reports whether a format needs only brief results, with the findings that Alerts accepts.
func TakesBrief(name string, o Options) bool {
	i := slices.Index(Names(), name)
	return i >= 0 && formats[i].brief && !o.Verbose
}

// Alerts reports whether findings of a status are brought to a reader's notice.
func Alerts(status sheet.Status, strict bool) bool {
	return status != sheet.Pass && (status != sheet.Skipped || strict)
}

// Run returns a run in one of the formats.
func Run(name string, run *checks.Run, o Options) ([]byte, error) {
	i := slices.Index(Names(), name)
	if i < 0 {
		return nil, fmt.Errorf("unknown format %q; %s", name, schema.Suggest(name, Names()))
	}
	var b bytes.Buffer
	err := formats[i].write(&b, run, o)
	return b.Bytes(), err
}

// Line returns text as one line that cannot drive a terminal or a CI runner.
func Line(text string) string { return plain.Line(text) }

func margin(f *sheet.Finding) string {
	if !f.Comparison.HasMargin() {
		return ""
	}
	return sheet.FormatMargin(f.Comparison.Margin)
}

// subject names what a finding is about.
func subject(id string, f *sheet.Finding) string {
	if f.Brake != "" {
		id += ", brake " + f.Brake
	}
	if f.Case != "" {
		id += ", case " + f.Case
	}
	return id
}

// governing names a finding for a verdict, with its case even where that is the base.
func governing(r *checks.Result, f *sheet.Finding) string {
	if r.Cases != nil && f.Case == "" {
		return f.Name() + " in the base case"
	}
	return f.Name()
}

func waiverText(w *schema.Waiver) string {
	return fmt.Sprintf("waived by %s until %s: %s", w.ApprovedBy, w.Expires, w.Reason)
}

// caveats lists what stands beside a verdict, other than passes.
func caveats(r *checks.Result) string {
	var parts []string
	c := r.Counts
	if c.Fail > 0 {
		parts = append(parts, plain.Count(c.Fail, "failure"))
	}
	if c.Warn > 0 {
		parts = append(parts, plain.Count(c.Warn, "warning"))
	}
	if c.Waived > 0 {
		parts = append(parts, fmt.Sprintf("%d waived", c.Waived))
	}
	parts = append(parts, fmt.Sprintf("%d not checked", c.Skipped))
	if n := r.Clauses(sheet.NotMet); n > 0 {
		parts = append(parts, plain.Count(n, "clause")+" not met")
	}
	if r.Conformity != nil {
		parts = append(parts, plain.Count(r.Clauses(sheet.Open), "clause")+" open")
	}
	return strings.Join(parts, ", ")
}

// totals sums up a run in a sentence.
func totals(run *checks.Run) string {
	text := fmt.Sprintf("%s: %d passed, %d failed",
		plain.Count(len(run.Results), "installation"), run.Count(checks.VerdictPass), run.Count(checks.VerdictFail))
	if n := run.Count(checks.VerdictInvalid); n > 0 {
		text += fmt.Sprintf(", %d invalid", n)
	}
	if n := len(run.Errors()); n > 0 {
		text += "; " + plain.Count(n, "input error")
	}
	if run.Strict {
		text += " (strict: warnings and rules not checked fail)"
	}
	return text
}

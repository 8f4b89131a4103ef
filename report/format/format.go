// Package format prints results: for a terminal, for programs, and for CI services.
package format

import (
	"bytes"
	"fmt"
	"io"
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

// A Format is one way to print a run.
type Format struct {
	Name string
	// Complete says that it reads each result's sheet, or its passes, so a brief result will not do.
	Complete bool
	write    func(*bytes.Buffer, *checks.Run, Options) error
}

var formats = []Format{
	{"text", false, writeText},
	{"json", true, writeJSON},
	{"sarif", false, writeSARIF},
	{"junit", true, writeJUnit},
	{"github", false, writeGitHub},
	{"gitlab", false, writeGitLab},
	{"markdown", false, writeMarkdown},
}

// Names lists the formats.
func Names() []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.Name
	}
	return names
}

// Named returns the format with a name.
func Named(name string) (Format, error) {
	for _, f := range formats {
		if f.Name == name {
			return f, nil
		}
	}
	return Format{}, fmt.Errorf("unknown format %q; %s", name, schema.Suggest(name, Names()))
}

// Write prints a run.
func (f Format) Write(w io.Writer, run *checks.Run, o Options) error {
	var b bytes.Buffer
	if err := f.write(&b, run, o); err != nil {
		return err
	}
	_, err := b.WriteTo(w)
	return err
}

// Line returns text as one line that cannot drive a terminal or a CI runner.
func Line(text string) string { return plain.Line(text) }

func margin(f *sheet.Finding) string {
	if f != nil {
		if m, ok := f.Margin(); ok {
			return sheet.FormatMargin(m)
		}
	}
	return ""
}

// subject names what a finding is about.
func subject(id string, f *sheet.Finding) string {
	if f.Brake == "" {
		return id
	}
	return id + ", brake " + f.Brake
}

func waiverText(w *schema.Waiver) string {
	return fmt.Sprintf("waived by %s until %s: %s", w.ApprovedBy, w.Expires, w.Reason)
}

// caveats lists what stands beside a verdict, other than passes.
func caveats(c checks.Counts) string {
	var parts []string
	if c.Fail > 0 {
		parts = append(parts, plain.Count(c.Fail, "failure"))
	}
	if c.Warn > 0 {
		parts = append(parts, plain.Count(c.Warn, "warning"))
	}
	if c.Waived > 0 {
		parts = append(parts, fmt.Sprintf("%d waived", c.Waived))
	}
	return strings.Join(append(parts, fmt.Sprintf("%d not checked", c.Skipped)), ", ")
}

// totals sums up a run in a sentence.
func totals(run *checks.Run) string {
	text := fmt.Sprintf("%s: %d passed, %d failed", plain.Count(len(run.Results), "installation"), run.Count(checks.VerdictPass), run.Count(checks.VerdictFail))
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

package format

import (
	"bytes"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

func writeText(b *bytes.Buffer, run *checks.Run, o Options) error {
	t := terminal{b, o.Colour}
	t.errors(run.Errors())
	for _, status := range []sheet.Status{sheet.Fail, sheet.Warn, sheet.Waived, sheet.Skipped} {
		for _, r := range run.Results {
			for i := range r.Findings {
				if f := &r.Findings[i]; f.Status == status && Alerts(status, run.Strict) {
					t.finding(r.ID, f)
				}
			}
		}
	}
	var rows [][]string
	skipped := false
	for _, r := range run.Results {
		if o.Verbose && r.Verdict != checks.VerdictInvalid {
			t.everyRule(r)
		}
		rows = append(rows, verdictRow(r))
		skipped = skipped || r.Counts.Skipped+r.Clauses(sheet.Open) > 0
	}
	t.table("", rows)
	if len(run.Results) != 1 || run.Verdict() == checks.VerdictInvalid || run.Strict {
		t.line("%s", totals(run))
	}
	if skipped && !o.Verbose && !run.Strict {
		t.line("Add --verbose to see what was not checked, and what is assumed.")
	}
	return nil
}

// Errors returns input errors as text for a terminal.
func Errors(errs schema.Errors, o Options) []byte {
	t := terminal{&bytes.Buffer{}, o.Colour}
	t.errors(errs)
	return t.out.Bytes()
}

func (t terminal) errors(errs schema.Errors) {
	// An error in a shared fragment is shown once, with all the installations that it reaches.
	type sameness struct {
		pos     schema.Position
		message string
	}
	reaches := map[sameness][]string{}
	for _, err := range errs {
		key := sameness{err.Pos, err.Message()}
		reaches[key] = append(reaches[key], err.Installation)
	}
	for _, err := range errs {
		key := sameness{err.Pos, err.Message()}
		ids := slices.Compact(reaches[key])
		if ids == nil {
			continue
		}
		delete(reaches, key)
		t.marked("error", "%s: error: %s", err.Pos, err.Message())
		t.snippet(err.Pos)
		for _, also := range err.Also {
			t.line("  see also %s", also)
			t.snippet(also)
		}
		if err.Installation != "" {
			t.line("  in:     %s", few(ids))
		}
		if err.Remedy != "" {
			t.line("  remedy: %s", err.Remedy)
		}
		t.blank()
	}
}

func few(names []string) string {
	const most = 5
	if len(names) > most {
		return strings.Join(names[:most], ", ") + ", …"
	}
	return strings.Join(names, ", ")
}

func (t terminal) finding(id string, f *sheet.Finding) {
	t.marked(string(f.Status), "%s: %s %s: %s", f.Pos, f.Status, f.Rule, f.Message)
	t.snippet(f.Pos)
	t.line("  in:     %s", subject(id, f))
	switch m := margin(f); {
	case m != "" && f.Source != "":
		t.line("  margin: %s (limit: %s)", m, f.Source)
	case f.Source != "":
		t.line("  source: %s", f.Source)
	}
	if f.Waiver != nil {
		t.line("  %s", waiverText(f.Waiver))
	} else {
		t.line("  remedy: %s", f.Remedy)
	}
	t.blank()
}

func (t terminal) everyRule(r *checks.Result) {
	t.line("%s (%s)", r.ID, r.Pos)
	var rows [][]string
	for i := range r.Findings {
		f := &r.Findings[i]
		rows = append(rows, []string{string(f.Status), f.Name(), margin(f), f.Message})
	}
	var defaults [][]string
	for _, a := range r.Assumptions {
		if a.Meaning != "" {
			rows = append(rows, []string{"assumed", a.Path, "", a.Meaning})
		} else {
			defaults = append(defaults, []string{"default", a.Path, "", a.Default})
		}
	}
	t.table("  ", append(rows, defaults...))
	t.blank()
	t.everyClause(r)
}

func (t terminal) everyClause(r *checks.Result) {
	var rows [][]string
	for _, c := range r.Conformity {
		words := c.Requirement.Typed
		if c.Status == sheet.Open {
			words = c.Why
		}
		if c.Status != sheet.NotApplicable {
			rows = append(rows, []string{string(c.Status), "clause " + c.ID, words})
		}
	}
	if rows != nil {
		t.table("  ", rows)
		t.blank()
	}
}

func verdictRow(r *checks.Result) []string {
	row := []string{strings.ToUpper(string(r.Verdict)), r.ID}
	switch {
	case r.Verdict == checks.VerdictInvalid:
		return append(row, "nothing was checked")
	case r.Tightest == nil:
		return append(row, "no margin", caveats(r))
	}
	counts := caveats(r)
	// A failure may have no margin, and the line must not seem to blame a rule that holds.
	failed := slices.IndexFunc(r.Findings, func(f sheet.Finding) bool { return f.Status == sheet.Fail })
	if failed >= 0 && r.Tightest.Status != sheet.Fail {
		counts += "; fails " + governing(r, &r.Findings[failed])
	}
	return append(row, "tightest margin "+margin(r.Tightest)+" "+governing(r, r.Tightest), counts)
}

package format

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path/filepath"
	"slices"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema"
)

// invalidInput is the rule id that CI services file input errors under.
const invalidInput = "input/invalid"

// A level is how much an alert matters to a CI run.
type level int

const (
	notice  level = iota // waived
	warning              // does not fail the run
	failure
	invalid
)

// An alert is an input error, or a finding that needs a reader, as CI services take it.
type alert struct {
	level       level
	rule, text  string
	pos         schema.Position // from the repository's root, and never before line 1
	fingerprint string          // unique, and the same when the text moves
	finding     *sheet.Finding  // nil for an input error
}

// levelOf returns the level of a status that Alerts accepts.
func levelOf(status sheet.Status, strict bool) level {
	switch {
	case status.Fails(strict):
		return failure
	case status == sheet.Warn:
		return warning
	}
	return notice
}

// alerts returns a run's alerts, the worst first.
func alerts(run *checks.Run, o Options) (all []alert) {
	seen := map[string]int{}
	add := func(a alert, identity ...string) {
		key := fmt.Sprintf("%q", identity)
		seen[key]++
		a.fingerprint = digest(fmt.Sprint(key, seen[key]))
		all = append(all, a)
	}
	for _, err := range run.Errors() {
		pos := o.inRepository(err.Pos)
		add(alert{level: invalid, rule: invalidInput, text: errorText(err, o), pos: pos}, pos.File, err.Installation, err.Message())
	}
	firstFinding := len(all)
	for _, r := range run.Results {
		for i := range r.Findings {
			f := &r.Findings[i]
			if !Alerts(f.Status, run.Strict) {
				continue
			}
			identity := []string{r.ID, f.Rule, f.Brake, f.Subject}
			if f.Case != "" { // the base's fingerprints stay as they are when a case is added
				identity = append(identity, f.Case)
			}
			pos := o.inRepository(f.Pos)
			add(alert{level: levelOf(f.Status, run.Strict), rule: f.Rule, text: findingText(r.ID, f), pos: pos, finding: f}, identity...)
		}
	}
	slices.SortStableFunc(all[firstFinding:], func(a, b alert) int {
		return cmp.Or(cmp.Compare(b.level, a.level), sheet.CompareUrgency(a.finding, b.finding))
	})
	return all
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:16])
}

func (o Options) inRepository(p schema.Position) schema.Position {
	if o.RepositoryPath != nil {
		p.File = o.RepositoryPath(p.File)
	}
	p.File = filepath.ToSlash(p.File)
	p.Line, p.Column, p.Width = max(p.Line, 1), max(p.Column, 1), max(p.Width, 1)
	return p
}

func errorText(err schema.Error, o Options) string {
	text := err.Message()
	if err.Installation != "" {
		text = err.Installation + ": " + text
	}
	for _, also := range err.Also {
		text += "; see also " + o.inRepository(also).String()
	}
	if err.Remedy != "" {
		text += ". Remedy: " + err.Remedy
	}
	return plain.Text(text)
}

func findingText(id string, f *sheet.Finding) string {
	text := subject(id, f) + ": " + f.Message
	if m := margin(f); m != "" {
		text += " (margin " + m + ")"
	}
	switch {
	case f.Waiver != nil:
		text += ". " + plain.Sentence(waiverText(f.Waiver))
	case f.Remedy != "":
		text += ". Remedy: " + f.Remedy
	}
	return plain.Text(text)
}

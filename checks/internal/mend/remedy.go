package mend

import (
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// mostKnobs bounds the search for one remedy, which would otherwise grow with the number of brakes.
const mostKnobs = 8

// Advise gives each failure and warning a remedy with a number that passes, where one input can do it.
func Advise(in *schema.Installation, run *engine.Run) {
	a := adviser{in: in, run: run, effects: map[change][]string{}, corners: []sheet.Corner{nil}}
	for i := range run.Findings {
		if c := run.Findings[i].Corner; !slices.ContainsFunc(a.corners, c.Equal) {
			a.corners = append(a.corners, c)
		}
	}
	for i := range run.Findings {
		if f := &run.Findings[i]; f.Bad() {
			a.advise(f)
		}
	}
}

type adviser struct {
	in      *schema.Installation
	run     *engine.Run
	corners []sheet.Corner
	effects map[change][]string
}

type change struct{ path, typed string }

// advise takes the first knob that breaks nothing else, or failing that the first that works.
// Another material is the last resort.
func (a *adviser) advise(f *engine.Finding) {
	found := false
	for _, knob := range f.Knobs[:min(len(f.Knobs), mostKnobs)] {
		if found && knob.Bought {
			return
		}
		q, ok := Turn(a.in, Goal{Finding: f}, knob)
		if !ok {
			continue
		}
		broken := a.breaks(q)
		if found && broken != nil {
			continue
		}
		found, f.Remedy, f.Pos = true, a.words(f, knob, q), q.Pos
		if broken == nil {
			return
		}
		f.Remedy += ", then mend " + rule.List(broken) + ", which that breaks"
	}
}

// breaks lists the rules that fail with the new value and did not before.
func (a *adviser) breaks(q schema.Quantity) []string {
	rules, known := a.effects[change{q.Path, q.Typed}]
	if known {
		return rules
	}
	for _, corner := range a.corners {
		for _, f := range engine.Evaluate(worst.Pin(a.in.With(q), corner), engine.Options{}).Findings {
			if before := a.run.Find(f.Key()); f.Status == sheet.Fail && (before == nil || before.Status != sheet.Fail) && !slices.Contains(rules, f.Rule) {
				rules = append(rules, f.Rule)
			}
		}
	}
	a.effects[change{q.Path, q.Typed}] = rules
	return rules
}

func (a *adviser) words(f *engine.Finding, knob rule.Knob, q schema.Quantity) string {
	path := q.Path
	if f.Brake != "" {
		path = strings.TrimPrefix(path, schema.Join("brakes", f.Brake)+".")
	}
	verb, beyond := "lower", " or less"
	if knob.Up {
		verb, beyond = "raise", " or more"
	}
	if knob.Even || q.Value == 0 {
		beyond = ""
	}
	if knob.Bought {
		return fmt.Sprintf("choose a material whose %s is %s%s", path, q.Typed, beyond)
	}
	return fmt.Sprintf("%s %s to %s%s", verb, path, q.Typed, beyond)
}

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
	a := adviser{in: in, run: run, effects: map[change][]string{}}
	for i := range run.Findings {
		f := &run.Findings[i]
		a.know(place{f.Case, nil})
		a.know(place{f.Case, f.Corner})
	}
	for i := range run.Findings {
		f := &run.Findings[i]
		if !f.Bad() {
			continue
		}
		inBase := f.Key()
		inBase.Case = ""
		if base := run.Find(inBase); f.Case != "" && base != nil && f.Repeats(&base.Finding) {
			f.Remedy = base.Remedy
		} else {
			a.advise(f)
		}
	}
}

type adviser struct {
	in      *schema.Installation
	run     *engine.Run
	places  []place
	effects map[change][]string
}

// A place is where some finding is at its worst.
type place struct {
	inCase string
	corner sheet.Corner
}

type change struct{ path, typed, inCase string }

func (a *adviser) know(p place) {
	if !slices.ContainsFunc(a.places, func(known place) bool { return known.inCase == p.inCase && known.corner.Equal(p.corner) }) {
		a.places = append(a.places, p)
	}
}

// advise takes the first knob that breaks nothing else, or failing that the first that works.
// Another material is the last resort.
func (a *adviser) advise(f *engine.Finding) {
	found, farOff := false, fallsFarShort(f)
	for _, knob := range f.Knobs[:min(len(f.Knobs), mostKnobs)] {
		if found && knob.Bought != "" {
			break
		}
		q, ok := Turn(a.in, f, knob)
		if !ok {
			continue
		}
		broken := a.breaks(q, f.Case)
		if found && broken != nil {
			continue
		}
		found, f.Remedy, f.Pos = true, words(f, knob, q), q.Pos
		farOff = fallsFarShort(f) || FarAbove(a.in.Quantity(q.Path), &q)
		if broken == nil {
			break
		}
		f.Remedy += ", then mend " + rule.List(broken) + ", which that breaks"
	}
	if farOff && f.Status == sheet.Fail {
		f.Remedy = Doubt(a.in.In(f.Case), f.Brake) + "; otherwise " + f.Remedy
	}
}

// breaks lists the rules that fail or warn with the new value and did not before.
// A remedy for a case looks only at that case and the base, so that the work grows with the cases and not with their square.
func (a *adviser) breaks(q schema.Quantity, inCase string) []string {
	key := change{q.Path, q.Typed, inCase}
	rules, known := a.effects[key]
	if known {
		return rules
	}
	changed := a.in.With(q)
	for _, p := range a.places {
		if inCase != "" && p.inCase != "" && p.inCase != inCase {
			continue
		}
		for _, f := range worst.InService(worst.Pin(changed, p.inCase, p.corner), engine.Options{Wordless: true}).Findings {
			if before := a.run.Find(f.Key()); f.Bad() && (before == nil || f.Status.Severity() > before.Status.Severity()) &&
				!slices.Contains(rules, f.Rule) {
				rules = append(rules, f.Rule)
			}
		}
	}
	a.effects[key] = rules
	return rules
}

func words(f *engine.Finding, knob rule.Knob, q schema.Quantity) string {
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
	if knob.Bought != "" {
		return fmt.Sprintf("choose a %s whose %s is %s%s", knob.Bought, path, q.Typed, beyond)
	}
	return fmt.Sprintf("%s %s to %s%s", verb, path, q.Typed, beyond)
}

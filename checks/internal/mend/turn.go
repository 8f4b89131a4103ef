// Package mend finds the value of an input at which a rule holds, by evaluating the design again.
package mend

import (
	"math"
	"slices"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// Turn returns the nearest round value of a knob's input that mends a finding, the goal, at the worst case.
func Turn(in *schema.Installation, goal *engine.Finding, knob rule.Knob) (schema.Quantity, bool) {
	t := turning{in: in, goal: goal, dial: newDial(in.Quantity(knob.Input.Path), knob), corners: []sheet.Corner{goal.Corner}}
	t.keys, t.met, t.options.Wordless = []sheet.Key{goal.Key()}, map[int]bool{}, true
	if knob.Clearing != "" {
		t.keys = append(t.keys, sheet.Key{Rule: knob.Clearing, Brake: goal.Brake, Case: goal.Case})
	}
	for _, key := range t.keys {
		t.options.Only = append(t.options.Only, key.Rule)
	}
	t.rough = slices.ContainsFunc(in.In(goal.Case).Brakes, func(b schema.Brake) bool { return b.Lining.Fade != nil })
	// The search looks only at corners known to govern. If another takes over, it is added.
	const mostCorners = 4
	for len(t.corners) <= mostCorners {
		notch := t.dial.first(reading{true, slackOf(goal)}, t.read)
		q, ok := t.dial.at(t.dial.rounded(notch))
		if notch == 0 || !ok {
			break
		}
		if t.met[t.dial.rounded(notch)] && !t.rough && !worst.Toleranced(in.In(goal.Case)) {
			return q, true
		}
		c := worst.Within(in.With(q).In(goal.Case), t.options, worst.Quick)
		unmet := t.unmet(&c.Run)
		if c.Errors != nil || unmet != nil && c.Toleranced == nil && !t.rough {
			break
		}
		if unmet == nil {
			return q, true
		}
		t.corners, t.rough, t.met = append(t.corners, unmet.Corner), false, map[int]bool{}
	}
	return schema.Quantity{}, false
}

type turning struct {
	in      *schema.Installation
	goal    *engine.Finding
	keys    []sheet.Key
	options engine.Options
	dial    dial
	corners []sheet.Corner
	rough   bool         // the frictions are only sampled
	met     map[int]bool // the notches seen to meet the goal at those corners
}

func slackOf(f *engine.Finding) float64 {
	if f == nil || f.Comparison == nil {
		return math.NaN()
	}
	return f.Comparison.Slack()
}

// unmet returns a finding that falls short of the goal, or nil. A rule that is no longer checked falls short.
func (t *turning) unmet(run *engine.Run) *engine.Finding {
	for _, key := range t.keys {
		if f := run.Find(key); f != nil && f.Status != sheet.Pass {
			return f
		}
	}
	return nil
}

func (t *turning) read(notch int) reading {
	r := reading{slack: math.NaN()}
	q, ok := t.dial.at(notch)
	if !ok {
		return r
	}
	judge := worst.InService
	if t.rough {
		judge = worst.Roughly
	}
	for _, corner := range t.corners {
		run := judge(worst.Pin(t.in.With(q), t.goal.Case, corner), t.options)
		r = reading{t.unmet(run) != nil, slackOf(run.Find(t.keys[0]))}
		if r.broken || run.Errors != nil {
			return r
		}
	}
	t.met[notch] = true
	return r
}

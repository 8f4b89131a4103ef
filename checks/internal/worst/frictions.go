package worst

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/sheet"
)

// A lining holds the least and the greatest friction that one brake is known to meet.
type lining struct {
	*calc.Span
	ends [2]float64
}

// frictions visits the ends of each lining's range.
func (t *tour) frictions() {
	for i := range t.worst.Spans {
		if span := &t.worst.Spans[i]; span.Range == calc.Frictions {
			t.linings = append(t.linings, &lining{span, [2]float64{span.Input.Value, span.Input.Value}})
		}
	}
	if !t.widen(t.worst) {
		return
	}
	t.settle()
	t.options.Known = calc.Frictions
	stated := state{t.pick(func(_ int, l *lining) float64 { return l.Input.Value }), &engine.Run{Findings: slices.Clone(t.worst.Findings)}}
	states := []state{stated}
	for _, frictions := range t.combinations() {
		if !slices.ContainsFunc(states, func(s state) bool { return slices.Equal(s.frictions, frictions) }) {
			states = append(states, state{frictions, t.visit(frictions, t.options)})
		}
	}
	if t.worst.Uneven && !t.rough {
		for _, key := range hardestStops(t.worst.Findings) {
			t.between(key, states)
		}
	}
}

// A state is a friction for each lining, with the findings there.
type state struct {
	frictions []float64
	*engine.Run
}

func (t *tour) pick(friction func(i int, l *lining) float64) []float64 {
	frictions := make([]float64, len(t.linings))
	for i, l := range t.linings {
		frictions[i] = friction(i, l)
	}
	return frictions
}

// settle widens the ranges until they hold what is met within them. A faded brake works longer, and so runs hotter and fades more.
// One that shares a stop runs hottest while the others are at their weakest.
func (t *tour) settle() {
	const mostRounds = 12
	o := t.options
	o.Only, o.Seeks = []string{}, calc.Frictions
	strongOnes := len(t.linings)
	if m := t.in.Machine; m.Vehicle == nil && m.Travel == nil {
		strongOnes = 0
	}
	for round, widened := 0, true; widened && round < mostRounds; round++ {
		widened = false
		for strong := -1; strong < strongOnes; strong++ {
			frictions := t.pick(func(i int, l *lining) float64 { return either(i == strong, l.ends[1], l.ends[0]) })
			widened = t.widen(t.evaluate(t.settings(frictions), o)) || widened
		}
	}
}

// widen takes in the frictions that a state meets, and reports whether any lies clearly outside those known.
func (t *tour) widen(run *engine.Run) (widened bool) {
	const settled = 1e-4
	for _, span := range run.Spans {
		i := slices.IndexFunc(t.linings, func(l *lining) bool { return l.Input.Path == span.Input.Path })
		for _, f := range span.Values {
			if i >= 0 && (f < t.linings[i].ends[0]*(1-settled) || f > t.linings[i].ends[1]*(1+settled)) {
				ends := &t.linings[i].ends
				ends[0], ends[1], widened = min(ends[0], f), max(ends[1], f), true
			}
		}
	}
	return widened
}

// combinations returns a friction for each lining: first each one's ends alone, so that a finding names no more than it needs.
// With many brakes it then takes all at one end, and each against the others.
func (t *tour) combinations() (all [][]float64) {
	const mostCombined = 4
	if t.rough {
		return [][]float64{
			t.pick(func(_ int, l *lining) float64 { return l.ends[0] }),
			t.pick(func(_ int, l *lining) float64 { return l.ends[1] }),
		}
	}
	for k := range 2 * len(t.linings) {
		all = append(all, t.pick(func(i int, l *lining) float64 { return either(i == k/2, l.ends[k%2], l.Input.Value) }))
	}
	if len(t.linings) <= mostCombined {
		for k := range 1 << len(t.linings) {
			all = append(all, t.pick(func(i int, l *lining) float64 { return l.ends[k>>i&1] }))
		}
		return all
	}
	for k := range 2*len(t.linings) + 2 {
		all = append(all, t.pick(func(i int, l *lining) float64 { return either(i == k/2, l.ends[k%2], l.ends[1-k%2]) }))
	}
	return all
}

func either(first bool, a, b float64) float64 {
	if first {
		return a
	}
	return b
}

func (t *tour) settings(frictions []float64) (settings []setting) {
	for i, l := range t.linings {
		if frictions[i] != l.Input.Value {
			settings = append(settings, setting{l.Span, frictions[i]})
		}
	}
	return settings
}

// visit judges some frictions at every load, and returns the findings at their worst there.
func (t *tour) visit(frictions []float64, o engine.Options) *engine.Run {
	settings := t.settings(frictions)
	run := t.evaluate(settings, o)
	t.loads(settings, run, o)
	keepWorse(t.worst, run)
	return run
}

// between looks inside each lining's range, from a finding's worst states, for the friction at which a stop just reaches a late brake.
func (t *tour) between(key sheet.Key, states []state) {
	const starts = 2
	o := t.options
	o.Only = []string{key.Rule}
	states = slices.SortedStableFunc(slices.Values(states), func(a, b state) int { return scoreIn(b.Run, key).compare(scoreIn(a.Run, key)) })
	for _, start := range states[:min(len(states), starts)] {
		for i, l := range t.linings {
			for _, far := range l.ends {
				frictions, near := slices.Clone(start.frictions), start.frictions[i]
				if far != near {
					ascend(scoreIn(start.Run, key), func(share float64) score {
						frictions[i] = near + share*(far-near)
						return scoreIn(t.visit(frictions, o), key)
					})
				}
			}
		}
	}
}

package worst

import (
	"math/bits"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/engine"
)

// A set holds axes by their index, and after those the spans of one evaluation.
type set [3]uint64

func (a set) has(i int) bool { return a[i/64]>>(i%64)&1 == 1 }

func (a set) with(i int) set {
	a[i/64] |= 1 << (i % 64)
	return a
}

func (a set) and(b set) set { return set{a[0] | b[0], a[1] | b[1], a[2] | b[2]} }

func (a set) holds(b set) bool { return a.and(b) == a }

// axes lists those that the set holds.
func (a set) axes() (indexes []int) {
	for i := range mostToleranced {
		if a.has(i) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// findInputs learns which inputs each finding depends on: those that its terms are made from, and any that changes it.
// It also tries every two inputs at all four pairs of ends, which shows up impossible geometry.
func (s *survey) findInputs() {
	var trials []trial
	for i, a := range s.axes {
		for _, end := range a.ends {
			trials = append(trials, trial{point: s.centre.with(i, end)})
		}
	}
	for bit := range bits.Len(uint(len(s.axes)-1)) + 1 {
		for side := range 2 {
			trials = append(trials, trial{point: s.pattern(func(i int) bool { return i>>bit&1 == side })})
		}
	}
	s.visit(trials, s.trace)
	for i, a := range s.axes {
		for _, end := range a.ends {
			moved, stated := s.scores[s.centre.with(i, end)], s.scores[s.centre]
			for key, t := range s.tracks {
				if moved[key].differsFrom(stated[key]) {
					t.inputs = t.inputs.with(i)
				}
			}
		}
	}
}

// trace adds the inputs that each finding's terms are made from. One that rests on a span's input rests on all that sets the span.
func (s *survey) trace(run *engine.Run) {
	indexes := map[string]set{}
	for i, a := range s.axes {
		indexes[a.Path] = set{}.with(i)
	}
	for k, span := range run.Spans {
		indexes[span.Input.Path] = indexes[span.Input.Path].with(mostToleranced + k)
	}
	known := map[calc.Term]set{}
	var sources func(terms ...calc.Term) set
	sources = func(terms ...calc.Term) (all set) {
		for _, t := range terms {
			own, seen := known[t]
			if !seen {
				if own = sources(t.Operands...); t.Input != nil {
					own = own.and(indexes[t.Input.Path])
				}
				known[t] = own
			}
			all = all.and(own)
		}
		return all
	}
	for i := range run.Findings {
		f := &run.Findings[i]
		inputs := sources(f.Terms...).and(sources(f.Weighed...))
		for range run.Spans { // one span may lead to another
			for k, span := range run.Spans {
				if inputs.has(mostToleranced+k) && f.Over&span.Range != 0 {
					inputs = inputs.and(sources(span.Terms...))
				}
			}
		}
		for _, axis := range inputs.axes() {
			s.tracks[f.Key()].inputs = s.tracks[f.Key()].inputs.with(axis)
		}
	}
}

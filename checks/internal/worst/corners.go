package worst

import (
	"maps"
	"slices"

	"brakelint.dev/checks/sheet"
)

// explore tries each finding at every corner of the inputs that it depends on, or searches if they are too many.
// Findings that depend on the same inputs, or on some of them, share their evaluations.
func (s *survey) explore(mostEnumerated int) {
	for s.errs == nil {
		var open []sheet.Key
		for _, key := range s.keys {
			if t := s.tracks[key]; !t.done && t.inputs != (set{}) {
				open = append(open, key)
			}
		}
		if open == nil {
			return
		}
		widest := slices.MaxFunc(open, func(a, b sheet.Key) int { return len(s.tracks[a].inputs.axes()) - len(s.tracks[b].inputs.axes()) })
		if t := s.tracks[widest]; len(t.inputs.axes()) > mostEnumerated {
			s.search(widest)
		} else {
			s.enumerate(t.inputs, open)
		}
	}
}

// enumerate visits every corner of some inputs. A finding that depends on fewer is tried only where the rest are low.
func (s *survey) enumerate(inputs set, open []sheet.Key) {
	open = slices.DeleteFunc(open, func(key sheet.Key) bool { return !inputs.holds(s.tracks[key].inputs) })
	for _, key := range open {
		s.tracks[key].done = true
	}
	corners := []point{s.centre}
	for _, i := range inputs.axes() {
		var more []point
		for _, end := range s.axes[i].ends {
			for _, p := range corners {
				more = append(more, p.with(i, end))
			}
		}
		corners = more
	}
	trials := make([]trial, len(corners))
	for k, p := range corners {
		trials[k] = trial{p, []string{}}
		raised := p.raised()
		for _, key := range open {
			if s.tracks[key].inputs.holds(raised) {
				trials[k].rules = append(trials[k].rules, key.Rule)
			}
		}
	}
	s.visit(trials, nil)
}

// pattern returns the corner whose input i is high where isHigh(i).
func (s *survey) pattern(isHigh func(i int) bool) point {
	notches := make([]notch, len(s.axes))
	for i := range notches {
		if notches[i] = low; isHigh(i) {
			notches[i] = high
		}
	}
	return point(notches)
}

// search starts from the ends that the finding's sensitivities point to, then moves one input at a time for as long as that makes it worse.
func (s *survey) search(key sheet.Key) {
	t := s.tracks[key]
	t.done, t.searched = true, true
	s.climb(key, s.pattern(func(i int) bool {
		return s.score(s.centre.with(i, high), key).worseThan(s.score(s.centre.with(i, low), key))
	}))
	s.climb(key, t.worst)
}

func (s *survey) climb(key sheet.Key, p point) {
	for climbing := true; climbing; {
		climbing = false
		for _, i := range s.tracks[key].inputs.axes() {
			for _, end := range s.axes[i].ends {
				if next := p.with(i, end); s.score(next, key).worseThan(s.score(p, key)) {
					p, climbing = next, true
				}
			}
		}
	}
}

// between looks along the edges from a finding's worst corners, for where a stop just reaches a late brake.
func (s *survey) between(key sheet.Key) {
	const starts = 6
	inputs := s.tracks[key].inputs.axes()
	corners := slices.DeleteFunc(slices.Sorted(maps.Keys(s.scores)), func(p point) bool {
		_, judged := s.scores[p][key]
		return !judged || slices.ContainsFunc(inputs, func(i int) bool { return p.at(i) != low && p.at(i) != high })
	})
	slices.SortStableFunc(corners, func(a, b point) int { return s.scores[b][key].compare(s.scores[a][key]) })
	corners = slices.CompactFunc(corners, func(a, b point) bool { return !s.scores[a][key].differsFrom(s.scores[b][key]) })
	for _, p := range corners[:min(len(corners), starts)] {
		for _, i := range inputs {
			a := s.axes[i]
			from, to := a.values[p.at(i)], a.values[p.flipped(i).at(i)]
			ascend(s.scores[p][key], func(share float64) score { return s.score(p.with(i, a.notch(from+share*(to-from))), key) })
		}
	}
}

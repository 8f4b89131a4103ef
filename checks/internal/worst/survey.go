package worst

import (
	"slices"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// A survey evaluates points within the tolerances, and remembers the worst for each finding.
type survey struct {
	in      *schema.Installation
	axes    []*axis
	options engine.Options
	centre  point

	scores map[point]map[sheet.Key]score
	judged map[point][]string // the rules that a point's scores are of; nil for all
	tracks map[sheet.Key]*track
	keys   []sheet.Key // in the order first met
	uneven bool
	errs   schema.Errors
}

// A track is what is known of one finding.
type track struct {
	worst    point
	inputs   set // that it depends on
	done     bool
	searched bool // and not tried at every corner
}

func newSurvey(in *schema.Installation, inputs []*schema.Quantity, o engine.Options, atCentre *engine.Run) *survey {
	s := &survey{
		in: in, options: o, centre: point(make([]notch, len(inputs))),
		scores: map[point]map[sheet.Key]score{}, judged: map[point][]string{}, tracks: map[sheet.Key]*track{},
	}
	for _, q := range inputs {
		s.axes = append(s.axes, newAxis(q, limits.Steps(in)))
	}
	s.record(s.centre, nil, atCentre)
	s.trace(atCentre)
	return s
}

// A trial is some rules at a point, or with nil all that the survey is of.
type trial struct {
	point
	rules []string
}

// run makes a trial. Several may run at once.
func (s *survey) run(t trial, o engine.Options) *engine.Run {
	pinned := make([]schema.Quantity, 0, len(s.axes))
	for i, n := range []notch(t.point) {
		if n != nominal {
			pinned = append(pinned, s.axes[i].At(s.axes[i].values[n]))
		}
	}
	if t.rules != nil {
		o.Only = t.rules
	}
	return InService(s.in.With(pinned...), o)
}

func (s *survey) knows(t trial) bool {
	judged, visited := s.judged[t.point]
	return visited &&
		(judged == nil || t.rules != nil && !slices.ContainsFunc(t.rules, func(r string) bool { return !slices.Contains(judged, r) }))
}

// visit makes trials on every core, and records them in their order, so that the result never depends on timing.
func (s *survey) visit(trials []trial, each func(*engine.Run)) {
	const batch = 32
	o := s.options
	o.Wordless = true
	for some := range slices.Chunk(slices.DeleteFunc(trials, s.knows), batch) {
		for i, run := range inParallel(some, func(t trial) *engine.Run { return s.run(t, o) }) {
			if s.errs == nil && run.Errors != nil {
				s.refuse(some[i].point, run.Errors)
			}
			if s.errs != nil {
				return
			}
			if s.record(some[i].point, some[i].rules, run); each != nil {
				each(run)
			}
		}
	}
}

// score returns how bad a finding is at a point.
func (s *survey) score(p point, key sheet.Key) score {
	s.visit([]trial{{p, []string{key.Rule}}}, nil)
	return s.scores[p][key]
}

func (s *survey) record(p point, rules []string, run *engine.Run) {
	if s.scores[p] == nil {
		s.scores[p] = make(map[sheet.Key]score, len(run.Findings))
	}
	if s.uneven = s.uneven || run.Uneven; rules == nil {
		s.judged[p] = nil
	} else {
		s.judged[p] = append(slices.Clip(rules), s.judged[p]...)
	}
	for i := range run.Findings {
		f := &run.Findings[i].Finding
		key, bad := f.Key(), scoreOf(f)
		s.scores[p][key] = bad
		if t := s.tracks[key]; t == nil {
			s.keys, s.tracks[key] = append(s.keys, key), &track{worst: p}
		} else if bad.worseThan(s.scores[t.worst][key]) {
			t.worst = p
		}
	}
}

// refuse reports a corner at which the design is impossible, by the ends that make it so.
func (s *survey) refuse(p point, errs schema.Errors) {
	for i := range s.axes {
		if fewer := s.run(trial{point: p.with(i, nominal)}, s.options).Errors; fewer != nil {
			p, errs = p.with(i, nominal), fewer
		}
	}
	for _, err := range errs {
		err.Cause = "within the tolerances, with " + s.corner(p).String() + ", " + err.Cause
		err.Remedy = "narrow the tolerances, or " + err.Remedy
		s.errs = append(s.errs, err)
	}
}

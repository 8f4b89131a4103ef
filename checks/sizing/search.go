package sizing

import (
	"cmp"
	"slices"

	"brakelint.dev/checks"
	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/mend"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// A search mends one failure at a time, trying each dimension that might do it.
type search struct {
	before  *checks.Result
	was     map[sheet.Key]sheet.Status
	options checks.Options
	held    func(path string) bool // inputs that stay as they are; may be nil

	budget    int
	seen      map[string]bool
	passing   []draft
	obstacles []Obstacle
}

func newSearch(before *checks.Result, o checks.Options) *search {
	const draftsForEachBrake = 40
	o.Remedies = false
	s := &search{before: before, was: map[sheet.Key]sheet.Status{}, options: o, seen: map[string]bool{}}
	s.budget = draftsForEachBrake * (len(before.Installation.Brakes) + len(before.Cases))
	for _, f := range before.EveryFinding() {
		s.was[f.Key()] = f.Status
	}
	return s
}

// designs returns the best passing design for each set of inputs changed, the least change first.
func (s *search) designs(start draft) (designs []Design) {
	const most = 3
	s.explore(start)
	type ranked struct {
		draft
		result *checks.Result
	}
	var all []ranked
	for _, d := range s.passing {
		if r := checks.Evaluate(d.in, s.options); s.accepts(r) {
			all = append(all, ranked{d, r})
		}
	}
	slices.SortStableFunc(all, func(a, b ranked) int {
		return cmp.Or(cmp.Compare(a.result.Counts.Warn, b.result.Counts.Warn), cmp.Compare(a.inCases(), b.inCases()),
			cmp.Compare(len(a.turns), len(b.turns)), cmp.Compare(a.size(), b.size()))
	})
	var kept []draft
	for _, d := range all {
		if len(kept) < most && !slices.ContainsFunc(kept, d.includes) {
			kept, designs = append(kept, d.draft), append(designs, Design{d.changes(), d.result})
		}
	}
	return designs
}

// accepts refuses a pass that comes from no longer checking a rule.
func (s *search) accepts(r *checks.Result) bool {
	return r.Verdict == checks.VerdictPass && !slices.ContainsFunc(r.EveryFinding(), func(f sheet.Finding) bool {
		was, known := s.was[f.Key()]
		return f.Status == sheet.Skipped && known && was != sheet.Skipped || s.fails(&f) && !f.Searched
	})
}

// fails counts a new warning as a failure: a proposal must not trade one doubt for another.
func (s *search) fails(f *sheet.Finding) bool {
	waived := slices.ContainsFunc(s.before.Installation.Waivers, func(w schema.Waiver) bool {
		return w.CoversIn(f.Case, f.Rule, f.Brake) && w.HoldsOn(s.options.Date)
	})
	return (!waived || f.Unwaivable) &&
		(f.Status == sheet.Fail || f.Status == sheet.Warn && (s.options.Strict || s.was[f.Key()] != sheet.Warn))
}

func (s *search) knobs(f *engine.Finding) []rule.Knob {
	return slices.DeleteFunc(slices.Clone(f.Knobs), func(k rule.Knob) bool { return !k.Sized || s.held != nil && s.held(k.Input.Path) })
}

// failures returns a draft's failures in the order in which to mend them: counts first, since they move in large steps.
func (s *search) failures(run *engine.Run) (failures []*engine.Finding) {
	for i := range run.Findings {
		if f := &run.Findings[i]; s.fails(&f.Finding) {
			failures = append(failures, f)
		}
	}
	order := func(f *engine.Finding) int {
		switch knobs := s.knobs(f); {
		case len(knobs) == 0:
			return 2 // it may follow from another, and go with it
		case slices.ContainsFunc(knobs, func(k rule.Knob) bool { return !k.Even }):
			return 1
		}
		return 0
	}
	slices.SortStableFunc(failures, func(a, b *engine.Finding) int { return order(a) - order(b) })
	return failures
}

func (s *search) explore(d draft) {
	key := d.key()
	if s.budget--; s.seen[key] || s.budget < 0 {
		return
	}
	s.seen[key] = true
	c := worst.Evaluate(d.in, engine.Options{Units: s.options.Units}, worst.Quick)
	if c.Errors != nil {
		return
	}
	failures := s.failures(&c.Run)
	if failures == nil {
		s.passing = append(s.passing, d)
		s.noteUnsizable(d)
		return
	}
	// A failure that no one dimension mends now may give way once another is mended.
	var stuck []Obstacle
	for _, f := range failures {
		next, obstacle := s.moves(d, f)
		for _, n := range next {
			s.explore(n)
		}
		if next != nil {
			return
		}
		stuck = append(stuck, obstacle)
	}
	s.note(stuck...)
}

// moves returns the drafts that mend a finding. It never turns back an input that it has turned.
func (s *search) moves(d draft, f *engine.Finding) (next []draft, obstacle Obstacle) {
	obstacle.Finding = f.Finding
	for _, knob := range s.knobs(f) {
		if i := d.turnOf(knob.Input.Path); i >= 0 && d.turns[i].up() != knob.Up {
			if obstacle.Against == "" {
				obstacle.Against, obstacle.Path = d.turns[i].rule, knob.Input.Path
			}
			continue
		}
		for _, q := range s.values(d, f, knob) {
			next = append(next, d.with(q, f.Rule))
		}
	}
	return next, obstacle
}

func (s *search) values(d draft, f *engine.Finding, knob rule.Knob) []schema.Quantity {
	if now := d.in.Quantity(knob.Input.Path); knob.Even && now.Int()%2 == 1 && f.Comparison == nil {
		// Another count may be odd too, so the rule need not hold yet.
		even := now.Value - 1
		if knob.Up {
			even = now.Value + 1
		}
		if q, ok := now.Retyped(even); ok {
			return []schema.Quantity{q}
		}
	}
	if q, ok := mend.Turn(d.in, f, knob); ok {
		return []schema.Quantity{q}
	}
	return nil
}

// noteUnsizable records what still fails a draft that meets every rule of engineering, such as an expired waiver.
func (s *search) noteUnsizable(d draft) {
	if len(s.passing) > 1 {
		return
	}
	for _, f := range checks.Evaluate(d.in, s.options).Findings {
		if f.Status.Fails(s.options.Strict) {
			s.note(Obstacle{Finding: f})
		}
	}
}

func (s *search) note(obstacles ...Obstacle) {
	for _, o := range obstacles {
		if !slices.ContainsFunc(s.obstacles, func(old Obstacle) bool { return old.Finding.Key() == o.Finding.Key() }) {
			s.obstacles = append(s.obstacles, o)
		}
	}
}

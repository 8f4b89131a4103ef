package worst

import (
	"cmp"
	"math"
	"slices"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/sheet"
)

// findings returns each finding as it stands at its worst point.
func (s *survey) findings(centre *engine.Run) (findings []engine.Finding) {
	governing, rulesAt := map[sheet.Key]point{}, map[point][]string{}
	for _, key := range s.keys {
		p := s.governing(key)
		governing[key], rulesAt[p] = p, append(rulesAt[p], key.Rule)
	}
	if s.errs != nil {
		return nil
	}
	runs := map[point]*engine.Run{s.centre: centre}
	for _, key := range s.keys {
		p := governing[key]
		if runs[p] == nil {
			runs[p] = s.run(trial{p, rulesAt[p]}, s.options)
		}
		f := *runs[p].Find(key)
		if f.Searched = s.tracks[key].searched; p != s.centre {
			s.place(&f, p, centre.Find(key))
		}
		findings = append(findings, f)
	}
	// A rule that finds nothing says so in one pass, which a finding at some corner contradicts.
	all := slices.Clone(findings)
	return slices.DeleteFunc(findings, func(f engine.Finding) bool {
		return f.Status == sheet.Pass && f.Subject == "" &&
			slices.ContainsFunc(all, func(g engine.Finding) bool { return g.Rule == f.Rule && g.Brake == f.Brake && g.Bad() })
	})
}

// place says at which corner a finding stands. atCentre is the same at the nominal values, or nil.
func (s *survey) place(f *engine.Finding, p point, atCentre *engine.Finding) {
	if f.Corner = s.costed(f.Key(), p); atCentre != nil {
		f.Nominal = atCentre.Comparison
	}
	words := "; the worst case has "
	if f.Searched {
		words = "; the worst case that a search found has "
	}
	f.Message += words + f.Corner.String()
}

// governing returns a finding's worst point, with every input that makes no difference at nominal.
func (s *survey) governing(key sheet.Key) point {
	t := s.tracks[key]
	worst, p := t.worst, t.worst
	bad := s.scores[worst][key]
	for i := range s.axes {
		if !t.inputs.has(i) {
			p = p.with(i, nominal)
		}
	}
	if s.score(p, key).differsFrom(bad) {
		p = worst
	}
	for i := range s.axes {
		if fewer := p.with(i, nominal); !s.score(fewer, key).differsFrom(bad) {
			p = fewer
		}
	}
	return p
}

func (s *survey) corner(p point) (corner sheet.Corner) {
	for i, n := range []notch(p) {
		if n != nominal {
			corner = append(corner, s.axes[i].end(n))
		}
	}
	return corner
}

// costed returns a point's ends with the margin that each costs a finding alone, dearest first.
func (s *survey) costed(key sheet.Key, p point) sheet.Corner {
	corner, k := s.corner(p), 0
	for i, n := range []notch(p) {
		if n != nominal {
			if cost := s.scores[s.centre][key].slack - s.score(s.centre.with(i, n), key).slack; !math.IsNaN(cost) {
				corner[k].Cost = cost
			}
			k++
		}
	}
	slices.SortStableFunc(corner, func(a, b sheet.End) int { return cmp.Compare(b.Cost, a.Cost) })
	return corner
}

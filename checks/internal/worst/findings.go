package worst

import (
	"cmp"
	"math"
	"slices"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/sheet"
)

// findings returns each finding as it stands at its worst point.
func (s *survey) findings(atCentre []engine.Finding, searched bool) (findings []engine.Finding) {
	centre, runs := &engine.Run{Findings: atCentre}, map[point]*engine.Run{}
	for _, key := range s.keys {
		if s.worst[key] == s.centre {
			findings = append(findings, *centre.Find(key))
			continue
		}
		p := s.governing(key)
		if runs[p] == nil {
			runs[p] = s.run(p)
		}
		f := *runs[p].Find(key)
		f.Corner = s.costed(key, p)
		if first := centre.Find(key); first != nil {
			f.Nominal = first.Comparison
		}
		words := "; the worst case has "
		if searched {
			words = "; the worst case that a search found has "
		}
		f.Message += words + f.Corner.String()
		findings = append(findings, f)
	}
	// A rule that finds nothing says so in one pass, which a finding at some corner contradicts.
	all := slices.Clone(findings)
	return slices.DeleteFunc(findings, func(f engine.Finding) bool {
		return f.Status == sheet.Pass && f.Subject == "" &&
			slices.ContainsFunc(all, func(g engine.Finding) bool { return g.Rule == f.Rule && g.Brake == f.Brake && g.Bad() })
	})
}

// governing returns a finding's worst point, with every input that makes no difference at nominal.
func (s *survey) governing(key sheet.Key) point {
	full := s.worst[key]
	bad, p := s.scores[full][key], full
	for i := range p {
		if p[i] != nominal && !s.visit(full.flipped(i))[key].differsFrom(bad) {
			p = p.with(i, nominal)
		}
	}
	if !s.visit(p)[key].differsFrom(bad) {
		return p
	}
	// Inputs that are each dispensable may not all be, as where either of two would break the rule.
	p = full
	for i := range p {
		if fewer := p.with(i, nominal); !s.visit(fewer)[key].differsFrom(bad) {
			p = fewer
		}
	}
	return p
}

func (s *survey) corner(p point) (corner sheet.Corner) {
	for i, q := range s.inputs {
		if p[i] != nominal {
			value := atEnd(q, p[i] == high).Value
			corner = append(corner, sheet.End{Path: q.Path, High: p[i] == high, Value: value, Text: q.Unit.Format(value, 6)})
		}
	}
	return corner
}

// costed returns a point's ends with the margin that each costs a finding alone, dearest first.
func (s *survey) costed(key sheet.Key, p point) sheet.Corner {
	corner, n := s.corner(p), 0
	for i := range p {
		if p[i] != nominal {
			if cost := s.scores[s.centre][key].slack - s.visit(s.centre.with(i, p[i]))[key].slack; !math.IsNaN(cost) {
				corner[n].Cost = cost
			}
			n++
		}
	}
	slices.SortStableFunc(corner, func(a, b sheet.End) int { return cmp.Compare(b.Cost, a.Cost) })
	return corner
}

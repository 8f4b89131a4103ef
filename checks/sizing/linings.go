package sizing

import (
	"cmp"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// linings tries each library lining on the first brake that fails by heat, with the rotor and the
// duty as they are. The closing force may change, since the friction does.
func linings(start draft, before *checks.Result, o Options) (designs []Design) {
	hot := slices.IndexFunc(before.Findings, func(f sheet.Finding) bool {
		return f.Status == sheet.Fail && (strings.HasPrefix(f.Rule, "thermal/") || f.Rule == "brake/pressure" || f.Rule == "brake/sliding-speed")
	})
	if hot < 0 {
		return nil
	}
	failure := before.Findings[hot]
	index := slices.IndexFunc(start.in.Brakes, func(b schema.Brake) bool { return b.Name == failure.Brake })
	old := start.in.Brakes[index]
	for i := range o.Linings {
		material, b := &o.Linings[i], old
		b.Lining = old.Lining.MadeOf(material)
		suits := b.Lining.Friction.Known() && strings.HasSuffix(material.Name, "-in-oil") == runsInOil(&old)
		if !suits || material.Name == old.Lining.Material.Typed {
			continue
		}
		s := newSearch(before, o.Options)
		s.held = func(path string) bool {
			return strings.HasPrefix(path, "duty.") || strings.HasPrefix(path, "cases.") || strings.HasPrefix(path, old.Rotor.Path)
		}
		was := cmp.Or(old.Lining.Material.Typed, "as given")
		swap := Change{Path: b.Lining.Path, Pos: b.Lining.Pos, From: was, To: material.Name, Rule: failure.Rule}
		if found := s.designs(start.withBrake(index, b, swap)); found != nil {
			designs = append(designs, found[0])
		}
	}
	mended := func(d Design) *sheet.Finding {
		all := d.Result.EveryFinding()
		return &all[slices.IndexFunc(all, func(f sheet.Finding) bool { return f.Key() == failure.Key() })]
	}
	slices.SortStableFunc(designs, func(a, b Design) int {
		return cmp.Or(cmp.Compare(len(a.Changes), len(b.Changes)), sheet.CompareMargins(mended(b), mended(a)))
	})
	return designs
}

// runsInOil judges by friction, which the library puts at 0.11 or less in oil and 0.3 or more dry.
func runsInOil(b *schema.Brake) bool { return b.Lining.Friction.Value < 0.2 }

package compare

import (
	"cmp"
	"maps"
	"slices"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// renames holds the new names of an installation's brakes and cases, by their old ones.
type renames struct{ brakes, cases map[string]string }

func renamesWithin(before, after *schema.Installation) renames {
	brakes := func(in, other *schema.Installation) (own []candidate) {
		for i := range in.Brakes {
			if b := &in.Brakes[i]; !slices.ContainsFunc(other.Brakes, func(o schema.Brake) bool { return o.Name == b.Name }) {
				own = append(own, candidate{b.Name, b.Kind.Typed, imprintOf(in, b.Path+".")})
			}
		}
		return own
	}
	cases := func(in, other *schema.Installation) (own []candidate) {
		for i := range in.Cases {
			if c := &in.Cases[i]; !hasCase(other, c.Name) {
				own = append(own, candidate{name: c.Name, imprint: imprintOf(in, c.Path+".")})
			}
		}
		return own
	}
	return renames{
		brakes: matchUp(brakes(before, after), brakes(after, before), alikeFrom),
		cases:  matchUp(cases(before, after), cases(after, before), alikeCaseFrom),
	}
}

func hasCase(in *schema.Installation, name string) bool {
	return slices.ContainsFunc(in.Cases, func(c schema.Case) bool { return c.Name == name })
}

func (n renames) inputs() (changes []Input) {
	for _, old := range slices.Sorted(maps.Keys(n.brakes)) {
		changes = append(changes, Input{"name of a brake", old, n.brakes[old]})
	}
	for _, old := range slices.Sorted(maps.Keys(n.cases)) {
		changes = append(changes, Input{"name of a case", old, n.cases[old]})
	}
	return changes
}

// apply returns a result as it would be under the new names.
func (n renames) apply(r *checks.Result) *checks.Result {
	if len(n.brakes)+len(n.cases) == 0 {
		return r
	}
	renamed := *r
	renamed.Installation = n.installation(r.Installation)
	renamed.Findings = n.findings(r.Findings)
	renamed.Cases = slices.Clone(r.Cases)
	for i, c := range r.Cases {
		renamed.Cases[i].Name, renamed.Cases[i].Repeats = cmp.Or(n.cases[c.Name], c.Name), n.findings(c.Repeats)
	}
	return &renamed
}

func (n renames) findings(findings []sheet.Finding) []sheet.Finding {
	findings = slices.Clone(findings)
	for i := range findings {
		f := &findings[i]
		f.Brake, f.Case, f.Subject = cmp.Or(n.brakes[f.Brake], f.Brake), cmp.Or(n.cases[f.Case], f.Case), n.path(f.Subject)
	}
	return findings
}

func (n renames) path(path string) string {
	return namedEntry.ReplaceAllStringFunc(path, func(entry string) string {
		for group, names := range map[string]map[string]string{"brakes": n.brakes, "cases": n.cases} {
			for old, now := range names {
				if entry == schema.Join(group, old) {
					return schema.Join(group, now)
				}
			}
		}
		return entry
	})
}

func (n renames) installation(original *schema.Installation) *schema.Installation {
	in := copyOf(original, func(f *schema.Field) { f.Path = n.path(f.Path) })
	brake := func(name *string) { *name = cmp.Or(n.brakes[*name], *name) }
	inCase := func(name *string) { *name = cmp.Or(n.cases[*name], *name) }
	for i := range in.Brakes {
		brake(&in.Brakes[i].Name)
	}
	for i := range in.Cases {
		c := &in.Cases[i]
		inCase(&c.Name)
		for k := range c.Brakes {
			brake(&c.Brakes[k].Name)
		}
		for k := range c.Without {
			brake(&c.Without[k].Typed)
		}
	}
	for i := range in.Requirements {
		brake(&in.Requirements[i].Brake.Typed)
		inCase(&in.Requirements[i].Case.Typed)
	}
	for i := range in.Waivers {
		brake(&in.Waivers[i].Brake.Typed)
		inCase(&in.Waivers[i].Case.Typed)
	}
	return in
}

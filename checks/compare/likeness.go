package compare

import (
	"cmp"
	"hash/maphash"
	"regexp"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/schema"
)

// The least likeness at which something removed and something added are taken for one, renamed. Two things with the
// same fields and no value in common have a likeness of a half. A case has few fields, so for it that is enough.
const (
	alikeFrom     = 0.65
	alikeCaseFrom = 0.5
)

// An imprint holds the hashes of what a spec says of something: each field's name, and each with its value. They are sorted.
type imprint []uint64

var (
	seed       = maphash.MakeSeed()
	namedEntry = regexp.MustCompile(`\b(brakes|cases)\.("(?:[^"\\]|\\.)*"|[^.]+)`)
)

// imprintOf takes the inputs under a path. The names of brakes and cases do not count, since they may have changed too.
func imprintOf(in *schema.Installation, under string) (p imprint) {
	for _, input := range in.Inputs() {
		if input.Given() && strings.HasPrefix(input.Path, under) {
			field := namedEntry.ReplaceAllString(input.Path, "$1")
			p = append(p, maphash.String(seed, field), maphash.String(seed, field+"="+input.Meaning()))
		}
	}
	slices.Sort(p)
	return p
}

// likeness is the share of two imprints that they have in common.
func (p imprint) likeness(q imprint) float64 {
	common := 0
	for i, j := 0, 0; i < len(p) && j < len(q); {
		switch {
		case p[i] < q[j]:
			i++
		case p[i] > q[j]:
			j++
		default:
			common, i, j = common+2, i+1, j+1
		}
	}
	return float64(common+1) / float64(len(p)+len(q)+1)
}

// A candidate is something that only one side has.
type candidate struct {
	name, kind string
	imprint    imprint
}

// matchUp returns the new name of each removed thing that is much like an added one of its kind, pairing the likest first.
func matchUp(removed, added []candidate, from float64) map[string]string {
	type match struct {
		old, now string
		likeness float64
	}
	var matches []match
	for _, a := range removed {
		for _, b := range added {
			if likeness := a.imprint.likeness(b.imprint); a.kind == b.kind && likeness >= from {
				matches = append(matches, match{a.name, b.name, likeness})
			}
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return cmp.Compare(b.likeness, a.likeness) })
	names, taken := map[string]string{}, map[string]bool{}
	for _, m := range matches {
		if names[m.old] == "" && !taken[m.now] {
			names[m.old], taken[m.now] = m.now, true
		}
	}
	return names
}

// pairResults returns, for each result of the head, that of the base which it follows from, if there is one.
func pairResults(base, head *checks.Run) map[*checks.Result]*checks.Result {
	byID := func(run *checks.Run) map[string]*checks.Result {
		results := map[string]*checks.Result{}
		for _, r := range run.Results {
			results[r.ID] = r
		}
		return results
	}
	only := func(run *checks.Run, other map[string]*checks.Result) (own []candidate) {
		for _, r := range run.Results {
			if other[r.ID] == nil && r.Installation != nil {
				own = append(own, candidate{r.ID, r.Installation.Machine.Kind.Typed, imprintOf(r.Installation, "")})
			}
		}
		return own
	}
	old, now, earlier := byID(base), byID(head), map[*checks.Result]*checks.Result{}
	for _, r := range head.Results {
		earlier[r] = old[r.ID]
	}
	for was, is := range matchUp(only(base, now), only(head, old), alikeFrom) {
		earlier[now[is]] = old[was]
	}
	return earlier
}

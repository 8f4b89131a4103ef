// Package compare says what a change to some specs does to the designs. It compares meaning, not text.
package compare

import (
	"cmp"
	"math"
	"slices"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// A Diff is the difference between two runs.
type Diff struct {
	Changes []Change // the worst first
	// Unchanged counts the other installations, and StillFailing those of them that fail.
	Unchanged, StillFailing int
	Errors, BaseErrors      schema.Errors
}

// A Change is what happened to one installation.
type Change struct {
	ID            string
	Before, After *checks.Result // nil where it is added or removed
	Inputs        []Input
	Findings      []Finding // the worst first
	Relaxations   []Relaxation
}

// An Input is a field whose meaning changed. Its text is empty on a side that lacks it.
type Input struct{ Path, Before, After string }

// A Finding is a rule whose outcome changed. It is nil on a side that lacks it.
type Finding struct {
	Before, After *sheet.Finding
	Worse         bool // it is a new failure, or a deeper one, waived or not
}

// Latest returns the finding as it now stands, or as it last stood.
func (f Finding) Latest() *sheet.Finding { return cmp.Or(f.After, f.Before) }

// Renamed reports whether the installation had another id.
func (c *Change) Renamed() bool { return c.Before != nil && c.Before.ID != c.ID }

// Worse reports whether the change adds a failure or deepens one.
func (c *Change) Worse() bool {
	return slices.ContainsFunc(c.Findings, func(f Finding) bool { return f.Worse })
}

// Verdict is invalid if the new side has errors, and a failure if any change is for the worse.
func (d *Diff) Verdict() checks.Verdict {
	switch {
	case len(d.Errors) > 0:
		return checks.VerdictInvalid
	case slices.ContainsFunc(d.Changes, func(c Change) bool { return c.Worse() }):
		return checks.VerdictFail
	}
	return checks.VerdictPass
}

// Runs compares two runs. It pairs installations by id, and then each that was removed with an added one that is much like it.
func Runs(base, head *checks.Run) *Diff {
	d := &Diff{Errors: head.Errors(), BaseErrors: base.Errors()}
	earlier, paired := pairResults(base, head), map[*checks.Result]bool{}
	for _, after := range head.Results {
		paired[earlier[after]] = true
		d.add(compare(earlier[after], after, head.Strict))
	}
	for _, before := range base.Results {
		// One that seems gone may lie in a file that cannot be read.
		if !paired[before] && len(head.Unreadable) == 0 {
			d.add(Change{ID: before.ID, Before: before, Relaxations: removal(before)})
		}
	}
	slices.SortStableFunc(d.Changes, func(a, b Change) int {
		return cmp.Or(first(a.Worse(), b.Worse()), first(a.Relaxations != nil, b.Relaxations != nil),
			cmp.Compare(a.leastMargin(), b.leastMargin()))
	})
	return d
}

// first orders true before false.
func first(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

func (c *Change) leastMargin() float64 {
	if c.After == nil || c.After.Tightest == nil {
		return math.Inf(1)
	}
	return c.After.Tightest.Comparison.Margin
}

func (d *Diff) add(c Change) {
	if c.Before == nil || c.After == nil || c.Renamed() || c.Before.Verdict != c.After.Verdict ||
		len(c.Inputs)+len(c.Findings)+len(c.Relaxations) > 0 {
		d.Changes = append(d.Changes, c)
		return
	}
	d.Unchanged++
	if c.After.Verdict == checks.VerdictFail {
		d.StillFailing++
	}
}

func compare(before, after *checks.Result, strict bool) Change {
	c := Change{ID: after.ID, Before: before, After: after}
	switch {
	case after.Installation == nil:
	case before == nil || before.Installation == nil:
		c.Findings = slices.DeleteFunc(findings(nil, after, strict), func(f Finding) bool {
			return !f.Worse && f.After.Status.Severity() < sheet.Waived.Severity()
		})
		c.Relaxations = bornWith(after)
	default:
		names := renamesWithin(before.Installation, after.Installation)
		was := names.apply(before)
		changed := changedInputs(was, after)
		c.Inputs, c.Findings = append(names.inputs(), inputs(changed)...), findings(was, after, strict)
		c.Relaxations = relaxations(was, &c, changed)
	}
	return c
}

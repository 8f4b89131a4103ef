// Package compare says what a change to some specs does to the designs. It compares meaning, not text.
package compare

import (
	"cmp"
	"math"
	"slices"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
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
	Worse         bool // it is a new failure, or a deeper one
}

// Latest returns the finding as it now stands, or as it last stood.
func (f Finding) Latest() *sheet.Finding { return cmp.Or(f.After, f.Before) }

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

// Runs compares two runs, pairing installations by id.
func Runs(base, head *checks.Run) *Diff {
	d := &Diff{Errors: head.Errors(), BaseErrors: base.Errors()}
	unpaired := map[string]*checks.Result{}
	for _, r := range base.Results {
		unpaired[r.ID] = r
	}
	for _, after := range head.Results {
		d.add(compare(unpaired[after.ID], after, head.Strict))
		delete(unpaired, after.ID)
	}
	for _, before := range base.Results {
		// One that seems gone may lie in a file that cannot be read.
		if unpaired[before.ID] == before && len(head.Unreadable) == 0 {
			d.add(Change{ID: before.ID, Before: before, Relaxations: removal(before)})
		}
	}
	slices.SortStableFunc(d.Changes, func(a, b Change) int {
		return cmp.Or(first(a.Worse(), b.Worse()), first(a.Relaxations != nil, b.Relaxations != nil), cmp.Compare(a.leastMargin(), b.leastMargin()))
	})
	return d
}

func first(a, b bool) int {
	rank := map[bool]int{false: 1}
	return rank[a] - rank[b]
}

func (c *Change) leastMargin() float64 {
	if c.After == nil || c.After.Tightest == nil {
		return math.Inf(1)
	}
	return c.After.Tightest.Comparison.Margin
}

func (d *Diff) add(c Change) {
	if c.Before == nil || c.After == nil || c.Before.Verdict != c.After.Verdict || len(c.Inputs)+len(c.Findings)+len(c.Relaxations) > 0 {
		d.Changes = append(d.Changes, c)
	} else if d.Unchanged++; c.After.Verdict == checks.VerdictFail {
		d.StillFailing++
	}
}

func compare(before, after *checks.Result, strict bool) Change {
	c := Change{ID: after.ID, Before: before, After: after}
	switch {
	case after.Installation == nil:
	case before == nil || before.Installation == nil:
		c.Findings = slices.DeleteFunc(findings(nil, after.Findings, strict), func(f Finding) bool {
			return !f.Worse && f.After.Status.Severity() < sheet.Waived.Severity()
		})
		c.Relaxations = bornWith(after)
	default:
		changed := changedInputs(before, after)
		c.Inputs, c.Findings = inputs(changed), findings(before.Findings, after.Findings, strict)
		c.Relaxations = relaxations(&c, changed)
	}
	return c
}

func findings(before, after []sheet.Finding, strict bool) (changes []Finding) {
	fails := func(f *sheet.Finding) bool { return f != nil && f.Status.Fails(strict) }
	unpaired := map[sheet.Key]*sheet.Finding{}
	for i := range before {
		unpaired[before[i].Key()] = &before[i]
	}
	for i := range after {
		old, now := unpaired[after[i].Key()], &after[i]
		delete(unpaired, now.Key())
		if old == nil || old.Status != now.Status || drift(old, now) != 0 {
			worse := fails(now) && (!fails(old) || now.Status.Severity() > old.Status.Severity() || now.Status == old.Status && drift(old, now) < 0)
			changes = append(changes, Finding{old, now, worse})
		}
	}
	for i := range before {
		if unpaired[before[i].Key()] != nil && !superseded(&before[i], after) {
			changes = append(changes, Finding{Before: &before[i]})
		}
	}
	slices.SortStableFunc(changes, func(a, b Finding) int {
		return cmp.Or(first(a.Worse, b.Worse), sheet.CompareUrgency(a.Latest(), b.Latest()))
	})
	return changes
}

// superseded reports whether a rule's one pass, for having found nothing, has given way to what it now finds.
func superseded(old *sheet.Finding, after []sheet.Finding) bool {
	return old.Status == sheet.Pass && old.Subject == "" &&
		slices.ContainsFunc(after, func(f sheet.Finding) bool { return f.Rule == old.Rule && f.Brake == old.Brake })
}

// drift is negative where a finding has moved toward failing, positive where away, and zero within rounding error.
func drift(old, now *sheet.Finding) int {
	a, b := old.Comparison, now.Comparison
	switch {
	case a == nil || b == nil: // losing its numbers, as a stop does that no longer ends, is worse than any
		return first(a != nil, b != nil)
	case a.HasMargin() && b.HasMargin() && math.Abs(a.Margin-b.Margin) <= 1e-7*math.Max(1, math.Abs(a.Margin)):
		return 0
	case a.HasMargin() && b.HasMargin():
		return cmp.Compare(b.Margin, a.Margin)
	case units.Same(a.Slack(), b.Slack()):
		return 0
	}
	return cmp.Compare(b.Slack(), a.Slack())
}

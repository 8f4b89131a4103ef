package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/brake/shoe"
	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/hoist"
	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// A gain is the most that some edits do for one check.
type gain struct {
	paths         []string
	without, with *sheet.Finding
}

// mostEdits bounds the evaluations for one installation. More edits than that are undone together.
const mostEdits = 24

// gains finds the changes, other than to the hardware, that make the design pass more easily. It undoes each in turn,
// and then all at once, since two may each make the other needless.
func gains(before, after *schema.Installation) (all []gain) {
	in, edits := editsOf(before, after)
	if edits == nil {
		return nil
	}
	with := judge(in).Findings
	undone := func(edits ...edit) []engine.Finding {
		for _, e := range edits {
			e.swap()
			defer e.swap()
		}
		return judge(in).Findings
	}
	rest := edits
	if len(edits) <= mostEdits {
		rest = nil
		for _, e := range edits {
			if g := greatestGain(undone(e), with, e); g != nil {
				all = append(all, *g)
			} else {
				rest = append(rest, e)
			}
		}
	}
	if rest == nil {
		return all
	}
	without := undone(rest...)
	if without == nil { // the old terms do not fit the new hardware
		without = judge(before).Findings
	}
	g := greatestGain(without, with, rest...)
	if g != nil && !slices.ContainsFunc(all, func(a gain) bool { return drift(a.without, g.without) == 0 }) {
		all = append(all, *g)
	}
	return all
}

func judge(in *schema.Installation) *worst.Evaluation {
	return worst.Evaluate(in, engine.Options{Wordless: true}, worst.Quick)
}

// roomy is the margin above which a gain is of no note, if the same change costs another check some of its own.
// Less friction, for one, makes every stop gentler.
const roomy = 0.25

// greatestGain returns that of the check which stood worst without the edits, or nil if they ease nothing.
func greatestGain(without, with []engine.Finding, edits ...edit) (g *gain) {
	later := map[sheet.Key]*sheet.Finding{}
	for i := range with {
		later[with[i].Key()] = &with[i].Finding
	}
	costs := false
	for i := range without {
		old, now := &without[i].Finding, later[without[i].Key()]
		unjudged := now == nil || now.Status == sheet.Skipped
		if old.Status == sheet.Skipped || aboutTheSpec(old) || unjudged && !without[i].Bad() {
			continue
		}
		switch trend := trend(old, now); {
		case trend < 0:
			costs = true
		case trend > 0 && (g == nil || sheet.CompareUrgency(old, g.without) < 0):
			g = &gain{without: old, with: now}
		}
	}
	if g == nil {
		return nil
	}
	margin, _ := g.without.Margin()
	if costs && g.without.Status == sheet.Pass && margin > roomy && !slices.ContainsFunc(edits, edit.removes) {
		return nil
	}
	for _, e := range edits {
		g.paths = append(g.paths, e.path)
	}
	return g
}

// trend is positive where a finding has become easier to meet, or has gone.
func trend(old, now *sheet.Finding) int {
	if now == nil {
		return 1
	}
	return cmp.Or(cmp.Compare(old.Status.Severity(), now.Status.Severity()), drift(old, now))
}

// aboutTheSpec reports whether a finding judges how the spec is written, so that to mend it eases nothing.
func aboutTheSpec(f *sheet.Finding) bool {
	category, _, _ := strings.Cut(f.Rule, "/")
	return slices.Contains([]string{"waiver", "limits", "input"}, category) ||
		slices.Contains([]string{brake.DeadTime.ID, machine.Role.ID, hoist.Efficiency.ID, shoe.WrapModel.ID}, f.Rule)
}

// margin returns how much the check gains, or 0 if it has no margin on a side.
func (g *gain) margin() float64 {
	if g.with == nil || !g.with.Comparison.HasMargin() || !g.without.Comparison.HasMargin() {
		return 0
	}
	return g.with.Comparison.Margin - g.without.Comparison.Margin
}

func (g *gain) String() string {
	switch {
	case g.with == nil:
		return fmt.Sprintf("that ends a %s of %s", g.without.Status, g.without.Name())
	case g.margin() > 0:
		return fmt.Sprintf("that takes the margin of %s from %s to %s", g.without.Name(),
			sheet.FormatMargin(g.without.Comparison.Margin), sheet.FormatMargin(g.with.Comparison.Margin))
	case g.with.Status == g.without.Status:
		return "that eases " + g.without.Name()
	}
	return fmt.Sprintf("that takes %s from %s to %s", g.without.Name(), g.without.Status, g.with.Status)
}

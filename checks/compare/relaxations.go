package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Relaxation is a way in which a change asks less of a design, which can turn a check green with no change to the brake.
type Relaxation struct {
	Kind    RelaxationKind
	Message string
}

// A RelaxationKind names one such way.
type RelaxationKind string

// The kinds of relaxation.
const (
	LimitLoosened       RelaxationKind = "limit-loosened"
	ProfileChanged      RelaxationKind = "profile-changed"
	WaiverAdded         RelaxationKind = "waiver-added"
	WaiverExtended      RelaxationKind = "waiver-extended"
	RequirementDropped  RelaxationKind = "requirement-dropped"
	RequirementLoosened RelaxationKind = "requirement-loosened"
	ToleranceNarrowed   RelaxationKind = "tolerance-narrowed"
	NoLongerChecked     RelaxationKind = "no-longer-checked"
	DataRemoved         RelaxationKind = "data-removed"
	InstallationRemoved RelaxationKind = "installation-removed"
)

type list []Relaxation

func (l *list) add(kind RelaxationKind, format string, args ...any) {
	if r := (Relaxation{kind, fmt.Sprintf(format, args...)}); !slices.Contains(*l, r) {
		*l = append(*l, r)
	}
}

func removal(before *checks.Result) (l list) {
	if before.Verdict != checks.VerdictPass {
		l.add(InstallationRemoved, "an installation that did not pass is removed")
	}
	return l
}

// bornWith returns the relaxations of an installation that has nothing to be compared with.
func bornWith(after *checks.Result) (l list) {
	l.waivers(nil, after.Installation.Waivers)
	for _, f := range after.Findings {
		if f.Rule == policy.Loosened.ID && f.Status != sheet.Pass {
			l.add(LimitLoosened, "limit loosened: %s", f.Message)
		}
	}
	return l
}

func relaxations(c *Change, changed []pair) (l list) {
	before, after := c.Before.Installation, c.After.Installation
	if before.Profile.Typed != after.Profile.Typed {
		l.add(ProfileChanged, "profile changed from %s to %s", cmp.Or(before.Profile.Typed, "none"), cmp.Or(after.Profile.Typed, "none"))
	}
	l.limits(before, after)
	l.waivers(before.Waivers, after.Waivers)
	for _, old := range before.Requirements {
		if !slices.ContainsFunc(after.Requirements, func(r schema.Requirement) bool { return r.Name == old.Name }) {
			l.add(RequirementDropped, "requirement %s dropped", old.Name)
		}
	}
	var removed []string
	for _, p := range changed {
		if strings.HasPrefix(p.path, "requirements.") {
			l.requirement(p, after)
		} else if l.input(p) {
			removed = append(removed, p.path)
		}
	}
	eased := l.findings(c.Findings)
	if eased && removed != nil {
		l.add(DataRemoved, "data removed, and a check is easier without it: %s", strings.Join(removed[:min(len(removed), 6)], ", "))
	}
	return l
}

// limits compares the limits in force, however they are set.
func (l *list) limits(before, after *schema.Installation) {
	kinds := []string{""}
	for i := range after.Brakes {
		kinds = append(kinds, after.Brakes[i].Kind.Typed)
	}
	resolve := func(in *schema.Installation, kind string) *limits.Set {
		return limits.Resolve(in, kind, new(calc.Book).Section("", "", ""))
	}
	show := func(limit limits.Limit) string { return limit.Kind.Unit(units.SI).Format(limit.Value, 6) }
	for _, kind := range kinds {
		old, now := resolve(before, kind), resolve(after, kind)
		for name := range old {
			path, was, is := limits.Name(name).Path(&after.Limits), old[name], now[name]
			switch {
			case was.Term == nil || !was.Known():
			case is.Term == nil:
				l.add(LimitLoosened, "limit loosened: %s of %s no longer applies", path, show(was))
			case was.Formula != nil && is.Formula != nil && was.Source == is.Source: // the same clause, at another speed
			case is.LooserThan(was):
				l.add(LimitLoosened, "limit loosened: %s from %s to %s", path, show(was), show(is))
			}
		}
	}
}

func (l *list) waivers(before, after []schema.Waiver) {
	for _, w := range after {
		until := "" // the dates are ISO, and so sort as text
		for _, old := range before {
			if old.Covers(w.Rule.Typed, w.Brake.Typed) {
				until = max(until, old.Expires.Typed)
			}
		}
		if until == "" {
			l.add(WaiverAdded, "new waiver of %s until %s, by %s: %s", waived(&w), w.Expires, w.ApprovedBy, w.Reason)
		} else if w.Expires.Typed > until {
			l.add(WaiverExtended, "waiver of %s extended from %s to %s", waived(&w), until, w.Expires)
		}
	}
}

func (l *list) requirement(p pair, after *schema.Installation) {
	field := cmp.Or(p.before.Field, p.after.Field).Name()
	i := slices.IndexFunc(after.Requirements, func(r schema.Requirement) bool { return r.Path+"."+field == p.path })
	was, is := p.before.Quantity, p.after.Quantity
	switch {
	case i < 0 || field == "reason" || p.before.Field == nil:
	case was != nil && is != nil && (field == "min") == (is.Value > was.Value):
	case field == "brake" && p.after.Field == nil:
	default:
		l.add(RequirementLoosened, "requirement %s loosened: %s from %s to %s", after.Requirements[i].Name, field, p.before.Typed, cmp.Or(typed(p.after), "none"))
	}
}

// input notes a material's limit raised or a tolerance narrowed. It reports whether the spec no longer gives a number.
func (l *list) input(p pair) (removed bool) {
	was, is := p.before.Quantity, p.after.Quantity
	if was == nil || strings.HasPrefix(p.path, "limits.") {
		return false
	}
	if is != nil {
		rating := strings.HasPrefix(was.Name(), "max") || was.Name() == "allowableStress"
		if rating && is.Min > was.Min {
			l.add(LimitLoosened, "limit loosened: %s from %s to %s", p.path, typed(p.before), typed(p.after))
		} else if was.Toleranced() && is.Min >= was.Min && is.Max <= was.Max {
			l.add(ToleranceNarrowed, "tolerance narrowed: %s from %s to %s", p.path, was.Typed, is.Typed)
		}
	}
	return was.Known() && (is == nil || was.Given() && is.Origin == schema.Default)
}

// findings notes the rules that are no longer checked. It reports whether any other is now easier to meet.
func (l *list) findings(changes []Finding) (eased bool) {
	for _, f := range changes {
		category, _, _ := strings.Cut(f.Latest().Rule, "/")
		switch {
		case f.Before == nil || f.Before.Status == sheet.Skipped:
		case f.After == nil:
			if !slices.Contains([]string{"requirement", "waiver", "limits", "input"}, category) {
				l.add(NoLongerChecked, "%s, which was a %s, no longer applies", f.Before.Name(), f.Before.Status)
			}
		case f.After.Status == sheet.Skipped:
			if f.After.Needs != nil || f.After.Rule == "thermal/fade" {
				l.add(NoLongerChecked, "%s, which was a %s, is now skipped: %s", f.Before.Name(), f.Before.Status, f.After.Message)
			}
		case f.After.Rule == policy.Loosened.ID && f.After.Brake != "" && drift(f.Before, f.After) < 0:
			l.add(LimitLoosened, "limit loosened: %s", f.After.Message)
		default:
			eased = eased || drift(f.Before, f.After) > 0 || f.After.Status.Severity() < f.Before.Status.Severity()
		}
		if f.Before == nil && f.After.Rule == policy.Loosened.ID && f.After.Brake != "" {
			l.add(LimitLoosened, "limit loosened: %s", f.After.Message)
		}
	}
	return eased
}

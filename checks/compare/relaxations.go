package compare

import (
	"cmp"
	"fmt"
	"slices"

	"brakelint.dev/checks"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// A Relaxation is a way in which a change asks less of a design, which can turn a check green with no change to the brake.
type Relaxation struct {
	Kind    RelaxationKind
	Message string
	Gain    float64 // the margin that it adds to the check that it helps most, where that is known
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
	CaseRemoved         RelaxationKind = "case-removed"
	ClauseReopened      RelaxationKind = "clause-reopened"
	DeclarationChanged  RelaxationKind = "declaration-changed"
	StandardChanged     RelaxationKind = "standard-changed"
	// TermsEased is any other change that gains margin, and is not to the hardware.
	TermsEased RelaxationKind = "terms-eased"
)

type list []Relaxation

func (l *list) add(kind RelaxationKind, format string, args ...any) {
	if r := (Relaxation{Kind: kind, Message: fmt.Sprintf(format, args...)}); !slices.Contains(*l, r) {
		*l = append(*l, r)
	}
}

func removal(before *checks.Result) (l list) {
	if before.Verdict == checks.VerdictPass {
		l.add(InstallationRemoved, "an installation is removed, and is no longer checked")
	} else {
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

// relaxations lists those of a change. was is the earlier result, under the later names.
func relaxations(was *checks.Result, c *Change, changed []pair) (l list) {
	before, after := was.Installation, c.After.Installation
	if before.Profile.Typed != after.Profile.Typed {
		l.add(ProfileChanged, "profile changed from %s to %s", cmp.Or(before.Profile.Typed, "none"), cmp.Or(after.Profile.Typed, "none"))
	}
	l.limits(before, after, nil)
	for i := range before.Cases {
		if name := before.Cases[i].Name; hasCase(after, name) {
			l.limits(before.In(name), after.In(name), l)
		} else {
			l.add(CaseRemoved, "case %s removed", name)
		}
	}
	l.waivers(before.Waivers, after.Waivers)
	l.requirements(before, after, changed)
	l.terms(before, after, changed)
	l.findings(c.Findings, after)
	l.clauses(was, c.After, changed)
	l.declarations(before.Declarations, after.Declarations)
	return l
}

func (l *list) waivers(before, after []schema.Waiver) {
	for _, w := range after {
		until := "" // the dates are ISO, and so sort as text
		for _, old := range before {
			if old.CoversIn(w.Case.Typed, w.Rule.Typed, w.Brake.Typed) {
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

// credit adds a gain, if there is one, to the latest relaxation.
func (l list) credit(g *gain) {
	if last := &l[len(l)-1]; g != nil {
		last.Message, last.Gain = last.Message+"; "+g.String(), g.margin()
	}
}

// findings notes the rules that are no longer checked.
func (l *list) findings(changes []Finding, after *schema.Installation) {
	for _, f := range changes {
		switch latest := f.Latest(); {
		case latest.Rule == policy.Loosened.ID && latest.Brake != "" && f.After != nil && (f.Before == nil || drift(f.Before, f.After) < 0):
			l.add(LimitLoosened, "limit loosened: %s", f.After.Message)
		case f.Before == nil || unwaived(f.Before) == sheet.Skipped || latest.Case != "" && !hasCase(after, latest.Case):
		case f.After == nil && !aboutTheSpec(f.Before) && !policy.Requirement.Makes(latest.Rule) && !policy.Conformity.Makes(latest.Rule):
			l.add(NoLongerChecked, "%s, which was a %s, no longer applies", f.Before.Name(), f.Before.Status)
		case f.After != nil && unwaived(f.After) == sheet.Skipped && f.After.Needs != nil:
			l.add(NoLongerChecked, "%s, which was a %s, is now skipped: %s", f.Before.Name(), f.Before.Status, f.After.Message)
		}
	}
}

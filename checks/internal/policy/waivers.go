package policy

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// Waivers is the subject of the rules about waivers, once they have been applied.
type Waivers struct {
	list            []schema.Waiver
	expired, unused []*schema.Waiver
	hasCases        bool
}

// BrakeName returns "".
func (*Waivers) BrakeName() string { return "" }

// ValidateWaivers refuses a waiver of a rule that does not exist, or that nobody may waive.
func ValidateWaivers(in *schema.Installation, ruleIDs []string) (errs schema.Errors) {
	known := slices.DeleteFunc(slices.Clone(ruleIDs), func(id string) bool { return id == Requirement.ID || id == Conformity.ID })
	for _, r := range in.Requirements {
		known = append(known, Requirement.For(r.Name))
	}
	for c := range in.Clauses() {
		known = append(known, ClauseRule(c))
	}
	for _, w := range in.Waivers {
		switch id := w.Rule.Typed; {
		case id == "": // which the schema reports
		case !slices.Contains(known, id):
			errs.Add(w.Rule.Field, fmt.Sprintf("there is no rule %q", id), schema.Suggest(id, known))
		case id == "stop/halts" && in.Machine.Hoist == nil:
			errs.Add(w.Rule.Field, id+" cannot be waived: the brake must hold its load", "remove the waiver, and strengthen the brake")
		case id == "stop/halts", id == "brake/torque" && in.Machine.Hoist != nil:
			errs.Add(w.Rule.Field, id+" cannot be waived on a hoist: the brake must hold its load", "remove the waiver, and strengthen the brake")
		case strings.HasPrefix(id, "waiver/"):
			errs.Add(w.Rule.Field, id+" cannot be waived", "renew or remove the waiver that it names")
		}
	}
	return errs
}

// Waive marks the failures, warnings and unchecked rules that a waiver accepts on a day. With no day, none holds.
func Waive(findings []sheet.Finding, in *schema.Installation, today time.Time) *Waivers {
	list := in.Waivers
	w := &Waivers{list: list, hasCases: len(in.Cases) > 0}
	for i := range list {
		waiver, used := &list[i], false
		holds := waiver.HoldsOn(today)
		for j := range findings {
			f := &findings[j]
			if !excuses(waiver, f) {
				continue
			}
			if used = true; holds && f.Waiver == nil && !f.Unwaivable {
				f.Excused, f.Status, f.Waiver = f.Status, sheet.Waived, waiver
			}
		}
		if !holds {
			w.expired = append(w.expired, waiver)
		}
		if !used {
			w.unused = append(w.unused, waiver)
		}
	}
	return w
}

// excuses lets a waiver without a case cover a rule that is not checked in any, since the data that it lacks is the same.
func excuses(w *schema.Waiver, f *sheet.Finding) bool {
	return f.Status != sheet.Pass && w.CoversIn(f.Case, f.Rule, f.Brake) || f.Status == sheet.Skipped && w.CoversIn("", f.Rule, f.Brake)
}

func subjectOf(w *schema.Waiver) string {
	return strings.TrimSpace(w.Rule.Typed + " " + w.Brake.Typed + " " + w.Expires.Typed + " " + w.Case.Typed)
}

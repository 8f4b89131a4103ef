package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

func (l *list) requirements(before, after *schema.Installation, changed []pair) {
	for _, old := range before.Requirements {
		i := slices.IndexFunc(after.Requirements, func(r schema.Requirement) bool { return r.Name == old.Name })
		if i < 0 {
			l.add(RequirementDropped, "requirement %s dropped", old.Name)
			if was := worstUnder(old, after); was != nil && was.Status != sheet.Pass {
				l.credit(&gain{without: was})
			}
			continue
		}
		var eased []string
		for _, p := range changed {
			if field, own := strings.CutPrefix(p.path, old.Path+"."); own && easesRequirement(field, p) {
				eased = append(eased, fmt.Sprintf("%s from %s to %s", field, cmp.Or(typed(p.before), "all"), cmp.Or(typed(p.after), "none")))
			}
		}
		if eased == nil {
			continue
		}
		l.add(RequirementLoosened, "requirement %s loosened: %s", old.Name, strings.Join(eased, ", "))
		if was, is := worstUnder(old, after), worstUnder(after.Requirements[i], after); was != nil && trend(was, is) > 0 {
			l.credit(&gain{without: was, with: is})
		}
	}
}

func easesRequirement(field string, p pair) bool {
	switch was, is := p.before.Quantity, p.after.Quantity; {
	case field == "brake" || field == "case":
		return p.after.Field != nil
	case field == "reason" || p.before.Field == nil:
		return false
	case was != nil && is != nil:
		return (field == "min") != (is.Value > was.Value)
	}
	return true
}

// worstUnder returns the worst finding that a requirement has on an installation, or nil.
func worstUnder(r schema.Requirement, in *schema.Installation) (found *sheet.Finding) {
	only := *in
	only.Requirements = []schema.Requirement{r}
	findings := worst.Evaluate(&only, engine.Options{Only: []string{policy.Requirement.For(r.Name)}}, worst.Quick).Findings
	for i := range findings {
		if f := &findings[i].Finding; found == nil || sheet.CompareUrgency(f, found) < 0 {
			found = f
		}
	}
	return found
}

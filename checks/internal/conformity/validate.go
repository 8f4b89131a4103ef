package conformity

import (
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/schema"
)

// Validate refuses a standard that names a rule which does not exist.
func Validate(in *schema.Installation, ruleIDs []string) (errs schema.Errors) {
	known := slices.DeleteFunc(slices.Clone(ruleIDs), func(id string) bool {
		return strings.HasSuffix(id, "/NAME") || strings.HasPrefix(id, "waiver/")
	})
	for _, r := range in.Requirements {
		known = append(known, policy.Requirement.For(r.Name))
	}
	for i := range in.Standard.Clauses {
		for _, id := range slices.Concat(in.Standard.Clauses[i].Rules, in.Standard.Clauses[i].Related) {
			if id.Typed != "" && !slices.Contains(known, id.Typed) {
				errs.Add(id.Field, fmt.Sprintf("there is no rule %q", id), schema.Suggest(id.Typed, known))
			}
		}
	}
	return errs
}

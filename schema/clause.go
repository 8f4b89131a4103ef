package schema

import (
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/schema/internal/spell"
)

// validateClauses checks the standard and the declarations, which no case changes.
func (in *Installation) validateClauses(errs *Errors) {
	if in.Case != "" || !in.Standard.Given() && in.Declarations == nil {
		return
	}
	var ids []string
	known := map[string]bool{}
	for c := range in.Clauses() {
		if known[c.ID] {
			errs.Add(c.Field, fmt.Sprintf("the profile has a clause %q too", c.ID), "give this one another id")
		}
		ids = append(ids, c.ID)
		known[c.ID] = true
	}
	for i := range in.Standard.Clauses {
		in.Standard.Clauses[i].validate(errs)
	}
	for _, d := range in.Declarations {
		switch {
		case in.Profile.Given() && in.Profile.Typed == "": // which the decoder reports
		case ids == nil:
			errs.Add(d.Field, "there is no clause to answer, since the spec names no profile and no standard",
				`add one, as in profile: "osha-1910.179"`)
		case !known[d.Name]:
			errs.Add(d.Field, fmt.Sprintf("there is no clause %q", d.Name), nearestClause(d.Name, ids))
		}
		for _, t := range []Text{d.Statement, d.By} {
			if t.Given() && strings.TrimSpace(t.Typed) == "" {
				errs.Add(t.Field, "it is empty", "a declaration says how the clause is met, and who says so; remove it until then")
			}
		}
	}
}

// nearestClause always names one, since a code has too many to list.
func nearestClause(id string, ids []string) string {
	nearest := slices.MinFunc(ids, func(a, b string) int { return spell.Distance(id, a) - spell.Distance(id, b) })
	return fmt.Sprintf("did you mean %q? brakelint profiles lists a profile's", nearest)
}

func (c *Clause) validate(errs *Errors) {
	for _, b := range append([]Bound{c.When, c.Unless}, c.Results...) {
		if b.Given() && !b.Min.Given() && !b.Max.Given() && !b.MaxDistance.Given() {
			errs.Add(b.Field, "it has no bound, so it would check nothing", "add min, max or both")
		}
	}
	if c.Kind.Typed == ClauseSite && (c.Limits.Given() || c.Rules != nil || c.Results != nil) {
		errs.Add(c.Kind.Field, "a test on site is not judged by limits, rules or results", `make it "calculate", or list its figures in predicts`)
	}
	for _, row := range c.StopTable.Rows {
		if distances, speeds := len(row.Distances), len(c.StopTable.Speeds); distances != speeds {
			errs.Add(row.Field, fmt.Sprintf("there are %d distances for %d speeds", distances, speeds), "give one for each speed")
		}
	}
	for i := 1; i < len(c.StopTable.Rows); i++ {
		errs.below(c.StopTable.Rows[i-1].UpToMass, c.StopTable.Rows[i].UpToMass, "the masses do not rise")
	}
}

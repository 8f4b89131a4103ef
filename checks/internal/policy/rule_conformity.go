package policy

import (
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// Conformity is the rule conformity/NAME.
var Conformity = rule.New(sheet.Rule{
	ID:      "conformity/NAME",
	Title:   "Clause of the code",
	Summary: "A clause of the profile or of the spec's standard is met.",
	Why: "A clause is judged against its own figure in every case, whatever the spec's limits say. It gives a finding only where " +
		"it is not met and no other rule says so, or where it is open and --complete is given. brakelint profiles lists the clauses.",
	Formula: "the clause's own bounds",
	Limit:   "The clause's.",
	Remedy:  "Change the design until it meets the clause. Close an open clause with the data that it needs, or with a declaration.",
	Example: "mine-hoist",
	Avoid: `profile: "us-30cfr-57"
machine: driveAcceleration: "2 m/s²"`,
	Prefer: `profile: "us-30cfr-57"
machine: driveAcceleration: "1 m/s²"`,
}, conformity).AtEveryLoad()

// ClauseRule returns the id of a clause's own findings.
func ClauseRule(c *schema.Clause) string { return Conformity.For(c.ID) }

func conformity(c *Claim) *rule.Outcome {
	if c.gate != nil {
		return c.gate.Named(c.clause.ID)
	}
	o := c.bound.judge(c.bound.value).Cite(limits.Source(c.clause, c.in))
	if input := c.bound.value.Input; input != nil && input.Given() {
		o.At(input.Field)
	} else if !c.clause.Own() {
		o.At(c.in.Profile.Field)
	}
	if c.unsure != "" && o.Broken() {
		o.Warning().Note("%s", c.unsure)
	}
	return o.About(c.spec.Value.Typed).Named(c.clause.ID)
}

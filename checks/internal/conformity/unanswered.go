package conformity

import (
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// Unanswered returns a failure for each clause that is open, or is not met and has only a waived finding.
func Unanswered(in *schema.Installation, rows []sheet.Clause, findings []sheet.Finding) (failures []sheet.Finding) {
	for _, row := range rows {
		f := sheet.Finding{
			Rule: policy.ClauseRule(row.Clause), Subject: string(row.Status), Status: sheet.Fail, Unwaivable: true,
			Source: limits.Source(row.Clause, in), Pos: in.Profile.Pos,
		}
		if row.Own() {
			f.Pos = row.Pos
		}
		failing := func(g sheet.Finding) bool { return g.Status == sheet.Fail && slices.Contains(row.Rules, g.Rule) }
		switch {
		case row.Status == sheet.Open:
			f.Message = fmt.Sprintf("clause %s is open: %s", row.Citation(), row.Why)
			f.Remedy = fmt.Sprintf("give what it needs, or add declarations: %q: {statement: …, by: …}", row.ID)
		case row.Status == sheet.NotMet && !slices.ContainsFunc(findings, failing):
			f.Message, f.Remedy = fmt.Sprintf("clause %s is not met, which a waiver does not change", row.Citation()), "change the design"
		default:
			continue
		}
		failures = append(failures, f)
	}
	return failures
}

package policy

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Unused is the rule waiver/unused.
var Unused = rule.NewForEach(sheet.Rule{
	ID:      "waiver/unused",
	Warns:   true,
	Summary: "Each waiver matches a failure or a warning.",
	Why:     "A waiver that outlives its finding would hide the next one in silence.",
	Formula: "some finding of the waived rule, and brake, fails or warns",
	Limit:   "None.",
	Remedy:  "Remove the waiver.",
	Source:  "the spec",
	Example: "shaft",
	Avoid: `brakes: main: wrapModel: "projected"
waivers: [{rule: "shoe/wrap-model", reason: "Type-tested", approvedBy: "Chief engineer", expires: "2099-06-30"}]`,
	Prefer: `brakes: main: wrapModel: "flat"
waivers: [{rule: "shoe/wrap-model", reason: "Type-tested", approvedBy: "Chief engineer", expires: "2099-06-30"}]`,
}, unused)

func unused(w *Waivers) (outcomes []*rule.Outcome) {
	for _, waiver := range w.unused {
		outcomes = append(outcomes, rule.That(false, "the waiver of %s matches no failure or warning", waiver.Rule).About(subjectOf(waiver)).At(waiver.Rule.Field))
	}
	if outcomes == nil && len(w.list) > 0 {
		return []*rule.Outcome{rule.That(true, "each waiver matches a finding").At(w.list[0].Field)}
	}
	return outcomes
}

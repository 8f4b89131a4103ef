package engine

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
)

// Judge runs every rule on subjects that no evaluation makes.
func Judge(in *schema.Installation, subjects ...rule.Subject) []Finding {
	return judge(in, subjects, Rules, Options{})
}

// judge runs rules on subjects: each brake's in turn, then the installation's.
func judge(in *schema.Installation, subjects []rule.Subject, rules []*rule.Rule, o Options) []Finding {
	type result struct {
		*rule.Outcome
		rule  *rule.Rule
		brake string
		at    *schema.Field
	}
	byBrake, results := map[string][]rule.Subject{}, make([]result, 0, len(rules))
	for _, s := range subjects {
		byBrake[s.BrakeName()] = append(byBrake[s.BrakeName()], s)
	}
	about := func(brake string, at *schema.Field) {
		own := byBrake[brake]
		for _, r := range rules {
			for _, subject := range own {
				for _, outcome := range r.Run(subject) {
					results = append(results, result{outcome.Of(subject), r, brake, at})
				}
			}
		}
	}
	for i := range in.Brakes {
		about(in.Brakes[i].Name, &in.Brakes[i].Field)
	}
	about("", &in.Field)

	findings := make([]Finding, len(results)) // counted first, since a finding is large to copy
	for i, r := range results {
		f := &findings[i]
		*f = Finding{Finding: r.Finding(r.rule, r.brake), Terms: r.Terms, Knobs: r.Knobs, Weighed: r.Weighed, Over: r.rule.Over}
		f.Case = in.Case
		if !o.Wordless {
			r.Word(&f.Finding, r.rule, r.at, o.Units)
		}
	}
	lendKnobs(findings)
	return findings
}

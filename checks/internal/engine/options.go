package engine

import (
	"slices"
	"strings"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema/units"
)

// Options say how much of an evaluation is wanted.
type Options struct {
	Units       units.System
	Illustrated bool
	// Wordless leaves the findings without messages, sources and positions, for a search that only compares them.
	Wordless bool
	// Undecided keeps the findings that leave a clause open. Only the conformity table reads them.
	Undecided bool
	// Only, if set, names the rules to run. The costly models that they do not read are left out.
	Only []string
	// Varied holds the ranges in which the inputs stand away from the stated ones. Only the rules judged over those are run.
	Varied calc.Range
	// The models give the spans of the ranges that the rules are judged over. Seeks adds to those ranges, and Known takes from them.
	Seeks, Known calc.Range
}

// rules returns those to run.
func (o Options) rules(inCase bool) []*rule.Rule {
	return slices.DeleteFunc(slices.Clone(Rules), func(r *rule.Rule) bool {
		return r.BaseOnly && inCase || r.Over&o.Varied != o.Varied || o.Only != nil && !slices.ContainsFunc(o.Only, r.Makes)
	})
}

// reads reports whether a rule that is run may read the model that a category's rules judge.
// A whole evaluation has every model, for the sake of its named results.
func (o Options) reads(rules []*rule.Rule, category string) bool {
	if o.Varied&calc.Loads != 0 {
		return false // no analysis is worse for a lighter load
	}
	return o.Only == nil || category == "" || slices.ContainsFunc(rules, func(r *rule.Rule) bool {
		return readsResults(r) || strings.HasPrefix(r.ID, category+"/")
	})
}

// readsResults reports whether a rule may look at the results of any model.
func readsResults(r *rule.Rule) bool {
	return r == policy.Requirement || r == policy.Conformity || r == policy.Loosened || r == policy.UnitSlip
}

// wanted returns the ranges whose spans the models are asked for.
func (o Options) wanted(rules []*rule.Rule) calc.Range {
	all := o.Seeks
	for _, r := range rules {
		all |= r.Over
	}
	return all &^ (o.Known | o.Varied&calc.Loads)
}

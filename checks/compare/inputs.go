package compare

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// inputsOf lists a result's inputs in a form that does not depend on how they were written:
// a requirement's bounds are quantities, and each waiver is one input, whatever its place in the list.
func inputsOf(r *checks.Result) []schema.Input {
	in := r.Installation
	all := slices.DeleteFunc(in.Inputs(), func(i schema.Input) bool { return strings.HasPrefix(i.Path, "waivers[") })
	for i, input := range all {
		if strings.HasPrefix(input.Path, "requirements.") && (input.Name() == "min" || input.Name() == "max") {
			all[i].Quantity = boundOf(r, input.Field)
		}
	}
	for _, w := range in.Waivers {
		all = append(all, schema.Input{Field: &schema.Field{
			Path: "waiver of " + waived(&w), Origin: schema.Given, Typed: fmt.Sprintf("until %s, by %s: %s", w.Expires, w.ApprovedBy, w.Reason),
		}})
	}
	return all
}

func waived(w *schema.Waiver) string {
	return (&sheet.Finding{Rule: w.Rule.Typed, Brake: w.Brake.Typed, Case: w.Case.Typed}).Name()
}

// boundOf reads a requirement's bound in the kind of the value that it bounds.
func boundOf(r *checks.Result, bound *schema.Field) *schema.Quantity {
	for _, requirement := range r.Installation.Requirements {
		if requirement.Min.Path != bound.Path && requirement.Max.Path != bound.Path {
			continue
		}
		for i := range r.Findings {
			if f := &r.Findings[i]; f.Rule == policy.Requirement.For(requirement.Name) && f.Comparison != nil {
				if amount, err := units.Parse(bound.Typed, f.Comparison.Kind); err == nil {
					return &schema.Quantity{Field: *bound, Amount: amount, Kind: f.Comparison.Kind}
				}
			}
		}
	}
	return nil
}

// A pair is one input on both sides. Field is nil on a side that lacks it.
type pair struct {
	path          string
	before, after schema.Input
}

// changedInputs pairs the inputs whose meaning differs.
func changedInputs(before, after *checks.Result) (changed []pair) {
	old, unpaired := inputsOf(before), map[string]schema.Input{}
	for _, input := range old {
		unpaired[input.Path] = input
	}
	for _, input := range inputsOf(after) {
		if was := unpaired[input.Path]; was.Field == nil && input.Origin != schema.Default || was.Field != nil && !same(was, input) {
			changed = append(changed, pair{input.Path, was, input})
		}
		delete(unpaired, input.Path)
	}
	for _, input := range old {
		if unpaired[input.Path].Field != nil && input.Origin != schema.Default {
			changed = append(changed, pair{path: input.Path, before: input})
		}
	}
	return changed
}

func same(a, b schema.Input) bool {
	p, q := a.Quantity, b.Quantity
	if p == nil || q == nil || math.IsNaN(p.Value) || math.IsNaN(q.Value) {
		return a.Typed == b.Typed
	}
	near := func(x, y float64) bool {
		if p.Kind == units.Temperature {
			x, y = x+units.ZeroCelsius, y+units.ZeroCelsius
		}
		return units.Same(x, y)
	}
	return near(p.Value, q.Value) && near(p.Min, q.Min) && near(p.Max, q.Max)
}

func inputs(changed []pair) (changes []Input) {
	for _, p := range changed {
		changes = append(changes, Input{p.path, typed(p.before), typed(p.after)})
	}
	return changes
}

func typed(input schema.Input) string {
	switch {
	case input.Field == nil:
		return ""
	case input.Origin == schema.Default:
		return input.Typed + " (default)"
	case input.Origin == schema.Library:
		return input.Typed + " (library)"
	}
	return input.Typed
}

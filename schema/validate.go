package schema

import (
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/schema/units"
)

// Validate returns the faults that lie between fields: impossible geometry, and fields that do not
// go together. A value that is absent or unreadable is NaN, and so raises nothing here.
// Each case is validated alone, through In.
func (in *Installation) Validate() Errors {
	var errs Errors
	in.Machine.validate(in.Case != "", &errs)
	for i := range in.Brakes {
		in.Brakes[i].validate(&errs)
	}
	if in.Machine.Kind.Typed != "" {
		in.validateAgainstMachine(&errs)
		in.validateRoles(&errs)
		in.validateLimits(&errs)
	}
	if in.Duty.Stops.Value > 1 {
		errs.required(in.Duty.Interval.Field, "several stops need it", `add it, as in interval: "2 min"`)
	}
	in.validateCases(&errs)
	in.validateClauses(&errs)
	for _, r := range in.Requirements {
		in.validateScope(r.Brake, r.Case, &errs)
		if !r.Min.Given() && !r.Max.Given() {
			errs.Add(r.Field, "the requirement has no bound, so it would check nothing", "add min, max or both")
		}
	}
	for _, w := range in.Waivers {
		in.validateScope(w.Brake, w.Case, &errs)
		w.validate(&errs)
	}
	return errs
}

func (in *Installation) validateAgainstMachine(errs *Errors) {
	m := &in.Machine
	for i := range in.Brakes {
		if b := &in.Brakes[i]; m.Vehicle == nil {
			errs.unused(b.Axle.Field, "only a vehicle has axles", "remove it")
		} else if b.Kind.Typed != "" {
			errs.required(b.Axle.Field, "a vehicle's brake needs it", `add axle: "front" or axle: "rear"`)
		}
	}
	onASlope := func(state *Installation) bool { return state.Machine.Vehicle.Gradient.Given() }
	switch {
	case m.Hoist == nil && m.Vehicle == nil:
		errs.unused(in.Duty.Descent.Field, "only a hoist or a vehicle runs down on its brake", "remove it")
	case m.Vehicle != nil && in.Idle(in.Duty.Descent.Field, onASlope):
		errs.unused(in.Duty.Descent.Field, "on level ground a vehicle has nothing to run down", `add machine.gradient, as in gradient: "6 %"`)
	}
	if in.Profile.Typed != "" && in.Code != nil && !among(in.Code.Machines, m.Kind.Typed) {
		errs.Add(in.Profile.Field, fmt.Sprintf("profile %q is for a %s, and this machine is a %s", in.Profile, in.Code.Machines[0], m.Kind),
			"choose a profile for this machine, or remove it to use the default limits")
	}
}

func (in *Installation) validateBrakeName(name Text, errs *Errors) {
	if !name.Given() || len(in.Brakes) == 0 {
		return
	}
	names := make([]string, len(in.Brakes))
	for i := range in.Brakes {
		names[i] = in.Brakes[i].Name
	}
	if !slices.Contains(names, name.Typed) {
		errs.Add(name.Field, fmt.Sprintf("there is no brake %q", name), Suggest(name.Typed, names))
	}
}

func (w Waiver) validate(errs *Errors) {
	if _, err := w.LastDay(); err != nil && w.Expires.Given() {
		errs.Add(w.Expires.Field, fmt.Sprintf("%q is not a date", w.Expires), `write it as YYYY-MM-DD, as in "2027-06-30"`)
	}
	for _, t := range []Text{w.Rule, w.Reason, w.ApprovedBy} {
		if t.Given() && strings.TrimSpace(t.Typed) == "" {
			errs.Add(t.Field, "it is empty", "a waiver must name its rule, say why, and say who accepts it")
		}
	}
}

func reaches(a, b float64) bool { return a > b || units.Same(a, b) }

func (errs *Errors) below(small, large Quantity, cause string) {
	if reaches(small.Value, large.Value) {
		errs.outOfOrder(small, large, cause, "less than")
	}
}

func (errs *Errors) atMost(small, large Quantity, cause string) {
	if units.Exceeds(small.Value, large.Value) {
		errs.outOfOrder(small, large, cause, "no more than")
	}
}

func (errs *Errors) outOfOrder(small, large Quantity, cause, relation string) {
	*errs = append(*errs, Error{
		Pos: small.Pos, Path: small.Path, Cause: cause, Also: []Position{large.Pos},
		Remedy: fmt.Sprintf("make %s, now %s, %s %s, now %s", small.Name(), small.Typed, relation, large.Name(), large.Typed),
	})
}

// required reports a missing field at its parent.
func (errs *Errors) required(f Field, why, remedy string) {
	if !f.Known() {
		name := f.Name()
		f.Path = strings.TrimSuffix(f.Path, "."+name)
		errs.Add(f, fmt.Sprintf("missing field %q: %s", name, why), remedy)
	}
}

// unused refuses a field that would have no effect, since its author expects one.
func (errs *Errors) unused(f Field, why, remedy string) {
	if f.Given() {
		errs.Add(f, why, remedy)
	}
}

package schema

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
)

// A Case is a state of the machine: the installation with some inputs replaced.
// It holds only those, under paths that start with its own. All that it leaves to the base is zero.
type Case struct {
	Field
	Name    string
	Title   Text
	Machine Machine
	Duty    Duty
	Brakes  []Brake
	Limits  Limits
	Without []Text
}

// In returns the installation as it stands in one of its cases, with no cases of its own and only the requirements
// that hold there. Each input keeps the path and position of the text that supplies it. For "" it returns the base itself.
func (in *Installation) In(name string) *Installation {
	i := slices.IndexFunc(in.Cases, func(c Case) bool { return c.Name == name })
	if i < 0 {
		return in
	}
	c, state := &in.Cases[i], *in
	state.Case, state.Cases, state.Waivers = name, nil, nil
	state.Brakes = slices.Clone(in.Brakes)
	overlay(&state.Machine, &c.Machine)
	overlay(&state.Duty, &c.Duty)
	overlay(&state.Limits, &c.Limits)
	for k := range c.Brakes {
		if b := in.brakeIndex(c.Brakes[k].Name); b >= 0 {
			overlay(&state.Brakes[b], &c.Brakes[k])
		}
	}
	state.Brakes = slices.DeleteFunc(state.Brakes, func(b Brake) bool { return c.lacks(b.Name) })
	state.Depleted = len(state.Brakes) < len(in.Brakes)
	if h := state.Machine.Hoist; h != nil && h.Speed.Path != in.Machine.Hoist.Speed.Path {
		h.BaseSpeed = in.Machine.Hoist.Speed
	}
	state.Requirements = slices.DeleteFunc(slices.Clone(in.Requirements), func(r Requirement) bool {
		return r.Case.Given() && r.Case.Typed != name || r.Brake.Given() && c.lacks(r.Brake.Typed)
	})
	return &state
}

// States returns the base, and then the installation in each of its cases.
func (in *Installation) States() []*Installation {
	states := []*Installation{in}
	for i := range in.Cases {
		states = append(states, in.In(in.Cases[i].Name))
	}
	return states
}

// Idle reports whether a given field has no effect in any state that it reaches: the base's reaches every case,
// and a case's only that case.
func (in *Installation) Idle(f Field, acts func(*Installation) bool) bool {
	inherited := in.Case != "" && !strings.HasPrefix(f.Path, "cases.")
	return f.Given() && !inherited && !slices.ContainsFunc(in.States(), acts)
}

func (in *Installation) brakeIndex(name string) int {
	for i := range in.Brakes {
		if in.Brakes[i].Name == name {
			return i
		}
	}
	return -1
}

func (c *Case) lacks(brake string) bool { return among(c.Without, brake) }

func overlay[T Machine | Duty | Limits | Brake](base, changes *T) {
	overlayValue(reflect.ValueOf(base).Elem(), reflect.ValueOf(changes).Elem())
}

// overlayValue puts each of the changes into v, which the caller owns, copying each pointer on the way down.
func overlayValue(v, changes reflect.Value) {
	switch t := v.Type(); {
	case t == fieldType, t == quantityType:
		if changes.FieldByName("Path").Len() > 0 {
			v.Set(changes)
		}
	case t.Kind() == reflect.Slice && !changes.IsNil():
		v.Set(changes)
	case t.Kind() == reflect.Pointer && !v.IsNil() && !changes.IsNil():
		overlayValue(owned(v), changes.Elem())
	case t.Kind() == reflect.Struct:
		for i := range v.NumField() {
			overlayValue(v.Field(i), changes.Field(i))
		}
	}
}

func (in *Installation) validateCases(errs *Errors) {
	for i := range in.Cases {
		c := &in.Cases[i]
		for _, name := range c.Without {
			in.validateBrakeName(name, errs)
		}
		if len(c.Without) > 0 && in.Has(RoleService) && !in.In(c.Name).Has(RoleService) {
			errs.Add(c.Without[0].Field, "the case leaves no service brake",
				`keep one; a brake that stands in for the service brake is verified by its role, "secondary" or "emergency"`)
		}
	}
}

// validateScope checks the brake and the case that a requirement or a waiver names.
func (in *Installation) validateScope(brake, inCase Text, errs *Errors) {
	in.validateBrakeName(brake, errs)
	if !inCase.Given() || in.Case != "" {
		return
	}
	var names []string
	for i := range in.Cases {
		names = append(names, in.Cases[i].Name)
	}
	switch i := slices.Index(names, inCase.Typed); {
	case names == nil:
		errs.Add(inCase.Field, "the installation has no cases", "remove it")
	case i < 0:
		errs.Add(inCase.Field, fmt.Sprintf("there is no case %q", inCase), Suggest(inCase.Typed, names))
	case brake.Given() && in.Cases[i].lacks(brake.Typed):
		errs.Add(brake.Field, fmt.Sprintf("brake %q is out of action in the case %q", brake, inCase), "name another brake or case")
	}
}

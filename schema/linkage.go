package schema

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"brakelint.dev/schema/units"
)

// Frame is the name of the fixed link.
const Frame = "frame"

// A Linkage is a brake's mechanism.
type Linkage struct {
	Field
	Unit     Text
	Mobility Quantity
	Joints   []Joint
}

// A Joint joins two links.
type Joint struct {
	Field
	Name             string
	Type             Text
	Links            []Text
	At, Axis, Normal []Quantity
	Pitch            Text
}

// Located reports whether the joints have coordinates.
func (l *Linkage) Located() bool {
	return slices.ContainsFunc(l.Joints, func(j Joint) bool { return j.At != nil })
}

// Lead returns a helical joint's travel in one turn, in the unit of the coordinates.
func (l *Linkage) Lead(j *Joint) (float64, error) {
	text := j.Pitch.Typed
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += " " + l.Unit.Typed
	}
	pitch, err := units.Parse(text, units.Length)
	if err != nil {
		return 0, err
	}
	if pitch.Toleranced() || pitch.Value == 0 {
		return 0, errors.New("a pitch is one length other than zero")
	}
	unit, err := units.ParseUnit(l.Unit.Typed, units.Length)
	return unit.FromSI(pitch.Value), err
}

func (l *Linkage) validate(errs *Errors) {
	if len(l.Joints) == 0 {
		return
	}
	located := l.Located()
	if located {
		errs.required(l.Unit.Field, "coordinates need it", `add it, as in unit: "mm"`)
	} else {
		errs.required(l.Mobility.Field, "without coordinates it cannot be computed", "declare it, or give every joint its position with at")
	}
	_, unitErr := units.ParseUnit(l.Unit.Typed, units.Length)
	if l.Unit.Given() && unitErr != nil {
		errs.Add(l.Unit.Field, unitErr.Error(), `write a unit of length, as in unit: "mm"`)
	}
	for i := range l.Joints {
		j := &l.Joints[i]
		j.validate(located, errs)
		if located && unitErr == nil && j.Pitch.Given() {
			if _, err := l.Lead(j); err != nil {
				errs.Add(j.Pitch.Field, err.Error(), `write it as in pitch: "2 mm"`)
			}
		}
	}
	l.validateConnection(errs)
}

func (j *Joint) validate(located bool, errs *Errors) {
	kind := j.Type.Typed
	if len(j.Links) == 2 && j.Links[0].Typed == j.Links[1].Typed {
		errs.Add(j.Links[1].Field, fmt.Sprintf("the joint links %q to itself", j.Links[0]), "name two different links")
	}
	if !located || kind == "" {
		return
	}
	if j.At == nil {
		errs.Add(j.Field, `missing field "at": other joints have coordinates`, "give every joint its position, or none")
	}
	if kind != "spherical" {
		j.needDirection("axis", j.Axis, errs)
	}
	if kind == "helical" {
		errs.required(j.Pitch.Field, "a helical joint needs it", `add it, as in pitch: "2 mm"`)
	} else {
		errs.unused(j.Pitch.Field, "only a helical joint has a pitch", "remove it")
	}
	switch {
	case kind == "line-contact":
		j.needDirection("normal", j.Normal, errs)
		// A thousandth of a radian allows for rounded components.
		if d := dot(j.Axis, j.Normal); d*d > 1e-6*dot(j.Axis, j.Axis)*dot(j.Normal, j.Normal) {
			errs.Add(j.Field, "the normal is not square to the line of contact", "make axis and normal perpendicular")
		}
	case j.Normal != nil:
		errs.Add(j.Field, "only a line-contact joint has a normal", "remove it; a planar or point-contact joint gives its normal as axis")
	}
}

func (j *Joint) needDirection(name string, v []Quantity, errs *Errors) {
	if v == nil {
		errs.Add(j.Field, fmt.Sprintf("missing field %q: a %s joint needs it", name, j.Type), "add it, as in "+name+": [0, 0, 1]")
	} else if len(v) == 3 && dot(v, v) == 0 {
		errs.Add(v[0].Field, "the "+name+" has no direction", "make a component other than zero, as in [0, 0, 1]")
	}
}

func dot(a, b []Quantity) (sum float64) {
	for i := range min(len(a), len(b)) {
		sum += a[i].Value * b[i].Value
	}
	return sum
}

func (l *Linkage) validateConnection(errs *Errors) {
	neighbours := map[string][]string{}
	for _, j := range l.Joints {
		if len(j.Links) != 2 {
			return
		}
		a, b := j.Links[0].Typed, j.Links[1].Typed
		neighbours[a], neighbours[b] = append(neighbours[a], b), append(neighbours[b], a)
	}
	if neighbours[Frame] == nil {
		errs.Add(l.Field, `no link is named "frame"`, `name the fixed link "frame"`)
		return
	}
	reached := map[string]bool{}
	var visit func(link string)
	visit = func(link string) {
		if !reached[link] {
			reached[link] = true
			for _, next := range neighbours[link] {
				visit(next)
			}
		}
	}
	visit(Frame)
	for _, j := range l.Joints {
		if link := j.Links[0]; !reached[link.Typed] {
			errs.Add(link.Field, fmt.Sprintf("link %q is not connected to the frame", link),
				"check the spelling of the links, or add the missing joint")
			visit(link.Typed)
		}
	}
}

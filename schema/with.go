package schema

import (
	"reflect"
	"slices"
	"strings"
)

// With returns a copy in which each quantity replaces the one with its path. The original is
// unchanged, and shares with the copy all that was not replaced.
func (in *Installation) With(changes ...Quantity) *Installation {
	changed := *in
	pending := make([]replacement, len(changes))
	for i := range changes {
		pending[i] = replacement{&changes[i], changes[i].Path}
		if in.Case != "" {
			pending[i].inBase = strings.TrimPrefix(changes[i].Path, Join("cases", in.Case)+".")
		}
	}
	putInto(reflect.ValueOf(&changed).Elem(), pending)
	return &changed
}

type replacement struct {
	*Quantity
	inBase string // a case's value may lie in one of the base's groups
}

// putInto changes v, which the caller owns, copying each slice and pointer on the way down to a change.
func putInto(v reflect.Value, changes []replacement) {
	switch t := v.Type(); {
	case t == quantityType:
		target := v.Addr().Interface().(*Quantity)
		for _, r := range changes {
			if target.Path == r.Path {
				*target = *r.Quantity
			}
		}
	case t.Kind() == reflect.Pointer && !v.IsNil() && t.Elem() != profileType && mayHold(v.Elem(), changes):
		putInto(owned(v), changes)
	case t.Kind() == reflect.Slice:
		shared := true
		for i := range v.Len() {
			if !mayHold(v.Index(i), changes) {
				continue
			}
			if shared {
				v.Set(reflect.AppendSlice(reflect.MakeSlice(t, 0, v.Len()), v))
				shared = false
			}
			putInto(v.Index(i), changes)
		}
	case t.Kind() == reflect.Struct && t != fieldType && t != textType && mayHold(v, changes):
		for i := range v.NumField() {
			putInto(v.Field(i), changes)
		}
	}
}

// mayHold reports whether a change could lie within a struct. One with no path of its own always may.
func mayHold(group reflect.Value, changes []replacement) bool {
	first := group.Field(0)
	if first.Type() != fieldType {
		return true
	}
	path := first.Addr().Interface().(*Field).Path
	return slices.ContainsFunc(changes, func(r replacement) bool {
		return strings.HasPrefix(r.Path, path) || strings.HasPrefix(r.inBase, path)
	})
}

// owned points a pointer at a copy of its value, and returns the copy.
func owned(pointer reflect.Value) reflect.Value {
	own := reflect.New(pointer.Type().Elem())
	own.Elem().Set(pointer.Elem())
	pointer.Set(own)
	return own.Elem()
}

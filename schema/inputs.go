package schema

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// An Input is one known value of an installation.
type Input struct {
	*Field
	Quantity *Quantity // nil for text
}

// Meaning returns the value in a form that does not depend on how it was written.
func (i Input) Meaning() string {
	q := i.Quantity
	if q == nil || math.IsNaN(q.Value) {
		return strconv.Quote(i.Typed)
	}
	// Twelve figures hide the rounding error of converting units. Adding zero turns -0 into 0.
	if q.Toleranced() {
		return fmt.Sprintf("%.12g %.12g %.12g", q.Min+0, q.Value+0, q.Max+0)
	}
	return strconv.FormatFloat(q.Value+0, 'g', 12, 64)
}

// Inputs lists every value that is stated or assumed, in the schema's order.
func (in *Installation) Inputs() []Input {
	const usual = 96
	return appendInputs(make([]Input, 0, usual), reflect.ValueOf(in).Elem())
}

// Quantity returns the known quantity at a path, or nil.
func (in *Installation) Quantity(path string) *Quantity {
	for _, input := range in.Inputs() {
		if input.Path == path {
			return input.Quantity
		}
	}
	return nil
}

// Inputs lists the properties that a source gives.
func (f *Figures) Inputs() []Input {
	return appendInputs(appendInputs(nil, reflect.ValueOf(&f.Lining).Elem()), reflect.ValueOf(&f.Rotor).Elem())
}

// Inputs lists the limits that are stated.
func (l *Limits) Inputs() []Input { return appendInputs(nil, reflect.ValueOf(l).Elem()) }

var (
	fieldType    = reflect.TypeFor[Field]()
	textType     = reflect.TypeFor[Text]()
	quantityType = reflect.TypeFor[Quantity]()
	profileType  = reflect.TypeFor[Profile]()
)

func appendInputs(inputs []Input, v reflect.Value) []Input {
	switch t := v.Type(); {
	case t == fieldType, t == profileType:
	case t == textType:
		if text := v.Addr().Interface().(*Text); text.Known() {
			inputs = append(inputs, Input{Field: &text.Field})
		}
	case t == quantityType:
		if q := v.Addr().Interface().(*Quantity); q.Known() {
			inputs = append(inputs, Input{Field: &q.Field, Quantity: q})
		}
	case t.Kind() == reflect.Pointer && !v.IsNil():
		inputs = appendInputs(inputs, v.Elem())
	case t.Kind() == reflect.Slice:
		for i := range v.Len() {
			inputs = appendInputs(inputs, v.Index(i))
		}
	case t.Kind() == reflect.Struct:
		for i := range v.NumField() {
			inputs = appendInputs(inputs, v.Field(i))
		}
	}
	return inputs
}

// Digest returns the SHA-256 of the inputs' meaning. Layout, order and units do not change it.
func (in *Installation) Digest() string {
	lines := []string{"id = " + strconv.Quote(in.ID)}
	for _, input := range in.Inputs() {
		lines = append(lines, input.Path+" = "+input.Meaning())
	}
	slices.Sort(lines)
	sum := sha256.Sum256([]byte(strings.Join(lines, "\n")))
	return hex.EncodeToString(sum[:])
}

// Join returns the path of a named field within parent, quoting a name that is not a plain word.
func Join(parent, name string) string {
	needsQuotes := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' && r != '_' }
	if name == "" || strings.ContainsFunc(name, needsQuotes) {
		name = strconv.Quote(name)
	}
	if parent == "" {
		return name
	}
	return parent + "." + name
}

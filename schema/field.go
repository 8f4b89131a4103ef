package schema

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"brakelint.dev/schema/units"
)

// A Position is a place in the user's own text. Lines and columns count characters from 1.
type Position struct {
	File         string
	Line, Column int
	Width        int    // of the text meant, in characters
	Text         string // the whole line
}

func (p Position) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// An Origin says where an input's value came from.
type Origin int

// The origins of a value.
const (
	Absent Origin = iota
	Given
	Default
	Library
)

// A Field locates an input. Unless it was given, Pos is that of its nearest given parent.
type Field struct {
	Path   string // within the installation, as in brakes.main.lining.friction
	Pos    Position
	Origin Origin
	Typed  string // a single value, as written
	Credit string // the source of a library value

	// Hardware says that the field describes the brake as built, and not its load, duty, model or limits.
	Hardware bool
	// Assumes says what is taken for granted where the field is not given, if that can flatter a design.
	Assumes string
}

// Given reports whether the spec itself states the field.
func (f Field) Given() bool { return f.Origin == Given }

// Known reports whether the field has a value, stated or assumed.
func (f Field) Known() bool { return f.Origin != Absent }

// Name returns the last part of the path.
func (f Field) Name() string { return f.Path[strings.LastIndexByte(f.Path, '.')+1:] }

// Text is an input that is a name, a choice or prose. Its value is Typed.
type Text struct{ Field }

func (t Text) String() string { return t.Typed }

func among(texts []Text, typed string) bool {
	return slices.ContainsFunc(texts, func(t Text) bool { return t.Typed == typed })
}

// A Flag is an input that is true or false.
type Flag struct{ Text }

// On reports whether the flag is true.
func (f Flag) On() bool { return f.Typed == "true" }

// A Quantity is a numeric input. Its Value is in SI, and NaN where it is absent.
type Quantity struct {
	Field
	units.Amount
	Kind     units.Kind
	Possible *Interval
	Usual    *Interval // nil where any size is usual
	// Parts holds min, nominal and max where the tolerance was written in that form.
	Parts []Text
}

// Int returns a count's value.
func (q Quantity) Int() int { return int(q.Value) }

// At returns the quantity pinned to one SI value, as at an end of its tolerance.
func (q Quantity) At(value float64) Quantity {
	q.Value, q.Min, q.Max = value, value, value
	return q
}

// Retyped returns the quantity as if its nominal value had been written as number, in the same
// unit and with the same tolerance. It reports false if that is not a possible value.
func (q Quantity) Retyped(number float64) (Quantity, bool) {
	if q.Parts != nil {
		return q.rescaled(q.Unit.ToSI(number))
	}
	typed := units.Renumber(q.Typed, strconv.FormatFloat(number, 'f', -1, 64))
	amount, err := units.Parse(typed, q.Kind)
	q.Typed, q.Amount = typed, amount
	q.Origin, q.Credit = Given, ""
	return q, err == nil && q.Possible.Contains(q.Min) && q.Possible.Contains(q.Max)
}

// rescaled moves min, nominal and max in proportion.
func (q Quantity) rescaled(value float64) (Quantity, bool) {
	ratio := value / q.Value
	parts := make([]Text, len(q.Parts))
	for i, end := range []*float64{&q.Min, &q.Value, &q.Max} {
		parts[i] = q.Parts[i]
		parts[i].Typed = q.Unit.Format(*end*ratio, units.Figures)
		amount, err := units.Parse(parts[i].Typed, q.Kind)
		if err != nil || !q.Possible.Contains(amount.Value) {
			return q, false
		}
		*end = amount.Value
	}
	q.Parts, q.Typed = parts, RangeText(parts)
	return q, true
}

// RangeText writes min, nominal and max on one line.
func RangeText(parts []Text) string {
	return fmt.Sprintf("{min: %s, nominal: %s, max: %s}", parts[0], parts[1], parts[2])
}

// An Interval is a range of SI values. An end that is open is not part of it.
type Interval struct {
	Low, High         float64
	LowOpen, HighOpen bool
}

// Contains reports whether the interval holds x. A nil interval holds every number.
func (i *Interval) Contains(x float64) bool {
	switch {
	case i == nil:
		return !math.IsNaN(x)
	case units.Same(x, i.Low):
		return !i.LowOpen
	case units.Same(x, i.High):
		return !i.HighOpen
	}
	return i.Low < x && x < i.High
}

// Describe says in words which values the interval holds, in the given unit.
func (i *Interval) Describe(u units.Unit) string {
	var words []string
	if !math.IsInf(i.Low, 0) {
		words = append(words, map[bool]string{true: "above ", false: "at least "}[i.LowOpen]+u.Format(i.Low, 6))
	}
	if !math.IsInf(i.High, 0) {
		words = append(words, map[bool]string{true: "below ", false: "at most "}[i.HighOpen]+u.Format(i.High, 6))
	}
	return strings.Join(words, " and ")
}

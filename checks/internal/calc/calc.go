// Package calc writes a calculation onto the sheet.
//
// A term that lacks data, or that the design leaves undefined, passes that on to every term made
// from it. So a model is written once, straight through, and a rule can name the fields it lacks.
package calc

import (
	"math"
	"slices"
	"strings"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Term is a number on the sheet.
type Term = *sheet.Entry

// FromSpec is the source of a limit that the user typed.
const FromSpec = "the spec"

// Gravity is g.
var Gravity = Constant(units.Acceleration, "g", "standard gravity", units.Gravity)

// In makes a term of an input.
func In(symbol, title string, q *schema.Quantity) Term {
	t := &sheet.Entry{Symbol: symbol, Title: title, Kind: q.Kind, Value: q.Value, Input: q, Source: FromSpec}
	switch q.Origin {
	case schema.Absent:
		t.Needs = []schema.Field{q.Field}
	case schema.Default:
		t.Source = "project default"
	case schema.Library:
		t.Source = q.Credit
	}
	return t
}

// Constant makes a term of a fixed value.
func Constant(kind units.Kind, symbol, title string, value float64) Term {
	return &sheet.Entry{Symbol: symbol, Title: title, Kind: kind, Value: value}
}

// Lacking makes a term that stays unknown until the spec gives a group's field.
func Lacking(kind units.Kind, symbol string, group schema.Field, name string) Term {
	group.Path = schema.Join(group.Path, name)
	return &sheet.Entry{Symbol: symbol, Kind: kind, Value: math.NaN(), Needs: []schema.Field{group}}
}

// Undefined makes a term that this design leaves without a value.
func Undefined(kind units.Kind, symbol, why string) Term {
	return &sheet.Entry{Symbol: symbol, Kind: kind, Value: math.NaN(), Undefined: why}
}

// As returns a term under another symbol and title, for a formula that holds several of its like.
func As(t Term, symbol, title string) Term {
	alias := &sheet.Entry{Symbol: symbol, Title: title, Kind: t.Kind, Value: t.Value, Input: t.Input, Source: t.Source, Operands: []Term{t}}
	alias.Needs, alias.Undefined = t.Needs, t.Undefined
	return alias
}

// Known reports whether every term has a finite value.
func Known(terms ...Term) bool {
	return !slices.ContainsFunc(terms, func(t Term) bool { return !t.Known() })
}

// Gaps returns the fields that the terms lack, and the first reason that one is undefined.
func Gaps(terms ...Term) (needs []schema.Field, undefined string) {
	for _, t := range terms {
		if needs == nil {
			needs = slices.Clip(t.Needs) // shared until another adds to it
		} else {
			for i := range t.Needs {
				if !slices.ContainsFunc(needs, func(n schema.Field) bool { return n.Path == t.Needs[i].Path }) {
					needs = append(needs, t.Needs[i])
				}
			}
		}
		if undefined == "" {
			undefined = t.Undefined
		}
	}
	return needs, undefined
}

// Symbols joins the terms' symbols with an operator, for a formula over any number of them.
func Symbols(terms []Term, operator string) string {
	symbols := make([]string, len(terms))
	for i, t := range terms {
		symbols[i] = t.Symbol
	}
	return strings.Join(symbols, operator)
}

// Grouped tidies a sum whose terms each start with " + " or " - ", and brackets it if it has several.
func Grouped(sum string) string {
	sum = strings.TrimPrefix(sum, " + ")
	if rest, negative := strings.CutPrefix(sum, " - "); negative {
		return "(-" + rest + ")"
	}
	if sum == "" {
		return "0"
	}
	if strings.Contains(sum, " ") {
		return "(" + sum + ")"
	}
	return sum
}

// Sample returns n+1 evenly spaced points of a function, leaving out those that are not finite.
func Sample(from, to float64, n int, y func(x float64) float64) (points []sheet.Point) {
	for i := range n + 1 {
		x := from + (to-from)*float64(i)/float64(n)
		if v := y(x); !math.IsNaN(v) && !math.IsInf(v, 0) {
			points = append(points, sheet.Point{X: x, Y: v})
		}
	}
	return points
}

// Levels returns a line across a figure for each limit that is set and known.
func Levels(limits ...Term) (series []sheet.Series) {
	for _, t := range limits {
		if t != nil && t.Known() {
			series = append(series, sheet.Series{Label: t.Title, Style: sheet.Level, Points: []sheet.Point{{Y: t.Value}}})
		}
	}
	return series
}

// Package calc writes a calculation onto the sheet.
//
// A term that lacks data, or that the design leaves undefined, passes that on to every term made
// from it. So a model is written once, straight through, and a rule can name the fields it lacks.
package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Term is a number on the sheet.
type Term = *sheet.Entry

// FromSpec is the source of a limit that the user typed.
const FromSpec = "the spec"

// Lightest starts the name of a hoist's result with its lightest load.
const Lightest = "lightest."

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
		for _, f := range t.Needs {
			if !slices.ContainsFunc(needs, func(n schema.Field) bool { return n.Path == f.Path }) {
				needs = append(needs, f)
			}
		}
		if undefined == "" {
			undefined = t.Undefined
		}
	}
	return needs, undefined
}

// A Book is a sheet being written.
type Book struct {
	sheet.Sheet
	Units units.System // for numbers quoted in messages
	// Illustrated asks for what only a report shows: figures, and cross-checks.
	Illustrated bool
	// Errors holds the faults in the input that only a calculation shows.
	Errors schema.Errors
}

// Section starts a section, for a brake or with "" for the whole installation.
func (b *Book) Section(brake, title, intro string) Section {
	s := &sheet.Section{Brake: brake, Title: title, Intro: intro}
	b.Sections = append(b.Sections, s)
	return Section{Section: s, Book: b}
}

// Show prints a term for a message.
func (b *Book) Show(t Term) string { return t.Kind.Unit(b.Units).Format(t.Value, units.Figures) }

// A Section is the part of a sheet that a model is writing.
type Section struct {
	*sheet.Section
	Book    *Book
	variant string
}

// Variant returns the section for repeating steps under other conditions, such as "when hot".
// Its entries have that added to their titles, and no names.
func (s Section) Variant(condition string) Section {
	s.variant = " " + condition
	return s
}

// Aside returns a section that is no part of the sheet, for the points of a figure.
func (s Section) Aside() Section { return Section{Section: &sheet.Section{}, Book: s.Book} }

type equation struct {
	symbol  string
	formula sheet.Formula
}

var equations sync.Map

func parse(text string) *equation {
	if e, ok := equations.Load(text); ok {
		return e.(*equation)
	}
	symbol, formula, _ := strings.Cut(text, " = ")
	e := &equation{symbol, sheet.ParseFormula(formula)}
	equations.Store(text, e)
	return e
}

// Let computes an equation such as "M = k*f*N*D" from the operands with those symbols.
// The name, which may be empty, is the result's public key.
func (s Section) Let(kind units.Kind, name, title, text string, operands ...Term) Term {
	e := parse(text)
	t := s.add(&sheet.Entry{Name: name, Symbol: e.symbol, Title: title, Kind: kind, Formula: e.formula, Operands: operands})
	if t.Needs == nil && t.Undefined == "" {
		t.Value = e.formula.Evaluate(func(symbol string) float64 {
			operand := t.Operand(symbol)
			if operand == nil {
				panic(fmt.Sprintf("%s: no operand %s", text, symbol))
			}
			return operand.Value
		})
	}
	return t
}

// Found records the result of a numerical method or a count. value runs only if the operands are known.
func (s Section) Found(kind units.Kind, name, title, symbol string, value func() float64, operands ...Term) Term {
	t := s.add(&sheet.Entry{Name: name, Symbol: symbol, Title: title, Kind: kind, Operands: operands})
	if Known(operands...) {
		t.Value = value()
	}
	return t
}

// Counted records a number that is read off the spec.
func (s Section) Counted(name, title, symbol string, count int) Term {
	return s.Found(units.Count, name, title, symbol, func() float64 { return float64(count) })
}

// Take records a term as a result as it stands.
func (s Section) Take(name string, t Term) Term {
	taken := As(t, t.Symbol, t.Title)
	taken.Name = name
	s.add(taken).Value = t.Value
	return taken
}

func (s Section) add(t Term) Term {
	t.Value = math.NaN()
	t.Needs, t.Undefined = Gaps(t.Operands...)
	if s.variant != "" {
		t.Name, t.Title = "", t.Title+s.variant
	}
	s.Entries = append(s.Entries, t)
	return t
}

// Symbols joins the terms' symbols with an operator, for a formula over any number of them.
func Symbols(terms []Term, operator string) string {
	symbols := make([]string, len(terms))
	for i, t := range terms {
		symbols[i] = t.Symbol
	}
	return strings.Join(symbols, operator)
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

package calc

import (
	"fmt"
	"math"
	"strings"
	"sync"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// A Section is the part of a sheet that a model is writing.
type Section struct {
	*sheet.Section
	Book            *Book
	variant, prefix string
}

// Variant returns the section for repeating steps under other conditions, such as "when hot".
// Its entries have that added to their titles, and no names.
func (s Section) Variant(condition string) Section {
	s.variant = " " + condition
	return s
}

// Prefixed returns the section with a word, such as "emergency.", before the names of its results.
func (s Section) Prefixed(prefix string) Section {
	s.prefix = prefix
	return s
}

// Aside returns a section that is no part of the sheet, for steps that need not be shown.
func (s Section) Aside() Section { return Section{Section: &sheet.Section{}, Book: s.Book} }

type equation struct {
	symbol  string
	formula sheet.Formula
	tree    *sheet.Expression
}

var equations sync.Map

func parse(text string) *equation {
	if e, ok := equations.Load(text); ok {
		return e.(*equation)
	}
	symbol, formula, _ := strings.Cut(text, " = ")
	e := &equation{symbol: symbol, formula: sheet.ParseFormula(formula)}
	e.tree = e.formula.Tree()
	equations.Store(text, e)
	return e
}

// Let computes an equation such as "M = k*f*N*D" from the operands with those symbols.
// The name, which may be empty, is the result's public key.
func (s Section) Let(kind units.Kind, name, title, text string, operands ...Term) Term {
	e := mutated(parse(text), text, operands)
	t := s.add(&sheet.Entry{Name: name, Symbol: e.symbol, Title: title, Kind: kind, Formula: e.formula, Operands: operands})
	if t.Needs == nil && t.Undefined == "" {
		t.Value = e.tree.Evaluate(func(symbol string) float64 {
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

// Extreme records the "max" or the "min" of some terms. One alone, if it needs no name, is returned under the title, with no step.
func (s Section) Extreme(which, name, title, symbol string, terms ...Term) Term {
	if len(terms) == 1 && name == "" {
		return As(terms[0], terms[0].Symbol, title)
	}
	return s.Let(terms[0].Kind, name, title, symbol+" = "+which+"("+Symbols(terms, ", ")+")", terms...)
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
	} else if t.Name != "" {
		t.Name = s.prefix + t.Name
	}
	s.Entries = append(s.Entries, t)
	return t
}

// Offer records a term as a result, if that is asked for.
func (s Section) Offer(name string, t Term) {
	if s.Book.Asks(name) {
		s.Take(name, t)
	}
}

//go:build mutate

package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"brakelint.dev/checks/sheet"
)

type site struct {
	call
	reached bool
	mutants []*mutant
}

type mutant struct {
	key, shown string
	swaps      []string // a line for the hook in calc, for each variant of the formula
	tests      []*test  // those that can kill it
	fate       string   // why it survives; empty once it is killed
}

// gather makes the mutants of each call from what the tests met.
func gather(tests []*test, calls []call) (sites []*site) {
	named := map[string]*site{}
	for _, c := range calls {
		if named[c.name] == nil {
			named[c.name] = &site{call: c}
			sites = append(sites, named[c.name])
		}
	}
	for _, t := range tests {
		for _, note := range t.notes {
			s := named[relative(note[1], named)]
			if s == nil { // a test's own formula
				continue
			}
			s.reached = true
			if note[0] != "call" {
				s.meet(t, note)
			}
		}
	}
	for _, s := range sites {
		if !s.reached {
			s.miss()
		}
	}
	return sites
}

// relative cuts a compiler's path down to the name of a call.
func relative(path string, named map[string]*site) string {
	for more := true; more && named[path] == nil; {
		_, path, more = strings.Cut(path, "/")
	}
	return path
}

func (s *site) meet(t *test, note []string) {
	index, _ := strconv.Atoi(note[2])
	m := s.mutant(note[3], index, "no quick test of numbers gives it operands that show the swap")
	if swap := strings.Join(note[1:], "\t") + "\n"; !slices.Contains(m.swaps, swap) {
		m.swaps = append(m.swaps, swap)
	}
	if note[0] == "changes" && t.compares && !t.slow && !slices.Contains(m.tests, t) {
		m.tests = append(m.tests, t)
		m.fate = "the tests pass"
	}
}

// miss counts a call that no test reaches. A formula that is built at run time is unknown, and counts as one mutant.
func (s *site) miss() {
	const fate = "no test reaches it"
	if s.text == "" {
		s.mutants = []*mutant{{shown: "a formula built at run time", fate: fate}}
	}
	_, formula, _ := strings.Cut(s.text, " = ")
	for i, token := range sheet.ParseFormula(formula) {
		if strings.ContainsAny(token.Text, "+-*/") {
			s.mutant(s.text, i, fate)
		}
	}
}

func (s *site) mutant(text string, index int, fate string) *mutant {
	symbol, formula, _ := strings.Cut(text, " = ")
	tokens := sheet.ParseFormula(formula)
	key := strconv.Itoa(index)
	if s.text == "" {
		key = identity(tokens, index)
	}
	if s.spelled[symbol] { // a helper may pass several equations through one call
		key += " in " + symbol
	}
	if i := slices.IndexFunc(s.mutants, func(m *mutant) bool { return m.key == key }); i >= 0 {
		return s.mutants[i]
	}
	m := &mutant{key: key, shown: symbol + " = ", fate: fate}
	for i, token := range tokens {
		if i == index {
			token.Text = " [" + token.Text + "] "
		}
		m.shown += token.Text
	}
	s.mutants = append(s.mutants, m)
	return m
}

// identity names an operator of a formula that is built at run time by its neighbours, and by how many like it come before.
func identity(f sheet.Formula, index int) string {
	own, before := neighbours(f, index), 0
	for i := range index {
		if neighbours(f, i) == own {
			before++
		}
	}
	// A third alike is taken as the second: a sum over sixteen modules is one line of code.
	return fmt.Sprint(own, " ", min(before, 1))
}

// neighbours drops subscripts, which tell one brake, stage or stop from the next.
func neighbours(f sheet.Formula, index int) string {
	nearest := func(step int) string {
		for i := index + step; i >= 0 && i < len(f); i += step {
			if f[i].Kind == sheet.Constant {
				return "#" // it may come from a table
			} else if f[i].Kind != sheet.Operator {
				stem, _, _ := strings.Cut(f[i].Text, "_")
				return stem
			}
		}
		return ""
	}
	return nearest(-1) + f[index].Text + nearest(1)
}

// Package linkage counts a mechanism's redundant constraints, after Samoilenko and Protsenko,
// with its mobility computed from the joints' geometry.
package linkage

import (
	"fmt"
	"strings"

	"brakelint.dev/checks/internal/analysis"
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Model is one brake's linkage.
type Model struct {
	*brake.Brake
	spec      *schema.Linkage
	mechanism *Mechanism

	mobility, redundant, byLoops, least calc.Term
	working                             calc.Term // the freedoms that are not idle; nil without a loop
	binding                             []string  // each overconstrained loop, in words
}

// Analysis is the analysis of a brake's linkage.
var Analysis = analysis.Analysis{Category: "linkage", Run: run}

// run asks nothing of a bought-in brake, whose mechanism is its maker's, unless the spec describes it.
func run(b *brake.Brake) []rule.Subject {
	if _, drawn := b.Kind.(brake.Lined); !drawn && !b.Spec.Linkage.Given() {
		return nil
	}
	return []rule.Subject{newModel(b)}
}

func newModel(b *brake.Brake) *Model {
	m := &Model{Brake: b, spec: &b.Spec.Linkage}
	s := b.Section("Linkage",
		"A redundant constraint is one that others already impose. Parts that are not exact then bind, and load the shoes unequally. "+
			"A pair's class is 6 less its freedoms.")
	if !m.spec.Given() {
		lacking := calc.Lacking(units.Count, "", b.Spec.Field, "linkage")
		for _, name := range []string{"links", "loops", "freedoms", "mobility", "redundantConstraints"} {
			m.redundant = s.Take("linkage."+name, lacking)
		}
		return m
	}
	s.Source = "Linkages: Samoilenko and Protsenko, on the structure of a shoe brake's mechanism and its reliability."
	m.mechanism = Read(m.spec)
	n := s.Counted("linkage.links", "moving links", "n", len(m.mechanism.Links)-1)
	classes := m.addClasses(s)
	k := s.Let(units.Count, "linkage.loops", "independent loops", "k = p_5 + p_4 + p_3 + p_2 + p_1 - n", append(classes, n)...)
	f := s.Let(units.Count, "linkage.freedoms", "freedoms of all joints", "f = p_5 + 2*p_4 + 3*p_3 + 4*p_2 + 5*p_1", classes...)

	var loops [][]passage
	var bindings [][]wrench
	if m.mechanism.Located {
		loops = m.mechanism.loops()
		bindings = m.addMobility(s, m.mechanism.closure(loops), f)
	} else {
		m.mobility = s.Take("linkage.mobility", calc.In("W", "mobility", &m.spec.Mobility))
		s.Intro += " The joints have no coordinates, so the declared mobility is taken on trust."
		m.addWorking(s, m.mechanism.spinningRods, "Links that hang on two ball joints alone. Coordinates might show more.")
	}
	s.Let(units.Count, "", "redundant constraints, by Malyshev",
		"q_M = W - 6*n + 5*p_5 + 4*p_4 + 3*p_3 + 2*p_2 + p_1", append(classes, m.mobility, n)...)
	m.redundant = s.Let(units.Count, "linkage.redundantConstraints", "redundant constraint count", "q = W + 6*k - f", m.mobility, k, f)
	m.redundant.Note = "By Ozol."
	m.refuseImpossibleMobility(f)
	if m.mechanism.Located {
		m.addLoops(s, loops, bindings)
	}
	if s.Book.Illustrated {
		s.Figures = append(s.Figures, m.graph(loops, bindings))
	}
	return m
}

func (m *Model) addClasses(s calc.Section) (classes []calc.Term) {
	var count [6]int
	for _, j := range m.mechanism.Joints {
		count[6-j.Freedoms()]++
	}
	for class := 5; class >= 1; class-- {
		classes = append(classes, s.Counted("", fmt.Sprint("pairs of class ", class), fmt.Sprint("p_", class), count[class]))
	}
	return classes[:5:5]
}

func (m *Model) addMobility(s calc.Section, c closure, f calc.Term) [][]wrench {
	spectrum := c.spectrum()
	rank := s.Counted("", "rank of the loop-closure matrix", "r", spectrum.rank)
	rank.Note = "From the singular values of the joints' screws, on centred and scaled coordinates. " +
		"One under a millionth of the largest counts as zero."
	m.least = s.Found(units.Number, "", "least kept singular value", "σ_min", func() float64 { return spectrum.least })
	m.least.Note = "As a share of the largest."
	m.mobility = s.Let(units.Count, "linkage.mobility", "computed mobility", "W = f - r", f, rank)
	m.addWorking(s, func() int { return m.mechanism.idleFreedoms(c) },
		"Motions in which no joint's centre moves and no shaft turns, by the rank of those conditions with the loops'.")
	return c.bindings(spectrum.largest)
}

// addWorking leaves out a chain without a loop, which cannot be rigid.
func (m *Model) addWorking(s calc.Section, count func() int, how string) {
	if m.mechanism.loopCount() > 0 {
		idle := s.Counted("linkage.idleFreedoms", "idle freedoms", "W_i", count())
		idle.Note = how
		m.working = s.Let(units.Count, "", "working mobility", "W_w = W - W_i", m.mobility, idle)
	}
}

func (m *Model) refuseImpossibleMobility(f calc.Term) {
	declared := &m.spec.Mobility
	switch q := m.redundant.Value; {
	case m.mechanism.Located:
	case q < 0:
		m.Book.Errors.Add(declared.Field,
			fmt.Sprintf("a mobility of %d would need %.0f redundant constraints, and the count cannot be negative", declared.Int(), q),
			fmt.Sprintf("these joints leave at least %.0f freedoms; count every link's spin too", declared.Value-q))
	case declared.Value > f.Value:
		m.Book.Errors.Add(declared.Field, fmt.Sprintf("the joints have only %.0f freedoms in all", f.Value),
			"check the mobility and the joints' types")
	}
}

func (m *Model) addLoops(s calc.Section, loops [][]passage, bindings [][]wrench) {
	table := sheet.Table{Header: []string{"Loop", "Joints", "Rank added", "Redundant", "Binds"}}
	sum := 0
	for i, loop := range loops {
		var names []string
		for _, p := range loop {
			names = append(names, m.mechanism.Joints[p.joint].Name)
		}
		joints, q, where := strings.Join(names, "–"), len(bindings[i]), "no"
		if q > 0 {
			where = describe(bindings[i])
			m.binding = append(m.binding, fmt.Sprintf("loop %s binds %s (%d)", joints, where, q))
		}
		table.Rows = append(table.Rows, []string{fmt.Sprint(i + 1), joints, fmt.Sprint(6 - q), fmt.Sprint(q), where})
		sum += q
	}
	m.byLoops = s.Counted("", "redundant constraints, loop by loop", "q_L", sum)
	m.byLoops.Note = "The sum of 6 less the rank that each loop adds, shortest first."
	if table.Rows != nil {
		s.Tables = append(s.Tables, table)
	}
}

func (m *Model) graph(loops [][]passage, bindings [][]wrench) sheet.Figure {
	g := &sheet.Graph{Nodes: m.mechanism.Links}
	for _, j := range m.mechanism.Joints {
		g.Edges = append(g.Edges, sheet.Edge{Label: fmt.Sprintf("%s (%d)", j.Name, j.Freedoms()), From: j.Links[0], To: j.Links[1]})
	}
	caption := "The linkage: links as boxes, and joints as lines with their freedoms."
	for i, loop := range loops {
		for _, p := range loop {
			g.Edges[p.joint].Marked = g.Edges[p.joint].Marked || bindings[i] != nil
		}
	}
	if m.binding != nil {
		caption += " Heavy red lines lie in an overconstrained loop."
	}
	return sheet.Figure{Name: "linkage", Caption: caption, Graph: g}
}

package limits

import (
	"fmt"
	"iter"
	"strconv"
	"strings"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// all yields the defaults, the profile's clauses and the standard's, in that order.
func all(in *schema.Installation) iter.Seq[*schema.Clause] {
	return func(yield func(*schema.Clause) bool) {
		for _, list := range [][]schema.Clause{in.Code.Clauses, in.Standard.Clauses} {
			for i := range list {
				if !yield(&list[i]) {
					return
				}
			}
		}
	}
}

// SetsLimits reports whether a clause has a limit of its own.
func SetsLimits(c *schema.Clause) bool {
	return c.Limits.Given() || c.StopWithin.Given() || c.StopDistance.Given() || c.SecondaryDistance.Given()
}

// inForce reports whether a clause sets limits for a kind of brake, or with "" for the installation.
// A default whose band of speed is unknown is taken, with its limits unknown.
func inForce(c *schema.Clause, in *schema.Installation, brakeKind string) bool {
	if !SetsLimits(c) || !ForKind(c, brakeKind) {
		return false
	}
	s := scopeOf(c, in, nominal)
	return s.Applies() && (s.Unknown == "" || c.ID == "")
}

// clauses yields those that are in force.
func clauses(in *schema.Installation, brakeKind string) iter.Seq[*schema.Clause] {
	return func(yield func(*schema.Clause) bool) {
		for c := range all(in) {
			if inForce(c, in, brakeKind) && !yield(c) {
				return
			}
		}
	}
}

// Source returns what a finding cites for a clause. Under a profile, another code's limit is marked as a default.
func Source(c *schema.Clause, in *schema.Installation) string {
	switch source := c.Source.Typed; {
	case c.ID == "" && in.Profile.Given() && !strings.HasPrefix(source, in.Code.Cite.Typed) && source != "project default":
		return "default, not of this code: " + source
	case source != "":
		return source
	case c.Own():
		return in.Standard.Title.Typed + ", " + c.Citation()
	}
	return in.Code.Cite.Typed + " " + c.Citation()
}

// impose sets a clause's limit. A code's replaces a default, and otherwise the stricter holds.
func (set *Set) impose(name Name, c *schema.Clause, l Limit) {
	old := set[name]
	replaces := old.Term == nil || !old.ofClause && !c.Own()
	if l.ofClause = c.ID != ""; replaces || old.LooserThan(l) || old.Value == l.Value && l.strict() && !old.strict() {
		set[name] = l
	}
}

func (l Limit) strict() bool { return l.Relation == sheet.Above || l.Relation == sheet.Below }

// addFormulas sets the limits that clauses give as a formula in the speed, and writes the one that holds.
func (set *Set) addFormulas(in *schema.Installation, s calc.Section) {
	var V calc.Term
	holding := map[Name]*sheet.Section{}
	try := func(name Name, c *schema.Clause, formula string, operands ...calc.Term) {
		aside := s.Aside()
		limit := aside.Let(units.Distance, "", table[name].title, table[name].symbol+" = "+formula, operands...)
		limit.Source = Source(c, in)
		if set.impose(name, c, Limit{Term: limit, Relation: relation(ceiling, c.Bound.Given())}); set[name].Term == limit {
			holding[name] = aside.Section
		}
	}
	quadratic := func(name Name, c *schema.Clause, d *schema.StopDistance) {
		if V == nil {
			V = Kilometres(s, calc.In("v", "speed", &in.Machine.Vehicle.Speed))
		}
		try(name, c, DistanceFormula(d), V, Metre)
	}
	for c := range clauses(in, "") {
		if travel := in.Machine.Travel; c.StopWithin.Given() && travel != nil {
			t := calc.Constant(units.Time, "t_s", "travel allowed, as a time", c.StopWithin.Value)
			t.Source = Source(c, in)
			try(MaxStopDistance, c, "v*t_s", calc.In("v", "speed", &travel.Speed), t)
		}
		if c.StopDistance.Given() && in.Machine.Vehicle != nil {
			quadratic(MaxStopDistance, c, &c.StopDistance)
		}
		if c.SecondaryDistance.Given() && in.Machine.Vehicle != nil && in.Has(schema.RoleSecondary) {
			quadratic(MaxSecondaryDistance, c, &c.SecondaryDistance)
		}
	}
	for _, name := range []Name{MaxStopDistance, MaxSecondaryDistance} {
		if steps := holding[name]; steps != nil {
			s.Entries = append(s.Entries, steps.Entries...)
		}
	}
}

// Metre is the s_1 of a DistanceFormula.
var Metre = calc.Constant(units.Distance, "s_1", "1 m", 1)

// Kilometres writes the V of a DistanceFormula.
func Kilometres(s calc.Section, v calc.Term) calc.Term {
	return s.Let(units.Number, "", v.Title+" as a number of km/h",
		"V = "+v.Symbol+"/v_1", v, calc.Constant(units.Speed, "v_1", "1 km/h", 1/3.6))
}

// DistanceFormula returns a code's longest stop as a formula.
func DistanceFormula(d *schema.StopDistance) string {
	number := func(q schema.Quantity) string { return strconv.FormatFloat(q.Value, 'f', -1, 64) }
	return fmt.Sprintf("(%s*V + V^2/%s)*s_1", number(d.Linear), number(d.Divisor))
}

// SetBy returns the limits that a clause sets.
func SetBy(c *schema.Clause) (names []Name) {
	for name, q := range fields(&c.Limits) {
		if q.Given() {
			names = append(names, Name(name))
		}
	}
	if c.StopWithin.Given() || c.StopDistance.Given() {
		names = append(names, MaxStopDistance)
	}
	if c.SecondaryDistance.Given() {
		names = append(names, MaxSecondaryDistance)
	}
	if c.Limits.HoldingBasis.Given() {
		names = append(names, HoldingFactor)
	}
	return names
}

// Package limits works out which limit holds: the default, the profile's or the spec's own.
package limits

import (
	"fmt"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Name is a field of the schema's limits.
type Name int

// The limits.
const (
	HoldingFactor Name = iota
	MinDeceleration
	MaxDeceleration
	MaxStopDistance
	MaxResponseTime
	MinBrakes
	RecommendedPairs
	MaxPairs
	FirstStageShare
	SpringSpread
	MaxRedundantConstraints
	count
)

var table = [count]struct {
	symbol, title string
	lower         bool // a lower bound, so a smaller value is looser
	field         func(*schema.Limits) *schema.Quantity
}{
	HoldingFactor:           {"K", "required holding factor", true, func(l *schema.Limits) *schema.Quantity { return &l.HoldingFactor }},
	MinDeceleration:         {"a_min", "least deceleration", true, func(l *schema.Limits) *schema.Quantity { return &l.MinDeceleration }},
	MaxDeceleration:         {"a_max", "greatest deceleration", false, func(l *schema.Limits) *schema.Quantity { return &l.MaxDeceleration }},
	MaxStopDistance:         {"s_max", "longest stop", false, func(l *schema.Limits) *schema.Quantity { return &l.MaxStopDistance }},
	MaxResponseTime:         {"t_max", "longest response", false, func(l *schema.Limits) *schema.Quantity { return &l.MaxResponseTime }},
	MinBrakes:               {"n_min", "minimum", true, func(l *schema.Limits) *schema.Quantity { return &l.MinBrakes }},
	RecommendedPairs:        {"n_rec", "recommended maximum", false, func(l *schema.Limits) *schema.Quantity { return &l.RecommendedPairs }},
	MaxPairs:                {"n_max", "limit", false, func(l *schema.Limits) *schema.Quantity { return &l.MaxPairs }},
	FirstStageShare:         {"k_I", "least share of pairs in the first stage", true, func(l *schema.Limits) *schema.Quantity { return &l.FirstStageShare }},
	SpringSpread:            {"Δ_max", "allowed spread", false, func(l *schema.Limits) *schema.Quantity { return &l.SpringSpread }},
	MaxRedundantConstraints: {"q_max", "limit", false, func(l *schema.Limits) *schema.Quantity { return &l.MaxRedundantConstraints }},
}

// A Limit is a bound with its source. Its Term is nil where there is no such limit.
type Limit struct {
	calc.Term
	Relation sheet.Relation
	// Code is the limit that the spec's own replaces, or nil.
	Code calc.Term
}

// Check compares a term with the limit. It returns nil if there is none: the rule does not apply.
func (l Limit) Check(actual calc.Term) *rule.Outcome {
	if l.Term == nil {
		return nil
	}
	return rule.Compare(actual, l.Relation, l.Term)
}

// A Set holds the limits for an installation or one of its brakes.
type Set [count]Limit

// Resolve returns the limits for a kind of brake, or with "" for the installation.
// It writes any limit that is a formula onto s.
func Resolve(in *schema.Installation, brakeKind string, s calc.Section) *Set {
	var set Set
	var formula *schema.Clause
	for i := range in.Code.Clauses {
		c := &in.Code.Clauses[i]
		if !applies(c, in, brakeKind) {
			continue
		}
		for name, row := range table {
			if q := row.field(&c.Limits); q.Given() {
				t := calc.Constant(q.Kind, row.symbol, row.title, q.Value)
				if t.Source = c.Source.Typed; c.AboveSpeed.Given() {
					t.Needs = speed(in).Needs
				}
				set[name] = Limit{Term: t, Relation: relation(row.lower, c.Bound.Given())}
			}
		}
		if c.StopDistance.Given() {
			formula = c
		}
	}
	if formula != nil && brakeKind == "" {
		set[MaxStopDistance] = Limit{Term: stopDistance(formula, speed(in), s), Relation: sheet.AtMost}
	}
	for name, row := range table {
		if q := row.field(&in.Limits); q.Given() {
			code := set[name]
			set[name] = Limit{Term: calc.In(row.symbol, row.title, q), Relation: relation(row.lower, false), Code: code.Term}
			if code.Term != nil && units.Same(code.Value, q.Value) {
				set[name].Relation = code.Relation // restating a strict limit does not relax it
			}
		}
	}
	return &set
}

func relation(lower, strict bool) sheet.Relation {
	switch {
	case lower && strict:
		return sheet.Above
	case lower:
		return sheet.AtLeast
	case strict:
		return sheet.Below
	}
	return sheet.AtMost
}

func speed(in *schema.Installation) calc.Term {
	return calc.In("v", "speed", &in.Machine.Vehicle.Speed)
}

func applies(c *schema.Clause, in *schema.Installation, brakeKind string) bool {
	if c.Machine.Given() && c.Machine.Typed != in.Machine.Kind.Typed || c.Brake.Given() && c.Brake.Typed != brakeKind {
		return false
	}
	if c.AboveSpeed.Given() {
		// Without a speed the clause is taken, with its limits unknown.
		v := in.Machine.Vehicle.Speed.Value
		return !(v < c.AboveSpeed.Value || units.Same(v, c.AboveSpeed.Value))
	}
	holding := 0.0
	for i := range in.Brakes {
		if in.Brakes[i].FailSafe() {
			holding++
		}
	}
	return !c.MinHoldingBrakes.Given() || holding >= c.MinHoldingBrakes.Value
}

func stopDistance(c *schema.Clause, v calc.Term, s calc.Section) calc.Term {
	V := s.Let(units.Number, "", "speed as a number of km/h", "V = v/v_1", v, calc.Constant(units.Speed, "v_1", "1 km/h", 1/3.6))
	formula := fmt.Sprintf("s_max = (%s*V + V^2/%s)*s_1", c.StopDistance.Linear.Typed, c.StopDistance.Divisor.Typed)
	limit := s.Let(units.Distance, "", table[MaxStopDistance].title, formula, V, calc.Constant(units.Distance, "s_1", "1 m", 1))
	limit.Source = c.Source.Typed
	return limit
}

// Looseness compares each of the spec's own limits with the one that it replaces.
func (set *Set) Looseness() (outcomes []*rule.Outcome) {
	for name, l := range set {
		if l.Code != nil {
			own, code := calc.As(l.Term, l.Symbol, l.Input.Path), calc.As(l.Code, l.Symbol, "standard limit")
			outcomes = append(outcomes, rule.Compare(own, relation(table[name].lower, false), code))
		}
	}
	return outcomes
}

// Path returns the path of the spec's own field for a limit.
func (n Name) Path(l *schema.Limits) string { return table[n].field(l).Path }

// LooserThan reports whether a value that just misses the other limit could meet this one.
func (l Limit) LooserThan(other Limit) bool {
	return (&sheet.Comparison{Actual: other.Value, Limit: l.Value, Relation: l.Relation}).Slack() > 0
}

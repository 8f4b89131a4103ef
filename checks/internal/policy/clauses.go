package policy

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/xrash/smetrics"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Claim is a clause that bounds results, in a state where it may apply.
type Claim struct {
	clause *schema.Clause
	in     *schema.Installation
	book   *calc.Book
	brake  string
	// gate is the outcome of the clause's condition, where that keeps its bounds from being judged.
	gate   *rule.Outcome
	spec   *schema.Bound
	bound  Bound
	unsure string // why a miss does not fail the clause
}

// BrakeName returns the brake whose value is bounded.
func (c *Claim) BrakeName() string { return c.brake }

// Exempt is the subject of the finding of a clause whose condition on a result does not hold.
const Exempt = "exempt"

// Asked returns the names of the results that the clauses and the requirements need.
func Asked(in *schema.Installation, varied calc.Range) (names []string) {
	for i := range in.Requirements {
		names = append(names, in.Requirements[i].Value.Typed)
	}
	for c := range in.Clauses() {
		if c.Results == nil && c.Predicts == nil && !c.When.Given() || !limits.ScopeOf(c, in).Applies() {
			continue
		}
		names = append(names, c.When.Value.Typed, c.Unless.Value.Typed)
		for i := range c.Results {
			if judgedIn(&c.Results[i], varied) {
				names = append(names, c.Results[i].Value.Typed)
			}
		}
		for _, name := range c.Predicts {
			names = append(names, name.Typed)
		}
	}
	return names
}

func judgedIn(b *schema.Bound, varied calc.Range) bool {
	return (!b.Cold.On() || varied&calc.Frictions == 0) && (varied&calc.Loads == 0 || variesWithLoad(b.Value.Typed))
}

// Claims ties each clause that applies to its values on a finished sheet.
func Claims(in *schema.Installation, book *calc.Book) (claims []rule.Subject) {
	for c := range in.Clauses() {
		if c.Results == nil && !c.When.Given() {
			continue
		}
		scope := limits.ScopeOf(c, in)
		if !scope.Applies() {
			continue
		}
		claim := Claim{clause: c, in: in, book: book}
		if claim.gate = claim.condition(); claim.gate != nil {
			claims = append(claims, &claim)
			continue
		}
		for i := range c.Results {
			if claim.spec = &c.Results[i]; judgedIn(claim.spec, book.Varied) {
				claim.unsure = claim.doubt(scope)
				owners := claim.forOwners()
				for _, own := range owners {
					claims = append(claims, own)
				}
				if owners == nil && c.Own() && claim.spec.Optional.On() {
					refuseMisspelt(claim.spec.Value, book)
				}
			}
		}
	}
	return claims
}

// refuseMisspelt keeps a slip in an optional result's name from passing for a result that this design does not have.
func refuseMisspelt(name schema.Text, book *calc.Book) {
	const slip = 2 // letters changed, dropped or added
	// type0.distance and type1.distance are both results.
	unnumbered := func(s string) string { return strings.Join(strings.FieldsFunc(s, unicode.IsDigit), "") }
	for _, s := range book.Sections {
		for _, e := range s.Entries {
			if e.Name != "" && unnumbered(e.Name) != unnumbered(name.Typed) && smetrics.WagnerFischer(e.Name, name.Typed, 1, 1, 1) <= slip {
				book.Errors.Add(name.Field, fmt.Sprintf("no result is named %q", name), fmt.Sprintf("did you mean %q?", e.Name))
				return
			}
		}
	}
}

// condition returns nil where the clause's bounds are to be judged. On the brakes' results, when needs one to hold, and unless needs all.
func (c *Claim) condition() *rule.Outcome {
	for _, b := range []*schema.Bound{&c.clause.When, &c.clause.Unless} {
		if !b.Given() {
			continue
		}
		gate := Claim{clause: c.clause, in: c.in, book: c.book, spec: b}
		var outcomes []*rule.Outcome
		for _, own := range gate.forOwners() {
			outcomes = append(outcomes, own.bound.judge(own.bound.value))
		}
		when := b == &c.clause.When
		switch {
		case when && outcomes == nil:
			return rule.Unchecked().Say("this design has no result named %q", b.Value)
		case outcomes == nil, slices.ContainsFunc(outcomes, func(o *rule.Outcome) bool { return when && o.Holds() || !when && o.Broken() }):
			continue
		}
		if i := slices.IndexFunc(outcomes, func(o *rule.Outcome) bool { return !o.Holds() && !o.Broken() }); i >= 0 {
			return outcomes[i]
		}
		return rule.That(true, "its condition on %s does not hold", b.Value).Weighing(rule.Worst(outcomes...)).About(Exempt)
	}
	if c.clause.Results == nil && c.clause.Rules == nil && !limits.SetsLimits(c.clause) {
		return rule.Unchecked().Say("%s", cmp.Or(c.clause.Lacks.Typed, "it needs a declaration"))
	}
	return nil
}

func (c *Claim) doubt(scope limits.Scope) string {
	if scope.Unknown != "" {
		return "whether it applies depends on " + scope.Unknown
	}
	for _, start := range slices.Sorted(maps.Keys(c.book.Doubts)) {
		if strings.HasPrefix(c.spec.Value.Typed, start) {
			return c.book.Doubts[start]
		}
	}
	return c.spec.OrOpen.Typed
}

// forOwners returns the claim for the installation if that has its result, or else for each brake that it is about.
func (c Claim) forOwners() (claims []*Claim) {
	add := func(owner string) {
		inRole := c.book.Lookup(owner, c.clause.Role.Typed+"."+c.spec.Value.Typed) // a brake's further stop
		if value, own := cmp.Or(inRole, c.book.Lookup(owner, c.spec.Value.Typed)), c; value != nil {
			own.brake, own.bound = owner, *c.bind(c.spec, value)
			claims = append(claims, &own)
		}
	}
	if add(""); claims != nil {
		return claims
	}
	for i := range c.in.Brakes {
		if b := &c.in.Brakes[i]; Concerns(c.clause, b) {
			add(b.Name)
		}
	}
	return claims
}

// Concerns reports whether a clause is about a brake.
func Concerns(c *schema.Clause, b *schema.Brake) bool {
	return limits.ForKind(c, b.Kind.Typed) && (!c.Role.Given() || b.Has(c.Role.Typed)) &&
		(!c.SafetyBrake.Given() || c.SafetyBrake.On() == b.SafetyBrake.On())
}

func (c *Claim) bind(spec *schema.Bound, value calc.Term) *Bound {
	b := &Bound{value: value, ambient: c.in.Duty.Ambient.Value, strict: c.clause.Bound.Given()}
	b.min, b.max = readBound(spec.Min, "minimum", value.Kind, &c.book.Errors), readBound(spec.Max, "maximum", value.Kind, &c.book.Errors)
	if spec.MaxDistance.Given() && c.in.Machine.Vehicle != nil {
		s := calc.Section{Book: c.book}.Aside()
		V := limits.Kilometres(s, calc.In("v", "design speed", limits.BandSpeed(c.in, false)))
		b.max = s.Let(units.Distance, "", "maximum", "s_max = "+limits.DistanceFormula(&spec.MaxDistance), V, limits.Metre)
	}
	if b.min == nil && b.max == nil || spec.MaxDistance.Given() && value.Kind != units.Distance {
		c.book.Errors.Add(spec.MaxDistance.Field, "it bounds only a vehicle's distance", "use max")
		b.max = value
	}
	return b
}

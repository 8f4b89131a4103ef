package conformity

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/analysis/wear"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
)

// lacking returns the path of an input that a clause needs and a state does not give, or "".
func lacking(c *schema.Clause, state *schema.Installation, need string) string {
	paths := []string{need}
	if need == "duty.stops" && !slices.ContainsFunc(state.Brakes, func(b schema.Brake) bool { return b.Rated == nil }) {
		return "" // a catalogue brake's heat is judged by the hour
	}
	if !strings.HasPrefix(need, "duty.") && !strings.HasPrefix(need, "machine.") {
		paths = nil
		for i := range state.Brakes {
			b := &state.Brakes[i]
			if parks := len(b.Role) == 1 && b.Has(schema.RoleParking); policy.Concerns(c, b) && !parks {
				paths = append(paths, schema.Join("brakes", b.Name)+"."+need)
			}
		}
	}
	inputs := state.Inputs()
	for _, path := range paths {
		gives := func(i schema.Input) bool {
			return i.Origin != schema.Default && (i.Path == path || strings.HasPrefix(i.Path, "cases.") && strings.HasSuffix(i.Path, "."+path))
		}
		if !slices.ContainsFunc(inputs, gives) {
			return path
		}
	}
	return ""
}

// flattered says where some findings rest on a brake that is taken as better than it is: one that stays new although the spec
// lets it wear, or one that acts at once. A profile's clauses list the dead time among their needs; a standard's author need not.
func (t *table) flattered(c *schema.Clause, state *schema.Installation, findings []*engine.Finding) (gaps []string) {
	restsOn := func(q *schema.Quantity) (rests bool) {
		for _, f := range findings {
			engine.Trace(f.Terms, func(t calc.Term) { rests = rests || t.Input != nil && t.Input.Path == q.Path })
		}
		return rests
	}
	worn := t.findingsOf(wear.Torque.ID, state)
	for i := range state.Brakes {
		b := &state.Brakes[i]
		unchecked := slices.IndexFunc(worn, func(f *engine.Finding) bool { return f.Brake == b.Name && f.Needs != nil })
		if unchecked >= 0 && restsOn(&b.Lining.Friction) {
			gaps = append(gaps, fmt.Sprintf("it needs %s, for brake %s to be judged when worn", rule.List(worn[unchecked].Needs), b.Name))
		}
		if c.Own() && !b.DeadTime.Given() && restsOn(&b.DeadTime) {
			gaps = append(gaps, "it needs "+b.DeadTime.Path)
		}
	}
	return gaps
}

// unjudged says which of a clause's bounds, limits and rules met nothing to judge.
func unjudged(c *schema.Clause, findings []*engine.Finding) (gaps []string) {
	for _, b := range c.Results {
		if !b.Optional.On() && !slices.ContainsFunc(findings, func(f *engine.Finding) bool { return f.Subject == b.Value.Typed }) {
			gaps = append(gaps, cmp.Or(c.Lacks.Typed, fmt.Sprintf("this design has no result named %q", b.Value)))
		}
	}
	var rules []string
	if c.Own() { // a profile's clause lists the rules for every kind of brake
		rules = typed(c.Rules)
	}
	for _, name := range limits.SetBy(c) {
		rules = append(rules, judges[name].ID)
	}
	for _, id := range rules {
		if !slices.ContainsFunc(findings, func(f *engine.Finding) bool { return f.Rule == id }) {
			gaps = append(gaps, cmp.Or(c.Lacks.Typed, "the rule "+id+" does not apply to this design"))
		}
	}
	return gaps
}

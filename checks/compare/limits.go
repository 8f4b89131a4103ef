package compare

import (
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// limits compares the limits in force, however they are set. For a case it leaves out what is said of the base.
func (l *list) limits(before, after *schema.Installation, said list) {
	add := func(format string, args ...any) {
		message := "limit loosened: " + fmt.Sprintf(format, args...)
		if after.Case == "" {
			l.add(LimitLoosened, "%s", message)
		} else if !slices.ContainsFunc(said, func(r Relaxation) bool { return r.Message == message }) {
			l.add(LimitLoosened, "%s, in the case %s", message, after.Case)
		}
	}
	if limits.BasisOf(before).Hoisting && !limits.BasisOf(after).Hoisting {
		add("limits.holdingBasis from hoisting to lowering")
	}
	kinds := []string{""}
	for i := range after.Brakes {
		kinds = append(kinds, after.Brakes[i].Kind.Typed)
	}
	resolve := func(in *schema.Installation, kind string) *limits.Set {
		return limits.Resolve(in, kind, new(calc.Book).Section("", "", ""))
	}
	show := func(limit limits.Limit) string { return limit.Kind.Unit(units.SI).Format(limit.Value, 6) }
	for _, kind := range kinds {
		old, now := resolve(before, kind), resolve(after, kind)
		for name := range old {
			switch path, was, is := "limits."+limits.Name(name).Field(&after.Limits), old[name], now[name]; {
			case was.Term == nil || !was.Known():
			case is.Term == nil:
				add("%s of %s no longer applies", path, show(was))
			case was.Formula != nil && is.Formula != nil && was.Source == is.Source: // the same clause, at another speed
			case is.LooserThan(was):
				add("%s from %s to %s", path, show(was), show(is))
			}
		}
	}
}

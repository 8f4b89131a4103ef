package policy

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// Bounds ties each requirement to its values on a finished sheet, and returns a fault for each that matches none.
func Bounds(in *schema.Installation, book *calc.Book) (bounds []*Bound, unmatched schema.Errors) {
	partLoad := book.Varied&calc.Loads != 0
	for i := range in.Requirements {
		r := &in.Requirements[i]
		if r.Case.Given() && r.Case.Typed != in.Case || partLoad && !variesWithLoad(r.Value.Typed) {
			continue
		}
		owners := ownersOf(r, in, book)
		var matched []*Bound
		for _, owner := range owners {
			if value := book.Lookup(owner, r.Value.Typed); value != nil {
				doubtful := partLoad && !in.Machine.Hoist.MinLoad.Given()
				matched = append(matched, &Bound{spec: r, brake: owner, value: value, doubtful: doubtful, ambient: in.Duty.Ambient.Value})
			}
		}
		switch {
		case matched == nil && book.Varied == 0 && takenAsParking(in, r.Brake.Typed):
			bounds = append(bounds, &Bound{spec: r, brake: r.Brake.Typed})
			continue
		case matched == nil:
			refuseName(r, owners, book, &unmatched)
			continue
		}
		least := readBound(r.Min, "required minimum", matched[0].value.Kind, &book.Errors)
		greatest := readBound(r.Max, "required maximum", matched[0].value.Kind, &book.Errors)
		if least != nil && greatest != nil && units.Exceeds(least.Value, greatest.Value) {
			book.Errors.Add(r.Min.Field, "min is above max, so nothing could meet the requirement", "swap them")
		}
		for _, b := range matched {
			b.min, b.max = least, greatest
			bounds = append(bounds, b)
		}
	}
	return bounds, unmatched
}

// variesWithLoad tells the results of a stop from those, such as a holding factor, that are defined by the full load.
func variesWithLoad(name string) bool {
	group, result, _ := strings.Cut(name, ".")
	if slices.Contains([]string{"delay", "fallingDeceleration", "leastFallingDeceleration", "windowPeak", "windowSpread"}, result) {
		return false // worst at the full load, or already the worst of every load
	}
	return group == "stop" || group == "raising" || group == "lowering" || name == "traction.brakingShare"
}

// takenAsParking reports whether a brake lacks a stop only by inference, so that a requirement on its stop is no slip of the author's.
func takenAsParking(in *schema.Installation, brake string) bool {
	return slices.ContainsFunc(in.Brakes, func(b schema.Brake) bool { return b.Name == brake && b.Role != nil && !b.Role[0].Given() })
}

func ownersOf(r *schema.Requirement, in *schema.Installation, book *calc.Book) []string {
	switch {
	case r.Brake.Given():
		return []string{r.Brake.Typed}
	case book.Lookup("", r.Value.Typed) != nil:
		return []string{""}
	}
	owners := []string{""}
	for i := range in.Brakes {
		owners = append(owners, in.Brakes[i].Name)
	}
	return owners
}

func refuseName(r *schema.Requirement, owners []string, book *calc.Book, errs *schema.Errors) {
	var names []string
	for _, owner := range owners {
		for e := range book.Named(owner) {
			names = append(names, e.Name)
		}
	}
	slices.Sort(names)
	cause, remedy := fmt.Sprintf("no result is named %q", r.Value), schema.Suggest(r.Value.Typed, slices.Compact(names))
	if book.Lookup("", r.Value.Typed) != nil {
		cause, remedy = fmt.Sprintf("%q is a result of the whole installation, not of one brake", r.Value), "remove brake"
	}
	errs.Add(r.Value.Field, cause, remedy)
}

func readBound(text schema.Text, title string, kind units.Kind, errs *schema.Errors) calc.Term {
	if !text.Given() {
		return nil
	}
	if _, err := units.Parse(text.Typed, units.Number); kind == units.Count || kind == units.Gradient && err == nil {
		kind = units.Number
	}
	amount, err := units.Parse(text.Typed, kind)
	if unitErr, ok := errors.AsType[*units.Error](err); ok {
		number, unit := 2.0, kind.Unit(units.SI)
		if bare, err := units.Parse(text.Typed, units.Number); err == nil {
			number = bare.Value
		}
		example := fmt.Sprintf("write it as in %q", unit.Format(unit.ToSI(number), 12))
		errs.Add(text.Field, unitErr.Cause, cmp.Or(units.Notation(text.Typed, kind), unitErr.Remedy, example))
	} else if amount.Toleranced() {
		errs.Add(text.Field, "a bound cannot have a tolerance", "give the one value that must be met")
	}
	return calc.In("", title, &schema.Quantity{Field: text.Field, Amount: amount, Kind: kind})
}

package units

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"brakelint.dev/schema/internal/spell"
)

// spellings lists the symbols of the wanted dimension. If it has none of its own, any could be part of its unit, so it lists all.
func spellings(want dimension) []string {
	var own, others []string
	for _, u := range named {
		if u.dim == want {
			own = append(own, strings.Fields(u.names)...)
		} else {
			others = append(others, strings.Fields(u.names)...)
		}
	}
	if own != nil {
		return own
	}
	slices.Sort(others)
	return others
}

func nearestUnit(word string, kind Kind) string {
	u := kind.units()
	candidates := append([]string{u.si, u.coherent, u.us, strings.ReplaceAll(u.si, "·", "")}, spellings(kind.dimension())...)
	if kind == Weight || kind == Mass {
		candidates = slices.Concat(spellings(mass), spellings(force))
	}
	return spell.Nearest(word, slices.DeleteFunc(candidates, func(c string) bool { return !misspells(word, c) }))
}

// misspells reports whether a word can only be a slip for a unit. One letter more or less in a short symbol is often another size,
// as rph is beside rpm, so there it may differ only in case, a plural, a doubled letter or the order after the first.
func misspells(word, unit string) bool {
	const longWord = 6
	letters := func(s string) []rune {
		runes := slices.Compact([]rune(strings.ToLower(s)))
		if len(runes) > 2 && runes[len(runes)-1] == 's' {
			runes = runes[:len(runes)-1]
		}
		slices.Sort(runes[min(1, len(runes)):])
		return runes
	}
	a, b := letters(word), letters(unit)
	return slices.Equal(a, b) || min(len(word), len(unit)) >= longWord && a[0] == b[0] && spell.Distance(word, unit) <= 1
}

func unknownUnit(word unknownSymbol, kind Kind) error {
	err := &Error{Cause: word.Error()}
	if near := nearestUnit(string(word), kind); near != "" {
		err.Remedy = fmt.Sprintf("did you mean %q?", near)
	}
	return err
}

var massForForce = regexp.MustCompile(`lbs?|kg|кг|^t|^т`)

func wrongDimension(symbol string, got factor, kind Kind) error {
	if kind == RotationalSpeed && got.dim == perTime {
		return &Error{Cause: fmt.Sprintf("%q could mean %s", symbol, ambiguous["hz"]), Remedy: "write the one you mean"}
	}
	err := &Error{Cause: fmt.Sprintf("%s is needed, and %q does not measure that", kind.Described(), symbol)}
	for _, u := range kinds {
		if u.coherent != "" && u.kind.dimension() == got.dim {
			err.Cause = fmt.Sprintf("%s is needed, but %q measures %s", kind.Described(), symbol, u.kind)
			break
		}
	}
	asForce := massForForce.ReplaceAllStringFunc(symbol, func(m string) string {
		if m == "кг" || m == "т" {
			return m + "с"
		}
		return strings.TrimSuffix(m, "s") + "f"
	})
	if readings, unread := readUnit(asForce); unread == nil && (kind != Inertia || got.dim[2] > 0) && len(fitting(readings, kind)) > 0 {
		err.Remedy = fmt.Sprintf("did you mean %q?", asForce)
	} else if _, known := symbols()[fold(symbol)]; !known {
		// A slip such as "mmm" happens to read as symbols run together.
		if near := nearestUnit(symbol, kind); near != "" && spell.Distance(symbol, near) == 1 && !strings.ContainsAny(symbol, "/·*") {
			return &Error{Cause: unknownSymbol(symbol).Error() + " of " + string(kind), Remedy: fmt.Sprintf("did you mean %q?", near)}
		}
	}
	return err
}

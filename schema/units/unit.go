package units

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"

	"brakelint.dev/schema/internal/spell"
)

// A Unit converts between the numbers written with its symbol and SI values.
type Unit struct {
	Symbol string
	Scale  float64
	Offset float64

	slope bool // it is an angle that stands for its tangent
}

// ToSI returns the SI value of a number written in this unit.
func (u Unit) ToSI(number float64) float64 {
	if u.slope {
		return slopeAt(number * u.Scale)
	}
	return number*u.Scale + u.Offset
}

// FromSI returns the number that writes an SI value in this unit.
func (u Unit) FromSI(value float64) float64 {
	if u.slope {
		return math.Atan(value) / u.Scale
	}
	return (value - u.Offset) / u.Scale
}

// An Error says why a quantity cannot be read and how to write it. Remedy may be empty.
type Error struct {
	Cause  string
	Remedy string
}

func (e *Error) Error() string { return e.Cause }

type unitKey struct {
	symbol string
	kind   Kind
}

// parsed remembers units, since a run meets the same few thousands of times.
var parsed sync.Map

// ParseUnit reads a unit that must measure the given kind.
func ParseUnit(symbol string, kind Kind) (Unit, error) {
	key := unitKey{symbol, kind}
	if u, ok := parsed.Load(key); ok {
		return u.(Unit), nil
	}
	u, err := parseUnit(symbol, kind)
	if err == nil {
		parsed.Store(key, u)
	}
	return u, err
}

var pounds = regexp.MustCompile(`(?i)lbs?`)

func parseUnit(symbol string, kind Kind) (Unit, error) {
	switch {
	case kind == Hardness && slices.Contains([]string{"HB", "HBW", "HV", "НВ"}, symbol):
		return Unit{Symbol: symbol, Scale: Gravity * 1e6}, nil // both scales are in kgf/mm²
	case kind == Temperature:
		return temperatureScale(symbol)
	case kind == Gradient:
		return gradientScale(symbol)
	}
	readings, err := readUnit(symbol)
	if unknown, ok := errors.AsType[unknownSymbol](err); ok {
		return Unit{}, unknownUnit(unknown, kind)
	}
	if err != nil {
		return Unit{}, err
	}
	scales := fitting(readings, kind)
	if scales == nil && kind == Torque { // in a torque, a pound can only be a force
		asForce, _ := readUnit(pounds.ReplaceAllString(symbol, "lbf"))
		scales = fitting(asForce, kind)
	}
	switch {
	case len(scales) == 0:
		return Unit{}, wrongDimension(symbol, readings[0], kind)
	case slices.Max(scales) > slices.Min(scales)*(1+1e-12):
		return Unit{}, &Error{
			Cause:  fmt.Sprintf("%q can be split into units in more than one way", symbol),
			Remedy: "put · or * between the units",
		}
	}
	return Unit{Symbol: symbol, Scale: scales[0]}, nil
}

// fitting returns the scale of each reading that measures the kind.
func fitting(readings []factor, kind Kind) (scales []float64) {
	want := kind.dimension()
	for _, f := range readings {
		switch {
		case kind.Bare() && f != one:
		case f.dim == want:
			scales = append(scales, f.scale)
		case kind == Weight && f.dim == mass:
			scales = append(scales, f.scale*Gravity)
		case kind == Mass && f.dim == force:
			scales = append(scales, f.scale/Gravity)
		case kind == RotationalSpeed && f.dim == perTime && math.Abs(f.scale*60-1) < 1e-12:
			// A rating plate's min⁻¹ always counts turns; s⁻¹ may count radians.
			scales = append(scales, turn/60)
		}
	}
	return scales
}

func temperatureScale(symbol string) (Unit, error) {
	name := tidyUnit(symbol)
	among := func(names string) bool {
		return slices.ContainsFunc(strings.Fields(names), func(n string) bool { return fold(n) == fold(name) })
	}
	switch {
	case among(celsiusNames):
		return Unit{Symbol: symbol, Scale: 1}, nil
	case among(fahrenheitNames):
		return Unit{Symbol: symbol, Scale: rankine, Offset: -32 * rankine}, nil
	case among("K К"):
		return Unit{Symbol: symbol, Scale: 1, Offset: -ZeroCelsius}, nil
	case among("°R"):
		return Unit{Symbol: symbol, Scale: rankine, Offset: -ZeroCelsius}, nil
	}
	return Unit{}, &Error{Cause: fmt.Sprintf("%q is not a unit of temperature", symbol), Remedy: "write °C, °F or K"}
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

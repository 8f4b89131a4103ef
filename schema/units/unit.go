package units

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"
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

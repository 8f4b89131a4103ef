package units

import (
	"fmt"
	"math"
	"strings"
)

// An Amount is a quantity as it was read: its SI value, the ends of its tolerance, and its unit.
// Without a tolerance, Min and Max equal Value.
type Amount struct {
	Value, Min, Max float64
	Unit            Unit
}

// Toleranced reports whether the amount spans a range.
func (a Amount) Toleranced() bool { return a.Min < a.Max }

var plusMinus = strings.NewReplacer("+/-", "±", "+-", "±")

// Parse reads a quantity of the given kind, such as "400 mm", "1.9 kN ± 5%" or "400 ± 0.5 mm".
// It refuses text that has two readings. Its errors are of type *Error.
func Parse(text string, kind Kind) (Amount, error) {
	nominal, tolerance, toleranced := strings.Cut(plusMinus.Replace(tidy(text)), "±")
	if rest, ok := strings.CutPrefix(nominal, "("); ok && toleranced { // (400 ± 0.5) mm
		nominal, tolerance = rest, strings.Replace(tolerance, ")", "", 1)
	}
	number, symbol, err := split(nominal)
	if err != nil {
		return Amount{}, err
	}
	var spread float64
	var spreadSymbol string
	if toleranced {
		if spread, spreadSymbol, err = split(tolerance); err != nil {
			return Amount{}, err
		}
		if symbol == "" && (spreadSymbol != "%" || kind == Gradient) {
			symbol = spreadSymbol
		}
	}
	unit, err := requireUnit(text, symbol, kind)
	if err != nil {
		return Amount{}, err
	}
	if thousands, decimals, doubtful := PointReadings(text); doubtful && takenWhole(kind, unit) {
		return Amount{}, twoReadings(text, thousands, decimals)
	}
	value := unit.ToSI(number)
	if toleranced && kind == Gradient && inRange(value) {
		return gradientWithin(number, unit, spread, spreadSymbol)
	}
	if toleranced {
		if spread, err = halfRange(value, spread, spreadSymbol, kind); err != nil {
			return Amount{}, err
		}
	}
	sensible := inRange(value) || kind == Temperature || kind == WearRate && inRange(value*1e3)
	switch {
	case !sensible, math.Abs(value)+spread > largest:
		return Amount{}, outOfRange(text)
	case kind == Count && value != math.Trunc(value):
		return Amount{}, &Error{Cause: fmt.Sprintf("a whole number is needed, not %s", text)}
	}
	return Amount{Value: value, Min: value - spread, Max: value + spread, Unit: unit}, nil
}

// takenWhole reports whether three decimal places would make no sense: nobody gives a load to the gram.
func takenWhole(kind Kind, unit Unit) bool {
	return kind == Count || (kind == Weight || kind == Mass) && unit.Scale <= Gravity
}

func split(text string) (number float64, symbol string, err error) {
	number, symbol, err = readNumber(strings.TrimSpace(text))
	return number, strings.TrimSpace(symbol), err
}

func requireUnit(text, symbol string, kind Kind) (Unit, error) {
	switch {
	case symbol == "" && !kind.Bare():
		what := strings.TrimSuffix(kind.Described(), " or a weight")
		return Unit{}, &Error{Cause: fmt.Sprintf("%s has no unit, and %s needs one", tidy(text), what)}
	case symbol != "" && kind.Bare():
		return Unit{}, &Error{Cause: fmt.Sprintf("a plain number is needed, not %q", text)}
	}
	return ParseUnit(symbol, kind)
}

// halfRange returns the size in SI of the tolerance written after ±.
func halfRange(value, spread float64, symbol string, kind Kind) (float64, error) {
	switch {
	case kind == Count:
		return 0, &Error{Cause: "a count cannot have a tolerance"}
	case spread < 0:
		return 0, &Error{Cause: "a tolerance cannot be negative", Remedy: "for unequal sides, " + threeValues}
	case symbol == "%" && kind == Temperature:
		return 0, &Error{Cause: "a percentage of a temperature is unclear, since it depends on the scale",
			Remedy: `give the tolerance in degrees, as in "20 ± 5 °C"`}
	case symbol == "%" && value == 0:
		return 0, &Error{Cause: "a percentage of zero is no tolerance", Remedy: "give the tolerance with a unit"}
	case symbol == "%":
		return math.Abs(value) * spread / 100, nil
	case symbol == "" && !kind.Bare():
		return 0, &Error{Cause: "the tolerance is unclear: it could be a percentage or in the value's unit", Remedy: "write % or a unit after it"}
	}
	unit, err := requireUnit(symbol, symbol, kind)
	return spread * unit.Scale, err
}

// Renumber returns the text of a quantity with another number, keeping its unit and tolerance.
func Renumber(text, number string) string {
	text = tidy(text)
	open := strings.TrimSuffix(text, strings.TrimPrefix(text, "("))
	return open + number + text[len(open)+len(leadingNumber.FindString(text[len(open):])):]
}

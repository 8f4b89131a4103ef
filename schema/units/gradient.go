package units

import (
	"fmt"
	"math"
)

// gradientScale reads the unit of a rise over run: a share, a length over a length, or an angle.
func gradientScale(symbol string) (Unit, error) {
	if scale, ok := map[string]float64{"%": 1e-2, "‰": 1e-3, "mm/m": 1e-3, "m/km": 1e-3}[symbol]; ok {
		return Unit{Symbol: symbol, Scale: scale}, nil
	}
	u, err := ParseUnit(symbol, Angle)
	if err != nil {
		return Unit{}, &Error{
			Cause:  fmt.Sprintf("%q is not a unit of gradient", symbol),
			Remedy: `write a rise over run or an angle, as in "6 %" or "3.5°"`,
		}
	}
	u.slope = true
	return u, nil
}

// slopeAt is infinite from a right angle on, where the tangent would come round again.
func slopeAt(angle float64) float64 {
	if math.Abs(angle) >= math.Pi/2 {
		return math.Inf(1)
	}
	return math.Tan(angle)
}

// gradientWithin returns a gradient with its tolerance. A percentage after ± counts in points, the wider of its two readings.
func gradientWithin(number float64, unit Unit, spread float64, symbol string) (Amount, error) {
	spreadUnit, err := ParseUnit(symbol, Gradient)
	switch {
	case err != nil, spreadUnit.slope != unit.slope, spread < 0:
		return Amount{}, &Error{Cause: "the gradient's tolerance is unclear", Remedy: `give it in the gradient's own unit, as in "6 ± 1 %"`}
	case math.IsInf(unit.ToSI(math.Abs(number)+spread*spreadUnit.Scale/unit.Scale), 0):
		return Amount{}, &Error{Cause: "the gradient's tolerance reaches the vertical"}
	}
	spread *= spreadUnit.Scale / unit.Scale
	return Amount{Value: unit.ToSI(number), Min: unit.ToSI(number - spread), Max: unit.ToSI(number + spread), Unit: unit}, nil
}

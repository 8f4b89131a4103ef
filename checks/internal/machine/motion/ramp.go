package motion

import (
	"fmt"
	"math"
	"slices"

	"brakelint.dev/checks/internal/calc"
)

// risenAfter is the number of time constants after which a ramp no longer changes.
const risenAfter = 40

// A Ramp is one stage of a brake: a torque or force that rises as 1 − e^(−t/τ) from its start.
type Ramp struct {
	Full, Start, Rise calc.Term
	geared            bool // it acts on the motor's side of the gear
}

// risen returns the share of the full value at a time from the trip.
func (r Ramp) risen(t float64) float64 {
	switch u := t - r.Start.Value; {
	case u < 0:
		return 0
	case r.Rise.Value == 0:
		return 1
	default:
		return -math.Expm1(-u / r.Rise.Value)
	}
}

// At returns the ramp's value at a time from the trip.
func (r Ramp) At(t float64) float64 { return r.Full.Value * r.risen(t) }

// impulse returns the integral of the ramp up to t.
func (r Ramp) impulse(t float64) float64 {
	return r.Full.Value * (max(0, t-r.Start.Value) - r.Rise.Value*r.risen(t))
}

func (r Ramp) impulseIntegral(t float64) float64 {
	u := max(0, t-r.Start.Value)
	return r.Full.Value*u*u/2 - r.Rise.Value*r.impulse(t)
}

// risenFormula writes risen(t) for a ramp that has started and takes time to rise.
func (r Ramp) risenFormula(t string) string {
	return fmt.Sprintf("(1 - exp(-(%s - %s)/%s))", t, r.Start.Symbol, r.Rise.Symbol)
}

func (r Ramp) instant() bool { return r.Rise.Value == 0 }

// Terms returns all that some ramps are made of.
func Terms(ramps []Ramp) (terms []calc.Term) {
	for _, r := range ramps {
		terms = append(terms, r.Full, r.Start, r.Rise)
	}
	return terms
}

// Total returns the sum of some ramps at a time from the trip.
func Total(ramps []Ramp, t float64) (sum float64) {
	for _, r := range ramps {
		sum += r.At(t)
	}
	return sum
}

// started returns the ramps that begin before t.
func started(ramps []Ramp, t float64) []Ramp {
	return slices.DeleteFunc(slices.Clone(ramps), func(r Ramp) bool { return r.Start.Value >= t })
}

// justAfter allows for rounding error, within which a stage may start and also end the stop.
func justAfter(t float64) float64 { return t * (1 + 1e-12) }

// Breaks returns the times between which the ramps are smooth, from 0 to end.
func Breaks(ramps []Ramp, end float64) []float64 {
	times := []float64{0, end}
	for _, r := range started(ramps, end) {
		times = append(times, r.Start.Value)
	}
	slices.Sort(times)
	return slices.Compact(times)
}

package machine

import (
	"fmt"
	"math"
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A ramp is one stage of a brake: a torque or force that rises as 1 − e^(−t/τ) from its start.
type ramp struct{ full, start, rise calc.Term }

// risen returns the share of the full value at a time from the trip.
func (r ramp) risen(t float64) float64 {
	switch u := t - r.start.Value; {
	case u < 0:
		return 0
	case r.rise.Value == 0:
		return 1
	default:
		return -math.Expm1(-u / r.rise.Value)
	}
}

func (r ramp) at(t float64) float64 { return r.full.Value * r.risen(t) }

// impulse returns the integral of the ramp up to t.
func (r ramp) impulse(t float64) float64 {
	return r.full.Value * (max(0, t-r.start.Value) - r.rise.Value*r.risen(t))
}

// risenFormula writes risen(t) for a ramp that has started and takes time to rise.
func (r ramp) risenFormula(t string) string {
	return fmt.Sprintf("(1 - exp(-(%s - %s)/%s))", t, r.start.Symbol, r.rise.Symbol)
}

func (r ramp) instant() bool { return r.rise.Value == 0 }

func termsOf(ramps []ramp) (terms []calc.Term) {
	for _, r := range ramps {
		terms = append(terms, r.full, r.start, r.rise)
	}
	return terms
}

func total(ramps []ramp, t float64) (sum float64) {
	for _, r := range ramps {
		sum += r.at(t)
	}
	return sum
}

// started returns the ramps that begin before t.
func started(ramps []ramp, t float64) []ramp {
	return slices.DeleteFunc(slices.Clone(ramps), func(r ramp) bool { return r.start.Value >= t })
}

// breaks returns the times between which the ramps are smooth, from 0 to end.
func breaks(ramps []ramp, end float64) []float64 {
	times := []float64{0, end}
	for _, r := range started(ramps, end) {
		times = append(times, r.start.Value)
	}
	slices.Sort(times)
	return slices.Compact(times)
}

// stages splits what a brake gives at the machine into ramps, by its control mode.
// mark tells this brake's symbols from those of others in one formula.
func stages(s calc.Section, b *brake.Brake, full calc.Term, raising bool, mark string) []ramp {
	control := b.Capacity.Control
	whole := ramp{full, marked(b.DeadTime, b, mark), marked(b.RiseTime, b, mark)}
	switch {
	case control.Mode == schema.ModeCoasting && raising:
		return nil
	case control.FirstShare == nil, control.FirstShare.Value == 1, control.Mode == schema.ModeSelective && !raising:
		return []ramp{whole}
	}
	first, share, symbol := whole, marked(control.FirstShare, b, mark), full.Symbol
	first.full = s.Let(full.Kind, "", "first stage of the "+full.Title, symbol+"I = "+share.Symbol+"*"+symbol, share, full)
	if control.Mode == schema.ModeSelective {
		return []ramp{first}
	}
	second, delay := whole, marked(control.Delay, b, mark)
	second.full = s.Let(full.Kind, "", "second stage of the "+full.Title, fmt.Sprintf("%[1]sII = %[1]s - %[1]sI", symbol), full, first.full)
	second.start = s.Let(units.Time, "", "start of the second stage", fmt.Sprintf("t_II%s = %s + %s", mark, whole.start.Symbol, delay.Symbol), whole.start, delay)
	return []ramp{first, second}
}

// marked returns a brake's term with the mark added to its subscript.
func marked(t calc.Term, b *brake.Brake, mark string) calc.Term {
	if mark == "" {
		return t
	}
	symbol := t.Symbol + mark
	if !slices.Contains([]rune(symbol), '_') {
		symbol = t.Symbol + "_" + mark
	}
	return calc.As(t, symbol, t.Title+" of "+b.Spec.Name)
}

// markOf returns the mark of the brake at an index: a letter, or nothing for an only brake.
func (m *Machine) markOf(index int) string {
	switch {
	case len(m.Brakes) == 1:
		return ""
	case index < 26:
		return string(rune('A' + index))
	}
	return "Z" + fmt.Sprint(index)
}

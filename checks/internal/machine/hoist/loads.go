package hoist

import (
	"math"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema/units"
)

// addLoads asks for the hoist to be judged at its lightest load, and at each part load that is stopped hardest.
// The worst need not lie at an end: a stop that just reaches a late stage meets its whole torque, with little load against it.
func (h *hoist) addLoads(t *together) {
	book := h.m.Book
	lightest, full := 0.0, h.weight.Value
	if h.spec.MinLoad.Given() {
		lightest = h.spec.MinLoad.Value
	}
	if book.Wanted&calc.Loads == 0 || !t.up.Known() || !t.down.Known() || lightest >= full {
		return
	}
	if t.up.Ramps == nil || h.train.Inertia().Value <= h.inertiaOf(full)*(1+1e-9) {
		lightest = max(lightest, 1e-6*full) // with no load at all, nothing would stop the drum or nothing would be left to stop
	}
	loads := []float64{lightest}
	for _, p := range []motion.Spin{t.up, t.down} {
		for _, G := range h.hardestLoads(p, lightest, full) {
			if G < full && !slices.Contains(loads, G) {
				loads = append(loads, G)
			}
		}
	}
	book.Spans = append(book.Spans, calc.Span{
		Range: calc.Loads, Input: &h.spec.Load, Values: loads, Terms: []calc.Term{calc.In("", "", &h.spec.MinLoad)}, Words: h.loadInWords,
	})
}

func (h *hoist) inertiaOf(load float64) float64 {
	return load / units.Gravity * h.arm.Value * h.arm.Value
}

// hardestLoads returns the load with the highest peak deceleration, and on a friction hoist the one nearest to slipping.
func (h *hoist) hardestLoads(p motion.Spin, lightest, full float64) []float64 {
	probe := func(G float64) (time, peak float64) {
		time, deceleration := p.Probe((G/full-1)*h.torque.Value, h.inertiaOf(G-full))
		if math.IsInf(time, 1) {
			return time, math.Inf(-1)
		}
		return time, deceleration * h.arm.Value
	}
	knots := []float64{lightest, full}
	atLightest, _ := probe(lightest)
	atFull, _ := probe(full)
	for _, start := range motion.Breaks(p.Ramps, max(atLightest, atFull)) {
		if (atLightest > start) != (atFull > start) && !math.IsInf(start, 1) {
			before, after := motion.Bisect(lightest, full, 30, func(G float64) bool {
				time, _ := probe(G)
				return (time > start) == (atFull > start)
			})
			knots = append(knots, before, after)
		}
	}
	slices.Sort(knots)
	peak := func(G float64) float64 {
		_, peak := probe(G)
		return peak
	}
	loads := []float64{highest(peak, knots)}
	if h.ropes != nil {
		loads = append(loads, highest(func(G float64) float64 { return peak(G) / max(h.ropes.limitAt(G, p.Direction), 1e-9) }, knots))
	}
	return loads
}

// highest returns where a function is greatest. It must be continuous between the knots.
func highest(f func(float64) float64, knots []float64) float64 {
	const pieces = 4
	best, top := knots[0], f(knots[0])
	try := func(x float64) float64 {
		y := f(x)
		if y > top+1e-12*math.Abs(top) {
			best, top = x, y
		}
		return y
	}
	for k := 1; k < len(knots); k++ {
		from, to := knots[k-1], knots[k]
		try(to)
		if to-from < 1e-6*knots[len(knots)-1] {
			continue
		}
		// Wherever the function turns from rising to falling, close in on the turn.
		step := (to - from) * 1e-6
		rises := func(x float64) bool { return try(min(x+step, to)) > try(min(x+step, to)-step) }
		left, rising := from, rises(from+step)
		for i := 1; i <= pieces; i++ {
			right := from + (to-from)*float64(i)/pieces
			still := rises(right)
			if rising && !still {
				motion.Bisect(left, right, 16, func(x float64) bool { return !rises(x) }) // try keeps the best that this meets
			}
			left, rising = right, still
		}
	}
	return best
}

func (h *hoist) loadInWords(load float64) string {
	if load <= 2e-6*h.weight.Value {
		return "no load"
	}
	return "a load of " + h.spec.Load.Unit.Format(load, units.Figures)
}

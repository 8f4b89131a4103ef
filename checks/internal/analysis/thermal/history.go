package thermal

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A history is what a duty has so far done to a slab. Temperatures are rises above ambient.
type history struct {
	*slab
	cycle *cycle
	done  int
	trend trend

	surface, bulk, skin float64 // the peaks of the face, the mean, and the face less the mean
	meanSurface         float64 // over the last cycle

	// watch, if set, is called after each step of braking.
	watch func(time float64)
}

func (s *slab) start(c *cycle) *history { return &history{slab: s, cycle: c} }

// leapError is the share of the peak rise by which one leap may err.
const leapError = 2e-4

// runTo takes the slab to the end of a cycle. It may leap over some on the way, but never over that one.
func (h *history) runTo(last int) *history {
	const shortest = 2
	for h.done < last {
		rise := h.meanRise()
		h.trend.add(rise, h.changeOverCycle(), h.measure)
		if l := h.trend.longest(h.meanRise(), last-2-h.done, leapError*h.bulk); l.cycles >= shortest {
			h.try(l)
		}
	}
	return h
}

// try leaps, and goes back unless the next cycle does as foretold. That cycle also smooths out the leap's error, so it is
// kept from the trend and from the peaks.
func (h *history) try(l leap) {
	before, state := *h, h.state()
	h.restore(floats.AddTo(h.state(), state, h.trend.change(l.over)))
	surprise := floats.SubTo(h.state(), h.changeOverCycle(), h.trend.change(l.next))
	*h = before
	if h.measure(surprise).size <= leapError*h.bulk {
		h.done += l.cycles + 1
	} else {
		h.restore(state)
	}
}

func (h *history) changeOverCycle() []float64 {
	before := h.state()
	h.runCycle()
	return floats.SubTo(before, h.state(), before)
}

func (h *history) runCycle() {
	time, sum := 0.0, 0.0
	for i := range h.cycle.steps {
		t := &h.cycle.steps[i]
		sum += h.advance(t) * t.length
		time += t.length
		if i >= h.cycle.braking {
			continue // nothing peaks while it cools
		}
		surface, mean := h.rise[0], h.meanRise()
		h.surface = max(h.surface, surface)
		h.bulk = max(h.bulk, mean)
		h.skin = max(h.skin, surface-mean)
		if h.watch != nil {
			h.watch(time)
		}
	}
	h.meanSurface = sum / time
	h.done++
}

// state returns all that a cycle changes: the rises, and then the losses.
func (s *slab) state() []float64 { return slices.Concat(s.rise, []float64{s.convected, s.radiated}) }

func (s *slab) restore(state []float64) {
	n := copy(s.rise, state)
	s.convected, s.radiated = state[n], state[n+1]
}

func (s *slab) measure(change []float64) term {
	rises := change[:len(s.rise)]
	return term{change, floats.Dot(s.shares, rises), floats.Norm(rises, math.Inf(1))}
}

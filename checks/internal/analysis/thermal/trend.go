package thermal

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// A trend predicts what a cycle changes in a slab's state from the mean rise at its start. It is Newton's polynomial through the
// latest cycles that were run. Convection is linear in that rise and radiation quartic, so a few cycles foretell many.
type trend struct {
	rises []float64 // the latest first
	terms []term
}

// A term is a divided difference of the change, with its mean and its greatest size over the depth.
type term struct {
	change     []float64
	mean, size float64
}

const mostTerms = 5

// add takes in the change over a cycle that started at a mean rise.
func (t *trend) add(rise float64, change []float64, measure func(change []float64) term) {
	terms := []term{measure(change)}
	for i, older := range t.terms[:min(len(t.terms), mostTerms-1)] {
		floats.SubTo(older.change, terms[i].change, older.change)
		floats.Scale(1/(rise-t.rises[i]), older.change)
		terms = append(terms, measure(older.change))
	}
	t.terms = terms
	t.rises = append([]float64{rise}, t.rises...)[:len(terms)]
}

// weights says how many times each term counts.
type weights [mostTerms]float64

// at returns the weights of the first terms for one cycle from a mean rise, and what it adds to that rise.
func (t *trend) at(rise float64, terms int) (w weights, gain float64) {
	weight := 1.0
	for i := range terms {
		w[i] = weight
		gain += weight * t.terms[i].mean
		weight *= rise - t.rises[i]
	}
	return w, gain
}

func (t *trend) change(w weights) []float64 {
	change := make([]float64, len(t.terms[0].change))
	for i, term := range t.terms {
		if w[i] != 0 {
			floats.AddScaled(change, w[i], term.change)
		}
	}
	return change
}

// A leap passes over some cycles.
type leap struct {
	cycles     int
	over, next weights // of those cycles, and of the one that follows
}

// longest returns the longest leap from a mean rise that errs by no more than is allowed. The last term used stands for the error.
func (t *trend) longest(rise float64, left int, allowed float64) (best leap) {
	if t.terms[0].size*float64(left) <= allowed/10 { // settled: only the losses go on adding up
		return leap{left, weights{float64(left)}, weights{1}}
	}
	for terms := len(t.terms); terms > 1 && best.cycles < left; terms-- {
		if l := t.leapBy(terms, rise, left, allowed); l.cycles > best.cycles {
			best = l
		}
	}
	return best
}

// leapBy adds cycles, foretold by so many terms, until none is left or the last term has added up to more than is allowed.
func (t *trend) leapBy(terms int, rise float64, left int, allowed float64) (l leap) {
	var gain, doubt float64
	for {
		l.next, gain = t.at(rise, terms)
		doubt += math.Abs(l.next[terms-1]) * t.terms[terms-1].size
		if l.cycles == left || !(doubt <= allowed) {
			return l
		}
		floats.Add(l.over[:], l.next[:])
		rise += gain
		l.cycles++
	}
}

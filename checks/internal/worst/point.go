package worst

import (
	"slices"

	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// An axis is a toleranced input, with the values at which it is tried.
type axis struct {
	*schema.Quantity
	values []float64 // by notch
	ends   []notch   // those that make corners: low, high, and each side of a step in a limit
}

// A notch is the index of one of an axis's values.
type notch = rune

const (
	nominal notch = iota
	low
	high
)

func newAxis(q *schema.Quantity, steps []limits.Step) *axis {
	a := &axis{Quantity: q, values: []float64{q.Value, q.Min, q.Max}, ends: []notch{low, high}}
	for _, step := range steps {
		above := step.At * (1 + 1e-8) // the least that is not taken for the same number
		if step.Input.Path == q.Path && q.Min < above && above < q.Max && !slices.Contains(a.values, above) {
			a.ends = append(a.ends, a.notch(step.At), a.notch(above))
		}
	}
	return a
}

// notch returns that of a value, which it adds if need be.
func (a *axis) notch(value float64) notch {
	i := slices.Index(a.values[low:], value)
	if i < 0 {
		i, a.values = len(a.values[low:]), append(a.values, value)
	}
	return low + notch(i)
}

func (a *axis) end(n notch) sheet.End {
	e := sheet.End{Path: a.Path, High: n == high, Within: n > high, Value: a.values[n], Text: a.Unit.Format(a.values[n], 6)}
	if i := slices.Index(a.ends, n); e.Within && i%2 == 1 {
		e.Text = "just above " + e.Text
	}
	return e
}

// A point has a notch for each axis.
type point string

func (p point) at(i int) notch { return []notch(p)[i] }

func (p point) with(i int, n notch) point {
	notches := []notch(p)
	notches[i] = n
	return point(notches)
}

// raised returns the axes that stand neither at nominal nor at their low end.
func (p point) raised() (axes set) {
	for i, n := range []notch(p) {
		if n > low {
			axes = axes.with(i)
		}
	}
	return axes
}

// flipped returns the point with one input at its other end.
func (p point) flipped(i int) point {
	if p.at(i) == low {
		return p.with(i, high)
	}
	return p.with(i, low)
}

package mend

import (
	"fmt"
	"math"
	"strconv"

	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A dial is a knob with its notches: the round numbers, in the user's unit, that lead away from its value.
type dial struct {
	from                     *schema.Quantity
	origin, stride, exponent int // notch k is (origin + k·stride)·10^exponent
	last                     int
}

func newDial(from *schema.Quantity, k rule.Knob) dial {
	const reach = 100 // times the present value
	number := from.Unit.FromSI(from.Value)
	d := dial{from: from, stride: 1}
	if k.Even {
		d.stride = 2
	}
	if from.Kind != units.Count && number != 0 {
		d.exponent = int(math.Floor(math.Log10(math.Abs(number))+1e-9)) - (units.Figures - 1)
	}
	strides := number / math.Pow(10, float64(d.exponent)) / float64(d.stride)
	if k.Up {
		d.origin = int(math.Floor(strides+1e-6)) * d.stride
		d.last = reach * max(int(math.Abs(strides)), 1)
	} else {
		d.origin = int(math.Ceil(strides-1e-6)) * d.stride
		d.last, d.stride = d.origin/d.stride, -d.stride
	}
	return d
}

// at returns the input at a notch. It reports false for a value that is impossible, or newly unusual.
func (d dial) at(notch int) (schema.Quantity, bool) {
	number, _ := strconv.ParseFloat(fmt.Sprintf("%de%d", d.origin+notch*d.stride, d.exponent), 64)
	q, ok := d.from.Retyped(number)
	return q, ok && (q.Value == 0 || q.Usual.Contains(q.Value) || !q.Usual.Contains(d.from.Value))
}

// rounded returns the first notch from this one on that has no more than the usual figures.
func (d dial) rounded(notch int) int {
	excess := len(strconv.Itoa(d.origin+notch*d.stride)) - units.Figures
	if excess <= 0 || d.stride != 1 {
		return notch
	}
	step := int(math.Pow10(excess))
	return (d.origin+notch+step-1)/step*step - d.origin
}

// A reading is what a rule says at one notch.
type reading struct {
	broken bool    // false too where the design is impossible, which lies beyond any remedy
	slack  float64 // NaN where no numbers were compared
}

// first returns the first notch at which the rule is not broken, or 0 if there is none.
func (d dial) first(now reading, read func(notch int) reading) int {
	near, far := 0, max(1, d.origin/d.stride/8, -d.origin/d.stride/8)
	atNear := now
	var atFar reading
	for ; ; near, far, atNear = far, far*3, atFar {
		if far = min(far, d.last); far <= near {
			return 0
		}
		if atFar = read(far); !atFar.broken {
			break
		}
	}
	// The line through the last two readings is quick where the slack is smooth. Halving is sure.
	const mostSecants = 8
	older, atOlder, newer, atNewer := near, atNear, far, atFar
	for step := 0; far-near > 1; step++ {
		guess := float64(newer) - atNewer.slack*float64(newer-older)/(atNewer.slack-atOlder.slack)
		if step >= mostSecants || !(guess >= float64(near) && guess <= float64(far)) {
			guess = float64(near+far) / 2
		}
		older, atOlder, newer = newer, atNewer, min(max(int(math.Ceil(guess)), near+1), far-1)
		if atNewer = read(newer); atNewer.broken {
			near = newer
		} else {
			far = newer
		}
	}
	return far
}

package sizing

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/mend"
	"brakelint.dev/schema"
)

// A draft is an installation with the changes made to it so far.
type draft struct {
	in    *schema.Installation
	turns []turn
	swaps []Change // of joints and materials
}

// A turn is one number changed.
type turn struct {
	from, to schema.Quantity
	rule     string
}

func (t turn) up() bool { return t.to.Value > t.from.Value }

func (d draft) turnOf(path string) int {
	return slices.IndexFunc(d.turns, func(t turn) bool { return t.from.Path == path })
}

func (d draft) with(q schema.Quantity, rule string) draft {
	d.turns = slices.Clone(d.turns)
	if i := d.turnOf(q.Path); i >= 0 {
		d.turns[i].to, d.turns[i].rule = q, rule
	} else {
		d.turns = append(d.turns, turn{*d.in.Quantity(q.Path), q, rule})
	}
	d.in = d.in.With(q)
	return d
}

// withBrake returns the draft with one brake replaced.
func (d draft) withBrake(index int, b schema.Brake, changes ...Change) draft {
	in := *d.in
	in.Brakes = slices.Clone(in.Brakes)
	in.Brakes[index] = b
	d.in, d.swaps = &in, slices.Concat(d.swaps, changes)
	return d
}

func (d draft) changes() []Change {
	changes := slices.Clone(d.swaps)
	for _, t := range d.turns {
		c := Change{Path: t.to.Path, Pos: t.to.Pos, From: t.from.Typed, To: t.to.Typed, Rule: t.rule}
		if mend.FarAbove(&t.from, &t.to) {
			c.Doubt = mend.Doubt(d.in, "")
		}
		for _, part := range t.to.Parts {
			c.Values = append(c.Values, Value{part.Path, part.Typed})
		}
		if c.Values == nil {
			c.Values = []Value{{c.Path, c.To}}
		}
		changes = append(changes, c)
	}
	return changes
}

// size measures a change by its ratios, so that doubling and halving weigh alike.
func (d draft) size() (sum float64) {
	for _, t := range d.turns {
		sum += math.Abs(math.Log(t.to.Value / t.from.Value))
	}
	return sum
}

// inCases counts the changes to values that a case supplies. Those describe a state, so changing the brake itself comes first.
func (d draft) inCases() (n int) {
	for _, t := range d.turns {
		if strings.HasPrefix(t.to.Path, "cases.") {
			n++
		}
	}
	return n
}

// includes reports whether the draft changes every input that another does.
func (d draft) includes(other draft) bool {
	return !slices.ContainsFunc(other.turns, func(t turn) bool { return d.turnOf(t.from.Path) < 0 })
}

func (d draft) key() string {
	var parts []string
	for _, t := range d.turns {
		parts = append(parts, fmt.Sprintf("%q=%q", t.to.Path, t.to.Typed))
	}
	slices.Sort(parts)
	return fmt.Sprint(parts)
}

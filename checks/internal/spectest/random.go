package spectest

import (
	"fmt"
	"slices"

	"pgregory.net/rapid"

	"brakelint.dev/examples"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// Design draws the text of an example of any kind, perhaps with another control or a lining that wears or fades.
func Design(t *rapid.T) string {
	kind := rapid.SampledFrom(examples.Kinds()).Draw(t, "kind")
	in := Edited(t, kind)
	var edits []string
	for i := range in.Brakes {
		b := &in.Brakes[i]
		if b.Disc != nil && rapid.Bool().Draw(t, "timed") {
			edits = append(edits, fmt.Sprintf(`brakes: %s: control: {mode: "timed", firstStagePairs: %d, delay: "%g s"}`,
				b.Name, b.Disc.Pairs.Int()/2, Between(t, "delay", 0.5, 5)))
		}
		if b.Closing() == "spring" && b.Lining.Given() && rapid.Bool().Draw(t, "wears") {
			edits = append(edits, fmt.Sprintf(`brakes: %s: lining: wearAllowance: "%g mm"`, b.Name, Between(t, "wear", 0.1, 12)))
			if b.Disc != nil && b.Disc.Modules == nil {
				edits = append(edits, fmt.Sprintf(`brakes: %s: stiffness: "%g N/mm"`, b.Name, b.Disc.Force.Value/10))
			}
		}
		if f := b.Lining.Friction.Value; b.Lining.Given() && rapid.Bool().Draw(t, "fades") {
			edits = append(edits, fmt.Sprintf(`brakes: %s: lining: fade: [
				{temperature: "0 °C", friction: %g}, {temperature: "%g °C", friction: %g}, {temperature: "900 °C", friction: %g}]`,
				b.Name, f, Between(t, "knee", 40, 200), f*Between(t, "warm", 0.8, 1.2), f*Between(t, "hot", 0.3, 1)))
		}
	}
	return EditedText(t, kind, append(edits, "// without duty")[:len(edits)+rapid.IntRange(0, 1).Draw(t, "once")]...)
}

// Drawn reads a design, with up to three of its quantities moved by up to a share either way.
func Drawn(t *rapid.T, share float64) *schema.Installation {
	in := must(t, "test.json", Design(t))
	for range 3 {
		q := Quantity(t, in)
		if moved, ok := q.Retyped(q.Unit.FromSI(q.Value) * Between(t, "factor", 1-share, 1+share)); ok {
			in = in.With(moved)
		}
	}
	return in
}

// Quantity draws one of those that an installation states, other than a count.
func Quantity(t *rapid.T, in *schema.Installation) *schema.Quantity {
	inputs := slices.DeleteFunc(in.Inputs(), func(i schema.Input) bool {
		return i.Quantity == nil || !i.Given() || i.Quantity.Kind == units.Count
	})
	return inputs[rapid.IntRange(0, len(inputs)-1).Draw(t, "input")].Quantity
}

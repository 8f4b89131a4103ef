package brake

import (
	"math"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema/units"
)

// locksItself is why a brake that does so has no torque.
const locksItself = "the brake locks itself, so its torque is undefined"

// Unlocked returns the self-energising, or an undefined one if the brake locks itself.
func Unlocked(x calc.Term) calc.Term {
	if x.Value >= 1 || units.Same(x.Value, 1) {
		locked := calc.As(x, x.Symbol, x.Title)
		locked.Value, locked.Undefined = math.NaN(), locksItself
		return locked
	}
	return x
}

// SetSelfEnergising takes the self-energising x of a shoe or a block, and the inputs that lower it.
func (b *Brake) SetSelfEnergising(s calc.Section, x calc.Term, calmer ...rule.Knob) {
	b.grippy = s.Let(units.Number, "", "self-energising at 1.25 times the friction", "x_h = 1.25*"+x.Symbol, x)
	b.calmer = slices.Concat(calmer, []rule.Knob{{Input: &b.Spec.Lining.Friction, Bought: "material"}})
	if !b.Capacity.Torque.Known() {
		b.Capacity.Stronger = slices.Clone(b.calmer)
		for i := range b.Capacity.Stronger {
			b.Capacity.Stronger[i].Clearing = "brake/self-locking"
		}
	}
}

package policy

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

var (
	// pointed matches a number whose point may stand between thousands.
	pointed   = regexp.MustCompile(`^[\s(+−-]*([1-9]\d{0,2})\.(\d{3})(?:[^\d.,eE]|$)`)
	plusMinus = regexp.MustCompile(`±|\+/?-`)
)

// pointBetweenThousands looks at each number that a quantity is written with,
// and doubts one that would be plausible at a thousand times its size.
func pointBetweenThousands(q *schema.Quantity) *rule.Outcome {
	if q.Kind.Bare() || !hasThreePlaces(q.Typed) {
		return nil
	}
	values := []string{q.Typed}
	if q.Parts != nil {
		values = []string{q.Parts[0].Typed, q.Parts[1].Typed, q.Parts[2].Typed}
	}
	for _, text := range values {
		typed, _ := units.Parse(text, q.Kind)
		larger := typed.Unit.ToSI(1000 * typed.Unit.FromSI(typed.Value))
		if o := pointIn(q, text, typed.Unit); o != nil && q.Usual.Contains(larger) && q.Possible.Contains(larger) {
			return o
		}
	}
	typed, _ := units.Parse(q.Typed, q.Kind) // q itself may stand at an end of its tolerance
	plausible := typed.Value == 0 || 1000*(typed.Max-typed.Value) <= math.Abs(typed.Value)
	if parts := plusMinus.Split(q.Typed, 2); len(parts) == 2 && !strings.Contains(parts[1], "%") && plausible {
		return pointIn(q, parts[1], q.Unit)
	}
	return nil
}

func hasThreePlaces(text string) bool {
	for _, after := range strings.Split(text, ".")[1:] {
		if len(after)-len(strings.TrimLeft(after, "0123456789")) == 3 {
			return true
		}
	}
	return false
}

// pointIn doubts the number that some text starts with, if its last place adds nothing: it is a zero, or a thousandth of a small unit.
func pointIn(q *schema.Quantity, text string, unit units.Unit) *rule.Outcome {
	m := pointed.FindStringSubmatch(text)
	if m == nil {
		return nil
	}
	whole := slices.Contains([]units.Kind{units.Torque, units.Force, units.Energy, units.Power, units.RotationalSpeed}, q.Kind) &&
		unit.Scale <= 10 && len(m[1]) < 3
	if m[2][2] != '0' && !whole {
		return nil
	}
	written := m[1] + "." + m[2]
	rest := strings.TrimSpace(text)
	thousands := strings.Replace(rest, written, m[1]+m[2], 1)
	decimals := strings.Replace(rest, written, strings.TrimSuffix(strings.TrimRight(written, "0"), "."), 1)
	o := rule.That(false, "%s is %s, in which %s is read as %s and not as %s", q.Path, q.Typed, written, decimals, thousands)
	if decimals == rest {
		return o.Remedy("write %q, or if the decimals are meant, give one place more or fewer", thousands)
	}
	return o.Remedy("write %q or %q", decimals, thousands)
}

// nearerAsThousands reports whether the least value allowed would lie nearer to the actual one at a thousand times its size.
// A greatest value that is read too small fails, and so needs no warning.
func (b *Bound) nearerAsThousands() bool { return b.value.Value > math.Sqrt(1000)*b.min.Value }

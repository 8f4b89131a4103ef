package linkage

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema/units"
)

const negligible = 1e-4

// describe says in which directions a loop binds: along those of its forces, and about those of its pure moments.
func describe(wrenches []wrench) string {
	// Gram–Schmidt on the forces, largest first, leaves the pure moments.
	rest := slices.Clone(wrenches)
	var forces, moments []r3.Vec
	for len(rest) > 0 {
		slices.SortStableFunc(rest, func(a, b wrench) int { return int(math.Copysign(1, r3.Norm2(b.force)-r3.Norm2(a.force))) })
		w := rest[0]
		rest = rest[1:]
		if r3.Norm(w.force) < negligible {
			moments = append(moments, w.moment)
			continue
		}
		forces = append(forces, w.force)
		for i, other := range rest {
			along := r3.Dot(other.force, w.force) / r3.Norm2(w.force)
			rest[i] = wrench{r3.Sub(other.moment, r3.Scale(along, w.moment)), r3.Sub(other.force, r3.Scale(along, w.force))}
		}
	}
	var words []string
	if forces != nil {
		words = append(words, "along "+span(forces))
	}
	if moments != nil {
		words = append(words, "about "+span(moments))
	}
	return strings.Join(words, ", and ")
}

var axes = []struct {
	name string
	r3.Vec
}{{"x", r3.Vec{X: 1}}, {"y", r3.Vec{Y: 1}}, {"z", r3.Vec{Z: 1}}}

// span names the directions that independent vectors cover.
func span(vectors []r3.Vec) string {
	switch len(vectors) {
	case 1:
		return direction(vectors[0])
	case 2:
		normal := r3.Unit(r3.Cross(vectors[0], vectors[1]))
		var within []string
		for _, axis := range axes {
			if math.Abs(r3.Dot(normal, axis.Vec)) < negligible {
				within = append(within, axis.name)
			}
		}
		if len(within) == 2 {
			return rule.List(within)
		}
		return "any axis square to " + direction(normal)
	}
	return "x, y and z"
}

func direction(v r3.Vec) string {
	v = r3.Unit(v)
	for _, axis := range axes {
		if r3.Norm(r3.Cross(v, axis.Vec)) < negligible {
			return axis.name
		}
	}
	parts := []float64{v.X, v.Y, v.Z}
	sign := math.Copysign(1, parts[max(0, slices.IndexFunc(parts, func(x float64) bool { return math.Abs(x) > 0.005 }))])
	text := func(x float64) string { return units.Round(math.Round(sign*x*100)/100, 2) }
	return fmt.Sprintf("(%s, %s, %s)", text(v.X), text(v.Y), text(v.Z))
}

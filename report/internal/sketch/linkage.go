package sketch

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// Linkage returns the joints where the spec puts them, or nil if it has no coordinates. The graph says which lie in a loop that binds.
func Linkage(l *schema.Linkage, g *sheet.Graph) *Sketch {
	const mostNamed = 30
	if slices.ContainsFunc(l.Joints, func(j schema.Joint) bool { return len(j.At) < 3 }) {
		return nil
	}
	view, size := widestPlane(l.Joints)
	if size == 0 {
		return nil
	}
	s := &Sketch{Caption: fmt.Sprintf("The joints to scale, with %c to the right and %c up. Lines join those of one link, "+
		"and are red between joints of a loop that binds.", "xyz"[view[0]], "xyz"[view[1]])}
	place := func(j schema.Joint) point { return at(j.At[view[0]].Value, j.At[view[1]].Value) }
	binds := func(j schema.Joint) bool {
		return slices.ContainsFunc(g.Edges, func(e sheet.Edge) bool { return e.Marked && strings.HasPrefix(e.Label, j.Name+" (") })
	}
	last := map[string]schema.Joint{}
	for _, j := range l.Joints {
		for _, link := range j.Links {
			if before, ok := last[link.Typed]; ok && link.Typed != "frame" {
				p := outline
				if binds(j) && binds(before) {
					p = binding
				}
				s.line(p, place(before), place(j))
			}
			last[link.Typed] = j
		}
	}
	behind := map[point]float64{} // joints may lie on one line of sight
	for _, j := range l.Joints {
		s.pin(place(j), size/4)
		if len(l.Joints) <= mostNamed {
			s.name(place(j), at(1, 0.9-1.7*behind[place(j)]), j.Name)
			behind[place(j)]++
		}
	}
	return s
}

// widestPlane returns the two axes along which the joints spread furthest, and the greater spread.
func widestPlane(joints []schema.Joint) (axes []int, size float64) {
	spreads := make([]float64, 3)
	for axis := range spreads {
		along := func(a, b schema.Joint) int { return cmp.Compare(a.At[axis].Value, b.At[axis].Value) }
		spreads[axis] = slices.MaxFunc(joints, along).At[axis].Value - slices.MinFunc(joints, along).At[axis].Value
	}
	depth := slices.Index(spreads, slices.Min(spreads))
	return slices.Delete([]int{0, 1, 2}, depth, depth+1), slices.Max(spreads)
}

package linkage

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"brakelint.dev/schema"
)

// A Joint is a joint in plain numbers.
type Joint struct {
	Name, Type       string
	Links            [2]int // indexes of links; the frame is 0
	At, Axis, Normal r3.Vec
	Lead             float64
}

// A Mechanism is a linkage in plain numbers.
type Mechanism struct {
	Links   []string
	Joints  []Joint
	Located bool
}

// Read turns a valid spec into a mechanism.
func Read(spec *schema.Linkage) *Mechanism {
	m := &Mechanism{Links: []string{schema.Frame}, Located: spec.Located()}
	index := map[string]int{schema.Frame: 0}
	vector := func(v []schema.Quantity) r3.Vec {
		if v == nil {
			return r3.Vec{}
		}
		return r3.Vec{X: v[0].Value, Y: v[1].Value, Z: v[2].Value}
	}
	for i := range spec.Joints {
		given := &spec.Joints[i]
		j := Joint{Name: given.Name, Type: given.Type.Typed, At: vector(given.At), Axis: vector(given.Axis), Normal: vector(given.Normal)}
		if m.Located && given.Pitch.Given() {
			j.Lead, _ = spec.Lead(given)
		}
		for side, link := range given.Links {
			if _, seen := index[link.Typed]; !seen {
				index[link.Typed] = len(m.Links)
				m.Links = append(m.Links, link.Typed)
			}
			j.Links[side] = index[link.Typed]
		}
		m.Joints = append(m.Joints, j)
	}
	return m
}

// Freedoms returns how many motions the joint allows.
func (j Joint) Freedoms() int { return len(j.screws()) }

func (j Joint) onFrame() bool { return j.Links[0] == 0 || j.Links[1] == 0 }

// A screw is a motion: a turn, and the velocity that it gives the origin.
type screw struct{ turn, slide r3.Vec }

// screws returns the motions that a joint allows, in axes of its own so that turning the
// mechanism leaves its singular values as they are.
func (j Joint) screws() []screw {
	a := r3.Vec{Z: 1}
	if j.Axis != (r3.Vec{}) {
		a = r3.Unit(j.Axis)
	}
	u, v := squareTo(a, j.Normal)
	turn := func(about r3.Vec) screw { return screw{about, r3.Cross(j.At, about)} }
	slide := func(along r3.Vec) screw { return screw{slide: along} }
	switch j.Type {
	case "revolute":
		return []screw{turn(a)}
	case "prismatic":
		return []screw{slide(a)}
	case "helical":
		pitch := j.Lead / (2 * math.Pi)
		size := 1 / math.Hypot(1, pitch)
		return []screw{{r3.Scale(size, a), r3.Scale(size, r3.Add(turn(a).slide, r3.Scale(pitch, a)))}}
	case "cylindrical":
		return []screw{turn(a), slide(a)}
	case "pinned-spherical", "universal":
		return []screw{turn(u), turn(v)}
	case "spherical":
		return []screw{turn(a), turn(u), turn(v)}
	case "planar":
		return []screw{turn(a), slide(u), slide(v)}
	case "ball-in-cylinder":
		return []screw{turn(a), turn(u), turn(v), slide(a)}
	case "line-contact": // u is the normal
		return []screw{turn(a), turn(u), slide(a), slide(v)}
	case "point-contact":
		return []screw{turn(a), turn(u), turn(v), slide(u), slide(v)}
	}
	panic("linkage: the schema allows a joint that has no screws: " + j.Type)
}

// squareTo returns two unit vectors square to a and to each other, the first toward hint if it is set.
func squareTo(a, hint r3.Vec) (u, v r3.Vec) {
	if hint == (r3.Vec{}) {
		hint = r3.Vec{X: 1}
		if math.Abs(a.X) > 0.7 {
			hint = r3.Vec{Y: 1}
		}
	}
	v = r3.Unit(r3.Cross(a, hint))
	return r3.Cross(v, a), v
}

// normalised returns the joints centred on the origin and scaled to a mean square radius of 1.
func normalised(joints []Joint) []Joint {
	moved := make([]Joint, len(joints))
	var centre r3.Vec
	for i, j := range joints {
		j.At = r3.Sub(j.At, joints[0].At) // exact for joints that coincide
		moved[i] = j
		centre = r3.Add(centre, r3.Scale(1/float64(len(joints)), j.At))
	}
	size, longestLead := 0.0, 0.0
	for i := range moved {
		moved[i].At = r3.Sub(moved[i].At, centre)
		size += r3.Norm2(moved[i].At) / float64(len(joints))
		longestLead = max(longestLead, math.Abs(moved[i].Lead))
	}
	size = math.Sqrt(size)
	if size == 0 {
		size = longestLead
	}
	for i := range moved {
		if size > 0 {
			moved[i].At, moved[i].Lead = r3.Scale(1/size, moved[i].At), moved[i].Lead/size
		}
	}
	return moved
}

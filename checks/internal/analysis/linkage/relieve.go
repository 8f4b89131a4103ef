package linkage

import (
	"cmp"
	"math"
	"regexp"
	"slices"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/spatial/r3"
)

// Relieve returns the joints of a located mechanism after replacing few enough to leave no
// redundant constraint. Each new joint allows all that the old one did, and each freedom that it
// adds removes one constraint. So the mechanism keeps exactly the motions that it had.
func (m *Mechanism) Relieve() ([]Joint, bool) {
	r := relief{
		Mechanism: &Mechanism{Links: m.Links, Joints: slices.Clone(m.Joints), Located: true},
		loops:     m.loops(),
		tries:     200 + 4*len(m.Joints),
	}
	for _, j := range m.Joints {
		r.fixed = append(r.fixed, m.isDrum(j.Links[0]) || m.isDrum(j.Links[1]))
	}
	ok := r.search()
	return r.Joints, ok
}

var drumName = regexp.MustCompile(`(?i)drum|rotor|wheel|pulley|dis[ck]$|барабан|шк[иі]в|диск`)

// isDrum reports whether a link is what the brake acts on: by its name, or because it turns on
// the frame and every one of its joints shares that axis.
func (m *Mechanism) isDrum(link int) bool {
	if link == 0 || drumName.MatchString(m.Links[link]) {
		return link != 0
	}
	own := slices.DeleteFunc(normalised(m.Joints), func(j Joint) bool { return j.Links[0] != link && j.Links[1] != link })
	i := slices.IndexFunc(own, func(j Joint) bool { return j.Type == "revolute" && j.onFrame() })
	if i < 0 || !slices.ContainsFunc(own, func(j Joint) bool { return !j.onFrame() }) {
		return false
	}
	centre, axis := own[i].At, r3.Unit(own[i].Axis)
	offAxis := func(j Joint) bool {
		return r3.Norm(r3.Cross(axis, r3.Sub(j.At, centre))) > negligible || r3.Norm(r3.Cross(axis, j.Axis)) > negligible*r3.Norm(j.Axis)
	}
	return !slices.ContainsFunc(own, offAxis)
}

type relief struct {
	*Mechanism
	loops [][]passage
	fixed []bool // the drum's bearing, and the linings on it
	tries int
}

type replacement struct {
	index int
	joint Joint
	worth float64
}

// search takes the most useful replacement first, and backs up only from a dead end.
func (r *relief) search() bool {
	c := r.closure(r.loops)
	stresses, sound := c.selfStresses()
	if stresses == nil || !sound {
		return sound
	}
	for _, next := range r.replacements(stresses) {
		if r.tries--; r.tries < 0 {
			return false
		}
		old := r.Joints[next.index]
		r.Joints[next.index] = next.joint
		if r.search() {
			return true
		}
		r.Joints[next.index] = old
	}
	return false
}

// selfStresses returns a column for each redundant constraint, or nil. sound is false near a singularity.
func (c closure) selfStresses() (stresses mat.Matrix, sound bool) {
	s := c.spectrum()
	if c.matrix == nil || s.rank == 6*len(c.loops) {
		return nil, s.least >= doubtfulBelow
	}
	var svd mat.SVD
	var left mat.Dense
	if !svd.Factorize(c.matrix, mat.SVDFullU) {
		return nil, false
	}
	svd.UTo(&left)
	return left.Slice(0, 6*len(c.loops), s.rank, 6*len(c.loops)), s.least >= doubtfulBelow
}

// replacements lists the joints whose every added freedom relieves a stress, the most useful first.
func (r *relief) replacements(stresses mat.Matrix) (all []replacement) {
	const weakest = 0.01 // a freedom that does less work against the stresses hardly relieves them
	centred := normalised(r.Joints)
	for i, old := range r.Joints {
		if r.fixed[i] {
			continue
		}
		for _, j := range r.freer(i) {
			added, at := j.Freedoms()-old.Freedoms(), j
			at.At = centred[i].At
			work := r.workAgainst(stresses, i, at)
			if len(work) < added || work[added-1] < weakest {
				continue
			}
			// Fewest joints first; then parts that are easy to buy, off the frame, and acting squarely.
			worth := float64(added) + math.Round(work[added-1]*100)/1000
			if j.Type == "ball-in-cylinder" {
				worth -= 2.5
			}
			if j.onFrame() {
				worth -= 0.2
			}
			all = append(all, replacement{i, j, worth})
		}
	}
	slices.SortStableFunc(all, func(a, b replacement) int { return cmp.Compare(b.worth, a.worth) })
	return all
}

// workAgainst returns the singular values of the work that a joint's motions do against the stresses.
func (r *relief) workAgainst(stresses mat.Matrix, index int, j Joint) []float64 {
	columns := mat.NewDense(6*len(r.loops), j.Freedoms(), nil)
	for i, loop := range r.loops {
		for _, p := range loop {
			if p.joint == index {
				p.enter(columns, 6*i, 0, j)
			}
		}
	}
	var work mat.Dense
	var svd mat.SVD
	work.Mul(stresses.T(), columns)
	if !svd.Factorize(&work, mat.SVDNone) {
		return nil
	}
	return svd.Values(nil)
}

// freer lists the joints that allow all that one does, and more.
func (r *relief) freer(index int) (joints []Joint) {
	old := r.Joints[index]
	add := func(kind string, axis r3.Vec) {
		joints = append(joints, Joint{Name: old.Name, Type: kind, Links: old.Links, At: old.At, Axis: axis})
	}
	switch old.Type {
	case "revolute":
		add("spherical", old.Axis)
		add("cylindrical", old.Axis)
		for _, blocked := range squareAxes(old.Axis) {
			add("pinned-spherical", blocked)
		}
	case "prismatic":
		add("cylindrical", old.Axis)
	case "cylindrical":
		add("ball-in-cylinder", old.Axis)
	case "pinned-spherical", "universal":
		add("spherical", old.Axis)
	case "spherical":
		for _, axis := range axes {
			add("ball-in-cylinder", axis.Vec)
		}
	}
	return joints
}

// squareAxes returns two directions square to an axis and to each other, in figures that can be typed.
func squareAxes(axis r3.Vec) []r3.Vec {
	typed := func(v r3.Vec) r3.Vec {
		round := func(x float64) float64 { return math.Round(x*1e9)/1e9 + 0 }
		if v.X+v.Y+v.Z < 0 {
			v = r3.Scale(-1, v)
		}
		return r3.Vec{X: round(v.X), Y: round(v.Y), Z: round(v.Z)}
	}
	u, v := squareTo(r3.Unit(axis), r3.Vec{})
	return []r3.Vec{typed(u), typed(v)}
}

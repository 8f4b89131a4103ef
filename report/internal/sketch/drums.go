package sketch

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

const toScale = " To scale, where the spec gives the size."

// Brake returns the sketch of one unit of a brake.
func Brake(b *schema.Brake, system units.System) *Sketch {
	s := &Sketch{system: system}
	switch {
	case b.Shoe != nil:
		s.shoes(b.Shoe)
	case b.HingedShoe != nil:
		s.hingedShoes(b.HingedShoe)
	case b.Block != nil:
		s.block(b.Block)
	case b.Band != nil:
		s.band(b.Band)
	case b.Disc != nil:
		s.pads(b.Disc)
	case b.MultiDisc != nil:
		s.pack(b.MultiDisc)
	case b.Cone != nil:
		s.cone(b.Cone)
	case b.Rated != nil:
		s.catalogue(b.Rated)
	default:
		return nil
	}
	return s
}

// drum draws one about the origin, and returns its radius.
func (s *Sketch) drum(diameter schema.Quantity, slant float64) float64 {
	R := diameter.Value / 2
	s.disc(metal, origin, R)
	s.dimension(polar(-R, slant), polar(R, slant), polar(1, slant+math.Pi/2), "D", diameter)
	return R
}

func (s *Sketch) pin(p point, size float64) { s.disc(paper, p, size/22) }

func (s *Sketch) shoes(b *schema.Shoe) {
	s.Caption = "The shoes and their levers." + toScale
	R := s.drum(b.DrumDiameter, math.Pi/2)
	half, offset, x := b.WrapAngle.Value/2, or(b.WrapOffset, 0), 1.3*R
	s.sector(lining, R, 1.1*R, offset-half, offset+half)
	s.sector(lining, R, 1.1*R, math.Pi-offset-half, math.Pi-offset+half)
	s.angle(0.55*R, offset-half, offset+half, "β", b.WrapAngle)
	s.line(thin, polar(R, offset-half), origin, polar(R, offset+half))
	s.list("B", b.Width)
	if !b.Lever.Given() {
		s.arrow(at(-1.7*R, 0), at(-1.1*R, 0), left, "N")
		s.arrow(at(1.7*R, 0), at(1.1*R, 0), right, "N")
		s.list("N", b.ShoeForce)
		return
	}
	foot, a, c := -b.Lever.ShoePivot.Value, b.Lever.RodArm.Value, b.Lever.SpringArm.Value
	top, reach := foot+b.Lever.Length.Value, max(c, or(b.Thruster.Arm, 0))
	for _, side := range []float64{-1, 1} {
		s.line(lever, at(side*x, foot), at(side*x, top))
		s.line(lever, at(side*x, 0), at(side*1.1*R, 0))
		s.pin(at(side*x, foot), R)
		s.pin(at(side*x, 0), R)
	}
	s.line(outline, at(-x, top), at(x, top+a))
	s.line(lever, at(x, top+a), at(x, top), at(x+reach, top))
	s.pin(at(x, top), R)
	s.pull(at(x+c, top), at(x+c, top-0.6*R), below, "P")
	s.dimension(at(-x-0.6*R, foot), at(-x-0.6*R, top), left, "l", b.Lever.Length)
	s.dimension(at(-x-0.2*R, foot), at(-x-0.2*R, 0), left, "l_1", b.Lever.ShoePivot)
	s.dimension(at(x-0.15*R, top), at(x-0.15*R, top+a), at(-1, -0.6), "a", b.Lever.RodArm)
	s.dimension(at(x, top+a+0.12*R), at(x+c, top+a+0.12*R), above, "c", b.Lever.SpringArm)
	if arm := b.Thruster.Arm; arm.Known() {
		s.dimension(at(x, top+a+0.5*R), at(x+arm.Value, top+a+0.5*R), above, "b", arm)
		s.arrow(at(x+arm.Value, top-1.1*R), at(x+arm.Value, top), below, "thruster")
	}
}

func (s *Sketch) hingedShoes(b *schema.HingedShoe) {
	s.Caption = "One shoe on its pin, as it leads. Any other is its mirror image." + toScale
	R := s.drum(b.DrumDiameter, 0.85*math.Pi)
	a := b.HingeRadius.Value
	from, to := b.StartAngle.Value-math.Pi/2, b.EndAngle.Value-math.Pi/2
	back, push := 0.88*R, 0.5*R // an inner shoe is pushed outward
	if a > R {
		back, push = 1.12*R, -push
	}
	pin, tip := at(0, -a), at(0, b.ForceArm.Value-a)
	s.sector(lining, R, back, from, to)
	s.line(lever, slices.Concat([]point{pin}, arc(origin, back, from, to), []point{tip})...)
	s.line(thin, polar(R, from), origin, polar(R, to))
	s.line(centre, pin, origin)
	s.pin(pin, R)
	s.angle(0.62*R, -math.Pi/2, from, "θ_1", b.StartAngle)
	s.angle(0.35*R, -math.Pi/2, to, "θ_2", b.EndAngle)
	s.arrow(at(-push, tip.Y), tip, at(-math.Copysign(1, push), 0), "F")
	s.dimension(at(-1.2*R, -a), at(-1.2*R, 0), left, "a", b.HingeRadius)
	s.dimension(at(-1.5*R, -a), at(-1.5*R, tip.Y), left, "c", b.ForceArm)
	s.list("F", b.Force)
	s.list("B", b.Width)
}

func (s *Sketch) block(b *schema.Block) {
	s.Caption = "The block on its lever. Friction acts to the right." + toScale
	R := s.drum(b.DrumDiameter, 0)
	a, e, length := b.Lever.BlockArm.Value, or(b.Lever.FrictionArm, 0), or(b.Length, R/2)
	pivot, y, end := at(-a, R-e), 1.2*R, b.Lever.Arm.Value-a
	s.box(lining, -length/2, R, length, 0.2*R)
	s.line(lever, pivot, at(-a, y), at(max(end, 0), y))
	s.pin(pivot, R)
	s.arrow(at(end, y+0.5*R), at(end, y), right, "F")
	s.dimension(at(-a, y+0.6*R), at(end, y+0.6*R), above, "l", b.Lever.Arm)
	s.dimension(at(-a, y+0.2*R), at(0, y+0.2*R), above, "a", b.Lever.BlockArm)
	s.dimension(at(-a-0.2*R, R), at(-a-0.2*R, R-e), left, "e", b.Lever.FrictionArm)
	s.list("l_b", b.Length)
	s.list("F", b.Lever.Force)
}

func (s *Sketch) band(b *schema.Band) {
	s.Caption = "The band on its drum, and any lever with its arms laid out straight." + toScale
	R := s.drum(b.DrumDiameter, 0)
	α, outer := b.WrapAngle.Value, R+or(b.Blocks.Thickness, R/16)
	from, to := (math.Pi-α)/2, (math.Pi+α)/2
	pieces, cover := 1, 1.0
	if b.Blocks.Given() {
		pieces = min(b.Blocks.Count.Int(), 100)
		cover = min(1, or(b.Blocks.Length, 0.8*α*R/float64(pieces))*float64(pieces)/(α*R))
	}
	for i := range pieces {
		pitch := α / float64(pieces)
		middle := from + pitch*(float64(i)+0.5)
		s.sector(lining, R, outer, middle-cover*pitch/2, middle+cover*pitch/2)
	}
	s.line(lever, arc(origin, outer, from, to)...)
	s.angle(0.5*R, from, to, "α", b.WrapAngle)
	s.pull(polar(outer, from), r2.Add(polar(outer, from), polar(0.55*R, from-math.Pi/2)), at(1, -0.5), "T_2")
	s.pull(polar(outer, to), r2.Add(polar(outer, to), polar(0.8*R, to+math.Pi/2)), at(-1, -0.5), "T_1")
	s.list("n", b.Blocks.Count)
	s.list("B", b.Width)
	s.list("T_2", b.SlackTension)
	if b.Lever.Given() {
		s.bandLever(&b.Lever, R)
	}
}

func (s *Sketch) bandLever(b *schema.BandLever, R float64) {
	l, slack, tight := b.Arm.Value, b.SlackArm.Value, -or(b.TightArm, 0)
	x := 1.6*R - min(tight, 0)
	s.line(lever, at(x+min(tight, 0), 0), at(x+max(l, slack, tight), 0))
	s.pin(at(x, 0), R)
	s.pull(at(x+slack, 0), at(x+slack, 0.55*R), at(0.6, 1), "T_2")
	s.pull(at(x+tight, 0), at(x+tight, 0.8*R), at(-0.6, 1), "T_1")
	s.arrow(at(x+l, 0.55*R), at(x+l, 0), above, "F")
	s.dimension(at(x, -0.25*R), at(x+slack, -0.25*R), below, "a_2", b.SlackArm)
	s.dimension(at(x, -0.65*R), at(x+tight, -0.65*R), left, "a_1", b.TightArm)
	s.dimension(at(x, -R), at(x+l, -R), below, "l", b.Arm)
	s.list("F", b.Force)
}

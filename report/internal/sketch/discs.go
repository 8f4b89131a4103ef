package sketch

import (
	"fmt"
	"math"

	"brakelint.dev/schema"
)

func (s *Sketch) pads(b *schema.Disc) {
	pad, pads := &b.Pad, len(b.Modules)
	if b.Pairs.Known() {
		pads = b.Pairs.Int()
	}
	R := or(b.MeanRadius, or(pad.CentreRadius, (pad.InnerRadius.Value+pad.OuterRadius.Value)/2))
	w := or(b.TrackWidth, or(pad.Diameter, or(pad.OuterRadius, 1.1*R)-or(pad.InnerRadius, 0.9*R)))
	span := or(pad.Angle, or(b.PadArea, w*w)/(w*R))
	stands := min((pads+1)/2, 100)
	s.Caption = fmt.Sprintf("One face of the disc, with %d of the %d pads, spaced evenly.", stands, pads) + toScale
	s.disc(metal, origin, R+w/2)
	s.disc(paper, origin, math.Abs(R-w/2))
	for i := range stands {
		middle := math.Pi/2 + 2*math.Pi*float64(i)/float64(stands)
		if pad.Diameter.Known() {
			s.disc(lining, polar(R, middle), w/2)
		} else {
			s.sector(lining, R-w/2, R+w/2, middle-span/2, middle+span/2)
		}
	}
	s.line(centre, arc(origin, R, 0, 2*math.Pi)...)
	s.dimension(origin, polar(R, -0.3), above, "R", b.MeanRadius)
	s.dimension(origin, at(0, R), left, "e", pad.CentreRadius)
	s.dimension(origin, polar(R-w/2, -0.3), above, "r_i", pad.InnerRadius)
	s.dimension(origin, polar(R+w/2, 3.6), above, "r_o", pad.OuterRadius)
	s.dimension(at(-R-w/2, 0), at(-R+w/2, 0), at(-2, 1), "w", b.TrackWidth)
	s.list("d", pad.Diameter)
	s.list("β", pad.Angle)
	s.list("A_p", b.PadArea)
	s.list("N", b.Force)
}

func (s *Sketch) pack(b *schema.MultiDisc) {
	s.Caption = "The pack in section. Radii are to scale, and thicknesses are not."
	inner, outer, discs := b.InnerDiameter.Value/2, b.OuterDiameter.Value/2, min(b.Pairs.Int(), 60)+1
	pitch := outer / 7
	length, shaft, housing := pitch*float64(discs), or(b.Splines.ShaftRadius, 0.8*inner), or(b.Splines.HousingRadius, 1.1*outer)
	s.box(metal, -pitch, -shaft, length+2*pitch, 2*shaft)
	for _, side := range []float64{-1, 1} {
		for i := range discs {
			x := pitch * float64(i)
			if i%2 == 0 {
				s.box(metal, x, side*inner, pitch, side*(housing-inner))
			} else {
				s.box(lining, x, side*shaft, pitch, side*(outer-shaft))
			}
		}
		s.line(lever, at(-pitch, side*housing), at(length+pitch, side*housing))
		s.arrow(at(-4*pitch, side*(inner+outer)/2), at(0, side*(inner+outer)/2), left, "F_0")
	}
	s.line(centre, at(-2*pitch, 0), at(length+2*pitch, 0))
	s.dimension(at(length+3*pitch, -inner), at(length+3*pitch, inner), right, "D_i", b.InnerDiameter)
	s.dimension(at(length+6*pitch, -outer), at(length+6*pitch, outer), right, "D_o", b.OuterDiameter)
	s.dimension(at(-2*pitch, 0), at(-2*pitch, shaft), left, "R_s", b.Splines.ShaftRadius)
	s.dimension(at(-8*pitch, 0), at(-8*pitch, housing), left, "R_h", b.Splines.HousingRadius)
	s.list("n", b.Pairs)
	s.list("F_0", b.Force)
}

func (s *Sketch) cone(b *schema.Cone) {
	s.Caption = "The cone in section, with α between its face and its axis." + toScale
	inner, outer := b.InnerDiameter.Value/2, b.OuterDiameter.Value/2
	length := (outer - inner) / math.Tan(b.HalfAngle.Value)
	s.solid(metal, at(0, -outer), at(length, -inner), at(length, inner), at(0, outer))
	for _, side := range []float64{-1, 1} {
		s.solid(lining, at(0, side*outer), at(length, side*inner), at(length, side*(inner+outer/12)), at(0, side*outer*13/12))
	}
	s.line(centre, at(0, 0), at(length+outer/5, 0))
	s.arrow(at(-outer/2, 0), origin, above, "F")
	s.dimension(at(-0.8*outer, -outer), at(-0.8*outer, outer), left, "D_o", b.OuterDiameter)
	s.dimension(at(length+outer/3, -inner), at(length+outer/3, inner), right, "D_i", b.InnerDiameter)
	s.list("α", b.HalfAngle)
	s.list("F", b.Force)
}

func (s *Sketch) catalogue(b *schema.Rated) {
	s.Caption = "The catalogue brake, which is known only by its ratings. Not to scale."
	s.line(lever, at(-7, 0), at(7, 0))
	s.box(metal, -0.15, -1.2, 0.3, 2.4)
	s.box(lining, -0.45, 0.6, 0.3, 0.6)
	s.box(lining, 0.15, 0.6, 0.3, 0.6)
	s.strokes = append(s.strokes, stroke{force, arc(at(1.2, 0), 0.9, -1, 1), 1})
	s.say(at(2.1, 0.5), right, "M")
	s.list("M", b.RatedTorque)
}

package schema

import (
	"fmt"
	"math"

	"brakelint.dev/schema/units"
)

// A Pad is a disc brake's: a sector or a circle.
type Pad struct {
	Field
	InnerRadius, OuterRadius, Angle Quantity
	PressureModel                   Text
	CentreRadius, Diameter          Quantity
}

func (p *Pad) validate(pairs Quantity, errs *Errors) {
	sector := p.InnerRadius.Given() || p.OuterRadius.Given() || p.Angle.Given()
	circle := p.CentreRadius.Given() || p.Diameter.Given()
	arc, size := p.Angle.Value, p.Angle
	switch {
	case sector == circle:
		errs.Add(p.Field, "a pad is either a sector or a circle", "give innerRadius, outerRadius and angle; or centreRadius and diameter")
		return
	case circle:
		errs.atMost(p.Diameter, p.CentreRadius, "the table for round pads ends where a pad's radius is half of its centre's")
		arc, size = 2*math.Asin(p.Diameter.Value/2/p.CentreRadius.Value), p.Diameter
	}
	errs.below(p.InnerRadius, p.OuterRadius, "the pad has no width")
	if units.Exceeds(math.Ceil(pairs.Value/2)*arc, 2*math.Pi) {
		errs.Add(size.Field, fmt.Sprintf("%s pads of this size do not fit on the two tracks of one disc", pairs.Typed),
			"check the pad; describe several discs with count")
	}
}

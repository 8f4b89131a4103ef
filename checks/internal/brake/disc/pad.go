package disc

import (
	"fmt"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A pad is what the brake needs to know of one pad's shape.
type pad struct {
	radius, area, width calc.Term
	// peak is the formula of the peak pressure, with %s for the force. peakOperands are its other terms.
	peak         string
	peakOperands []calc.Term
	larger       []rule.Knob      // inputs that lower the pressure
	outward      *schema.Quantity // the input that moves it away from the centre
}

func newPad(s calc.Section, spec *schema.Disc) pad {
	switch {
	case spec.Pad.Diameter.Given():
		return roundPad(s, &spec.Pad)
	case spec.Pad.Given():
		return sectorPad(s, &spec.Pad)
	}
	area := calc.In("A_p", "area of one pad", &spec.PadArea)
	return pad{
		radius: calc.In("R", "mean radius", &spec.MeanRadius),
		area:   area,
		width:  calc.In("w", "track width", &spec.TrackWidth),
		peak:   "p = %s/A_p", peakOperands: []calc.Term{area},
		larger: []rule.Knob{rule.Raise(&spec.PadArea)}, outward: &spec.MeanRadius,
	}
}

func (p pad) peakPressure(s calc.Section, N calc.Term) calc.Term {
	return s.Let(units.Pressure, "peakPressure", "peak pressure", fmt.Sprintf(p.peak, N.Symbol), append(p.peakOperands, N)...)
}

func sectorPad(s calc.Section, spec *schema.Pad) pad {
	ri := calc.In("r_i", "pad's inner radius", &spec.InnerRadius)
	ro := calc.In("r_o", "pad's outer radius", &spec.OuterRadius)
	β := calc.In("β", "pad's angle", &spec.Angle)
	p := pad{larger: []rule.Knob{rule.Raise(&spec.Angle)}, outward: &spec.OuterRadius}
	p.area = s.Let(units.Area, "padArea", "area of one pad", "A_p = β*(r_o^2 - r_i^2)/2", β, ri, ro)
	p.width = s.Let(units.Length, "", "track width", "w = r_o - r_i", ri, ro)
	if spec.PressureModel.Typed == "uniform-pressure" {
		p.radius = s.Let(units.Length, "meanRadius", "mean radius, for uniform pressure",
			"R = 2*(r_o^3 - r_i^3)/(3*(r_o^2 - r_i^2))", ri, ro)
		p.peak, p.peakOperands = "p = %s/A_p", []calc.Term{p.area}
	} else {
		p.radius = s.Let(units.Length, "meanRadius", "mean radius, for uniform wear", "R = (r_o + r_i)/2", ri, ro)
		p.peak, p.peakOperands = "p = %s/(β*r_i*w)", []calc.Term{β, ri, p.width}
	}
	return p
}

// fazekas gives a round pad's mean radius over its centre's, and its peak pressure over the mean,
// for each tenth of its radius over its centre's.
var fazekas = [...][2]float64{{1, 1}, {0.983, 1.093}, {0.969, 1.212}, {0.957, 1.367}, {0.947, 1.578}, {0.938, 1.875}}

func roundPad(s calc.Section, spec *schema.Pad) pad {
	e := calc.In("e", "radius of the pad's centre", &spec.CentreRadius)
	d := calc.In("d", "pad's diameter", &spec.Diameter)
	x := s.Let(units.Number, "", "pad's radius over its centre's", "x_p = d/(2*e)", d, e)
	row := min(int(10*x.Value), len(fazekas)-2)
	read := func(column int, title, symbol string) calc.Term {
		below, above := fazekas[row][column], fazekas[row+1][column]
		t := s.Let(units.Number, "", title, fmt.Sprintf("%s = %g + (%g - %g)*(10*x_p - %d)", symbol, below, above, below, row), x)
		t.Note = "Between two rows of Fazekas's table (Shigley, table 16-1, read second-hand)."
		return t
	}
	kR := read(0, "mean radius over the centre's", "k_R")
	kp := read(1, "peak pressure over the mean", "k_p")
	p := pad{larger: []rule.Knob{rule.Raise(&spec.Diameter)}, outward: &spec.CentreRadius}
	p.radius = s.Let(units.Length, "meanRadius", "mean radius", "R = k_R*e", kR, e)
	p.area = s.Let(units.Area, "padArea", "area of one pad", "A_p = π*d^2/4", d)
	p.width = calc.As(d, "w", "track width")
	p.peak, p.peakOperands = "p = k_p*%s/A_p", []calc.Term{kp, p.area}
	return p
}

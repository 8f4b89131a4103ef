package sketch

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// Machine returns the sketch of the load and the forces on it. It is nil for a shaft, which has only its drive.
func Machine(in *schema.Installation, system units.System) *Sketch {
	s := &Sketch{system: system}
	switch m := &in.Machine; {
	case m.Hoist != nil && m.Hoist.Traction.Given():
		s.frictionHoist(m.Hoist)
	case m.Hoist != nil:
		s.drumHoist(m.Hoist)
	case m.Vehicle != nil:
		s.vehicle(m.Vehicle, in.Brakes)
	case m.Travel != nil:
		s.travel(m.Travel)
	default:
		return nil
	}
	return s
}

// tilt turns all that is drawn so far, so that it runs down to the right.
func (s *Sketch) tilt(angle float64) {
	for _, st := range s.strokes {
		for i, p := range st.points {
			st.points[i] = r2.Rotate(p, -angle, origin)
		}
	}
	for i := range s.labels {
		s.labels[i].at = r2.Rotate(s.labels[i].at, -angle, origin)
	}
}

func (s *Sketch) drumHoist(h *schema.Hoist) {
	s.Caption = "The drum and the load, on u falls of rope. The incline θ is to scale."
	falls := min(max(h.Reeving.Int(), 1), 12)
	for i := range falls {
		y := 1 - 0.7*float64(i)/float64(falls)
		s.line(outline, at(1.4*float64(min(i, 1)), y), at(2.6, y))
	}
	if falls > 1 {
		s.line(lever, at(1.4, 0.85), at(1.4, 0.15))
	}
	s.box(metal, 2.6, 0.25, 1, 1.1)
	s.pull(at(1.6, 1.6), at(2.5, 1.6), right, "v")
	if s.list("m_b", h.BalancedMass) && h.BalancedMass.Value > 0 {
		s.line(outline, at(0, -1), at(1.8, -1))
		s.box(metal, 1.8, -1.4, 0.8, 0.8)
		s.Caption += " The balanced mass m_b is that of both sides."
	}
	s.tilt(h.Incline.Value)
	s.disc(metal, origin, 1)
	s.dimension(at(-1, 0), at(1, 0), above, "D_d", h.DrumDiameter)
	weight := r2.Rotate(at(3.1, 0.8), -h.Incline.Value, origin)
	s.pull(weight, r2.Add(weight, at(0, -1.1)), right, "G")
	s.list("G", h.Load)
	s.list("u", h.Reeving)
	s.list("θ", h.Incline)
	s.list("v", h.Speed)
}

func (s *Sketch) frictionHoist(h *schema.Hoist) {
	s.Caption = "The ropes on the sheave. The wrap α is to scale, and the conveyances' heights go as their masses."
	α, light := h.Traction.WrapAngle.Value, h.BalancedMass.Value/2
	from, to, heavy := (math.Pi-α)/2, (math.Pi+α)/2, light+h.Load.Value/units.Gravity
	s.disc(metal, origin, 1)
	s.line(lever, arc(origin, 1, from, to)...)
	s.angle(0.45, from, to, "α", h.Traction.WrapAngle)
	for i, end := range []point{polar(1, from), polar(1, to)} {
		side := float64(1 - 2*i)
		bend := r2.Add(end, polar(0.6, []float64{from - math.Pi/2, to + math.Pi/2}[i]))
		x, height := side*max(math.Abs(bend.X), 0.5), []float64{1, light / heavy}[i]
		s.line(lever, end, at(x, min(bend.Y, -0.3)), at(x, -1.7))
		s.box(metal, x-0.35, -1.7-height, 0.7, height)
		s.say(at(x+side*0.35, -1.7-height/2), at(side, 0), []string{"m_A", "m_B"}[i])
	}
	s.list("D_d", h.DrumDiameter)
	s.list("μ", h.Traction.Friction)
	s.list("G", h.Load)
	s.list("m_b", h.BalancedMass)
}

func (s *Sketch) vehicle(v *schema.Vehicle, brakes []schema.Brake) {
	s.Caption = "The vehicle, running to the right, with the forces of its braked axles." + toScale
	L, b, h, front, rear := v.Wheelbase.Value, v.CGToRearAxle.Value, v.CGHeight.Value, v.FrontWheelRadius.Value, v.RearWheelRadius.Value
	s.line(outline, at(-rear-L/5, 0), at(L+front+L/8, 0))
	s.disc(metal, at(0, rear), rear)
	s.disc(metal, at(L, front), front)
	s.line(lever, at(0, rear), at(b, h), at(L, front))
	s.pin(at(b, h), L)
	for axle, x := range []float64{0, L} {
		name := []string{"rear", "front"}[axle]
		if slices.ContainsFunc(brakes, func(b schema.Brake) bool { return b.Axle.Typed == name }) {
			s.pull(at(x, 0), at(x-L/5, 0), below, "F_"+name[:1])
		}
	}
	s.dimension(at(0, -L/4.5), at(L, -L/4.5), below, "L", v.Wheelbase)
	s.dimension(at(0, -L/9), at(b, -L/9), below, "b", v.CGToRearAxle)
	s.dimension(at(b+L/10, 0), at(b+L/10, h), at(1, -1), "h", v.CGHeight)
	s.dimension(at(L, front), at(L, 2*front), right, "r_f", v.FrontWheelRadius)
	s.dimension(at(0, rear), at(0, 2*rear), left, "r_r", v.RearWheelRadius)
	s.slope(v.Gradient, at(b, h+L/4), L/4.5)
	s.list("m", v.Mass)
}

// slope tilts the sketch, and draws the weight as an arrow down from a point.
func (s *Sketch) slope(gradient schema.Quantity, from point, length float64) {
	θ := math.Atan(or(gradient, 0))
	s.tilt(θ)
	from = r2.Rotate(from, -θ, origin)
	s.arrow(from, r2.Add(from, at(0, -length)), above, "m·g")
	s.list("S", gradient)
}

func (s *Sketch) travel(t *schema.Travel) {
	s.Caption = "The travelling mass, with the wind behind it. The gradient S is to scale."
	s.line(outline, at(-3, 0), at(9, 0))
	s.box(metal, -0.5, 1, 6, 1)
	s.disc(metal, at(0.5, 0.5), 0.5)
	s.disc(metal, at(4.5, 0.5), 0.5)
	s.dimension(at(5.3, 0), at(5.3, 1), right, "D_w", t.WheelDiameter)
	s.arrow(at(-2.2, 1.5), at(-0.5, 1.5), left, "F_w")
	s.pull(at(6.2, 1.5), at(8, 1.5), right, "v")
	s.slope(t.Gradient, at(2.5, 3), 1.5)
	s.list("m", t.Mass)
	s.list("F_w", t.WindForce)
	s.list("v", t.Speed)
}

// Drive returns the train from the motor to the machine's shaft, with each brake on a shaft of its own speed. It is nil for a vehicle.
func Drive(in *schema.Installation, system units.System) *Sketch {
	motor := in.Machine.Motor()
	if motor == nil {
		return nil
	}
	s := &Sketch{system: system, Caption: "The drive. Each brake stands on the shaft that turns at its speed ratio i. Not to scale."}
	ratios := []float64{1, or(motor.Ratio, 1)}
	for i := range in.Brakes {
		ratios = append(ratios, in.Brakes[i].Ratio.Value)
	}
	slices.Sort(ratios)
	driven := "load"
	if in.Machine.Hoist != nil {
		driven = "drum"
	}
	x := 0.0
	for k, ratio := range slices.Compact(ratios) {
		if k > 0 {
			x = s.part(x, 1, 1.8, "gear")
		}
		if ratio == 1 {
			x = s.part(x, 2.4, 1.5, driven)
		}
		for i := range in.Brakes {
			if b := &in.Brakes[i]; b.Ratio.Value == ratio {
				x = s.brakeOnShaft(x, b)
			}
		}
		if motor.Given() && motor.Ratio.Value == ratio {
			x = s.part(x, 1.8, 1.1, "motor")
		}
	}
	s.line(centre, at(min(0, x/2-7), 0), at(max(x, x/2+7), 0))
	s.list("i_m", motor.Ratio)
	return s
}

// part draws a box on the shaft from x, and returns where the shaft ends.
func (s *Sketch) part(x, width, height float64, name string) float64 {
	s.line(lever, at(x, 0), at(x+width+1, 0))
	s.box(metal, x+0.5, -height/2, width, height)
	s.say(at(x+0.5+width/2, -height/2), below, name)
	return x + width + 1
}

func (s *Sketch) brakeOnShaft(x float64, b *schema.Brake) float64 {
	s.line(lever, at(x, 0), at(x+2.6, 0))
	s.box(lining, x+1.1, -0.9, 0.4, 1.8)
	s.name(at(x+1.3, 0.9), above, b.Name)
	s.say(at(x+1.3, -0.9), below, fmt.Sprintf("%d×, i = %s", b.Count.Int(), units.Round(b.Ratio.Value, units.Figures)))
	return x + 2.6
}

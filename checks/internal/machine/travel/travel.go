// Package travel models a bridge, trolley, gantry or transfer car on rails, whose brakes act together.
package travel

import (
	"fmt"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

type travel struct {
	machine.Whole
	m    *machine.Machine
	spec *schema.Travel

	mass, radius, driving, parked, adhesion calc.Term
	spin                                    motion.Spin // without its ramps
	rail                                    calc.Term
}

// New writes a travel drive's own figures.
func New(m *machine.Machine, s calc.Section) machine.Model {
	spec, g := m.Installation.Machine.Travel, calc.Gravity
	s.Intro = "Everything is referred to the wheels, which are taken not to slide. The machine runs downhill and with the wind. " +
		"Rolling resistance helps it to stop, but is not counted on to hold it parked."
	t := &travel{m: m, spec: spec, mass: calc.In("m", "mass", &spec.Mass)}
	D := calc.In("D_w", "wheel diameter", &spec.WheelDiameter)
	t.radius = s.Let(units.Length, "", "wheel radius", "r = D_w/2", D)

	θ := machine.Slope(s, &spec.Gradient)
	w := calc.In("w", "rolling resistance", &spec.Resistance)
	wind := calc.In("F_w", "wind force in service", &spec.WindForce)
	t.driving = s.Let(units.Force, "drivingForce", "force that drives the machine",
		"F_d = m*g*(sin(θ) - w*cos(θ)) + F_w", t.mass, g, θ, w, wind)
	m.Book.Assume(spec.ParkedWindForce.Field)
	if spec.ParkedWindForce.Given() {
		storm := calc.In("F_ws", "wind force when parked", &spec.ParkedWindForce)
		wind = s.Extreme("max", "", "greater wind force", "F_x", wind, storm)
	}
	t.parked = s.Let(units.Force, "parkedForce", "force to hold when parked", "F_p = m*g*sin(θ) + "+wind.Symbol, t.mass, g, θ, wind)
	φ := calc.In("φ", "adhesion", &spec.Adhesion)
	braked := calc.In("x_b", "share of the weight on braked wheels", &spec.BrakedShare)
	t.adhesion = s.Let(units.Force, "adhesionForce", "grip of the braked wheels", "F_a = φ*x_b*m*g*cos(θ)", φ, braked, t.mass, g, θ)

	Jw := calc.In("J_w", "inertia of the rotating parts", &spec.Inertia)
	v := calc.In("v", "speed", &spec.Speed)
	J := s.Let(units.Inertia, "", "inertia at the wheels", motion.LoadSymbol(m.Installation)+" = J_w + m*r^2", Jw, t.mass, t.radius)
	t.spin = motion.Spin{Train: motion.NewTrain(s, m.Installation, J), Direction: motion.Forward}
	t.spin.Load = s.Let(units.Torque, "", "load's torque at the wheels", "M_d = F_d*r", t.driving, t.radius)
	t.spin.Speed = s.Let(units.RotationalSpeed, "", "wheel speed", "ω_0 = v/r", v, t.radius)
	return t
}

// Drive shares the parked force among the brakes, and stops the machine on all of them.
func (t *travel) Drive() {
	var least, atWheels []calc.Term
	for _, b := range t.m.Brakes {
		s := b.Section("Demand", "The brakes share the parked force in proportion to their torque at the wheels, whichever way it pushes.")
		b.Demand = brake.Demand{Section: s}
		weakest := b.Capacity.Weakest(s)
		least = append(least, weakest)
		atWheels = append(atWheels, b.AtMachine(s, weakest, "M_b", "braking torque at the wheels"))
	}
	for i, b := range t.m.Brakes {
		t.demand(b.Brake, least[i], atWheels[i], atWheels)
	}
	t.stop(atWheels)
	t.m.Judge(t)
}

func (t *travel) demand(b *brake.Brake, torque, own calc.Term, all []calc.Term) {
	s := b.Demand.Section
	if t.parked.Value == 0 {
		s.Intro = "With no gradient and no wind there is nothing to hold, so only the stop sets the torque."
		return
	}
	load, operands := "F_p*r", []calc.Term{t.parked, t.radius}
	if len(all) > 1 {
		x := s.Let(units.Number, "", "share of the braking", fmt.Sprintf("x = %s/(%s)", own.Symbol, calc.Symbols(all, " + ")), all...)
		load, operands = load+"*x", append(operands, x)
	}
	static := machine.Hold(b, s, load, operands...)
	b.Demand.Torque = machine.Factored(b, s, "requiredTorque", "M_req", static, torque)
	b.Demand.Reverse = b.Demand.Torque
}

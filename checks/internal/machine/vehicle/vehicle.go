// Package vehicle models a vehicle with two axles. The brakes of one role act together, without the others.
package vehicle

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

type vehicle struct {
	machine *machine.Machine
	spec    *schema.Vehicle
	section calc.Section

	m, L, a, b, h, φ, speed calc.Term
	θ                       calc.Term // nil on the level
	inertial                calc.Term // the mass with all that turns
	frontRadius, rearRadius calc.Term
}

// New writes a vehicle's own figures.
func New(m *machine.Machine, s calc.Section) machine.Model {
	spec := m.Installation.Machine.Vehicle
	s.Intro = "Braking moves load to the front axle. Rolling resistance, drag and the engine are not counted on."
	v := &vehicle{
		machine: m, spec: spec, section: s,
		m:           calc.In("m", "mass", &spec.Mass),
		L:           calc.In("L", "wheelbase", &spec.Wheelbase),
		b:           calc.In("b", "centre of gravity to rear axle", &spec.CGToRearAxle),
		h:           calc.In("h", "height of the centre of gravity", &spec.CGHeight),
		φ:           calc.In("φ", "adhesion", &spec.Adhesion),
		speed:       calc.In("v", "speed", &spec.Speed),
		frontRadius: calc.In("r_f", "front wheel radius", &spec.FrontWheelRadius),
		rearRadius:  calc.In("r_r", "rear wheel radius", &spec.RearWheelRadius),
	}
	v.a = s.Let(units.Length, "", "centre of gravity to front axle", "a = L - b", v.L, v.b)
	m.Book.Assume(spec.MaxSpeed.Field, spec.Gradient.Field, spec.RotatingMass.Field)
	if spec.MaxSpeed.Value > spec.Speed.Value {
		m.Book.Suppose(spec.Speed.Field, "the brakes never stop the vehicle from its design speed, but only from machine.speed")
	}
	if spec.TrailerMass.Value > 0 && !m.Book.Asks("towing.") {
		m.Book.Suppose(spec.TrailerMass.Field, "no trailer is hitched, since nothing bounds towing.gradient")
	}
	v.inertial = v.m
	if spec.RotatingMass.Given() {
		rotating := calc.In("m_r", "rotating mass", &spec.RotatingMass)
		v.inertial = s.Let(units.Mass, "", "mass with all that turns", "m_i = m + m_r", v.m, rotating)
		v.inertial.Note = "All of it is braked through the tyres, which errs on the safe side."
	}
	if spec.Gradient.Given() {
		v.θ = machine.Slope(s, &spec.Gradient)
	}
	return v
}

// Drive gives each brake the largest demand of its roles, and works the stop of each role.
func (v *vehicle) Drive() {
	var wheels []*wheel
	for _, b := range v.machine.Brakes {
		wheels = append(wheels, v.newWheel(b))
	}
	service := v.newSystem(schema.RoleService, wheels)
	secondary := v.newSystem(schema.RoleSecondary, wheels)
	parking := v.newSystem(schema.RoleParking, wheels)
	v.refuseTipping(service, secondary)
	service.demandForService()
	secondary.demandForSecondary()
	parking.demandForParking()
	for _, w := range wheels {
		w.settleDemand()
	}
	service.stopInService()
	if secondary.wheels != nil {
		p := secondary.stop("secondary.", "The secondary stop", "The secondary brakes act together, without the others, once and from cold. ")
		v.machine.Judge(&fallback{stop: p})
	}
	if parking.wheels != nil {
		p := parking.park("parking.", "Parking")
		v.machine.Judge(p)
		p.addAsked()
	}
	for _, y := range []*system{service, secondary, parking} {
		y.addColdTest()
	}
	service.addServiceTests()
}

// refuseTipping looks at the stopping systems. With the front braked, alone or not, the rear load reaches zero just where φ·h reaches a.
func (v *vehicle) refuseTipping(service, secondary *system) {
	tipping := v.φ.Value * v.h.Value
	if service.front == nil && secondary.front == nil || units.Exceeds(v.a.Value, tipping) {
		return
	}
	height := &v.spec.CGHeight
	highest := height.Unit.Format(v.a.Value/v.φ.Value*(1-1e-3), units.Figures)
	v.machine.Book.Errors.Add(height.Field, "the rear axle lifts before the tyres slide, so the vehicle would tip forward",
		"check the centre of gravity and the adhesion; cgHeight must be below "+highest)
}

func (v *vehicle) geometry() []calc.Term {
	return []calc.Term{v.m, calc.Gravity, v.φ, v.a, v.b, v.h, v.L}
}

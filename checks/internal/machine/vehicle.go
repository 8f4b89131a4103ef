package machine

import (
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A vehicle has two axles, and brakes that act together.
type vehicle struct {
	*Machine
	spec *schema.Vehicle

	m, L, a, b, h, φ, speed calc.Term
	tyreLimit               calc.Term // the deceleration that the tyres allow, in g
	front, rear             axle

	frontShare, idealShare calc.Term // nil unless both axles are braked
}

type axle struct {
	name         string
	braked       bool
	radius, load calc.Term
	brakes       []*wheelBrake
}

// A wheelBrake is a brake with the force that it gives at the tyres.
type wheelBrake struct {
	*brake.Brake
	axle  *axle
	mark  string
	force calc.Term
	ramps []ramp
}

func newVehicle(machine *Machine, spec *schema.Vehicle, s calc.Section) *vehicle {
	s.Intro = "Braking moves load to the front axle. Each brake must be able to bring its tyres to their limit."
	v := &vehicle{
		Machine: machine, spec: spec,
		m: calc.In("m", "mass", &spec.Mass), L: calc.In("L", "wheelbase", &spec.Wheelbase),
		b: calc.In("b", "centre of gravity to rear axle", &spec.CGToRearAxle), h: calc.In("h", "height of the centre of gravity", &spec.CGHeight),
		φ: calc.In("φ", "adhesion", &spec.Adhesion), speed: calc.In("v", "speed", &spec.Speed),
		front: axle{name: "front", radius: calc.In("r_f", "front wheel radius", &spec.FrontWheelRadius)},
		rear:  axle{name: "rear", radius: calc.In("r_r", "rear wheel radius", &spec.RearWheelRadius)},
	}
	for i := range machine.Installation.Brakes {
		v.axleOf(&machine.Installation.Brakes[i]).braked = true
	}
	v.a = s.Let(units.Length, "", "centre of gravity to front axle", "a = L - b", v.L, v.b)
	formula := "φ"
	if !v.front.braked {
		formula = "φ*a/(L + φ*h)"
	} else if !v.rear.braked {
		formula = "φ*b/(L - φ*h)"
	}
	v.tyreLimit = s.Let(units.Number, "", "deceleration that the tyres allow, in g", "z_t = "+formula, v.φ, v.a, v.b, v.L, v.h)
	v.front.load = s.Let(units.Force, "", "front axle load", "W_f = m*g*(b + z_t*h)/L", v.m, calc.Gravity, v.b, v.tyreLimit, v.h, v.L)
	v.rear.load = s.Let(units.Force, "", "rear axle load", "W_r = m*g*(a - z_t*h)/L", v.m, calc.Gravity, v.a, v.tyreLimit, v.h, v.L)
	// With the front braked, alone or not, the rear load reaches zero just where φ·h reaches a.
	if tipping := v.φ.Value * v.h.Value; v.front.braked && (tipping > v.a.Value || units.Same(tipping, v.a.Value)) {
		s.Book.Errors.Add(spec.CGHeight.Field, "the rear axle lifts before the tyres slide, so the vehicle would tip forward",
			fmt.Sprintf("check the centre of gravity and the adhesion; cgHeight must be below %s", spec.CGHeight.Unit.Format(v.a.Value/v.φ.Value*(1-1e-3), units.Figures)))
	}
	return v
}

func (v *vehicle) axleOf(b *schema.Brake) *axle {
	if b.Axle.Typed == v.front.name {
		return &v.front
	}
	return &v.rear
}

func (v *vehicle) drive() {
	var all []*wheelBrake
	for i, b := range v.Brakes {
		w := &wheelBrake{Brake: b, axle: v.axleOf(b.Spec), mark: v.markOf(i)}
		b.Demand.Section = b.Section("Demand", "")
		w.force = w.atTyres(b.Demand.Section, b.Capacity.Torque, "F_b", "force at the tyres")
		w.axle.brakes, all = append(w.axle.brakes, w), append(all, w)
	}
	for _, w := range all {
		v.demand(w)
	}
	s := v.book.Section("", "The stop", "All brakes act together. Each axle gives the lesser of its brakes' force and what its tyres allow under the load of that instant.")
	front, rear := v.axleForces(s, func(w *wheelBrake) calc.Term { return w.force })
	deceleration := v.deceleration(s, front, rear)
	if v.front.braked && v.rear.braked {
		v.frontShare = s.Let(units.Number, "frontBrakingShare", "front share of the braking", "Φ = F_f/(F_f + F_r)", front, rear)
		v.idealShare = s.Let(units.Number, "", "ideal front share", "Φ_t = (b + φ*h)/L", v.b, v.φ, v.h, v.L)
	}
	stop := &travel{limits: v.Limits, deceleration: deceleration, distance: v.stop(s, all, deceleration), harder: harder(v.Brakes...)}
	if v.frontShare == nil {
		both := calc.Constant(units.Acceleration, "", "", v.φ.Value*units.Gravity)
		stop.hopeless = "brake the other axle too, which lets the tyres give up to " + s.Book.Show(both)
	}
	v.subjects = append(v.subjects, v, stop)
	if v.Limits[limits.MaxDeceleration].Term != nil {
		upper := s.Variant("at the upper torque")
		front, rear = v.axleForces(upper, func(w *wheelBrake) calc.Term {
			return w.atTyres(upper, w.Capacity.UpperTorque, "F_u", "force at the tyres")
		})
		v.subjects = append(v.subjects, &peak{machine: v.Machine, deceleration: v.deceleration(upper, front, rear), softer: softer(v.Brakes...)})
	}
}

func (w *wheelBrake) atTyres(s calc.Section, torque calc.Term, symbol, title string) calc.Term {
	if w.mark != "" {
		title += " from " + w.Spec.Name
	}
	return s.Let(units.Force, "", title, fmt.Sprintf("%s%s = %s*n_u*i/(η*%s)", symbol, w.mark, torque.Symbol, w.axle.radius.Symbol), torque, w.Units, w.Ratio, w.Efficiency, w.axle.radius)
}

func (x *axle) forces(of func(*wheelBrake) calc.Term) (forces []calc.Term) {
	for _, w := range x.brakes {
		forces = append(forces, of(w))
	}
	return forces
}

func (v *vehicle) demand(w *wheelBrake) {
	s, x := w.Demand.Section, w.axle
	formula := fmt.Sprintf("M_req = φ*%s*%s*η/(n_u*i)", x.load.Symbol, x.radius.Symbol)
	operands := []calc.Term{v.φ, x.load, x.radius, w.Efficiency, w.Units, w.Ratio}
	if len(x.brakes) > 1 {
		forces := x.forces(func(w *wheelBrake) calc.Term { return w.force })
		share := s.Let(units.Number, "", "share of the axle's braking", fmt.Sprintf("x = %s/(%s)", w.force.Symbol, calc.Symbols(forces, " + ")), forces...)
		formula, operands = formula+"*x", append(operands, share)
	}
	w.Demand.Torque = s.Let(units.Torque, "requiredTorque", "required torque", formula, operands...)
	w.Demand.Torque.Source = "the tyres' limit"
}

// axleForces writes the force of each axle's brakes. It is nil for an axle without any.
func (v *vehicle) axleForces(s calc.Section, of func(*wheelBrake) calc.Term) (front, rear calc.Term) {
	sum := func(x *axle) calc.Term {
		if !x.braked {
			return nil
		}
		forces := x.forces(of)
		return s.Let(units.Force, "", "force of the "+x.name+" brakes", "F_"+x.name[:1]+" = "+calc.Symbols(forces, " + "), forces...)
	}
	return sum(&v.front), sum(&v.rear)
}

// deceleration takes the least of the cases: neither axle, one, or both at the tyres' limit.
func (v *vehicle) deceleration(s calc.Section, front, rear calc.Term) calc.Term {
	forces := slices.DeleteFunc([]calc.Term{front, rear}, func(t calc.Term) bool { return t == nil })
	operands := append([]calc.Term{v.m, calc.Gravity, v.φ, v.a, v.b, v.h, v.L}, forces...)
	cases := []calc.Term{v.tyreLimit, s.Let(units.Number, "", "deceleration in g with no tyre at its limit", "z_0 = "+grouped(calc.Symbols(forces, " + "))+"/(m*g)", operands...)}
	if len(forces) == 2 {
		cases = append(cases,
			s.Let(units.Number, "", "the same with the front tyres at their limit", "z_f = (φ*b + L*F_r/(m*g))/(L - φ*h)", operands...),
			s.Let(units.Number, "", "the same with the rear tyres at their limit", "z_r = (φ*a + L*F_f/(m*g))/(L + φ*h)", operands...))
	}
	return s.Let(units.Acceleration, "stop.deceleration", "full deceleration", "a_b = g*min("+calc.Symbols(cases, ", ")+")", append(cases, calc.Gravity)...)
}

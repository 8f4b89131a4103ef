package vehicle

import (
	"cmp"
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/schema/units"
)

// demandForService is worked on the level, whatever the gradient.
func (y *system) demandForService() {
	for _, w := range y.wheels {
		w.Demand.MayReverse = true
	}
	s := y.section
	if y.spec.Demand.Typed == "deceleration" {
		least := y.machine.Limits[limits.MinDeceleration].Coded()
		force := s.Let(units.Force, "", "force that the service brakes must give", "F_1 = "+y.inertial.Symbol+"*a_min", y.inertial, least)
		y.share(y.wheels, stopping, "F_1", least.Source, force)
		return
	}
	s.Intro += " Each service brake must be able to bring its tyres to their limit, on the level."
	z := s.Let(units.Number, "", "deceleration that the tyres allow, in g", "z_t = "+y.tyreLimit(), y.geometry()...)
	front := s.Let(units.Force, "", "front axle load", "W_f = m*g*(b + z_t*h)/L", append(y.geometry(), z)...)
	rear := s.Let(units.Force, "", "rear axle load", "W_r = m*g*(a - z_t*h)/L", append(y.geometry(), z)...)
	y.share(y.front, stopping, "φ*W_f", "the tyres' limit", y.φ, front)
	y.share(y.rear, stopping, "φ*W_r", "the tyres' limit", y.φ, rear)
}

func (y *system) demandForSecondary() {
	if y.wheels != nil {
		least := y.machine.Limits[limits.MinSecondaryDeceleration].Term
		force := y.section.Let(units.Force, "", "force that the secondary brakes must give",
			"F_2 = "+y.inertial.Symbol+"*a_2min", y.inertial, least)
		y.share(y.wheels, stopping, "F_2", least.Source, force)
	}
}

func (y *system) demandForParking() {
	if y.wheels == nil {
		return
	}
	gradient := y.machine.Limits[limits.ParkingGradient].Term
	force := y.section.Let(units.Force, "", "force that the parking brakes must hold", "F_p = m*g*sin(atan(S_p))", y.m, calc.Gravity, gradient)
	y.share(y.wheels, parked, "F_p", gradient.Source, force)
	for _, w := range y.wheels {
		w.Demand.Reverse = w.demands[len(w.demands)-1]
	}
}

// share has some brakes share a force, given as a formula, in proportion to what each gives at the tyres.
func (y *system) share(wheels []*wheel, of func(*wheel) calc.Term, force, source string, operands ...calc.Term) {
	for _, w := range wheels {
		s := w.Demand.Section
		name, title, symbol := "requiredTorque", "required torque", "M_req"
		if len(w.Spec.Role) > 1 {
			name, title, symbol = "", "torque required as a "+y.role+" brake", "M_"+y.role[:3]
		}
		formula := fmt.Sprintf("%s = %s*%s*η/(n_u*i)", symbol, force, w.radius.Symbol)
		operands := slices.Concat(operands, []calc.Term{w.radius, w.Efficiency, w.Units, w.Ratio})
		if len(wheels) > 1 {
			x := w.shareOf(s, "x_"+y.role[:3], "share of the "+y.role+" braking", wheels, of)
			formula, operands = formula+"*"+x.Symbol, append(operands, x)
		}
		required := s.Let(units.Torque, name, title, formula, operands...)
		required.Source = source
		w.demands = append(w.demands, required)
	}
}

func (w *wheel) shareOf(s calc.Section, symbol, title string, wheels []*wheel, of func(*wheel) calc.Term) calc.Term {
	all := forces(wheels, of)
	return s.Let(units.Number, "", title, symbol+" = "+of(w).Symbol+"/"+total(all), all...)
}

func (w *wheel) settleDemand() {
	w.Demand.Torque = w.demands[0]
	if len(w.demands) > 1 {
		w.Demand.Torque = w.Demand.Section.Extreme("max", "requiredTorque", "required torque", "M_req", w.demands...)
		w.Demand.Torque.Source = slices.MaxFunc(w.demands, func(a, b calc.Term) int { return cmp.Compare(a.Value, b.Value) }).Source
	}
}

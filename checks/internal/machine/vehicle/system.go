package vehicle

import (
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A wheel is a brake with the force that it gives at the tyres.
type wheel struct {
	motion.Marked
	front         bool
	radius, force calc.Term
	parked        calc.Term   // the force in its weaker direction; only a brake that holds on a slope needs it
	demands       []calc.Term // one for each of its roles
}

func (v *vehicle) newWheel(b motion.Marked) *wheel {
	w := &wheel{Marked: b, front: b.Spec.Axle.Typed == "front", radius: v.rearRadius}
	if w.front {
		w.radius = v.frontRadius
	}
	s := b.Section("Demand", "")
	b.Demand.Section = s
	w.force = w.atTyres(s, b.Capacity.Torque, "F_b", "force at the tyres")
	w.parked = w.force
	if (b.Spec.Has(schema.RoleParking) || b.Book.Asks("gradient.")) && b.Capacity.Directional() {
		w.parked = w.atTyres(s, b.Capacity.Weakest(s), "F_w", "weaker force at the tyres")
	}
	return w
}

func (w *wheel) atTyres(s calc.Section, torque calc.Term, symbol, title string) calc.Term {
	formula := fmt.Sprintf("%s%s = %s*n_u*i/(η*%s)", symbol, w.Mark, torque.Symbol, w.radius.Symbol)
	return s.Let(units.Force, "", w.Titled(title), formula, torque, w.Units, w.Ratio, w.Efficiency, w.radius)
}

func stopping(w *wheel) calc.Term { return w.force }
func parked(w *wheel) calc.Term   { return w.parked }

func forces(wheels []*wheel, of func(*wheel) calc.Term) (all []calc.Term) {
	for _, w := range wheels {
		all = append(all, of(w))
	}
	return all
}

// A system is the brakes of one role.
type system struct {
	*vehicle
	role                string
	wheels, front, rear []*wheel
}

func (v *vehicle) newSystem(role string, wheels []*wheel) *system {
	y := &system{vehicle: v, role: role}
	for _, w := range wheels {
		switch {
		case !w.Spec.Has(role):
			continue
		case w.front:
			y.front = append(y.front, w)
		default:
			y.rear = append(y.rear, w)
		}
		y.wheels = append(y.wheels, w)
	}
	return y
}

func marked(wheels []*wheel) (brakes []motion.Marked) {
	for _, w := range wheels {
		brakes = append(brakes, w.Marked)
	}
	return brakes
}

// tyreLimit returns the formula of the braking that the tyres allow on the level, over the weight.
func (y *system) tyreLimit() string {
	switch {
	case y.front == nil:
		return "φ*a/(L + φ*h)"
	case y.rear == nil:
		return "φ*b/(L - φ*h)"
	}
	return "φ"
}

// axleForces writes the force of each axle's brakes. It is nil for an axle without any.
func (y *system) axleForces(s calc.Section, of func(*wheel) calc.Term) (front, rear calc.Term) {
	sum := func(name string, wheels []*wheel) calc.Term {
		if wheels == nil {
			return nil
		}
		all := forces(wheels, of)
		return s.Let(units.Force, "", "force of the "+name+" brakes", "F_"+name[:1]+" = "+calc.Symbols(all, " + "), all...)
	}
	return sum("front", y.front), sum("rear", y.rear)
}

func present(terms ...calc.Term) []calc.Term {
	return slices.DeleteFunc(terms, func(t calc.Term) bool { return t == nil })
}

// total returns the formula of a sum, bracketed if it needs to be.
func total(terms []calc.Term) string { return calc.Grouped(calc.Symbols(terms, " + ")) }

// deceleration takes the least of the cases: neither axle, one, or both at the tyres' limit.
func (y *system) deceleration(s calc.Section, name string, front, rear calc.Term) (deceleration, tyreLimit calc.Term) {
	braked, tilt := present(front, rear), ""
	operands := slices.Concat(y.geometry(), braked)
	if y.θ != nil {
		operands, tilt = append(operands, y.θ), "*cos(θ)"
	}
	share := func(title, formula string) calc.Term { return s.Let(units.Number, "", title, formula, operands...) }
	tyreLimit = share("braking over the weight that the tyres allow", "z_t = "+y.tyreLimit()+tilt)
	free := share("the same with no tyre at its limit", "z_0 = "+total(braked)+"/(m*g)")
	cases := []calc.Term{tyreLimit, free}
	if len(braked) == 2 {
		cases = append(cases,
			share("the same with the front tyres at their limit", "z_f = (φ*b"+tilt+" + L*F_r/(m*g))/(L - φ*h)"),
			share("the same with the rear tyres at their limit", "z_r = (φ*a"+tilt+" + L*F_f/(m*g))/(L + φ*h)"))
	}
	formula := "min(" + calc.Symbols(cases, ", ") + ")"
	if y.θ != nil {
		formula = "(" + formula + " - sin(θ))"
	}
	if y.inertial != y.m {
		formula += "*m/m_i"
	}
	deceleration = s.Let(units.Acceleration, name, "full deceleration",
		"a_b = g*"+formula, slices.Concat(cases, operands, []calc.Term{y.inertial})...)
	if !slices.ContainsFunc(cases, func(z calc.Term) bool { return z.Value < tyreLimit.Value }) {
		deceleration.Note = "The tyres limit it, so more torque would not raise it."
	}
	return deceleration, tyreLimit
}

package vehicle

import (
	"math"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/schema/units"
)

// A parking is the steepest gradient on which the parking brakes hold the vehicle.
type parking struct {
	machine.Whole
	*system
	section  calc.Section
	gradient calc.Term
	byBrakes bool // stronger brakes would hold a steeper one
}

// park takes the least of the angles at which something gives way. Each is worked facing the way that unloads the axle in question.
func (y *system) park(prefix, title string) *parking {
	s := y.machine.Book.Section("", title,
		"The "+y.role+" brakes hold the vehicle alone, facing up or down. Each axle gives the lesser of its brakes' force "+
			"and what its tyres allow, and no axle may lift. The steepest slope is the least of the angles at which something gives way.")
	front, rear := y.axleForces(s, parked)
	braked := present(front, rear)
	angle := func(title, formula string) calc.Term {
		return s.Let(units.Angle, "", "angle at which "+title, formula, slices.Concat(y.geometry(), braked)...)
	}
	byBrakes := []calc.Term{angle("the brakes slip", "θ_b = asin(min(1, "+total(braked)+"/(m*g)))")}
	byTyres := "θ_t = atan(φ)"
	switch {
	case front == nil:
		byTyres = "θ_t = atan(φ*a/(L + φ*h))"
	case rear == nil:
		byTyres = "θ_t = atan(φ*b/(L + φ*h))"
	default:
		byBrakes = append(byBrakes,
			angle("the rear tyres and the front brakes slip",
				"θ_r = atan(φ*a/(L + φ*h)) + asin(min(1, F_f*L/(m*g*sqrt((L + φ*h)^2 + (φ*a)^2))))"),
			angle("the front tyres and the rear brakes slip",
				"θ_f = atan(φ*b/(L + φ*h)) + asin(min(1, F_r*L/(m*g*sqrt((L + φ*h)^2 + (φ*b)^2))))"))
	}
	others := []calc.Term{angle("the tyres slide", byTyres)}
	if y.h.Value > 0 {
		others = append(others, angle("an axle lifts", "θ_l = atan(min(a, b)/h)"))
	}
	all := slices.Concat(byBrakes, others)
	p := &parking{system: y, section: s}
	p.gradient = s.Let(units.Gradient, prefix+"gradient", "steepest gradient held", "S_h = tan(min("+calc.Symbols(all, ", ")+"))", all...)
	p.byBrakes = !slices.ContainsFunc(others, func(θ calc.Term) bool { return units.Same(math.Tan(θ.Value), p.gradient.Value) })
	return p
}

// addAsked writes what codes ask of the parking brakes beside the steepest gradient.
func (p *parking) addAsked() {
	p.addShare("gradient.parkingShare")
	if s := p.section; s.Book.Asks("towing.gradient") {
		trailer := calc.In("m_t", "trailer's mass", &p.spec.TrailerMass)
		towing := s.Let(units.Gradient, "towing.gradient", "steepest gradient held with a trailer",
			"S_t = tan(asin(sin(atan(S_h))*m/(m + m_t)))", p.gradient, p.m, trailer)
		towing.Note = "The unbraked trailer pulls at the height of the centre of gravity, and puts no weight on the vehicle."
	}
}

func (p *parking) addShare(name string) {
	if p.section.Book.Asks(name) && p.θ != nil {
		S := calc.In("S", "gradient", &p.spec.Gradient)
		p.section.Let(units.Number, name, "gradient over the steepest held", "x_S = abs(S)/S_h", S, p.gradient)
	}
}

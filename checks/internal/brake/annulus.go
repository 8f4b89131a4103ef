package brake

import (
	"fmt"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// An Annulus is a flat ring under an axial force, or what a cone's face is to that force.
type Annulus struct {
	Outer, Inner calc.Term // its diameters, D_o and D_i
	Model        schema.Text
}

func (a Annulus) uniformWear() bool { return a.Model.Typed != "uniform-pressure" }

// MeanRadius writes the radius at which the friction acts.
func (a Annulus) MeanRadius(s calc.Section) calc.Term {
	if a.uniformWear() {
		return s.Let(units.Length, "meanRadius", "mean radius, for uniform wear", "R = (D_o + D_i)/4", a.Outer, a.Inner)
	}
	return s.Let(units.Length, "meanRadius", "mean radius, for uniform pressure",
		"R = (D_o^3 - D_i^3)/(3*(D_o^2 - D_i^2))", a.Outer, a.Inner)
}

// PeakPressure writes the greatest pressure under an axial force.
func (a Annulus) PeakPressure(s calc.Section, F calc.Term) calc.Term {
	formula := "p = 4*%s/(π*(D_o^2 - D_i^2))"
	if a.uniformWear() {
		formula = "p = 2*%s/(π*D_i*(D_o - D_i))"
	}
	return s.Let(units.Pressure, "peakPressure", "peak pressure", fmt.Sprintf(formula, F.Symbol), F, a.Outer, a.Inner)
}

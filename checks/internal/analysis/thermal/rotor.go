package thermal

import (
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// tableStart is the temperature at which a rotor's plain properties hold, in °C.
const tableStart = 20

type material struct{ λ, ρ, c calc.Term }

func newMaterial(subscript, whose string, λ, ρ, c *schema.Quantity) material {
	return material{
		calc.In("λ_"+subscript, whose+" conductivity", λ),
		calc.In("ρ_"+subscript, whose+" density", ρ),
		calc.In("c_"+subscript, whose+" specific heat", c),
	}
}

func (m material) terms() []calc.Term { return []calc.Term{m.λ, m.ρ, m.c} }

// product writes λ·ρ·c, whose root says how readily the material takes heat.
func (m material) product() string { return calc.Symbols(m.terms(), "*") }

func (m material) row() row { return row{tableStart, m.λ.Value, m.ρ.Value * m.c.Value} }

type facing struct {
	material
	thickness calc.Term
}

// A rotor is the depth that the heat model takes: any facings, then the body.
type rotor struct {
	spec             *schema.Rotor
	facings          []facing
	body             material
	depth, bodyDepth calc.Term
}

func newRotor(s calc.Section, spec *schema.Rotor, form brake.Form) rotor {
	r := rotor{spec: spec, body: newMaterial("r", "rotor's", &spec.Conductivity, &spec.Density, &spec.SpecificHeat)}
	thickness := calc.In("δ_r", "rotor's thickness", &spec.Thickness)
	if form == brake.Rim {
		r.depth = s.Let(units.Length, "", "depth modelled", "δ = δ_r", thickness)
	} else {
		r.depth = s.Let(units.Length, "", "depth modelled, to the middle", "δ = δ_r/2", thickness)
	}
	r.bodyDepth = r.depth
	if len(spec.Layers) == 0 {
		return r
	}
	depths := []calc.Term{r.depth}
	for i := range spec.Layers {
		l, n := &spec.Layers[i], fmt.Sprint(i+1)
		f := facing{
			material:  newMaterial(n, "layer "+n+"'s", &l.Conductivity, &l.Density, &l.SpecificHeat),
			thickness: calc.In("δ_"+n, "layer "+n+"'s thickness", &l.Thickness),
		}
		r.facings = append(r.facings, f)
		depths = append(depths, f.thickness)
	}
	r.bodyDepth = s.Let(units.Length, "", "depth under the facings", "δ_b = "+calc.Symbols(depths, " - "), depths...)
	if r.bodyDepth.Value <= 1e-9*r.depth.Value {
		s.Book.Errors.Add(spec.Thickness.Field, "the layers leave none of the rotor's own material",
			"give the whole thickness, layers included; a disc has its layers on both faces")
		r.bodyDepth.Undefined = "the layers fill the rotor"
	}
	return r
}

// face returns the material that the lining rubs on.
func (r rotor) face() material {
	if r.facings != nil {
		return r.facings[0].material
	}
	return r.body
}

func (r rotor) terms() []calc.Term {
	terms := append(r.body.terms(), r.bodyDepth)
	for _, f := range r.facings {
		terms = slices.Concat(terms, f.terms(), []calc.Term{f.thickness})
	}
	return terms
}

func (r rotor) layers() (layers []layer) {
	for _, f := range r.facings {
		layers = append(layers, layer{f.thickness.Value, []row{f.row()}})
	}
	rows := []row{r.body.row()}
	for _, hot := range r.spec.ByTemperature {
		rows = append(rows, row{hot.Temperature.Value, hot.Conductivity.Value, r.body.ρ.Value * hot.SpecificHeat.Value})
	}
	return append(layers, layer{r.bodyDepth.Value, rows})
}

// table returns the body's properties above 20 °C.
func (r rotor) table() (terms []calc.Term) {
	for i := range r.spec.ByTemperature {
		row, n := &r.spec.ByTemperature[i], fmt.Sprint("r", i+1)
		at := " at " + row.Temperature.Typed
		terms = append(terms,
			calc.In("T_"+n, fmt.Sprint("temperature of the rotor's row ", i+1), &row.Temperature),
			calc.In("λ_"+n, "rotor's conductivity"+at, &row.Conductivity),
			calc.In("c_"+n, "rotor's specific heat"+at, &row.SpecificHeat))
	}
	return terms
}

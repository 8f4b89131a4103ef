package disc

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A spread is how one property varies over the modules.
type spread struct {
	property                            string
	sum, greatest, mean, ratio, outlier calc.Term
}

func (m *Model) noModules() calc.Term { return calc.Lacking(units.Number, "", m.Spec.Field, "modules") }

func (m *Model) addModules(s calc.Section) {
	m.forces = m.spreadOf(s, "force", "N", func(module *schema.Module) *schema.Quantity { return &module.Force })
	m.stiffnesses = m.spreadOf(s, "stiffness", "c", func(module *schema.Module) *schema.Quantity { return &module.Stiffness })
}

func (m *Model) spreadOf(s calc.Section, property, x string, of func(*schema.Module) *schema.Quantity) spread {
	var terms []calc.Term
	for i := range m.spec.Modules {
		terms = append(terms, calc.In(fmt.Sprint(x, "_", i+1), fmt.Sprint(property, " of module ", i+1), of(&m.spec.Modules[i])))
	}
	if needs, _ := calc.Gaps(terms...); len(needs) == len(terms) {
		terms[0].Needs[0].Path = m.Spec.Path + ".modules[*]." + property
		terms = terms[:1]
	}
	byValue := func(a, b calc.Term) int { return cmp.Compare(a.Value, b.Value) }
	low, high := slices.MinFunc(terms, byValue), slices.MaxFunc(terms, byValue)
	kind := terms[0].Kind

	r := spread{property: property, outlier: low}
	r.sum = s.Found(kind, "", property+" of all modules", "Σ"+x, func() (sum float64) {
		for _, t := range terms {
			sum += t.Value
		}
		return sum
	}, terms...)
	r.sum.Note = "The sum over the modules."
	r.greatest = calc.As(high, x+"_max", "greatest "+property)
	least := calc.As(low, x+"_min", "least "+property)
	r.mean = s.Let(kind, "", "mean "+property, fmt.Sprintf("%[1]s_m = Σ%[1]s/n", x), r.sum, m.pairs)
	r.ratio = s.Let(units.Number, property+"Spread", "spread of "+property,
		fmt.Sprintf("Δ_%[1]s = (%[1]s_max - %[1]s_min)/%[1]s_m", x), r.greatest, least, r.mean)
	if math.Abs(high.Value-r.mean.Value) > math.Abs(low.Value-r.mean.Value) {
		r.outlier = high
	}
	return r
}

package thermal

import (
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// fade is the brake's torque at the least friction that its lining passes through while heating.
type fade struct {
	torque calc.Term
	beyond bool // the surface gets hotter than the table goes
}

// A curve is a lining's friction against temperature. It is level beyond its ends.
type curve []schema.FadePoint

func (c curve) temperature(i int) calc.Term {
	return calc.In(fmt.Sprint("T_", i+1), fmt.Sprint("temperature of fade point ", i+1), &c[i].Temperature)
}

func (c curve) friction(i int) calc.Term {
	return calc.In(fmt.Sprint("f_", i+1), fmt.Sprint("friction at fade point ", i+1), &c[i].Friction)
}

// endsBelow reports whether a temperature is hotter than the table goes.
func (c curve) endsBelow(T calc.Term) bool { return T.Value > c[len(c)-1].Temperature.Value }

// at writes the friction at a temperature, unless it is one of the table's own.
func (c curve) at(s calc.Section, T calc.Term, symbol string) calc.Term {
	i := slices.IndexFunc(c, func(p schema.FadePoint) bool { return p.Temperature.Value > T.Value })
	switch {
	case i < 0:
		return c.friction(len(c) - 1)
	case i == 0 || c[i-1].Temperature.Value == T.Value:
		return c.friction(max(0, i-1))
	}
	formula := fmt.Sprintf("%[3]s = f_%[1]d + (f_%[2]d - f_%[1]d)*(%[4]s - T_%[1]d)/(T_%[2]d - T_%[1]d)", i, i+1, symbol, T.Symbol)
	return s.Let(units.Number, "", "friction at the "+T.Title,
		formula, c.friction(i-1), c.friction(i), T, c.temperature(i-1), c.temperature(i))
}

// met returns the frictions at two temperatures, and at each point between them.
func (c curve) met(s calc.Section, ambient, peak calc.Term) []calc.Term {
	frictions := []calc.Term{c.at(s, ambient, "f_a")}
	for i, p := range c {
		if p.Temperature.Value > ambient.Value && p.Temperature.Value < peak.Value {
			frictions = append(frictions, c.friction(i))
		}
	}
	if peak.Value > ambient.Value {
		frictions = append(frictions, c.at(s, peak, "f_s"))
	}
	return slices.CompactFunc(frictions, func(a, b calc.Term) bool { return a.Symbol == b.Symbol })
}

func (m *Model) addFade(s calc.Section) {
	points, T := curve(m.Spec.Lining.Fade), m.surfaceTemperature
	met := []calc.Term{m.Friction}
	if points == nil {
		met = append(met, calc.Lacking(units.Number, "f_s", m.Spec.Lining.Field, "fade"))
	} else {
		met = append(met, points.met(s, m.ambient, T)...)
		m.fade.beyond = points.endsBelow(T)
	}
	hot := leastFriction(s, "thermal.fadedFriction", met, T)
	m.fade.torque = torqueWhenHot(s, m.lined, hot)
	m.fade.torque.Name = strings.Replace(hot.Name, "Friction", "Torque", 1) // with the section's prefix
}

// leastFriction writes the least of the frictions that are met on the way to a temperature.
func leastFriction(s calc.Section, name string, met []calc.Term, T calc.Term) calc.Term {
	return s.Let(units.Number, name, "least friction up to that temperature",
		"f_T = min("+calc.Symbols(met, ", ")+")", append(met, T)...)
}

func torqueWhenHot(s calc.Section, lined brake.Lined, f calc.Term) calc.Term {
	if !f.Known() {
		return s.Let(units.Torque, "", "torque when hot", "M = f_T", f) // no value: it only names what is lacking
	}
	return lined.TorqueAt(s.Variant("when hot"), f)
}

// addFrictions asks for every rule to be judged at the least and the greatest friction from ambient to the hottest of some peaks.
func addFrictions(b *brake.Brake, peaks []calc.Term) {
	points, ambient := curve(b.Spec.Lining.Fade), ambientOf(b)
	span := calc.Span{
		Range: calc.Frictions, Input: &b.Spec.Lining.Friction, Terms: append(peaks, ambient),
		Words: func(f float64) string {
			return fmt.Sprintf("a friction of %s on brake %s", units.Round(f, units.Figures), b.Spec.Name)
		},
	}
	peak := ambient
	for _, T := range peaks {
		if T.Value > peak.Value {
			peak = T
		}
	}
	for i := range points {
		span.Terms = append(span.Terms, points.temperature(i), points.friction(i))
	}
	least, greatest := b.Friction.Value, b.Friction.Value
	for _, f := range points.met(calc.Section{Book: b.Book}.Aside(), ambient, peak) {
		least, greatest = min(least, f.Value), max(greatest, f.Value)
	}
	span.Values = slices.DeleteFunc([]float64{least, greatest}, func(f float64) bool { return units.Same(f, b.Friction.Value) })
	b.Book.Spans = append(b.Book.Spans, span)
}

package report_test

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"brakelint.dev/report"
	"brakelint.dev/schema/units"
)

// A calculator redoes a printed substitution as a reader would, from its text alone.
// It has its own table of units, and checks dimensions as it goes.
type calculator struct {
	t    *testing.T
	line string
	rest string
}

// A measure is an SI value with its powers of mass, length, time and temperature.
type measure struct {
	value float64
	dim   [4]float64
}

const (
	inch, foot, pound = 0.0254, 0.3048, 0.45359237
	lbf, btu, hp      = pound * 9.80665, 1055.05585262, 550 * foot * lbf
	rankine           = 5.0 / 9
)

var printedUnits = func() map[string]measure {
	all := map[string]measure{}
	for dim, symbols := range map[[4]float64]map[string]float64{
		{}:          {"": 1, "rad": 1, "°": math.Pi / 180, "%": 0.01},
		{0, 1}:      {"mm": 1e-3, "m": 1, "in": inch, "ft": foot},
		{0, 2}:      {"m²": 1, "in²": inch * inch},
		{0, 0, 1}:   {"s": 1, "h": 3600},
		{0, 0, -1}:  {"rad/s": 1},
		{0, 1, -1}:  {"m/s": 1, "ft/s": foot},
		{0, 1, -2}:  {"m/s²": 1, "ft/s²": foot},
		{0, 2, -1}:  {"mm²/s": 1e-6, "in²/s": inch * inch},
		{-1, 1, 2}:  {"cm³/MJ": 1e-12, "in³/(hp·h)": inch * inch * inch / (hp * 3600)},
		{1}:         {"kg": 1, "t": 1e3, "lb": pound},
		{1, 2}:      {"kg·m²": 1, "t·m²": 1e3, "lb·ft²": pound * foot * foot},
		{1, -3}:     {"kg/m³": 1, "lb/ft³": pound / (foot * foot * foot)},
		{1, 1, -2}:  {"N": 1, "kN": 1e3, "MN": 1e6, "kip": 1e3 * lbf, "lbf": lbf},
		{1, 0, -2}:  {"N/mm": 1e3, "lbf/in": lbf / inch},
		{1, -1, -2}: {"kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "psi": lbf / (inch * inch)},
		{1, 2, -2}: {"N·m": 1, "kN·m": 1e3, "MN·m": 1e6, "J": 1, "kJ": 1e3, "MJ": 1e6, "kip·ft": 1e3 * lbf * foot,
			"lbf·ft": lbf * foot, "Btu": btu},
		{1, 2, -3}:     {"W": 1, "kW": 1e3, "MW": 1e6, "hp": hp},
		{1, 0, -3}:     {"W/mm²": 1e6, "MPa·m/s": 1e6, "hp/in²": hp / (inch * inch), "psi·ft/min": lbf / (inch * inch) * foot / 60},
		{0, 0, 0, 1}:   {"K": 1, "°C": 1, "°R": rankine, "°F": rankine}, // within one system, the scale's zero cancels
		{0, 0, 0, -1}:  {"1/K": 1, "1/°F": 1 / rankine},
		{1, 1, -3, -1}: {"W/(m·K)": 1, "Btu/(h·ft·°F)": btu / (3600 * foot * rankine)},
		{1, 0, -3, -1}: {"W/(m²·K)": 1, "Btu/(h·ft²·°F)": btu / (3600 * foot * foot * rankine)},
		{0, 2, -2, -1}: {"J/(kg·K)": 1, "Btu/(lb·°F)": btu / (pound * rankine)},
	} {
		for symbol, scale := range symbols {
			all[symbol] = measure{scale, dim}
		}
	}
	return all
}()

var number = regexp.MustCompile(`^[\d.]+(e-?\d+)?`)

func (c *calculator) take(text string) bool {
	var found bool
	c.rest, found = strings.CutPrefix(c.rest, text)
	return found
}

func (c *calculator) alike(a, b measure) {
	if a.dim != b.dim {
		c.t.Errorf("dimensions %v and %v meet in %s", a.dim, b.dim, c.line)
	}
}

func times(a, b measure, power float64) measure {
	for i := range a.dim {
		a.dim[i] += power * b.dim[i]
	}
	a.value *= math.Pow(b.value, power)
	return a
}

func (c *calculator) sum() measure {
	x := c.product()
	for sign := 1.0; ; sign = 1 {
		if c.take(" − ") {
			sign = -1
		} else if !c.take(" + ") {
			return x
		}
		y := c.product()
		c.alike(x, y)
		x.value += sign * y.value
	}
}

func (c *calculator) product() measure {
	for x := c.power(); ; {
		switch {
		case c.take(" × "):
			x = times(x, c.power(), 1)
		case c.take(" / "):
			x = times(x, c.power(), -1)
		default:
			return x
		}
	}
}

func (c *calculator) power() measure {
	if c.take("−") {
		return times(measure{value: -1}, c.power(), 1)
	}
	x := c.atom()
	if c.take("<sup>") {
		x = times(measure{value: 1}, x, c.atom().value)
		c.take("</sup>")
	}
	return x
}

func (c *calculator) unit() measure {
	longest := ""
	for symbol := range printedUnits {
		if strings.HasPrefix(strings.TrimPrefix(c.rest, " "), symbol) && len(symbol) > len(longest) {
			longest = symbol
		}
	}
	if longest != "" {
		c.take(" ")
		c.take(longest)
	}
	return printedUnits[longest]
}

func (c *calculator) atom() measure {
	if c.take("π") {
		return measure{value: math.Pi}
	}
	if digits := number.FindString(c.rest); c.take(digits) && digits != "" {
		value, _ := strconv.ParseFloat(digits, 64)
		return times(measure{value: value}, c.unit(), 1)
	}
	name, rest, _ := strings.Cut(c.rest, "(")
	c.rest = rest
	x := c.sum()
	for c.take(", ") {
		y := c.sum()
		c.alike(x, y)
		x.value = map[string]func(a, b float64) float64{"min": math.Min, "max": math.Max}[name](x.value, y.value)
	}
	if !c.take(")") {
		c.t.Fatalf("cannot read %q in %s", c.rest, c.line)
	}
	ofPureNumbers := map[string]func(float64) float64{
		"sin": math.Sin, "cos": math.Cos, "asin": math.Asin, "atan": math.Atan, "tan": math.Tan,
		"exp": math.Exp, "ln": math.Log, "ceil": math.Ceil,
	}
	if f := ofPureNumbers[name]; f != nil {
		c.alike(x, measure{})
		x.value = f(x.value)
	} else if name == "abs" {
		x.value = math.Abs(x.value)
	} else if name == "√" {
		x = times(measure{value: 1}, x, 0.5)
	}
	return x
}

var (
	step        = regexp.MustCompile("(?m)`\\$(?:<br>| )\\$`(.*?)`\\$(?:<br><small>.*)? \\| \\*\\*(.*)\\*\\* \\|$")
	texSpelling = strings.NewReplacer(
		`\begin{array}{l}{}`, "", `\end{array}`, "", ` \\ {}`, "",
		`{}^\circ{}`, "°", `{\cdot}`, "·", "{-}", "-", "^2", "²", "^3", "³", `\%`, "%", `\,`, " ",
		`,\; `, ", ", ` \times `, " × ", " - ", " − ",
		`\left(`, "(", `\right)`, ")", `\left\lvert `, "abs(", `\right\rvert `, ")", `\sqrt`, "√")
	texUpright  = regexp.MustCompile(`\\mathrm\{([^{}]*)\}`)
	texFraction = regexp.MustCompile(`\\dfrac\{([^{}]*)\}\{([^{}]*)\}`)
	texPower    = regexp.MustCompile(`\{([^{}]*)\}\^\{([^{}]*)\}`)
	texRoot     = regexp.MustCompile(`√\{([^{}]*)\}`)
	texSign     = regexp.MustCompile(`(^|\(|, |× ) ?− `)
)

// linear writes TeX out on one line, from its innermost groups outward.
func linear(tex string) string {
	text := texUpright.ReplaceAllString(texSpelling.Replace(tex), "$1")
	for before := ""; text != before; {
		before = text
		text = texFraction.ReplaceAllString(text, "(($1) / ($2))")
		text = texRoot.ReplaceAllString(texPower.ReplaceAllString(text, "$1<sup>($2)</sup>"), "√($1)")
	}
	return texSign.ReplaceAllString(strings.TrimSpace(strings.Replace(text, "=", "", 1)), "$1−")
}

func TestEveryPrintedSubstitutionGivesItsPrintedResult(t *testing.T) {
	for _, system := range []units.System{units.SI, units.US} {
		text, _ := report.New(evaluate(t, system, "../examples", "testdata"), report.Options{Units: system}).Markdown()
		markdown := strings.ReplaceAll(string(text), "\u00a0", " ")
		steps := step.FindAllStringSubmatch(markdown, -1)
		if printed := strings.Count(markdown, "$`=") + strings.Count(markdown, "{l}{} ="); len(steps) < 1500 || len(steps) != printed {
			t.Errorf("read %d of %d substitutions", len(steps), printed)
		}
		for _, m := range steps {
			c := calculator{t, m[0], linear(m[1]) + ";" + m[2]}
			redone := c.sum()
			if !c.take(";") {
				t.Fatalf("cannot read %q in %s", c.rest, m[0])
			}
			printed := c.sum()
			if c.alike(redone, printed); !(math.Abs(redone.value-printed.value) <= 1e-3*math.Abs(printed.value)+1e-9) {
				t.Errorf("%s\nredone, it gives %g in SI, not %g", m[0], redone.value, printed.value)
			}
		}
	}
}

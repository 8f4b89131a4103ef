package units

import (
	"math"
	"strings"
	"sync"
	"unicode/utf8"
)

// dimension holds the powers of mass, length, time, temperature and angle.
// Angle counts as a dimension so that a ratio is never read as radians.
type dimension [5]int

// A factor is a multiple of the coherent SI unit of its dimension.
type factor struct {
	scale float64
	dim   dimension
}

var one = factor{scale: 1}

func (f factor) times(g factor, power int) factor {
	f.scale *= math.Pow(g.scale, float64(power))
	for i := range f.dim {
		f.dim[i] += g.dim[i] * power
	}
	return f
}

var (
	mass        = dimension{1}
	length      = dimension{0, 1}
	duration    = dimension{0, 0, 1}
	temperature = dimension{0, 0, 0, 1}
	angle       = dimension{0, 0, 0, 0, 1}
	speed       = dimension{0, 1, -1}
	force       = dimension{1, 1, -2}
	pressure    = dimension{1, -1, -2}
	energy      = dimension{1, 2, -2}
	power       = dimension{1, 2, -3}
	perTime     = dimension{0, 0, -1}
	turning     = dimension{0, 0, -1, 0, 1}
)

// Exact by definition (NIST Special Publication 811, appendix B).
const (
	inch       = 0.0254
	foot       = 12 * inch
	mile       = 5280 * foot
	pound      = 0.45359237
	poundForce = pound * Gravity
	btu        = 1055.05585262
	rankine    = 5.0 / 9
	turn       = 2 * math.Pi
)

const (
	celsiusNames    = "°C °С degC celsius C"
	fahrenheitNames = "°F degF fahrenheit F"
)

// named lists each unit with its spellings. Products, quotients and powers come from the grammar.
var named = []struct {
	names string
	factor
}{
	{"m м metre metres meter meters", factor{1, length}},
	{"mm мм", factor{1e-3, length}},
	{"cm см", factor{1e-2, length}},
	{"dm дм", factor{1e-1, length}},
	{"km км", factor{1e3, length}},
	{"µm μm um мкм micron microns", factor{1e-6, length}},
	{`in inch inches " ″`, factor{inch, length}},
	{"thou", factor{inch / 1000, length}},
	{"ft foot feet", factor{foot, length}},
	{"yd", factor{3 * foot, length}},
	{"mi", factor{mile, length}},
	{"kg кг", factor{1, mass}},
	{"g г", factor{1e-3, mass}},
	{"t т tonne tonnes Mg", factor{1e3, mass}},
	{"lb lbs lbm", factor{pound, mass}},
	{"klb", factor{1e3 * pound, mass}},
	{"slug", factor{poundForce / foot, mass}},
	{"s с sec сек second seconds", factor{1, duration}},
	{"ms мс msec", factor{1e-3, duration}},
	{"min мин хв minute minutes", factor{60, duration}},
	{"h ч hr hour hours час", factor{3600, duration}},
	{"K К " + celsiusNames, factor{1, temperature}},
	{"°R " + fahrenheitNames, factor{rankine, temperature}},
	{"rad рад", factor{1, angle}},
	{"° deg degree degrees град", factor{turn / 360, angle}},
	{"rev r об", factor{turn, angle}},
	{"rpm", factor{turn / 60, turning}},
	{"rps", factor{turn, turning}},
	{"mpm", factor{1.0 / 60, speed}},
	{"fps", factor{foot, speed}},
	{"mph", factor{mile / 3600, speed}},
	{"kph", factor{1 / 3.6, speed}},
	{"fpm", factor{foot / 60, speed}},
	{"N Н newton newtons", factor{1, force}},
	{"daN даН", factor{10, force}},
	{"kN кН", factor{1e3, force}},
	{"MN МН", factor{1e6, force}},
	{"kgf kp кгс", factor{Gravity, force}},
	{"tf тс", factor{1e3 * Gravity, force}},
	{"lbf", factor{poundForce, force}},
	{"kip kips klbf", factor{1e3 * poundForce, force}},
	{"Pa Па", factor{1, pressure}},
	{"kPa кПа", factor{1e3, pressure}},
	{"MPa МПа", factor{1e6, pressure}},
	{"GPa ГПа", factor{1e9, pressure}},
	{"bar бар", factor{1e5, pressure}},
	{"mbar мбар", factor{100, pressure}},
	{"atm атм", factor{101325, pressure}},
	{"psi", factor{poundForce / (inch * inch), pressure}},
	{"ksi kpsi", factor{1e3 * poundForce / (inch * inch), pressure}},
	{"J Дж", factor{1, energy}},
	{"kJ кДж", factor{1e3, energy}},
	{"MJ МДж", factor{1e6, energy}},
	{"GJ ГДж", factor{1e9, energy}},
	{"kWh", factor{3.6e6, energy}},
	{"kcal ккал", factor{4186.8, energy}},
	{"Btu", factor{btu, energy}},
	{"W Вт", factor{1, power}},
	{"kW кВт", factor{1e3, power}},
	{"MW МВт", factor{1e6, power}},
	{"hp", factor{550 * foot * poundForce, power}},
	{"PS CV", factor{75 * Gravity, power}}, // metric horsepower
	{"ppm", factor{scale: 1e-6}},
}

const tonReadings = "a metric tonne (t, 1000 kg), a US ton (2000 lb) or a British ton (2240 lb)"

// ambiguous maps a lower-cased symbol that is refused to its readings.
var ambiguous = map[string]string{
	"ton":  tonReadings,
	"tons": tonReadings,
	"st":   "a short ton (2000 lb) or a stone (14 lb)",
	"lt":   tonReadings,
	"mt":   tonReadings,
	"mil":  "a thousandth of an inch (thou) or a millimetre (mm)",
	"mils": "thousandths of an inch (thou) or millimetres (mm)",
	"tonf": "a metric tonne-force (tf), a US ton-force (2000 lbf) or a British ton-force (2240 lbf)",
	"mpa":  "megapascals (MPa) or millipascals (0.001 Pa)",
	"мпа":  "megapascals (МПа) or millipascals (0.001 Па)",
	"mn":   "meganewtons (MN) or millinewtons (0.001 N)",
	"мн":   "meganewtons (МН) or millinewtons (0.001 Н)",
	"mw":   "megawatts (MW) or milliwatts (0.001 W)",
	"мвт":  "megawatts (МВт) or milliwatts (0.001 Вт)",
	"mj":   "megajoules (MJ) or millijoules (0.001 J)",
	"мдж":  "megajoules (МДж) or millijoules (0.001 Дж)",
	"hz":   "turns a second (r/s) or radians a second (rad/s)",
}

// symbols maps the folded spelling of each unit to its factor.
var symbols = sync.OnceValue(func() map[string]factor {
	m := map[string]factor{}
	for _, u := range named {
		for name := range strings.FieldsSeq(u.names) {
			m[fold(name)] = u.factor
		}
	}
	return m
})

// fold drops letter case except where it carries meaning: in one-letter symbols, and in a
// leading m, which tells milli from mega.
func fold(symbol string) string {
	first, size := utf8.DecodeRuneInString(symbol)
	if size == len(symbol) || strings.ContainsRune("mMмМ", first) {
		return symbol[:size] + strings.ToLower(symbol[size:])
	}
	return strings.ToLower(symbol)
}

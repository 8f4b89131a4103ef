package units

import (
	"errors"
	"math"
	"strings"
	"testing"
)

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-6*math.Abs(want)+1e-12 }

// Conversion factors are those of NIST Special Publication 811, appendix B.
func TestParseReadsWhatPeopleType(t *testing.T) {
	for _, c := range []struct {
		kind  Kind
		want  float64
		texts string
	}{
		{Torque, 1500, "1500 Nm|1500 N*m|1500 N.m|1500 N m|1500 N-m|1.5 kNm|1.5 KNm|1,5 кН·м|1500 Нм|150 daN·m|1500000 Nmm|1500 N × m"},
		{Torque, 1.355818, "1 ft-lbf|1 lbf·ft|12 in·lbf|1 ftlbf"},
		{Force, 1500, "1500N|1.5 KN|1 500 N|1\u00a0500\u202fN|1,500.0 N|1.500,0 N|1'500 N|1.5e3 N|1.5×10³ N|1.5*10^3 N|+1500 N| 1500 N "},
		{Force, 1234567, "1,234,567 N|1.234.567 N|1 234 567 N|1 234,567 kN"},
		{Force, 9806.65, "1000 kgf|1 tf|1000 кгс|1 тс"},
		{Force, 4448.222, "1000 lbf|1 kip|1 klbf"},
		{Weight, 9806.65, "1 t|1000 kg|9.80665 kN|1 т|1.000 t|1 Mg|2.2046226 klb"},
		{Mass, 1000, "1 t|9.80665 kN|2204.6226 lb"},
		{Length, 0.4, "400 mm|0,4 m|0,400 m|.4 m|40 cm|400 мм|400000 µm|400 mm."},
		{Length, 0.3048, `12 in|1 ft|12"`},
		{Length, 1.825, "1.825 m|1825 mm"},
		{Pressure, 2e6, "2 MPa|2 Mpa|2 MPA|2 N/mm2|2 N/mm^2|2 N/mm²|20 bar|2 МПа|2 N·mm⁻²"},
		{Pressure, 6894.757, "1 psi|1 PSI|1 lbf/in2"},
		{Pressure, 98066.5, "1 кгс/см²"},
		{Hardness, 9.80665e6, "1 HB|1 kgf/mm2"},
		{Inertia, 45, "45 kg*m^2|45 kgm2|45 kg·m²|45 кг·м2|0.045 t·m²|45 kg m**2"},
		{Inertia, 1.355818, "1 slug·ft²|1 lbf·ft·s²"},
		{Angle, math.Pi / 2, "90°|90 deg|90º|90 град|1.5707963 rad"},
		{RotationalSpeed, 2 * math.Pi, "60 rpm|60 RPM|60 r/min|60 об/мин|60 1/min|60 min⁻¹|1 rev/s|360 deg/s"},
		{Speed, 10, "36 km/h|600 m/min|10 м/с|10 m·s^-1|10 m s-1"},
		{Temperature, -40, "−40 °C|-40°F|233.15 K|-40 ℃|-40 ºC|–40 °С|-40 degC|-40 ° C"},
		{Conductivity, 46, "46 W/(m·K)|46 W/m/K|46 W/mK|46 W/m·K|46 Вт/(м·К)|46 W/(m·°C)"},
		{Conductivity, 1.730735, "1 Btu/(h·ft·°F)|1 BTU/hr-ft-°F"},
		{SpecificHeat, 4186.8, "1 Btu/(lb·°F)|4.1868 kJ/kgK"},
		{HeatTransfer, 30, "30 W/m2K|30 W/(m^2*K)"},
		{Expansion, 12e-6, "12e-6 1/K|12e-6/K|12e-6 K^-1|12 µm/(m·K)|12 ppm/K"},
		{HeatFlux, 2.3e6, "2.3 W/mm²|2.3 MW/m2"},
		{PressureSpeed, 3e6, "3 MPa·m/s"},
	} {
		for text := range strings.SplitSeq(c.texts, "|") {
			if got, err := Parse(text, c.kind); err != nil || !near(got.Value, c.want) {
				t.Errorf("Parse(%q, %s) = %g, %v; want %g", text, c.kind, got.Value, err, c.want)
			}
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for _, c := range []struct {
		text string
		kind Kind
		says string
	}{
		{"1,500 N", Force, "1500 N or 1.5 N"},
		{"25.000 kg", Weight, "25000 kg or 25 kg"},
		{"12.500 lb", Mass, "12500 lb or 12.5 lb"},
		{"1.000", Count, "write 1000 or 1"},
		{"5 mil", Length, "thousandth of an inch"},
		{"5 ST", Weight, "short ton"},
		{"4 lb-ft-s^2", Inertia, `"lbf-ft-s^2"`},
		{"5 ton", Weight, "2000 lb"},
		{"2 mPa", Pressure, "megapascals (MPa) or millipascals"},
		{"2 mpa", Pressure, "megapascals"},
		{"2 mN", Force, "meganewtons"},
		{"25 1/s", RotationalSpeed, "rad/s"},
		{"400", Length, "no unit"},
		{"400 kg", Force, `"kgf"`},
		{"400 kg·m", Torque, `"kgf·m"`},
		{"400 N", Length, "measures force"},
		{"4 kgf·m²", Inertia, "moment of inertia is needed"},
		{"400 mmm", Length, `"mm"`},
		{"2 MPaa", Pressure, `"MPa"`},
		{"400 MM", Length, `"mm"`},
		{"1500 nm", Torque, "not a unit"},
		{"70°", Temperature, "°C"},
		{"70 °C", Angle, "angle is needed"},
		{"1 1/2 in", Length, "not a unit"},
		{"5 ft 3 in", Length, "not a unit"},
		{"1 50 N", Force, "not a unit"},
		{"12,34,567 N", Force, "threes"},
		{"1e999999999 N", Force, "too large"},
		{"2.5e-100001 N", Force, "too small"},
		{"NaN N", Force, "does not start with a number"},
		{"", Force, "does not start with a number"},
		{"0.42 mm", Number, "plain number"},
		{"2.5", Count, "whole number"},
		{"400 mm ± 5", Length, "unclear"},
		{"20 °C ± 5%", Temperature, "unclear"},
		{"400 ± 5%", Length, "no unit"},
		{"400 mm ± 5 N", Length, "measures force"},
		{"400 ± -1 mm", Length, "negative"},
		{"400 ± 1 ± 2 mm", Length, "not a unit"},
		{"8 ± 2", Count, "count"},
	} {
		_, err := Parse(c.text, c.kind)
		e, ok := errors.AsType[*Error](err)
		if !ok || !strings.Contains(e.Cause+" "+e.Remedy, c.says) {
			t.Errorf("Parse(%q, %s): %+v; want an error that says %q", c.text, c.kind, e, c.says)
		}
	}
}

func TestASuggestionNeverDropsAPrefix(t *testing.T) {
	for text, kind := range map[string]Kind{"5 hPa": Pressure, "5 cN": Force, "5 Mlb": Weight} {
		_, err := Parse(text, kind)
		if e, ok := errors.AsType[*Error](err); !ok || strings.Contains(e.Remedy, `"`+text[3:]+`"`) {
			t.Errorf("Parse(%q): %+v", text, e)
		}
	}
}

func TestOtherNotationsGetTheirOwnRemedy(t *testing.T) {
	for _, c := range []struct {
		text string
		kind Kind
		says string
	}{
		{"95%", Number, ": 0.95"},
		{"20:1", Number, "20 if this is the faster side, or 0.05"},
		{"1/2 in", Length, ": 0.5 in"},
		{"1 3/8 in", Length, ": 1.375 in"},
		{"400 +0.1/-0.2 mm", Length, "unequal sides"},
		{"0.35-0.45", Number, "range"},
		{"1.8 kN to 2 kN", Force, "range"},
		{"12e-6 furlong", Length, ""},
		{"400 N-m", Length, ""},
	} {
		if got := Notation(c.text, c.kind); !strings.Contains(got, c.says) || (got == "") != (c.says == "") {
			t.Errorf("Notation(%q) = %q, want %q", c.text, got, c.says)
		}
	}
}

func TestParseTolerance(t *testing.T) {
	for _, c := range []struct {
		text     string
		kind     Kind
		min, max float64
	}{
		{"1.9 kN ± 5%", Force, 1805, 1995},
		{"1.9 kN +/- 100 N", Force, 1800, 2000},
		{"400 ± 0.5 mm", Length, 0.3995, 0.4005},
		{"(400 ± 0.5) mm", Length, 0.3995, 0.4005},
		{"0.42 +/- 0.04", Number, 0.38, 0.46},
		{"0.4 ± 10 %", Number, 0.36, 0.44},
		{"68 ± 9 °F", Temperature, 15, 25},
		{"20 °C ± 5 K", Temperature, 15, 25},
	} {
		if got, err := Parse(c.text, c.kind); err != nil || !near(got.Min, c.min) || !near(got.Max, c.max) {
			t.Errorf("Parse(%q) = %+v, %v; want %g to %g", c.text, got, err, c.min, c.max)
		}
	}
}

func TestRenumberKeepsUnitAndTolerance(t *testing.T) {
	for text, want := range map[string]string{"1 500 N": "7 N", "70°": "7°", "1,9 кН ± 5%": "7 кН ± 5%", "(4 ± 1) mm": "(7 ± 1) mm",
		"0.42": "7"} {
		if got := Renumber(text, "7"); got != want {
			t.Errorf("Renumber(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestEveryPrintedUnitReadsBack(t *testing.T) {
	for _, u := range kinds {
		for system, symbol := range map[System]string{SI: u.si, US: u.us} {
			unit := u.kind.Unit(system)
			text := unit.Format(3, 12)
			if got, err := Parse(text, u.kind); err != nil || !near(got.Value, 3) || unit.Symbol != symbol {
				t.Errorf("%s: %q reads as %g, %v", u.kind, text, got.Value, err)
			}
		}
	}
}

func TestRound(t *testing.T) {
	for number, want := range map[float64]string{1901.838: "1902", 0.9420815: "0.9421", 1051200.4: "1051200", 1.5: "1.5", -0.05: "-0.05",
		12e-6: "1.2e-5", 9.99996: "10"} {
		if got := Round(number, Figures); got != want {
			t.Errorf("Round(%g) = %q, want %q", number, got, want)
		}
	}
	if got := Force.Unit(SI).FiguresToTell(1901.8, 1901.838); got != 6 {
		t.Errorf("1901.8 and 1901.838 first differ at 6 figures, got %d", got)
	}
}

// FuzzParse holds that whatever is accepted is finite, and reads the same once printed.
func FuzzParse(f *testing.F) {
	for i, text := range []string{"1,5 кН·м", "400 ± 0.5 mm", "46 W/(m·K)", "12e-6 1/K", "1 500,0 N", "(1±2%)", "3 kgm2"} {
		f.Add(text, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, pick uint8) {
		kind := kinds[int(pick)%len(kinds)].kind
		got, err := Parse(text, kind)
		if err != nil {
			if _, ok := errors.AsType[*Error](err); !ok {
				t.Fatalf("Parse(%q, %s) gave a bare error: %v", text, kind, err)
			}
			return
		}
		if !(got.Min <= got.Value && got.Value <= got.Max) || math.IsInf(got.Max-got.Min, 0) {
			t.Fatalf("Parse(%q, %s) = %+v", text, kind, got)
		}
		printed := got.Unit.Format(got.Value, 15)
		if again, err := Parse(printed, kind); err != nil || math.Abs(again.Value-got.Value) > 1e-6*math.Abs(got.Value)+1e-8 {
			t.Fatalf("%q (%s) prints as %q, which reads as %g, %v", text, kind, printed, again.Value, err)
		}
	})
}

func TestUnitsOfDataSheets(t *testing.T) {
	const poundFoot = 1.3558179483314
	for _, c := range []struct {
		text string
		kind Kind
		want float64
	}{
		{"2 lb-ft", Torque, 2 * poundFoot}, {"2 ft-lbs", Torque, 2 * poundFoot}, {"24 in-lb", Torque, 2 * poundFoot},
		{"2 lb.ft.", Torque, 2 * poundFoot},
		{"2 rps", RotationalSpeed, 4 * math.Pi}, {"30 mpm", Speed, 0.5}, {"5 mbar", Pressure, 500}, {"40 msec", Time, 0.04},
		{"3600 kJ/h", Power, 1000}, {"1 hp", Power, 745.69987158227}, {"6 %", Gradient, 0.06}, {"45°", Gradient, 1},
	} {
		if got, err := Parse(c.text, c.kind); err != nil || math.Abs(got.Value-c.want) > 1e-9*c.want {
			t.Errorf("%s = %v, %v; want %v", c.text, got.Value, err, c.want)
		}
	}
}

func TestNoSuggestionIsAUnitOfAnotherSize(t *testing.T) {
	for kind, words := range map[Kind]string{
		RotationalSpeed: "rph rpd", Speed: "mps kps fph ips", Pressure: "psf kbar hPa", Time: "us mos", Length: "nm hm", Mass: "kt dg",
	} {
		for word := range strings.FieldsSeq(words) {
			_, err := Parse("2 "+word, kind)
			if unitErr, refused := errors.AsType[*Error](err); !refused || strings.Contains(unitErr.Remedy, "did you mean") {
				t.Errorf("%s: %#v", word, err)
			}
		}
	}
}

package checks_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"brakelint.dev/checks"
	"brakelint.dev/checks/internal/spectest"
	"brakelint.dev/checks/sheet"
)

func TestEachLimitComesWithItsSource(t *testing.T) {
	const second = `brakes: second: {kind: "disc", pairs: 2, meanRadius: "1 m", force: "50 kN", lining: friction: 0.4}`
	const craneStatic, craneHoisting = 882.5985, 882.5985 / (0.9 * 0.9)
	for _, c := range []struct {
		kind, edit, rule string
		limit            float64
		source           string
	}{
		{"crane", ``, "main:brake/torque", 1.5 * craneStatic, "WAC 296-78-740(10)"},
		{"crane", `profile: "osha-1910.179"`, "main:brake/torque", 1.25 * craneHoisting, "(f)(2)(i)(a)"},
		{"crane", `profile: "osha-1910.179", ` + second, "main:brake/torque", craneHoisting, "(f)(2)(i)(c)"},
		{"crane", `profile: "osha-1910.179", ` + second + `, brakes: second: applied: "hand"`, "main:brake/torque", 1.25 * craneHoisting,
			"(f)(2)(i)(a)"},
		{"crane", `limits: holdingFactor: 2`, "main:brake/torque", 2 * craneStatic, "the spec"},
		{"crane", `profile: "osha-1910.179", machine: controlBraking: "mechanical"`, "main:brake/torque", craneHoisting, "(f)(2)(i)(b)"},
		{"double-drum", ``, "ore@brake/torque", 2.5 * 195e3 * 1.65 / 2, "with material"},
		{"double-drum", ``, "unclutched@brake/torque", 1.5 * 180e3 * 1.65, "unclutched"},
		{"friction-hoist", ``, "brake/torque", 2 * 20e3 * 9.80665 * 2.25, "§22(5)"},
		{"travel", ``, "stop/distance", 8, "(f)(4)(vii)"},
		{"drawworks", ``, "brake/torque", 13500, "project default"},
		{"mine-hoist", ``, "stop/deceleration", 1.5, "96-105"},
		{"mine-hoist", `profile: "cz-415-2003"`, "stop/deceleration", 1.8, "§22(7)"},
		{"mine-hoist", `profile: "nb-96-105"`, "stop/peak-deceleration", 3.7, "s.192(1)"},
		{"mine-hoist", `profile: "nb-96-105"`, "machine/brake-count", 2, "s.190"},
		{"mine-hoist", `profile: "us-30cfr-57"`, "stop/peak-deceleration", 16 * 0.3048, "57.19062"},
		{"mine-hoist", `profile: "us-30cfr-57"`, "brake/response", 0.6, "§22(11)"},
		{"vehicle", ``, "stop/distance", 0.15*50 + 50*50/130.0, "2015/68"},
		{"vehicle", `machine: speed: "30 km/h"`, "stop/distance", 0.15*30 + 30*30/92.0, "up to 30"},
		{"vehicle", `machine: speed: "30 km/h"`, "stop/deceleration", 3.55, "up to 30"},
		{"vehicle", `profile: "ec-96-63"`, "stop/distance", 0.15*50 + 50*50/116.0, "96/63"},
		{"vehicle", ``, "brake/pressure", 4.2e6, "Tribology Handbook"},
		{"vehicle", ``, "thermal/heat-flux", 3e6, "the spec"},
	} {
		f := spectest.Evaluate(t, spectest.Edited(t, c.kind, c.edit)).Finding(c.rule)
		if spectest.Near(t, c.edit+" "+c.rule, f.Comparison.Limit, c.limit, 1e-6); !strings.Contains(f.Source, c.source) {
			t.Errorf("%s %s: source %q, want %q", c.edit, c.rule, f.Source, c.source)
		}
	}
}

func TestEqualityPassesUnlessTheLimitIsStrict(t *testing.T) {
	// With no delays and no inertia but the load's, a factor of 1 + a/g stops it at exactly a.
	exact := winder{load: 9806.65, speed: 3, torque: 9806.65 + 1500}.spec()
	spectest.Evaluate(t, spectest.Fields(t, exact)).Has("stop/deceleration", sheet.Pass)
	spectest.Evaluate(t, spectest.Fields(t, exact+"\nprofile: \"nb-96-105\"")).Has("stop/deceleration", sheet.Fail)
}

func TestAPropertyThatTheLibraryLacksSkipsItsRule(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "crane", `brakes: main: lining: material: "woven-cotton"`))
	r.Has("brake/pressure", sheet.Pass)
	r.Has("thermal/surface-temperature", sheet.Skipped, "lining.conductivity")
}

func TestRequirementsBoundAnyResultInAnyUnit(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "vehicle", `requirements: {
		cool: {value: "thermal.surfaceTemperature", max: "400 °F"}
		short: {value: "stop.distance", min: "10 ft", max: "60 ft", reason: "yard"}
		light: {value: "thermal.stress", brake: "rear", max: "100 MPa"}
	}`))
	r.Has("front:requirement/cool", sheet.Fail)
	r.Has("rear:requirement/cool", sheet.Pass)
	r.Has("rear:requirement/light", sheet.Skipped, "rotor.modulus")
	if f := r.Has("requirement/short", sheet.Pass); f.Brake != "" || !strings.Contains(f.Source, "yard") {
		t.Errorf("%+v", f)
	}
}

func TestALikelySlipWarns(t *testing.T) {
	for edit, says := range map[string]string{
		`brakes: main: efficiency: 0.09`:                                               "at least 0.3",
		`brakes: main: ratio: 200`:                                                     "faster than the motor",
		`brakes: main: lining: material: "paper-in-oil"`:                               "at most 0.22", // twice its 0.11
		`brakes: main: thruster: force: "1.500 kN"`:                                    "read as 1.5 kN and not as 1500 kN",
		`machine: inertia: "1.200 kg·m²"`:                                              "read as 1.2 kg·m²",
		`brakes: main: drumDiameter: "400 m"`:                                          "slip of units",
		`machine: load: "16000 ± 1.000 kg"`:                                            "not as 1000 kg",
		`machine: inertia: {min: "1 kg·m²", nominal: "1.1 kg·m²", max: "1.200 kg·m²"}`: "not as 1200 kg·m²",
		`machine: inertia: "(1.200 ± 0.1) kg·m²"`:                                      "1.200 is read",
		`brakes: main: thruster: force: "11.255 N"`:                                    "not as 11255 N",
		`requirements: r: {value: "torque", min: "1.600 N·m"}`:                         "not as 1600 N·m",
		`requirements: r: {value: "holdingFactor", min: 1.600}`:                        "",
		`brakes: main: thruster: force: "1.255 kN"`:                                    "",
		`machine: drumDiameter: "500 ± 1.000 mm"`:                                      "",
		`machine: drumDiameter: "1.200 m"`:                                             "",
		`brakes: main: lining: friction: 0.570`:                                        "",
	} {
		status := sheet.Warn
		if says == "" {
			status = sheet.Pass
		}
		spectest.Evaluate(t, spectest.Edited(t, "crane", edit)).Has("input/unit-slip", status, says)
	}
}

func TestARequirementHoldsAtEveryLoad(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "mine-hoist"))
	between := (r.Value("lowering.peakDeceleration") + r.Value("lightest.lowering.peakDeceleration")) / 2
	required := fmt.Sprintf(`requirements: {
		gentle: {value: "lowering.peakDeceleration", max: "%g m/s²"}
		loose: {value: "lowering.peakDeceleration", max: "9 m/s²"}
	}`, between)
	r = spectest.Evaluate(t, spectest.Edited(t, "mine-hoist", required))
	r.Has("requirement/gentle", sheet.Fail, "a load of 40 kN")
	r.Has("requirement/loose", sheet.Pass)
	spectest.Evaluate(t, spectest.Edited(t, "mine-hoist", required, "// without machine.minLoad")).
		Has("requirement/gentle", sheet.Warn, "no load")
}

func waiver(rule, expires string) string {
	return fmt.Sprintf(`waivers: [{rule: %q, reason: "Tested", approvedBy: "Chief engineer", expires: %q}]`, rule, expires)
}

func TestAWaiverHoldsThroughItsLastDay(t *testing.T) {
	in := spectest.Edited(t, "crane", `brakes: main: gap: "2 mm"`, waiver("shoe/thruster-stroke", "2027-06-30"))
	west := time.FixedZone("west", -11*3600)
	for day, want := range map[time.Time]checks.Counts{
		time.Date(2027, 6, 30, 23, 59, 0, 0, west): {Waived: 1},
		time.Date(2027, 7, 1, 0, 0, 0, 0, west):    {Fail: 2}, // the finding, and waiver/expired
		{}:                                         {Fail: 2},
	} {
		if got := checks.Evaluate(in, checks.Options{Date: day}).Counts; got.Fail != want.Fail || got.Waived != want.Waived {
			t.Errorf("on %v: %+v, want %+v", day, got, want)
		}
	}
}

func TestAWaivedRuleThatWasNotCheckedStillSaysSo(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "crane", waiver("thermal/fade", "2099-01-01")))
	r.Has("thermal/fade", sheet.Waived, "not checked")
	r.Has("waiver/unused", sheet.Pass)
}

func TestWhatCannotBeCheckedIsAnInputError(t *testing.T) {
	for _, c := range [][3]string{
		{"crane", waiver("brake/torque", "2099-01-01"), "cannot be waived"},
		{"crane", waiver("stop/halts", "2099-01-01"), "cannot be waived"},
		{"crane", waiver("stop/dorp", "2099-01-01"), `did you mean "stop/drop"`},
		{"crane", waiver("", "2099-01-01"), "empty"},
		{"crane", `limits: holdingFactor: 0.9`, "at least 1"},
		{"crane", `profile: "cz-415-2003"`, "is for a mine-hoist"},
		{"crane", `requirements: r: {value: "holdingfactor", min: 2}`, `did you mean "holdingFactor"`},
		{"crane", `requirements: r: {value: "torque", min: 2}`, "no unit"},
		{"crane", `requirements: r: {value: "torque", min: "2 kN"}`, "measures force"},
		{"crane", `requirements: r: {value: "torque"}`, "no bound"},
		{"crane", `requirements: r: {value: "torque", brake: "mian", min: "1 Nm"}`, `did you mean "main"`},
		{"crane", `duty: interval: "0.5 s"`, "shorter than"},
		{"crane", "// without duty.interval", "several stops"},
		{"crane", `brakes: main: spring: setLength: "255 ± 10 mm"`, "within the tolerances"},
		{"crane", `brakes: main: rotor: layers: [{material: "steel-a36", thickness: "20 mm"}]`, "layers"},
		{"shaft", `duty: descent: "3 m"`, "only a hoist"},
		{"vehicle", `machine: cgHeight: "3 m"`, "rear axle lifts"},
		{"vehicle", `brakes: front: innerDiameter: "220 mm"`, "no width"},
		{"vehicle", `brakes: front: splines: {friction: 1, shaftRadius: "5 mm"}`, "spline"},
		{"shaft", `brakes: main: linkage: {mobility: 0, joints: A: {type: "spherical", links: ["frame", "a"]}}`, "cannot be negative"},
		{"shaft", `brakes: main: linkage: {mobility: 1, joints: {A: {type: "revolute", links: ["frame", "a"]},
			B: {type: "revolute", links: ["b", "c"]}}}`, "not connected"},
	} {
		spectest.Refused(t, c[0], c[1], c[2])
	}
}

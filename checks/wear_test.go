package checks_test

import (
	"fmt"
	"math"
	"testing"

	"brakelint.dev/checks/internal/spectest"
	"brakelint.dev/checks/sheet"
)

func TestWearLetsEachKindsSpringOut(t *testing.T) {
	const worn, w = `, lining: wearAllowance: "0.5 mm"}`, 0.0005
	const pack = "// without brakes.front.piston\n" + `brakes: front: {force: "26 kN", stiffness: "1 kN/mm"`
	const modules = "// without brakes.main.force\n" +
		`brakes: main: {modules: [for s in [1, 2] for face in ["left", "right"] {stand: s, side: face, force: "48 kN", stiffness: "\(s) kN/mm"}]`
	for _, c := range []struct {
		kind, brake, edit string
		lost              float64 // as a share of the closing force
	}{
		{"crane", "main", `brakes: main: {selfAdjusting: false`, 2 * w * 520 / 240 * 75 / 30 / 0.06},
		{"crane", "main", `brakes: main: {selfAdjusting: true`, 0},
		{"conveyor", "main", `brakes: main: {stiffness: "8 kN/mm"`, 8e6 * w / 48e3},
		{"conveyor", "main", modules, 1.5e6 * w / 48e3},
		{"vehicle", "front", pack, 1e6 * 8 * w / 26e3},
		{"hinged-shoe", "main", `brakes: main: {startAngle: "10°", endAngle: "60°"`, 50e3 * w * 235 / (125 * math.Sqrt(3) / 2) / 1600},
		{"block", "main", `brakes: main: {applied: "spring", stiffness: "10 N/mm"`, 1e4 * w * 900 / 200 / 900},
		{"cone", "main", `brakes: main: {halfAngle: "30°"`, 1e5 * 2 * w / 2400},
		{"drawworks", "main", `brakes: main: {stiffness: "0.5 N/mm", lever: tightArm: "5 mm"`, 500 * w * 280 * math.Pi / 180 * 1600 / 55 / 250},
		{"drawworks", "main", "// without brakes.main.lever\n" + `brakes: main: {stiffness: "50 N/mm", slackTension: "7 kN"`,
			5e4 * w * 280 * math.Pi / 180 / 7e3},
		{"cone", "main", `brakes: main: {stiffness: "10 kN/mm"`, 1},
	} {
		r := spectest.Judge(t, spectest.Edited(t, c.kind, c.edit+worn, `requirements: some: {value: "torque", min: "1 N·m"}`))
		want := r.Value(c.brake+":torque") * (1 - c.lost)
		r.Near(c.brake+":wear.torque", want, 1e-12)
		spectest.Near(t, "the torque that rules meet", r.Finding(c.brake+":requirement/some").Comparison.Actual, want, 1e-12)
	}
}

func TestAtItsReserveOfWearABrakeGivesJustTheRequiredTorque(t *testing.T) {
	for _, kind := range []string{"crane", "hinged-shoe", "cone"} {
		reserve := spectest.Judge(t, spectest.Edited(t, kind)).Value("main:wear.reserve")
		r := spectest.Judge(t, spectest.Edited(t, kind, fmt.Sprintf(`brakes: main: lining: wearAllowance: "%g m"`, reserve)))
		r.Near("main:wear.torque", r.Value("main:requiredTorque"), 1e-9)
	}
}

func TestWornTorqueIsNeverPassedForLackOfData(t *testing.T) {
	const worn = `brakes: main: lining: wearAllowance: "1 mm"`
	spectest.Judge(t, spectest.Edited(t, "conveyor", worn)).Has("wear/torque", sheet.Skipped, "stiffness")
	spectest.Judge(t, spectest.Edited(t, "cone", "// without brakes.main.stiffness")).Has("wear/torque", sheet.Skipped, "applied")
	spectest.Judge(t, spectest.Edited(t, "block", worn)).Lacks("wear/torque") // a weight follows the wear
}

func TestNoWaiverExcusesWearThatDropsTheLoad(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "crane", `brakes: main: lining: wearAllowance: "2.5 mm"`,
		waiver("wear/torque", "2099-01-01")))
	r.Judged("stop/halts", sheet.Fail, 1514.324*(1-2*2.5*520/240*75/30/60), 1e-6)
	r.Judged("shoe/thruster-stroke", sheet.Fail, 2*(0.0012+0.0025)*520/240*200/30, 1e-12)
}

func TestLifeIsThatOfTheLiningWhichWorksHardest(t *testing.T) {
	const lining, w, rate = `lining: {wearAllowance: "2 mm", wearRate: "0.05 cm³/MJ"}`, 0.002, 0.05e-12
	life := func(kind, brake, edit string, want func(r spectest.Result) float64) spectest.Result {
		t.Helper()
		r := spectest.Judge(t, spectest.Edited(t, kind, "brakes: "+brake+": "+lining, edit))
		r.Near(brake+":wear.stops", want(r), 1e-9)
		return r
	}
	r := life("crane", "main", "", func(r spectest.Result) float64 {
		return w * 70 * math.Pi / 180 * 0.4 * 0.18 / (rate * r.Value("main:stop.energy"))
	})
	r.Near("main:wear.time", 120*r.Value("main:wear.stops"), 1e-12)
	life("hinged-shoe", "main", "", func(r spectest.Result) float64 {
		leading := (1 + r.Value("main:selfEnergising")) / 2 // its share of the work
		return w * 115 * math.Pi / 180 * 0.16 * 0.05 / (rate * leading * r.Value("main:stop.energy"))
	})
	life("mine-hoist", "safety", `brakes: safety: control: {mode: "timed", delay: "1.5 s"}`, func(r spectest.Result) float64 {
		return w * 0.1 / (rate * r.Value("safety:stop.firstStagePadEnergy"))
	})
	life("conveyor", "main", "// without brakes.main.force\n"+
		`brakes: main: modules: [for s in [1, 2] for face in ["left", "right"] {stand: s, side: face, force: "\(40+8*s) kN"}]`,
		func(r spectest.Result) float64 { return w * 0.06 / (rate * r.Value("main:stop.energy") * 56 / 208) })
	r = life("drawworks", "main", "limits: minLife: 1", func(r spectest.Result) float64 {
		return w * 20 * 0.12 * 0.25 / (rate * r.Value("main:cycleEnergy"))
	})
	ρ := r.Value("main:tensionRatio")
	r.Judged("wear/life", sheet.Pass, r.Value("main:wear.stops")*(ρ-1)/(ρ*math.Log(ρ)), 1e-12)
	r.Near("main:wear.tightEndTime", 180*r.Value("main:wear.tightEndStops"), 1e-12)
}

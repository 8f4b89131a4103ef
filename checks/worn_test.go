package checks_test

import (
	"fmt"
	"math"
	"testing"

	"brakelint.dev/checks/internal/spectest"
	"brakelint.dev/checks/sheet"
)

// New, this brake gives 0.4 × 0.25 m × 2 × 5 kN = 1000 N·m, and stops its flywheel in 1 s. Each millimetre of wear takes a tenth of that.
const flywheel = `machine: {kind: "shaft", torque: "500 N·m", inertia: "10 kg·m²", speed: "100 rad/s"}
	brakes: main: {kind: "disc", pairs: 2, meanRadius: "0.25 m", force: "5 kN", stiffness: "0.5 kN/mm", deadTime: "0 s"
		lining: {friction: 0.4, wearAllowance: "2 mm"}}`

func TestAStopThatMissesItsLimitOnlyWhenWornFails(t *testing.T) {
	const limit = `limits: maxStopTime: "1.1 s"`
	r := spectest.Evaluate(t, spectest.Overlaid(t, flywheel, limit))
	r.Near("main:stop.time", 1, 1e-9)
	r.Judged("stop/time", sheet.Fail, 1/0.8, 1e-9)
	r.Has("stop/time", sheet.Fail, "2 mm of wear on brake main", "wearAllowance to 0.909 mm")
	judge := func(edits ...string) spectest.Result {
		return spectest.Judge(t, spectest.Overlaid(t, flywheel, edits...))
	}
	judge(`limits: maxStopTime: "1.3 s"`).Judged("stop/time", sheet.Pass, 1/0.8, 1e-9)
	judge(`limits: maxStopTime: "0.9 s"`).Judged("stop/time", sheet.Fail, 1/0.8, 1e-9)
	judge(`limits: minStopTime: "1.1 s"`).Judged("stop/time", sheet.Fail, 1, 1e-9)
	judge(limit, `brakes: main: selfAdjusting: true`).Judged("stop/time", sheet.Pass, 1, 1e-9)
	judge(limit, `brakes: main: stiffness: "0.5 kN/mm ± 50%"`).Judged("stop/time", sheet.Fail, 1/0.7, 1e-9)
	judge(limit, `cases: light: machine: inertia: "9 kg·m²"`).Judged("light@main:stop/time", sheet.Fail, 0.9/0.8, 1e-9)
}

func TestWearAndFadeAreTakenTogether(t *testing.T) {
	spectest.Judge(t, spectest.Overlaid(t, flywheel, `limits: maxStopTime: "1.5 s"`, `brakes: main: {
		trackWidth: "50 mm", padArea: "50 cm²", rotor: {material: "steel-a36", thickness: "20 mm"}
		lining: {material: "resin-pad", fade: [{temperature: "20 °C", friction: 0.4}, {temperature: "21 °C", friction: 0.3}]}}`)).
		Judged("stop/time", sheet.Fail, 1/(0.8*0.75), 1e-9)
}

func TestAClauseThatAWornBrakeMissesIsNotMet(t *testing.T) {
	for _, bound := range []string{`limits: maxStopTime: "%s"`, `results: [{value: "stop.time", max: "%s"}]`} {
		for limit, want := range map[string]sheet.Standing{"1.1 s": sheet.NotMet, "1.3 s": sheet.Met} {
			r := spectest.Judge(t, spectest.Overlaid(t, flywheel,
				`standard: {title: "T", clauses: quick: {requirement: "R", kind: "calculate", `+fmt.Sprintf(bound, limit)+"}}"))
			if got := r.Conformity[0]; got.Status != want {
				t.Errorf(bound+": the clause is %s, want %s", limit, got.Status, want)
			}
		}
	}
}

func TestARequirementHoldsWhenWorn(t *testing.T) {
	r := spectest.Judge(t, spectest.Overlaid(t, flywheel,
		`requirements: {quick: {value: "stop.time", max: "1.1 s"}, reserve: {value: "torque", min: "950 N·m"}}`))
	r.Judged("requirement/quick", sheet.Fail, 1/0.8, 1e-9)
	r.Judged("requirement/reserve", sheet.Fail, 800, 1e-9)
}

func TestEachDirectionLosesItsShareWhenWorn(t *testing.T) {
	const edit = `brakes: main: {stiffness: "50 N/mm", slackTension: "7 kN", lining: wearAllowance: "1 mm"}
		requirements: rise: {value: "raising.distance", max: "100 m"}`
	const left = 1 - 50*1*280*math.Pi/180/7e3
	worn := spectest.Judge(t, spectest.Edited(t, "drawworks", "// without brakes.main.lever\n"+edit))
	slack := spectest.Judge(t, spectest.Edited(t, "drawworks", fmt.Sprintf("// without brakes.main.lever\n"+
		`brakes: main: slackTension: "%.12g N"`, 7e3*left)))
	worn.Judged("stop/drop", slack.Finding("stop/drop").Status, slack.Value("main:stop.distance"), 1e-9)
	if got := worn.Finding("requirement/rise").Comparison.Actual; got < slack.Value("raising.distance")*(1-1e-9) {
		t.Errorf("raising, the worn brake stops in %g m, sooner than a new one with its force", got)
	}
}

func TestABrakeThatIsSlackWhenWornMakesNoStop(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Overlaid(t, flywheel, `limits: maxStopTime: "9 s", brakes: main: lining: wearAllowance: "10 mm"`))
	r.Has("stop/time", sheet.Fail, "never comes to a stop")
	r.Judged("wear/torque", sheet.Fail, 0, 0)
}

// A weaker brake lets the load do more work before it stops.
func TestAWornBrakeRunsAsHotAsANewOneWithItsForce(t *testing.T) {
	worn := spectest.Judge(t, spectest.Edited(t, "crane", `brakes: main: lining: wearAllowance: "1.2 mm"`))
	slack := spectest.Judge(t, spectest.Edited(t, "crane", `brakes: main: spring: setLength: "213 mm"`)) // 2 × 1.2 × 520/240 × 75/30 longer
	worn.Judged("thermal/bulk-temperature", sheet.Fail, slack.Finding("thermal/bulk-temperature").Comparison.Actual, 1e-6)
	if hot, stated := slack.Value("main:thermal.bulkTemperature"), worn.Value("main:thermal.bulkTemperature"); hot < stated+1 {
		t.Errorf("it reaches %g °C with less force, and %g °C when new", hot, stated)
	}
}

// New, it stays below the temperature at which it fades. Worn, it does not, and is left with 0.2 × 0.2 m × 2 × 1.9 kN.
func TestWearThatMakesABrakeFadeDropsTheLoad(t *testing.T) {
	const hoist = `machine: {kind: "crane", load: "10 t", drumDiameter: "400 mm", reeving: 2, speed: "12 m/min", inertia: "20 kg·m²"
			motor: {inertia: "0.4 kg·m²", ratio: 45}}
		duty: {stops: 1000, interval: "30 s"}
		brakes: main: {kind: "disc", ratio: 45, efficiency: 0.9, deadTime: "0.15 s", pairs: 2, meanRadius: "200 mm", force: "3 kN"
			stiffness: "1100 N/mm", padArea: "100 cm²", trackWidth: "80 mm", rotor: {material: "steel-a36", thickness: "20 mm"}
			lining: {material: "resin-pad", friction: 0.4}
			lining: fade: [{temperature: "190 °C", friction: 0.4}, {temperature: "200 °C", friction: 0.2}, {temperature: "1100 °C", friction: 0.2}]}`
	spectest.Judge(t, spectest.Overlaid(t, hoist)).Judged("stop/halts", sheet.Pass, 480, 1e-9)
	r := spectest.Judge(t, spectest.Overlaid(t, hoist, `brakes: main: lining: wearAllowance: "1 mm"`))
	r.Judged("stop/halts", sheet.Fail, 152, 1e-9)
	r.Judged("wear/torque", sheet.Fail, 152, 1e-9)
}

func TestATraceOfWearChangesNoFinding(t *testing.T) {
	for kind, edit := range map[string]string{
		"crane":       `profile: "osha-1910.179", brakes: main:`,
		"mine-hoist":  `profile: "cz-415-2003", brakes: safety: stiffness: "8 kN/mm", brakes: safety:`,
		"conveyor":    `brakes: main: stiffness: "8 kN/mm", brakes: main:`,
		"hinged-shoe": `brakes: main:`,
		"vehicle":     "// without brakes.front.piston\n" + `brakes: front: {force: "26 kN", stiffness: "1 kN/mm"}, brakes: front:`,
	} {
		worn := spectest.Judge(t, spectest.Edited(t, kind, edit+`lining: wearAllowance: "0.0001 mm"`))
		kept := spectest.Judge(t, spectest.Edited(t, kind, edit+`{lining: wearAllowance: "0.0001 mm", selfAdjusting: true}`))
		if worn.Counts != kept.Counts || worn.Clauses(sheet.Met) != kept.Clauses(sheet.Met) {
			t.Errorf("%s: %+v when worn, and %+v when it adjusts itself", kind, worn.Counts, kept.Counts)
		}
	}
}

package checks_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"brakelint.dev/checks"
	"brakelint.dev/checks/internal/spectest"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// Each test here is a dangerous design that would pass if a rule were judged in one state alone.

func TestTheHardestStopIsAPartLoadThatJustReachesTheSecondStage(t *testing.T) {
	w := winder{load: 1e5, inertia: 3e4, speed: 6, torque: 4e5, delay: 2}
	// Lowering on the first stage alone, this load takes just the delay to stop.
	load := (0.4*w.torque*w.delay - w.inertia*w.speed) / (w.delay + w.speed/units.Gravity)
	r := spectest.Evaluate(t, spectest.Fields(t, w.spec()))
	f := r.Judged("stop/peak-deceleration", sheet.Fail, (w.torque-load)/(w.inertia+load/units.Gravity), 1e-6)
	spectest.Near(t, "load", f.State[0].Value, load, 1e-6)
}

func TestWithoutMinLoadTheHoistMayBeEmpty(t *testing.T) {
	w := winder{load: 1e5, inertia: 6e4, speed: 6, torque: 3.2e5}
	spectest.Evaluate(t, spectest.Fields(t, w.spec()+`
limits: maxDeceleration: "9 m/s²"
requirements: r: {value: "lowering.peakDeceleration", max: "4 m/s²"}`)).Judged("requirement/r", sheet.Warn, w.torque/w.inertia, 1e-9)
}

func TestACounterweightRisesWhileTheLoadIsLowered(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "mine-hoist", `machine: {load: "800 kN", minLoad: "200 kN", incline: "14°"}`,
		`brakes: safety: {riseTime: "0 s", control: mode: "coasting"}`))
	pull := 200e3 * math.Sin(14*math.Pi/180)
	r.Judged("stop/slack-rope", sheet.Fail, (1051200/1.65-pull)/(220e3/(1.65*1.65)+50e3+200e3/units.Gravity), 1e-9)
}

func TestAToleranceMayBeWorstBetweenItsEnds(t *testing.T) {
	// The drum stops before the second brake acts unless the first gives under J·ω/t = 10 kN·m, less the load's help.
	r := spectest.Evaluate(t, spectest.Fields(t, `
machine: {kind: "crane", load: "1 kN", minLoad: "1 kN", drumDiameter: "2 m", speed: "1 m/s", inertia: "9898.0284 kg·m²"}
limits: maxDeceleration: "2 m/s²"
brakes: first: {kind: "rated", ratedTorque: {min: "8 kN·m", nominal: "12 kN·m", max: "13 kN·m"}, deadTime: "0 s"}
brakes: second: {kind: "rated", ratedTorque: "10.5 kN·m", deadTime: "1 s"}`))
	r.Judged("stop/peak-deceleration", sheet.Fail, (11e3+10.5e3-1e3)/1e4, 1e-3)
}

func fade(brake string, points ...float64) string {
	var list []string
	for i := 0; i < len(points); i += 2 {
		list = append(list, fmt.Sprintf(`{temperature: "%g °C", friction: %g}`, points[i], points[i+1]))
	}
	return fmt.Sprintf("brakes: %s: lining: fade: [%s]", brake, strings.Join(list, ", "))
}

func TestAHotStopIsJudgedAtTheFadedFriction(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "mine-hoist", `brakes: safety: {riseTime: "0 s", deadTime: "0 s"}`,
		fade("safety", 20, 0.4, 25, 0.22, 400, 0.22)))
	mass := 220e3/(1.65*1.65) + 50e3 + 200e3/units.Gravity
	r.Judged("stop/deceleration", sheet.Fail, (0.22*1.825*18*80e3/1.65-200e3)/mass, 1e-9)
	r.Near("safety:stop.deceleration", (1051200/1.65-200e3)/mass, 1e-9) // named values stay cold
}

func TestABandThatLocksWhenWarmFails(t *testing.T) {
	const band = `brakes: main: lever: {force: "120 N", tightArm: "9 mm"}`
	spectest.Evaluate(t, spectest.Edited(t, "drawworks", band)).Has("band/self-locking", sheet.Pass)
	f := spectest.Evaluate(t, spectest.Edited(t, "drawworks", band, fade("main", 20, 0.3, 100, 0.42, 400, 0.3))).
		Has("band/self-locking", sheet.Fail, "friction of 0.42")
	x := 0.42 * 1450 / 1510 * math.Tan(7*math.Pi/180)
	spectest.Near(t, "locking arm", f.Comparison.Limit, 0.009*math.Pow((1+x)/(1-x), 20), 1e-9)
}

func TestFadeFeedsOnItself(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "crane", fade("main", 100, 0.42, 300, 0.3)))
	friction, hottest := r.Finding("stop/halts").State[0].Value, r.Finding("thermal/surface-temperature").Comparison.Actual
	if spectest.Near(t, "friction", friction, 0.42-0.12*(hottest-100)/200, 2e-4); friction >= r.Value("main:thermal.fadedFriction") {
		t.Errorf("a faded brake runs hotter, yet its friction is %g", friction)
	}
}

func TestOnlyTheFrictionFromAmbientUpIsMet(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "crane", fade("main", -40, 0.1, 60, 0.42, 400, 0.42)))
	r.Near("main:thermal.fadedFriction", 0.1+0.32*0.8, 1e-12)
}

func TestNoWaiverExcusesAFadeThatDropsTheLoad(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "crane", fade("main", 100, 0.42, 150, 0.2, 300, 0.2), waiver("thermal/fade", "2099-01-01")))
	r.Judged("stop/halts", sheet.Fail, 1514.324*0.2/0.42, 1e-6)
}

func TestTheLiningFeelsTheFaceOfAThickRim(t *testing.T) {
	r := spectest.Evaluate(t,
		spectest.Edited(t, "drawworks", `duty: {stops: 60, interval: "100 s"}, brakes: main: rotor: thickness: "183 mm"`))
	r.Judged("thermal/bulk-temperature", sheet.Fail, r.Value("main:thermal.meanSurfaceTemperature"), 0)
	spectest.Near(t, "limit", r.Has("thermal/thick-rim", sheet.Warn).Comparison.Limit, 0.145, 1e-12)
	spectest.Evaluate(t, spectest.Edited(t, "drawworks")).Near("main:thermal.meanSurfaceTemperature", 217.7274,
		0.005) // from an independent implementation
}

func TestAPistonIsNoSpring(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Fields(t, `
machine: {kind: "crane", load: "1 t", drumDiameter: "300 mm"}
brakes: b: {kind: "multi-disc", applied: "spring", pairs: 8, outerDiameter: "220 mm", innerDiameter: "160 mm", lining: friction: 0.1}
brakes: b: {splines: {friction: 0.1, shaftRadius: "25 mm", housingRadius: "115 mm"},
	piston: {outerDiameter: "205 mm", pressure: "2 MPa"}}`))
	r.Has("machine/fail-safe", sheet.Fail, "a piston clamps it")
}

func TestABandIsWeakInReverse(t *testing.T) {
	const band = `{kind: "band", drumDiameter: "1 m", wrapAngle: "180°",
		lever: {force: "1 kN", arm: "1 m", slackArm: "100 mm"}, lining: friction: 0.4}`
	reverse := 10e3 * (1 - math.Exp(-0.4*math.Pi)) * 0.5
	on := func(machine, fitting string) spectest.Result {
		return spectest.Evaluate(t, spectest.Fields(t, "machine: {"+machine+"}\nbrakes: b: "+band+"\n"+fitting))
	}
	on(`kind: "shaft", torque: "10 kN·m"`, "").Judged("brake/reverse", sheet.Warn, reverse, 1e-12)
	on(`kind: "shaft", torque: "10 kN·m", oneWay: true`, "").Lacks("brake/reverse")
	on(`kind: "travel", mass: "50 t", wheelDiameter: "1 m", windForce: "10 kN"`, "").Judged("brake/torque", sheet.Fail, reverse, 1e-12)
	spectest.Evaluate(t, spectest.Edited(t, "tractor", "// without brakes.hand\nbrakes: hand: "+band,
		`brakes: hand: {role: "parking", axle: "rear"}`)).
		Judged("hand:brake/torque", sheet.Fail, reverse, 1e-12)
}

func TestASpringMustNotGoSolid(t *testing.T) {
	travel := 2 * 0.0012 * 520 / 240 * 75 / 30
	spectest.Evaluate(t, spectest.Edited(t, "crane", `brakes: main: spring: {stiffness: "15 N/mm", setLength: "135 mm"}`)).
		Judged("shoe/spring-travel", sheet.Warn, 0.135-travel, 1e-12)
	byForce := spectest.Evaluate(t,
		spectest.Edited(t, "shaft", `brakes: main: spring: {stiffness: "10 N/mm", freeLength: "260 mm", solidLength: "100 mm"}`))
	byForce.Judged("shoe/spring-travel", sheet.Fail, 0.06, 1e-12)
	spectest.Evaluate(t, spectest.Edited(t, "shaft", `brakes: main: spring: solidLength: "100 mm"`)).Has("shoe/spring-travel", sheet.Skipped)
	spectest.Evaluate(t, spectest.Edited(t, "shaft")).Lacks("shoe/spring-travel")
}

func TestARigidLinkageIsSeenWithoutCoordinates(t *testing.T) {
	spectest.Evaluate(t, spectest.Edited(t, "shaft", `brakes: main: linkage: {mobility: 1, joints: {
		A: {type: "revolute", links: ["frame", "lever"]}, B: {type: "spherical", links: ["lever", "rod"]},
		C: {type: "spherical", links: ["rod", "frame"]}
	}}`)).Has("linkage/moves", sheet.Fail)
}

func TestAnIntervalAloneHasNoEffect(t *testing.T) {
	spectest.Evaluate(t, spectest.Edited(t, "travel")).Has("input/no-effect", sheet.Pass) // a rated brake's power needs it
	spectest.Evaluate(t, spectest.Edited(t, "crane", "// without duty.stops\ncases: busy: duty: stops: 60")).Has("input/no-effect", sheet.Pass)
}

func TestDefaultsThatHelpAreListed(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "crane",
		"// without duty\n// without machine.motor\n// without brakes.main.riseTime\n// without brakes.main.lever.efficiency"))
	for _, path := range []string{"duty.stops", "machine.motor", "brakes.main.riseTime", "brakes.main.lever.efficiency"} {
		if !slices.ContainsFunc(r.Assumptions, func(a checks.Assumption) bool { return a.Path == path && a.Meaning != "" }) {
			t.Errorf("%s is not among %v", path, r.Assumptions)
		}
	}
}

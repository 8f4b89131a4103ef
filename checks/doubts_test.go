package checks_test

import (
	"slices"
	"strings"
	"testing"

	"brakelint.dev/checks"
	"brakelint.dev/checks/internal/spectest"
	"brakelint.dev/checks/sheet"
)

func assumes(t *testing.T, r spectest.Result, words string) {
	t.Helper()
	if !slices.ContainsFunc(r.Assumptions, func(a checks.Assumption) bool { return strings.Contains(a.Meaning, words) }) {
		t.Errorf("no assumption says %q: %v", words, r.Assumptions)
	}
}

func TestABalancedHoistMayLoadItsBrakeTheOtherWay(t *testing.T) {
	spectest.Judge(t, spectest.Edited(t, "drawworks")).Lacks("brake/reverse")
	spectest.Judge(t, spectest.Edited(t, "drawworks", `machine: balancedMass: "20 t"`)).Has("brake/reverse", sheet.Warn)
}

func TestABrakeThatWearsSlackFailsWithNoDemand(t *testing.T) {
	const car = `machine: {kind: "travel", mass: "10 t", wheelDiameter: "400 mm", speed: "1 m/s"}
		brakes: b: {kind: "disc", pairs: 2, meanRadius: "0.2 m", force: "1 kN", stiffness: "0.5 kN/mm",
			lining: {friction: 0.4, wearAllowance: "2 mm"}}`
	spectest.Judge(t, spectest.Fields(t, car)).Has("wear/torque", sheet.Fail, "no torque")
}

func TestABrakeThatNeedsPressureIsNotTrustedAtRest(t *testing.T) {
	for kind, brake := range map[string]string{"travel": "main", "tractor": "hand"} {
		spectest.Judge(t, spectest.Edited(t, kind, `brakes: `+brake+`: applied: "pressure"`)).Has("machine/role", sheet.Warn, "at rest")
	}
}

func TestAVehicleMustParkOnItsOwnGradient(t *testing.T) {
	spectest.Judge(t, spectest.Edited(t, "tractor", `machine: gradient: "30 %"`)).Has("vehicle/parking", sheet.Warn, "own gradient")
}

func TestTheHoistsOverspeedTripReachesItsEmergencyBrake(t *testing.T) {
	stated := spectest.Judge(t, spectest.Edited(t, "catalogue-crane", `brakes: drum: overspeed: 2`))
	tripped := spectest.Judge(t, spectest.Edited(t, "catalogue-crane", "// without brakes.drum.overspeed\nmachine: overspeedTrip: 2"))
	tripped.Near("drum:stop.distance", stated.Value("drum:stop.distance"), 1e-12)
}

func TestAStateThatTheSpecMayHaveLeftOutIsListed(t *testing.T) {
	for _, c := range [][3]string{
		{"friction-hoist", `machine: counterweight: true`, "empty conveyance"},
		{"crane", `profile: "osha-1926.800"`, "neither persons"},
		{"tractor", `machine: maxSpeed: "30 km/h"`, "design speed"},
		{"tractor", "// without profile\n" + `machine: trailerMass: "5 t"`, "no trailer"},
	} {
		assumes(t, spectest.Judge(t, spectest.Edited(t, c[0], c[1])), c[2])
	}
}

func TestAnAllowanceWithNoSpringRateIsNotPassedOverWithNoDemand(t *testing.T) {
	const car = `machine: {kind: "travel", mass: "10 t", wheelDiameter: "400 mm", speed: "1 m/s"}
		brakes: b: {kind: "disc", pairs: 2, meanRadius: "0.2 m", force: "1 kN", lining: {friction: 0.4, wearAllowance: "2 mm"}}`
	spectest.Judge(t, spectest.Fields(t, car)).Has("wear/torque", sheet.Skipped, "stiffness")
}

func TestTheFrictionAtAmbientCountsWithoutARotor(t *testing.T) {
	r := spectest.Judge(t, spectest.Edited(t, "crane", "// without brakes.main.rotor\n"+`duty: ambient: "90 °C"
		brakes: main: lining: fade: [{temperature: "20 °C", friction: 0.42}, {temperature: "80 °C", friction: 0.315}]`))
	r.Judged("thermal/fade", sheet.Fail, 0.75*r.Value("main:torque"), 1e-9)
}

func TestACaseThatChangesWhatAppliesTheBrakeIsJudgedForIt(t *testing.T) {
	r := spectest.Judge(t, spectest.Edited(t, "crane", `cases: manual: brakes: main: applied: "hand"`))
	r.Has("manual@machine/fail-safe", sheet.Fail)
}

func TestAResponseIsNotCheckedWithoutItsDeadTime(t *testing.T) {
	for _, result := range []string{"responseTime", "threeQuarterTime"} {
		edit := "// without brakes.main.deadTime\n" + `requirements: quick: {value: "` + result + `", max: "1 s"}`
		spectest.Judge(t, spectest.Edited(t, "crane", edit)).Has("requirement/quick", sheet.Skipped, "deadTime")
	}
}

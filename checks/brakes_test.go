package checks_test

import (
	"fmt"
	"math"
	"testing"

	"brakelint.dev/checks/internal/spectest"
	"brakelint.dev/checks/sheet"
)

// The figures in this file come from an independent implementation of the method, or from closed forms.

func TestShoeBrakeOnACrane(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "crane"))
	for key, want := range map[string]float64{
		"staticTorque": 882.5985, "requiredTorque": 1323.898, "wrapFactor": 0.9420815, "shoeForce": 9568, "torque": 1514.324,
		"upperTorque":         1706.247,
		"requiredSpringForce": 1678.559, "requiredSetLength": 0.207545, "requiredThrusterStroke": 0.03466667, "requiredThrusterForce": 952.1739,
		"peakPressure": 231684.7, "stop.time": 0.9805851, "stop.distance": 0.4226198, "stop.energy": 67388.73,
		"thermal.rotorHeatShare": 0.9601227,
	} {
		r.Near("main:"+key, want, 1e-5)
	}
	r.Near("raising.peakDeceleration", 2.742286, 1e-4)
	r.Near("main:thermal.surfaceTemperature", 155.11, 0.003)
	r.Near("main:thermal.bulkTemperature", 132.33, 0.003)
	r.Near("main:thermal.meanSurfaceTemperature", 129.4046, 0.003)
}

func TestOffsetShoeMatchesItsIntegrals(t *testing.T) {
	var S, C float64
	const steps, degree = 10_000, math.Pi / 180
	for i := range steps {
		cos := math.Cos((-25 + 70*(float64(i)+0.5)/steps) * degree)
		S, C = S+cos, C+cos*cos
	}
	spectest.Evaluate(t, spectest.Edited(t, "shaft", `brakes: main: wrapOffset: "10°"`)).Near("main:wrapFactor", C/S, 1e-7)
}

func TestThrusterForceSaysWhatItLeavesOut(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "shaft", `brakes: main: thruster: {force: "1 kN", stroke: "60 mm", arm: "200 mm"}`))
	r.Near("main:requiredThrusterForce", 2000*75/(200*0.92), 1e-12)
	r.Has("shoe/thruster-force", sheet.Pass, "left out", "spring.stiffness")
}

func TestBandWithBlocks(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "drawworks"))
	for key, want := range map[string]float64{"tensionRatio": 4.118376, "torque": 15695.83, "reverseTorque": 3811.169,
		"peakPressure": 223624.3, "bandStress": 21964670} {
		r.Near("main:"+key, want, 1e-5)
	}
	r.Near("raising.peakDeceleration", 0.7686204, 1e-4)
}

func TestManyThinBlocksAreALinedBand(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "drawworks",
		"// without brakes.main.blocks.length\n"+`brakes: main: blocks: {count: 1000, thickness: "0.001 mm"}`))
	r.Near("main:tensionRatio", math.Exp(0.3*280*math.Pi/180), 1e-5)
}

func TestASelfLockingBandHasNoTorqueAndFails(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "drawworks", `brakes: main: lever: tightArm: "20 mm"`))
	r.Has("brake/torque", sheet.Fail, "locks itself")
	r.Has("stop/halts", sheet.Fail)
	r.Has("band/stress", sheet.Skipped)
	if r.Sheet.Lookup("main", "torque").Known() {
		t.Error("the torque has a value")
	}
}

func TestDiscPack(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "vehicle"))
	for key, want := range map[string]float64{
		"requiredTorque": 1582.564, "clampForce": 26490.35, "lastPairShare": 0.6963243, "packEfficiency": 0.8360952,
		"torque": 1683.282, "peakPressure": 1742303, "requiredClampForce": 24905.32, "requiredPistonDiameter": 0.2026425,
	} {
		r.Near("front:"+key, want, 1e-5)
	}
	r.Near("rear:requiredTorque", 1021.106, 1e-5)
	spectest.Evaluate(t, spectest.Edited(t, "vehicle", `brakes: front: splines: friction: 0`)).Near("front:packEfficiency", 1, 1e-12)
}

func TestPairLimitWarnsBeforeItFails(t *testing.T) {
	for pairs, want := range map[int]sheet.Status{8: sheet.Pass, 9: sheet.Warn, 10: sheet.Warn, 11: sheet.Fail} {
		spectest.Evaluate(t, spectest.Edited(t, "vehicle", fmt.Sprint("brakes: front: pairs: ", pairs))).Has("front:multi-disc/pair-limit", want)
	}
}

func TestAnyBrakeGoesOnAnyMachine(t *testing.T) {
	for _, machine := range machines {
		for _, brake := range brakes {
			r := spectest.Evaluate(t, spectest.Fields(t, design(machine, brake, 0.3)))
			if r.Value("b:torque") <= 0 || r.Value("b:stop.energy") <= 0 || r.Value("b:thermal.surfaceTemperature") <= 20 {
				t.Errorf("no torque, energy or heat for %s", design(machine, brake, 0.3))
			}
		}
	}
}

var (
	machines = []string{
		`machine: {kind: "crane", load: "500 kg", drumDiameter: "300 mm", speed: "1 m/s", inertia: "20 kg·m²"}`,
		`machine: {kind: "mine-hoist", load: "500 kg", drumDiameter: "300 mm", speed: "2 m/s", inertia: "90 kg·m²", incline: "30°"}`,
		`machine: {kind: "shaft", torque: "900 N·m", speed: "300 rpm", inertia: "20 kg·m²"}`,
		`machine: {kind: "vehicle", mass: "2 t", wheelbase: "3 m", cgToRearAxle: "1.4 m", cgHeight: "0.6 m", adhesion: 0.7, speed: "10 m/s"}
		 machine: {frontWheelRadius: "0.4 m", rearWheelRadius: "0.4 m"}, brakes: b: axle: "front"`,
		`machine: {kind: "travel", mass: "20 t", wheelDiameter: "400 mm", speed: "1 m/s", windForce: "1 kN", adhesion: 0.14}`,
		`machine: {kind: "crane", load: "500 kg", drumDiameter: "300 mm", speed: "1 m/s", inertia: "20 kg·m²"},
			brakes: b: role: ["service", "emergency"]`,
		`machine: {kind: "vehicle", mass: "2 t", wheelbase: "3 m", cgToRearAxle: "1.4 m", cgHeight: "0.6 m", adhesion: 0.7, speed: "10 m/s"}
		 machine: {frontWheelRadius: "0.4 m", rearWheelRadius: "0.4 m"}, brakes: b: {axle: "rear", role: ["service", "secondary", "parking"]}`,
	}
	brakes = []string{
		`kind: "disc", pairs: 4, meanRadius: "300 mm", force: "9 kN", padArea: "100 cm²", trackWidth: "80 mm"`,
		`kind: "shoe", drumDiameter: "500 mm", width: "150 mm", wrapAngle: "90°", shoeForce: "20 kN"`,
		`kind: "band", drumDiameter: "600 mm", width: "100 mm", wrapAngle: "270°", slackTension: "4 kN"`,
		`kind: "multi-disc", pairs: 8, outerDiameter: "300 mm", innerDiameter: "200 mm", force: "15 kN",
			splines: {friction: 0.1, shaftRadius: "50 mm", housingRadius: "160 mm"}`,
		`kind: "disc", pairs: 4, force: "9 kN", pad: {innerRadius: "260 mm", outerRadius: "340 mm", angle: "25°"}`,
		`kind: "disc", pairs: 4, force: "9 kN", pad: {centreRadius: "300 mm", diameter: "100 mm"}`,
		`kind: "hinged-shoe", drumDiameter: "500 mm", width: "100 mm", hingeRadius: "420 mm", startAngle: "10°", endAngle: "110°",
			force: "9 kN", forceArm: "800 mm"`,
		`kind: "block", drumDiameter: "600 mm", width: "150 mm", length: "250 mm",
			lever: {force: "8 kN", arm: "1 m", blockArm: "200 mm", frictionArm: "50 mm"}`,
		`kind: "cone", outerDiameter: "500 mm", innerDiameter: "420 mm", halfAngle: "25°", force: "20 kN"`,
	}
)

func design(machine, brake string, friction float64) string {
	return fmt.Sprintf(`%s
		brakes: b: {%s, deadTime: "0.1 s", riseTime: "0.08 s"}
		brakes: b: {lining: {material: "moulded-rigid", friction: %g}, rotor: {material: "steel-a36", thickness: "12 mm"}}`,
		machine, brake, friction)
}

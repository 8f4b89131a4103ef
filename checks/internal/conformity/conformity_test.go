package conformity_test

import (
	"fmt"
	"strings"
	"testing"

	"brakelint.dev/checks"
	"brakelint.dev/checks/internal/spectest"
	"brakelint.dev/checks/sheet"
)

const (
	// drum has 10 kN·m of load and 10,000 kg·m², at an arm of 1 m.
	drum  = `machine: {load: "10 kN", minLoad: "10 kN", drumDiameter: "2 m", speed: "10 m/s", inertia: "8980.284 kg·m²"}`
	winch = `, brakes: a: {kind: "rated", applied: "spring", deadTime: "0 s", ratedTorque: "40 kN·m"}`
	// disc gives 13 kN·m.
	disc = `kind: "disc", deadTime: "0 s", pairs: 2, force: "32.5 kN", meanRadius: "0.5 m", trackWidth: "100 mm", padArea: "200 cm²",
		lining: {material: "resin-pad", friction: 0.4}, rotor: {material: "steel-a36", thickness: "30 mm"}, cooling: convection: "30 W/(m²·K)"`
	chassis = `machine: {kind: "vehicle", mass: "5 t", wheelbase: "2.5 m", cgToRearAxle: "1.25 m", cgHeight: "0.5 m",
		frontWheelRadius: "1 m", rearWheelRadius: "1 m", adhesion: 0.9, speed: "40 km/h", coupledAxles: false, demand: "deceleration"}
		brakes: a: axle: "front", brakes: b: axle: "rear"`
	wheel = `kind: "rated", applied: "pressure", deadTime: "0 s", ratedTorque: "13 kN·m"`
)

var designs = map[string]string{
	"crane":   drum + winch + `, machine: kind: "crane"`,
	"drum":    drum + winch + `, machine: kind: "mine-hoist"`,
	"discs":   drum + `, machine: kind: "mine-hoist", brakes: a: {` + disc + `}`,
	"sheave":  drum + winch + `, machine: {kind: "mine-hoist", balancedMass: "20 t", traction: {wrapAngle: "180°", friction: 0.25}}`,
	"travel":  `machine: {kind: "travel", mass: "10 t", wheelDiameter: "2 m", speed: "1 m/s"}` + winch,
	"tractor": chassis + `, brakes: a: {` + wheel + `}, brakes: b: {` + wheel + `}`,
	"lined":   chassis + `, brakes: a: {` + disc + `}, brakes: b: {` + disc + `}`,
}

// judge takes edits that start with a comma, so that they can be joined.
func judge(t *testing.T, design, profile, edit string) spectest.Result {
	t.Helper()
	if profile != "" {
		edit += fmt.Sprintf(", profile: %q", profile)
	}
	return spectest.Judge(t, spectest.Overlaid(t, designs[design], strings.TrimPrefix(edit, ",")))
}

func clause(t *testing.T, r spectest.Result, id string) sheet.Clause {
	t.Helper()
	for _, c := range r.Conformity {
		if c.ID == id {
			return c
		}
	}
	t.Fatalf("there is no clause %s", id)
	return sheet.Clause{}
}

func stands(t *testing.T, r spectest.Result, id string, want sheet.Standing, why string) {
	t.Helper()
	if c := clause(t, r, id); c.Status != want || !strings.Contains(c.Why, why) {
		t.Errorf("clause %s is %s (%s), want %s (%s)", id, c.Status, c.Why, want, why)
	}
}

const terms = `reason: "Tested", approvedBy: "Chief engineer", expires: "2099-01-01"`

func TestAClauseIsJudgedByItsOwnFigure(t *testing.T) {
	const weak = `, brakes: a: ratedTorque: "12 kN·m"`
	r := judge(t, "crane", "osha-1910.179", weak+`, limits: holdingFactor: 1.1`)
	r.Has("brake/torque", sheet.Pass)
	r.Judged("conformity/f-2-i-a", sheet.Fail, 12000, 1e-9)
	stands(t, r, "f-2-i-a", sheet.NotMet, "")

	r = judge(t, "crane", "osha-1910.179", `, limits: holdingFactor: 5`)
	r.Has("brake/torque", sheet.Fail)
	stands(t, r, "f-2-i-a", sheet.Met, "")

	r = judge(t, "crane", "osha-1910.179", `, cases: test: machine: load: "33 kN", declarations: "f-2-i-a": {statement: "It holds", by: "Us"}`)
	stands(t, r, "f-2-i-a", sheet.NotMet, "")
	r.Lacks("conformity/f-2-i-a")

	r = judge(t, "drum", "us-30cfr-57", `, brakes: a: ratedTorque: "40 kN·m", waivers: [{rule: "stop/peak-deceleration", `+terms+`}]`)
	stands(t, r, "19062-emergency", sheet.NotMet, "")
}

func TestWhatCannotBeJudgedIsOpenAndSaysWhy(t *testing.T) {
	r := judge(t, "drum", "cz-415-2003", `, declarations: {
		"22-16": {statement: "See calculation 7", by: "Design office"}
		"92-2": {statement: "It is no sinking winch", by: "Design office", notApplicable: true}}`)
	stands(t, r, "22-3", sheet.Open, "needs a declaration")
	stands(t, r, "19-4", sheet.Open, "machine.driveAcceleration")
	stands(t, r, "22-4-unclutched", sheet.Open, "a case with machine.unclutched")
	stands(t, r, "22-16", sheet.Declared, "not modelled")
	stands(t, r, "92-2", sheet.NotApplicable, "")
	stands(t, r, "21-1", sheet.NotApplicable, "")
	stands(t, r, "22-18", sheet.OnSite, "")
	stands(t, judge(t, "sheave", "pl-2017-1118", `, machine: carries: "material", brakes: a: ratedTorque: "26 kN·m"`), "567-3", sheet.Open,
		"machine.counterweight")
	stands(t, judge(t, "tractor", "eu-2015-68", ""), "type-i-hot", sheet.Open, "")
	stands(t, judge(t, "lined", "eu-2015-68", ""), "type-i-hot", sheet.Open, "fade")
	stands(t, judge(t, "drum", "nb-96-105", "\n// without brakes.a.deadTime\n"+`machine: speed: "9 m/s"`), "192-1-least", sheet.Open, "")
}

func TestAHotStopThatRestsOnNoCoolingIsOpen(t *testing.T) {
	r := judge(t, "lined", "eu-2015-68", fmt.Sprintf(fading, "0.2")+"\n// without brakes.a.cooling\nnotes: \"\"")
	stands(t, r, "type-i-hot", sheet.Open, "no cooling")
	r.Lacks("conformity/type-i-hot")
}

func TestAToleranceReachesIntoTheNextBand(t *testing.T) {
	r := judge(t, "drum", "at-14-1968", `, machine: speed: "2 m/s ±5%", brakes: a: ratedTorque: "25 kN·m"`)
	stands(t, r, "41-1-persons", sheet.NotMet, "")
	r.Has("brake/torque", sheet.Fail)
}

func TestADefaultIsNotShownAsTheCodes(t *testing.T) {
	r := judge(t, "drum", "us-30cfr-57", "")
	if source := r.Has("brake/torque", sheet.Pass).Source; !strings.HasPrefix(source, "default, not of this code") {
		t.Errorf("the factor's source is %q", source)
	}
	for _, f := range r.Findings {
		if strings.Contains(f.Source, "1910.179") {
			t.Errorf("%s of a mine hoist cites %s", f.Rule, f.Source)
		}
	}
}

func TestAStandardTightensAndNeverLoosens(t *testing.T) {
	const standard = `, standard: {title: "Works", clauses: {
		factor: {requirement: "Factor", kind: "calculate", limits: holdingFactor: %v}
		time: {requirement: "Time", kind: "calculate", results: [{value: "stop.time", max: "3.3 s"}]}
		typo: {requirement: "Typo", kind: "calculate", results: [{value: "stop.tim", max: "9 s"}, {value: "stop.time", max: "9 s"}]}
		rule: {requirement: "Rule", kind: "calculate", rules: ["stop/halts"]}}}`
	r := judge(t, "crane", "", fmt.Sprintf(standard, 4.1))
	r.Has("brake/torque", sheet.Fail)
	r.Judged("conformity/time", sheet.Fail, 10.0/3, 1e-6)
	stands(t, r, "factor", sheet.NotMet, "")
	stands(t, r, "typo", sheet.Open, "stop.tim")
	stands(t, r, "rule", sheet.Met, "")
	r = judge(t, "crane", "", fmt.Sprintf(standard, 1.1)+`, brakes: a: ratedTorque: "12 kN·m"`)
	r.Has("brake/torque", sheet.Fail)
	stands(t, r, "factor", sheet.Met, "")
	spectest.Refused(t, "crane", `standard: {title: "W", clauses: a: {requirement: "R", kind: "calculate", rules: ["stop/halt"]}}`,
		`"stop/halts"`)
	spectest.Refused(t, "crane", `profile: "osha-1910.179", declarations: "f-2-vv": {statement: "S", by: "B"}`, `did you mean "f-2-`)
}

func TestCompleteFailsWhileAClauseIsOpen(t *testing.T) {
	const standard = `standard: {title: "Works", clauses: guard: {requirement: "It has a guard", kind: "declare"}}`
	for declared, want := range map[string]checks.Verdict{"": checks.VerdictFail,
		`declarations: guard: {statement: "S", by: "B"}`: checks.VerdictPass} {
		if r := checks.Evaluate(spectest.Edited(t, "crane", standard, declared), checks.Options{Complete: true}); r.Verdict != want {
			t.Errorf("with %q the verdict is %s", declared, r.Verdict)
		}
	}
}

func TestAWaiverExcusesAnUncheckedRuleInEveryCase(t *testing.T) {
	strict := checks.Options{Strict: true, Date: spectest.Options.Date}
	const slower = `cases: slow: machine: speed: "10 m/min"`
	for waivers, want := range map[string]checks.Verdict{"": checks.VerdictFail,
		`waivers: [{rule: "stop/overwind", ` + terms + `}]`: checks.VerdictPass} {
		if r := checks.Evaluate(spectest.Edited(t, "catalogue-crane", slower, waivers), strict); r.Verdict != want {
			t.Errorf("with %q the verdict is %s", waivers, r.Verdict)
		}
	}
}

func TestAConditionOnAResultTakesEachBrakeAndMayBeUnknown(t *testing.T) {
	r := judge(t, "crane", "", second+`, brakes: a: role: ["service", "emergency"], standard: {title: "Works"}
		standard: clauses: {
		weak: {requirement: "R", kind: "declare", when: {value: "holdingFactor", max: 4.2}}
		none: {requirement: "R", kind: "declare", when: {value: "holdingFactor", max: 3.9}}
		lacking: {requirement: "R", kind: "declare", when: {value: "stop.overwindDistance", min: "1 m"}}
		heavy: {requirement: "R", kind: "declare", aboveMass: "50 t"}
		drop: {requirement: "R", kind: "calculate", role: "emergency", results: [{value: "stop.distance", max: "20 m"}]}}`)
	stands(t, r, "weak", sheet.Open, "")
	stands(t, r, "none", sheet.NotApplicable, "")
	stands(t, r, "lacking", sheet.Open, "machine.approach")
	stands(t, r, "heavy", sheet.Open, "")
	r.Judged("conformity/drop", sheet.Fail, 11.5*11.5/6, 1e-6)
}

func TestTheCzechWindowHoldsDownToNoLoad(t *testing.T) {
	r := judge(t, "drum", "cz-415-2003", `, brakes: a: {ratedTorque: "30 kN·m", deadTime: "0.1 s"}`+
		"\n// without machine.minLoad\nnotes: \"\"")
	for _, id := range []string{"22-7-peak", "22-11-other", "22-14"} {
		stands(t, r, id, sheet.Met, "")
	}
}

func TestAClauseIsNotMetOnLessThanItAsks(t *testing.T) {
	own := func(terms string) string {
		return `, standard: {title: "T", clauses: c: {requirement: "R", kind: "calculate", ` + terms + "}}"
	}
	const stop, wears = `limits: maxStopTime: "100 s"`, `, brakes: a: lining: wearAllowance: "1 mm"`
	stands(t, judge(t, "discs", "", own(stop)), "c", sheet.Met, "")
	stands(t, judge(t, "discs", "", own(stop)+"\n// without brakes.a.deadTime"), "c", sheet.Open, "brakes.a.deadTime")
	stands(t, judge(t, "discs", "", own(stop)+wears), "c", sheet.Open, "stiffness, for brake a to be judged when worn")
	stands(t, judge(t, "discs", "", own(stop)+wears+`, brakes: a: stiffness: "1 kN/mm"`), "c", sheet.Met, "")
	stands(t, judge(t, "discs", "", own(`limits: minBrakes: 1`)+wears), "c", sheet.Met, "")
	stands(t, judge(t, "discs", "", own(`rules: ["stop/halts"]`)), "c", sheet.Met, "")
	stands(t, judge(t, "discs", "", own(`rules: ["stop/halts", "stop/overspeed"]`)), "c", sheet.Open, "stop/overspeed does not apply")
}

func TestAnOptionalResultMayBeAbsentButNotMisspelt(t *testing.T) {
	const clause = `standard: {title: "T", clauses: c: {requirement: "R", kind: "calculate", results: [{value: %q, min: 1, optional: true}]}}`
	spectest.Refused(t, "crane", fmt.Sprintf(clause, "holdingFactr"), `did you mean "holdingFactor"?`)
	stands(t, spectest.Judge(t, spectest.Edited(t, "crane", fmt.Sprintf(clause, "tensionRatio"))), "c", sheet.NotApplicable, "")
}

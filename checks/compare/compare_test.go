package compare_test

import (
	"slices"
	"testing"

	"brakelint.dev/checks"
	"brakelint.dev/checks/compare"
	"brakelint.dev/checks/internal/spectest"
)

func diff(t *testing.T, before, after string) *compare.Diff {
	run := func(edit string) *checks.Run {
		return &checks.Run{Results: []*checks.Result{spectest.Evaluate(t, spectest.Edited(t, "crane", edit)).Result}}
	}
	return compare.Runs(run(before), run(after))
}

func waiver(rule, expires string) string {
	return `{rule: "` + rule + `", reason: "Tested", approvedBy: "Chief engineer", expires: "` + expires + `"}`
}

func TestTheSameMeaningIsNoChange(t *testing.T) {
	a, b := waiver("stop/drop", "2099-01-01"), waiver("thermal/pv", "2099-01-01")
	for _, c := range [][2]string{
		{``, `brakes: main: drumDiameter: "0.4 m", machine: load: "16000 kg", duty: ambient: "104 °F"`},
		{``, `machine: incline: "90°", brakes: main: {count: 1, lining: maxPressure: "700 kPa"}`},
		{`brakes: main: lining: friction: "0.42 ± 0.02"`, `brakes: main: lining: friction: {min: 0.4, nominal: 0.42, max: 0.44}`},
		{`requirements: r: {value: "torque", min: "1 kN·m"}`, `requirements: r: {value: "torque", min: "1000 Nm"}`},
		{"waivers: [" + a + "," + b + "]", "waivers: [" + b + "," + a + "]"},
	} {
		if d := diff(t, c[0], c[1]); d.Changes != nil || d.Unchanged != 1 {
			t.Errorf("%s: %+v", c[1], d.Changes)
		}
	}
}

func TestOnlyANewOrDeeperFailureFails(t *testing.T) {
	friction := func(f string) string { return "brakes: main: lining: friction: " + f }
	for _, c := range []struct {
		before, after string
		want          checks.Verdict
	}{
		{``, friction("0.40"), checks.VerdictPass},
		{``, friction("0.33"), checks.VerdictFail},
		{friction("0.33"), friction("0.32"), checks.VerdictFail},
		{friction("0.33"), friction("0.34"), checks.VerdictPass},
		{friction("0.33"), friction("0.33") + `, title: "Renamed"`, checks.VerdictPass},
		{friction("0.33"), friction("0.34") + `, brakes: main: gap: "2 mm"`, checks.VerdictFail},
	} {
		if got := diff(t, c.before, c.after).Verdict(); got != c.want {
			t.Errorf("%s → %s: %s, want %s", c.before, c.after, got, c.want)
		}
	}
}

func TestQuietWaysToPassAreCalledOut(t *testing.T) {
	const required = `requirements: r: {value: "holdingFactor", min: 2}`
	for _, c := range []struct {
		before, after string
		want          compare.RelaxationKind
	}{
		{``, `limits: holdingFactor: 1.3`, compare.LimitLoosened},
		{`limits: holdingFactor: 2`, ``, compare.LimitLoosened},
		{`limits: maxStopDistance: "0.3 m"`, ``, compare.LimitLoosened},
		{``, `brakes: main: lining: maxTemperature: "500 °C"`, compare.LimitLoosened},
		{``, `brakes: main: cooling: rotorHeatShare: 0.5`, compare.LimitLoosened},
		{``, `profile: "osha-1910.179"`, compare.ProfileChanged},
		{``, "waivers: [" + waiver("stop/drop", "2027-01-01") + "]", compare.WaiverAdded},
		{"waivers: [" + waiver("stop/drop", "2027-01-01") + "]", "waivers: [" + waiver("stop/drop", "2028-01-01") + "]", compare.WaiverExtended},
		{required, ``, compare.RequirementDropped},
		{required, `requirements: r: {value: "holdingFactor", min: 1.6}`, compare.RequirementLoosened},
		{required, `requirements: r: {value: "holdingFactor", max: 2}`, compare.RequirementLoosened},
		{`brakes: main: lining: friction: "0.42 ± 0.06"`, ``, compare.ToleranceNarrowed},
		{``, "// without brakes.main.rotor", compare.NoLongerChecked},
		{``, "// without brakes.main.deadTime", compare.DataRemoved},
	} {
		got := diff(t, c.before, c.after).Changes[0].Relaxations
		if !slices.ContainsFunc(got, func(r compare.Relaxation) bool { return r.Kind == c.want }) {
			t.Errorf("%s → %s: %v, want %s", c.before, c.after, got, c.want)
		}
	}
}

func TestAskingMoreIsNoRelaxation(t *testing.T) {
	for _, c := range [][2]string{
		{``, `limits: holdingFactor: 1.6`},
		{`requirements: r: {value: "holdingFactor", min: 1.5}`, `requirements: r: {value: "holdingFactor", min: 1.6}`},
		{"waivers: [" + waiver("stop/drop", "2028-01-01") + "]", "waivers: [" + waiver("stop/drop", "2027-01-01") + "]"},
		{``, `brakes: main: lining: friction: "0.42 ± 0.01"`},
	} {
		if got := diff(t, c[0], c[1]).Changes[0].Relaxations; got != nil {
			t.Errorf("%s: %v", c[1], got)
		}
	}
}

package worst_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/spectest"
	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/examples"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

func TestEachRuleHasItsOwnWorstCorner(t *testing.T) {
	at := func(friction string) spectest.Result {
		return spectest.Evaluate(t, spectest.Edited(t, "mine-hoist", `duty: ambient: "20 °C", brakes: safety: lining: friction: `+friction))
	}
	r := at(`{min: 0.35, nominal: 0.4, max: 0.5}`)
	r.Near("safety:torque", 0.4*1.825*18*80e3, 1e-12) // values stay nominal
	holding := r.Has("brake/torque", sheet.Fail, "lining.friction low (0.35)")
	spectest.Near(t, "worst torque", holding.Comparison.Actual, 0.35*1.825*18*80e3, 1e-12)
	spectest.Near(t, "nominal torque", holding.Nominal.Actual, 0.4*1.825*18*80e3, 1e-12)
	peak := r.Has("stop/peak-deceleration", sheet.Fail, "lining.friction high (0.5)")
	spectest.Near(t, "peak", peak.Comparison.Actual, at("0.5").Finding("stop/peak-deceleration").Comparison.Actual, 1e-12)
	if f := r.Has("brake/response", sheet.Pass); f.Corner != nil {
		t.Errorf("friction does not bear on the response, yet its corner is %v", f.Corner)
	}
}

func TestInputsAreRankedByTheMarginThatEachCosts(t *testing.T) {
	r := spectest.Evaluate(t,
		spectest.Edited(t, "shaft", `brakes: main: {spring: force: "2000 N ± 2%", lining: friction: "0.42 ± 10%", width: "180 ± 5 mm"}`))
	f := r.Finding("brake/torque")
	if len(f.Corner) != 2 || !strings.HasSuffix(f.Corner[0].Path, "friction") {
		t.Fatalf("corner %v", f.Corner)
	}
	spectest.Near(t, "friction's cost", f.Corner[0].Cost, 0.1*(1+f.Nominal.Margin), 1e-9)
	spectest.Near(t, "spring's cost", f.Corner[1].Cost, 0.02*(1+f.Nominal.Margin), 1e-9)
}

func TestACornerThatNeverStopsGoverns(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "mine-hoist", `brakes: safety: lining: friction: {min: 0.1, nominal: 0.4, max: 0.4}`))
	r.Has("stop/deceleration", sheet.Fail, "never comes to a stop")
	r.Has("thermal/surface-temperature", sheet.Skipped)
}

func TestAPassThatRestsOnASearchWarns(t *testing.T) {
	r := spectest.Evaluate(t, spectest.Edited(t, "mine-hoist", "// without brakes.safety.force\n"+
		`brakes: safety: modules: [for n in [1, 2, 3, 4, 5, 6, 7, 8, 9] for face in ["left", "right"] {
			stand: n, side: face, force: "80 kN ± 3%"}]`))
	spectest.Near(t, "torque", r.Has("brake/torque", sheet.Warn, "search").Comparison.Actual, 0.97*1051200, 1e-9)
	r.Has("brake/response", sheet.Pass)
	// The spread is widest with one module high and the rest low.
	spectest.Near(t, "spread", r.Has("disc/spring-balance", sheet.Fail).Comparison.Actual, 0.06/((17*0.97+1.03)/18), 1e-9)
}

func TestTheSearchFindsWhatEnumerationFinds(t *testing.T) {
	plain := map[string]*schema.Installation{}
	for _, kind := range examples.Kinds() {
		plain[kind] = spectest.Edited(t, kind, "// without duty")
	}
	agree := func(t spectest.T, in *schema.Installation) {
		all, searched := worst.Within(in, engine.Options{}, 20), worst.Within(in, engine.Options{}, 0)
		if (all.Errors == nil) != (searched.Errors == nil) {
			t.Fatalf("errors %v, but by search %v", all.Errors, searched.Errors)
		}
		for _, want := range all.Findings {
			got := searched.Find(want.Key())
			if got.Status != want.Status || want.Comparison.HasMargin() && math.Abs(got.Comparison.Margin-want.Comparison.Margin) > 1e-3 {
				t.Errorf("%s: by search %s\nwant %s", want.Name(), got.Message, want.Message)
			}
		}
	}
	loosen := func(in *schema.Installation, pick func(n int) (indexes []int, share float64)) *schema.Installation {
		inputs := slices.DeleteFunc(in.Inputs(), func(i schema.Input) bool {
			return i.Quantity == nil || !i.Given() || i.Quantity.Kind == units.Count || !i.Quantity.Possible.Contains(1.1*i.Quantity.Value)
		})
		indexes, share := pick(len(inputs))
		for _, i := range indexes {
			q := *inputs[i].Quantity
			q.Min, q.Max = q.Value*(1-share), q.Value*(1+share)
			in = in.With(q)
		}
		return in
	}
	agree(t, loosen(plain["crane"], func(n int) ([]int, float64) { return []int{0, 1, 3, 4, 7, 8, 11, 12, n - 2, n - 4}, 0.05 }))
	spectest.Costly(t, func(t *rapid.T) {
		agree(t, loosen(plain[rapid.SampledFrom(examples.Kinds()).Draw(t, "kind")], func(n int) ([]int, float64) {
			return rapid.SliceOfNDistinct(rapid.IntRange(0, n-1), 3, 5, rapid.ID).Draw(t, "inputs"), spectest.Between(t, "share", 0.01, 0.1)
		}))
	})
}

func TestARuleIsTriedAtEveryCornerOfItsOwnInputs(t *testing.T) {
	spectest.Costly(t, func(t *rapid.T) {
		in := spectest.Drawn(t, 0.2)
		in.Cases = nil
		corners := []*schema.Installation{in}
		for range 4 {
			q := *spectest.Quantity(t, in)
			if share := spectest.Between(t, "share", 0.02, 0.4); q.Value > 0 && !q.Toleranced() && q.Possible.Contains(q.Value*(1+share)) {
				q.Min, q.Max = q.Value*(1-share), q.Value*(1+share)
				for i, c := range corners {
					corners = append(corners, c.With(q.At(q.Max)))
					corners[i] = c.With(q.At(q.Min))
				}
				in = in.With(q)
			}
		}
		surveyed := worst.Within(in, engine.Options{}, worst.Thorough)
		for _, corner := range corners {
			run := worst.InService(corner, engine.Options{})
			if surveyed.Errors != nil {
				return
			}
			for _, f := range run.Findings {
				got := surveyed.Find(f.Key())
				if got != nil && (f.Status.Severity() > got.Status.Severity() ||
					f.Status == got.Status && f.Comparison.HasMargin() && got.Comparison.HasMargin() && f.Comparison.Margin < got.Comparison.Margin-1e-6) {
					t.Errorf("%s: %s\nis worse than: %s", f.Name(), f.Message, got.Message)
				}
			}
		}
	})
}

package sweep

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A column is one number to show for each point.
type column struct {
	title string
	kind  units.Kind
	unit  units.Unit
	read  func(*checks.Result) float64
}

var percent = units.Unit{Symbol: "%", Scale: 0.01}

// columns finds each name among the results, or among the rules for its margin. BRAKE:NAME picks one brake's.
func columns(base *checks.Result, names []string, system units.System) (all []column, err error) {
	if base.Sheet == nil {
		return nil, nil
	}
	if names == nil {
		names = []string{"torque", "requiredTorque"}
	}
	offered, known := offers(base, system)
	for name := range strings.SplitSeq(strings.Join(names, ","), ",") {
		name, before := strings.TrimSpace(name), len(all)
		for _, o := range offered {
			if name == o.name || name == o.brake+":"+o.name || name == schema.Join("brakes", o.brake)+"."+o.name {
				if o.brake != "" && len(base.Installation.Brakes) > 1 {
					o.title = o.brake + ":" + o.title
				}
				all = append(all, o.column)
			}
		}
		if len(all) == before {
			return nil, fmt.Errorf("--show: no result or rule is named %q; %s", name, schema.Suggest(name, known))
		}
	}
	return all, nil
}

type offer struct {
	column
	brake, name string
}

func offers(base *checks.Result, system units.System) (all []offer, names []string) {
	nominal := ""
	if base.Tolerances != nil {
		nominal = "nominal " // margins and the verdict beside it are the worst case's
	}
	for _, s := range base.Sheet.Sections {
		for _, e := range s.Entries {
			if e.Name != "" {
				all = append(all, offer{column{nominal + e.Name, e.Kind, e.Kind.Unit(system), valueOf(s.Brake, e.Name)}, s.Brake, e.Name})
			}
		}
	}
	for _, f := range base.Findings {
		if f.Subject == "" {
			all = append(all, offer{column{f.Rule + " margin", units.Number, percent, marginOf(f.Brake, f.Rule)}, f.Brake, f.Rule})
		}
	}
	for _, o := range all {
		names = append(names, o.name)
	}
	slices.Sort(names)
	return all, slices.Compact(names)
}

func valueOf(brake, name string) func(*checks.Result) float64 {
	return func(r *checks.Result) float64 {
		if r.Sheet != nil {
			if e := r.Sheet.Lookup(brake, name); e != nil && e.Known() {
				return e.Value
			}
		}
		return math.NaN()
	}
}

func marginOf(brake, rule string) func(*checks.Result) float64 {
	return func(r *checks.Result) float64 {
		for _, f := range r.ByMargin() {
			if f.Rule == rule && f.Brake == brake {
				return f.Comparison.Margin
			}
		}
		return math.NaN()
	}
}

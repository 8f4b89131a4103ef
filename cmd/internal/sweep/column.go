package sweep

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A column is one number to show for each point.
type column struct {
	title string
	unit  units.Unit
	read  func(*checks.Result) float64
}

var percent = units.Unit{Symbol: "%", Scale: 0.01}

// columns finds each name among the results, or among the rules for its margin. BRAKE:NAME picks one brake's,
// and CASE@NAME a case's. A result is otherwise the base's, and a margin the least of any case.
func columns(base *checks.Result, names []string, system units.System) (all []column, err error) {
	if base.Sheet == nil {
		return nil, nil
	}
	offered, known := offers(base, system)
	if names == nil {
		names = slices.DeleteFunc([]string{"torque", "requiredTorque"}, func(name string) bool { return !slices.Contains(known, name) })
	}
	for name := range strings.SplitSeq(strings.Join(names, ","), ",") {
		name, before := strings.TrimSpace(name), len(all)
		for _, o := range offered {
			if o.answersTo(name) {
				if o.brake != "" && len(base.Installation.Brakes) > 1 {
					o.title = o.brake + ":" + o.title
				}
				o.title = inCase(o.inCase, o.title)
				if base.Tolerances != nil && !strings.HasSuffix(o.title, margin) {
					o.title = "nominal " + o.title // margins and the verdict beside it are the worst case's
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

// An offer is a column that --show can name.
type offer struct {
	column
	inCase, brake, name string
}

// margin ends the title of a rule's column.
const margin = " margin"

func (o offer) answersTo(name string) bool {
	spellings := []string{o.name, o.brake + ":" + o.name, schema.Join("brakes", o.brake) + "." + o.name}
	return slices.ContainsFunc(spellings, func(own string) bool { return name == inCase(o.inCase, own) })
}

func inCase(name, key string) string {
	if name == "" {
		return key
	}
	return name + "@" + key
}

func offers(base *checks.Result, system units.System) (all []offer, names []string) {
	for _, state := range base.Installation.States() {
		for _, s := range base.SheetOf(state.Case).Sections {
			for _, e := range s.Entries {
				if e.Name != "" {
					c := column{e.Name, e.Kind.Unit(system), valueOf(state.Case, s.Brake, e.Name)}
					all = append(all, offer{c, state.Case, s.Brake, e.Name})
				}
			}
		}
	}
	offered := map[sheet.Key]bool{}
	for _, f := range base.EveryFinding() {
		for _, key := range []sheet.Key{{Rule: f.Rule, Brake: f.Brake}, f.Key()} {
			if f.Subject == "" && !offered[key] {
				offered[key] = true
				c := column{f.Rule + margin, percent, marginOf(key)}
				all = append(all, offer{c, key.Case, f.Brake, f.Rule})
			}
		}
	}
	for _, o := range all {
		names = append(names, inCase(o.inCase, o.name))
	}
	slices.Sort(names)
	return all, slices.Compact(names)
}

func valueOf(inCase, brake, name string) func(*checks.Result) float64 {
	return func(r *checks.Result) float64 {
		if s := r.SheetOf(inCase); s != nil {
			if e := s.Lookup(brake, name); e != nil && e.Known() {
				return e.Value
			}
		}
		return math.NaN()
	}
}

// marginOf reads the least margin of a rule for a brake, in the key's case or else in any. A failure without one leaves none.
func marginOf(key sheet.Key) func(*checks.Result) float64 {
	return func(r *checks.Result) float64 {
		var least *sheet.Finding
		for _, f := range r.EveryFinding() {
			meant := f.Rule == key.Rule && f.Brake == key.Brake && (key.Case == "" || f.Case == key.Case)
			if meant && (least == nil || sheet.CompareMargins(&f, least) < 0) {
				least = &f
			}
		}
		if least == nil || !least.Comparison.HasMargin() {
			return math.NaN()
		}
		return least.Comparison.Margin
	}
}

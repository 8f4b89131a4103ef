package checks

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// Tolerances says how the worst cases were found.
type Tolerances struct {
	Inputs, Corners int
	// Searched says that there were too many corners to try all, so a worse one may exist.
	Searched bool
	Workings []Working // only in an illustrated result
}

// A Working is the calculation at one corner, for the findings that it governs.
type Working struct {
	Corner   sheet.Corner
	Findings []*sheet.Finding
	// Sheet holds the steps that the corner changes and those findings rest on.
	Sheet *sheet.Sheet
}

// workings returns the working at each governing corner, that of the least margin first.
func workings(r *Result, system units.System) (all []Working) {
	var governed []*sheet.Finding
	for i := range r.Findings {
		if r.Findings[i].Corner != nil {
			governed = append(governed, &r.Findings[i])
		}
	}
	slices.SortStableFunc(governed, sheet.CompareMargins)
	for _, f := range governed {
		i := slices.IndexFunc(all, func(w Working) bool { return w.Corner.Equal(f.Corner) })
		if i < 0 {
			i, all = len(all), append(all, Working{Corner: f.Corner})
		}
		all[i].Findings = append(all[i].Findings, f)
	}
	for i, w := range all {
		all[i].Sheet = excerpt(engine.Evaluate(worst.Pin(r.Installation, w.Corner), engine.Options{Units: system}), w)
	}
	return all
}

func excerpt(run *engine.Run, w Working) *sheet.Sheet {
	needed := map[calc.Term]bool{}
	for _, f := range w.Findings {
		engine.Trace(run.Find(f.Key()).Terms, func(t calc.Term) { needed[t] = true })
	}
	moved := func(t calc.Term) (moved bool) {
		engine.Trace([]calc.Term{t}, func(t calc.Term) {
			moved = moved || t.Input != nil && slices.ContainsFunc(w.Corner, func(e sheet.End) bool { return e.Path == t.Input.Path })
		})
		return moved
	}
	for _, s := range run.Sheet.Sections {
		s.Entries = slices.DeleteFunc(s.Entries, func(t calc.Term) bool { return !needed[t] || !moved(t) })
		s.Intro, s.Tables = "", nil
	}
	return run.Sheet
}

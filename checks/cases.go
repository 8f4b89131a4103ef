package checks

import (
	"slices"

	"brakelint.dev/checks/internal/worst"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// A Case is an installation's evaluation in one of its cases. Its findings are among the result's.
type Case struct {
	Name         string
	Installation *schema.Installation // as it stands in the case
	Sheet        *sheet.Sheet         // at the nominal values
	// Repeats holds the findings that the result leaves out, because the base has the same.
	Repeats []sheet.Finding
}

// addCases must follow the waivers, since a case repeats a waived finding only if it is waived there too.
func (r *Result) addCases(cases []worst.Case) {
	if cases == nil {
		return
	}
	index, inBase := map[string]int{}, map[sheet.Key]sheet.Finding{}
	for i, c := range cases {
		index[c.Installation.Case] = i
		r.Cases = append(r.Cases, Case{Name: c.Installation.Case, Installation: c.Installation, Sheet: c.Sheet})
	}
	r.Findings = slices.DeleteFunc(r.Findings, func(f sheet.Finding) bool {
		key := f.Key()
		if key.Case = ""; f.Case == "" {
			inBase[key] = f
			return false
		}
		base, ok := inBase[key]
		if ok = ok && f.Repeats(&base); ok {
			r.Cases[index[f.Case]].Repeats = append(r.Cases[index[f.Case]].Repeats, f)
		}
		return ok
	})
}

// EveryFinding returns the findings, followed by those that the cases repeat.
func (r *Result) EveryFinding() []sheet.Finding {
	all := slices.Clip(r.Findings)
	for _, c := range r.Cases {
		all = append(all, c.Repeats...)
	}
	return all
}

// SheetOf returns the sheet of a case, or with "" of the base. It is nil if there is none.
func (r *Result) SheetOf(inCase string) *sheet.Sheet {
	if inCase == "" {
		return r.Sheet
	}
	if i := slices.IndexFunc(r.Cases, func(c Case) bool { return c.Name == inCase }); i >= 0 {
		return r.Cases[i].Sheet
	}
	return nil
}

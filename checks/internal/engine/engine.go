// Package engine evaluates one set of input values: it builds the models, then runs the rules on them.
package engine

import (
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/policy"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// A Finding is a rule's finding with the numbers behind it and the inputs that might mend it.
type Finding struct {
	sheet.Finding
	Terms []calc.Term
	Knobs []rule.Knob
	// Weighed holds the terms of the comparisons that the rule made and did not report.
	Weighed []calc.Term
	Over    calc.Range // its rule's
	Varied  calc.Range // in its State
}

// Bad reports whether the finding fails or warns.
func (f *Finding) Bad() bool { return f.Status == sheet.Fail || f.Status == sheet.Warn }

// A Run is one evaluation. With errors, it has no findings.
type Run struct {
	Sheet    *sheet.Sheet
	Findings []Finding
	Errors   schema.Errors
	// Spans are the other states that the models ask to be judged in.
	Spans []calc.Span
	// Unmatched holds a fault for each requirement that names no result here. Another case may have it.
	Unmatched schema.Errors
	// Uneven is that of the book.
	Uneven bool
	lacks  []schema.Field
}

// Find returns the finding with a key, or nil.
func (r *Run) Find(key sheet.Key) *Finding {
	for i := range r.Findings {
		if r.Findings[i].Key() == key {
			return &r.Findings[i]
		}
	}
	return nil
}

// Evaluate is a pure function of the installation's values. It ignores cases, tolerances and waivers.
func Evaluate(in *schema.Installation, o Options) *Run {
	if errs := in.Validate(); errs != nil {
		return &Run{Errors: errs}
	}
	rules := o.rules(in.Case != "")
	book := &calc.Book{Units: o.Units, Illustrated: o.Illustrated, Varied: o.Varied, Wanted: o.wanted(rules)}
	bounded := slices.ContainsFunc(rules, readsResults)
	if bounded {
		book.Asked = policy.Asked(in, o.Varied)
	}
	run, spec := &Run{Sheet: &book.Sheet}, build(in, book, func(category string) bool { return o.reads(rules, category) })
	if book.Errors == nil && bounded {
		spec.Bounds, run.Unmatched = policy.Bounds(in, book)
		spec.Models = append(spec.Models, policy.Claims(in, book)...)
	}
	if book.Errors != nil {
		return &Run{Errors: book.Errors}
	}
	run.Findings = judge(in, spec.Subjects(), rules, o)
	run.Spans, run.Uneven, run.lacks = book.Spans, book.Uneven, book.Lacks
	if !o.Undecided {
		run.Findings = slices.DeleteFunc(run.Findings, func(f Finding) bool {
			return (f.Status == sheet.Warn || f.Status == sheet.Skipped) && policy.Conformity.Makes(f.Rule)
		})
	}
	return run
}

func build(in *schema.Installation, book *calc.Book, reads func(category string) bool) *policy.Spec {
	m, s := &machine.Machine{Installation: in, Book: book}, book.Section("", "The machine", "")
	model := machines[in.Machine.Kind.Typed](m, s)
	m.Limits = limits.Resolve(in, "", s)
	spec := &policy.Spec{Installation: in, Limits: []*limits.Set{m.Limits}}
	brakes, limitsOf := make([]*brake.Brake, len(in.Brakes)), map[string]*limits.Set{}
	for i := range in.Brakes {
		kind := in.Brakes[i].Kind.Typed
		if limitsOf[kind] == nil {
			limitsOf[kind] = limits.Resolve(in, kind, calc.Section{})
			spec.Limits = append(spec.Limits, limitsOf[kind])
		}
		b := brake.New(&in.Brakes[i], in, limitsOf[kind], book)
		b.Kind = kinds[kind](b)
		for _, a := range analyses {
			if a.Equip != nil {
				a.Equip(b)
			}
		}
		brakes[i] = b
	}
	if book.Errors != nil {
		return nil
	}
	m.Brakes = motion.Mark(brakes)
	spec.Models = m.Run(model)
	seeksFrictions := book.Varied&calc.Loads == 0 && book.Wanted&calc.Frictions != 0
	for _, b := range brakes {
		spec.Models = append(spec.Models, b.Finish()...)
		for _, a := range analyses {
			if reads(a.Category) || seeksFrictions && a.Spans != nil && a.Spans(b) {
				spec.Models = append(spec.Models, a.Run(b)...)
			}
		}
	}
	return spec
}

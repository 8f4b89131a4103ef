package worst

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/engine"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// InService judges one set of inputs through the states that its models say it meets. The sheet is that of the stated values.
func InService(in *schema.Installation, o engine.Options) *engine.Run { return inService(in, o, false) }

// Roughly is InService with all linings at one end or all at the other. It serves to guess at a value, which must then be tried in full.
func Roughly(in *schema.Installation, o engine.Options) *engine.Run { return inService(in, o, true) }

func inService(in *schema.Installation, o engine.Options, rough bool) *engine.Run {
	run := engine.Evaluate(in, o)
	if !slices.ContainsFunc(run.Spans, func(s calc.Span) bool { return s.Values != nil }) {
		return run
	}
	o.Illustrated = false
	t := tour{in: in, options: o, worst: run, rough: rough}
	t.loads(nil, run, o)
	t.frictions()
	t.wear(o)
	if run.Errors != nil {
		return &engine.Run{Errors: run.Errors}
	}
	for i := range run.Findings {
		if f := &run.Findings[i]; f.State != nil {
			f.Message += "; it is worst with " + f.State.String()
		}
	}
	return run
}

// A tour visits states, and keeps each finding as it stands in its worst.
type tour struct {
	in      *schema.Installation
	options engine.Options
	worst   *engine.Run
	given   []setting // in every state that it visits
	linings []*lining
	rough   bool
}

// A setting is a value of a span's input.
type setting struct {
	*calc.Span
	value float64
}

// loads visits the other loads that a state asks for, and leaves its findings at their worst.
func (t *tour) loads(settings []setting, from *engine.Run, o engine.Options) {
	for i := range from.Spans {
		if span := &from.Spans[i]; span.Range == calc.Loads {
			for _, load := range span.Values {
				keepWorse(from, t.evaluate(append(slices.Clip(settings), setting{span, load}), o))
			}
		}
	}
}

// wear makes the whole tour again with every lining worn.
func (t *tour) wear(o engine.Options) {
	worn := tour{in: t.in, options: o, rough: t.rough}
	var sooner []rule.Knob
	for i := range t.worst.Spans {
		if span := &t.worst.Spans[i]; span.Range == calc.Wear {
			worn.given, sooner = append(worn.given, setting{span, span.Values[0]}), append(sooner, rule.Lower(span.Input))
		}
	}
	if worn.given == nil {
		return
	}
	worn.worst = worn.evaluate(nil, o)
	worn.loads(nil, worn.worst, o)
	worn.frictions()
	for i := range worn.worst.Findings {
		f := &worn.worst.Findings[i]
		f.Knobs = slices.Concat(sooner, f.Knobs)
	}
	keepWorse(t.worst, worn.worst)
}

func (t *tour) evaluate(settings []setting, o engine.Options) *engine.Run {
	settings = slices.Concat(t.given, settings)
	pinned, state := make([]schema.Quantity, len(settings)), make(sheet.State, len(settings))
	for i, s := range settings {
		o.Varied |= s.Range
		pinned[i], state[i] = s.Input.At(s.value), sheet.Condition{Path: s.Input.Path, Value: s.value, Text: s.Words(s.value)}
	}
	run := engine.Evaluate(t.in.With(pinned...), o)
	for i := range run.Findings {
		run.Findings[i].State, run.Findings[i].Varied = state, o.Varied
	}
	for i := range run.Errors {
		run.Errors[i].Cause = "with " + state.String() + ", " + run.Errors[i].Cause
	}
	return run
}

// keepWorse gives a run those of another's findings that are worse than its own, and the first errors met.
func keepWorse(run, other *engine.Run) {
	if run.Errors == nil {
		run.Errors = other.Errors
	}
	for _, f := range other.Findings {
		if known := run.Find(f.Key()); known == nil && f.Bad() {
			run.Findings = append(run.Findings, f)
		} else if known != nil && scoreOf(&f.Finding).worseThan(scoreOf(&known.Finding)) {
			f.Weighed = slices.Concat(f.Weighed, known.Terms, known.Weighed)
			*known = f
		}
	}
}

// Working returns the evaluation that gave a finding: in its case, at its corner and in its state.
func Working(in *schema.Installation, f *engine.Finding, system units.System) *engine.Run {
	in = Pin(in, f.Case, f.Corner)
	for _, c := range f.State {
		in = in.With(in.Quantity(c.Path).At(c.Value))
	}
	return engine.Evaluate(in, engine.Options{Units: system, Varied: f.Varied, Illustrated: true})
}

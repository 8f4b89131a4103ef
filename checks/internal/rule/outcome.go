package rule

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

type state int

// The zero state is broken, so that a mistake never passes.
const (
	broken state = iota
	held
	unchecked
)

// An Outcome is what a rule found. Its methods add detail, and return it.
type Outcome struct {
	state      state
	comparison *sheet.Comparison
	needs      []schema.Field
	undefined  string
	message    string
	notes      []string
	remedy     string
	source     string
	subject    string
	name       string
	warns      bool
	pos        schema.Position

	// Terms are the numbers compared, and Knobs the inputs to try for a remedy, best first.
	Terms []calc.Term
	Knobs []Knob
}

// That is the outcome of a condition that compares no numbers.
func That(holds bool, format string, args ...any) *Outcome {
	o := &Outcome{message: fmt.Sprintf(format, args...)}
	if holds {
		o.state = held
	}
	return o
}

// Unchecked is the outcome of a rule that some of these terms leave without its data.
func Unchecked(terms ...calc.Term) *Outcome {
	o := &Outcome{state: unchecked}
	o.needs, o.undefined = calc.Gaps(terms...)
	return o
}

// Compare is the outcome of a relation between two terms. NaN and infinity never pass.
func Compare(actual calc.Term, relation sheet.Relation, limit calc.Term) *Outcome {
	o := Unchecked(actual, limit)
	o.Terms, o.source = []calc.Term{actual, limit}, limit.Source
	switch {
	case o.needs != nil || o.undefined != "":
	case !calc.Known(actual, limit):
		o.state, o.message = broken, fmt.Sprintf("the %s or the %s has no finite value", actual.Title, limit.Title)
	default:
		o.comparison = &sheet.Comparison{Title: actual.Title, Actual: actual.Value, Limit: limit.Value, Kind: actual.Kind, Relation: relation}
		if o.state = broken; o.comparison.Holds() {
			o.state = held
		}
		o.From(0)
	}
	return o
}

// AtLeast is the outcome of actual ≥ limit.
func AtLeast(actual, limit calc.Term) *Outcome { return Compare(actual, sheet.AtLeast, limit) }

// AtMost is the outcome of actual ≤ limit.
func AtMost(actual, limit calc.Term) *Outcome { return Compare(actual, sheet.AtMost, limit) }

// Worst returns the outcome that matters most: broken before unchecked, then the least margin.
func Worst(outcomes ...*Outcome) *Outcome {
	worst := outcomes[0]
	rank := func(o *Outcome) int { return map[state]int{broken: 2, unchecked: 1}[o.state] }
	for _, o := range outcomes[1:] {
		if rank(o) > rank(worst) || rank(o) == rank(worst) && o.comparison != nil && worst.comparison != nil && o.tighterThan(worst) {
			worst = o
		}
	}
	return worst
}

func (o *Outcome) tighterThan(other *Outcome) bool {
	a, b := o.comparison, other.comparison
	if math.IsNaN(a.Margin) || math.IsNaN(b.Margin) {
		return a.Slack() < b.Slack()
	}
	return a.Margin < b.Margin
}

// Holds reports whether the rule was checked and holds.
func (o *Outcome) Holds() bool { return o.state == held }

// Broken reports whether the rule was checked and does not hold.
func (o *Outcome) Broken() bool { return o.state == broken }

// From measures the margin against the limit's distance from a base, such as ambient.
func (o *Outcome) From(base float64) *Outcome {
	if c := o.comparison; c != nil {
		c.Margin = c.Slack() / math.Abs(c.Limit-base)
		if c.Limit == base || c.Relation == sheet.Equal {
			c.Margin = math.NaN()
		}
	}
	return o
}

// Vital breaks the rule if the design leaves a term undefined, as a stop that never ends does a distance.
func (o *Outcome) Vital() *Outcome {
	if o.state == unchecked && o.needs == nil {
		o.state, o.message = broken, o.undefined
	}
	return o
}

// Mend adds the inputs to try for a remedy. The finding points at the first that the spec gives.
func (o *Outcome) Mend(knobs ...Knob) *Outcome {
	for _, k := range knobs {
		if k.Input.Known() {
			o.Knobs = append(o.Knobs, k)
		}
		if k.Input.Given() && o.pos.Line == 0 {
			o.pos = k.Input.Pos
		}
	}
	return o
}

// At points the finding at a field.
func (o *Outcome) At(f schema.Field) *Outcome {
	o.pos = f.Pos
	return o
}

// Note adds a remark to the message of a rule that was checked.
func (o *Outcome) Note(format string, args ...any) *Outcome {
	o.notes = append(o.notes, fmt.Sprintf(format, args...))
	return o
}

// Say replaces the message that a comparison would give.
func (o *Outcome) Say(format string, args ...any) *Outcome {
	if o.comparison != nil || o.state == unchecked && o.needs == nil && o.undefined == "" {
		o.message = fmt.Sprintf(format, args...)
	}
	return o
}

// Remedy sets the remedy to give if no knob mends the finding.
func (o *Outcome) Remedy(format string, args ...any) *Outcome {
	o.remedy = fmt.Sprintf(format, args...)
	return o
}

// Cite sets the source of the limit.
func (o *Outcome) Cite(source string) *Outcome {
	o.source = source
	return o
}

// About tells this outcome from the rule's others.
func (o *Outcome) About(subject string) *Outcome {
	o.subject = subject
	return o
}

// Named puts the user's own name in place of NAME in the rule's id.
func (o *Outcome) Named(name string) *Outcome {
	o.name = name
	return o
}

// Warning makes this outcome warn where its rule would fail.
func (o *Outcome) Warning() *Outcome {
	o.warns = true
	return o
}

// Finding puts the outcome in words. at is the subject's own field, for lack of a better position.
func (o *Outcome) Finding(r *Rule, brake string, at schema.Field, system units.System) sheet.Finding {
	f := sheet.Finding{
		Rule: r.ID, Brake: brake, Subject: o.subject, Status: sheet.Pass, Message: o.message,
		Source: cmp.Or(o.source, r.Source), Pos: cmp.Or(o.pos, at.Pos), Comparison: o.comparison,
	}
	if o.name != "" {
		f.Rule = strings.Replace(r.ID, "NAME", o.name, 1)
	}
	if o.state == unchecked {
		return o.skipped(f, at)
	}
	if f.Message == "" {
		f.Message = o.describe(system)
	}
	f.Message = strings.Join(append([]string{f.Message}, o.notes...), "; ")
	if o.state == broken {
		f.Status, f.Remedy = sheet.Fail, cmp.Or(o.remedy, r.Advice())
		if r.Warns || o.warns {
			f.Status = sheet.Warn
		}
	}
	return f
}

// Advice returns the first sentence of the manual's remedy, as a finding words it.
func (r *Rule) Advice() string {
	first, _, _ := strings.Cut(r.Remedy, ". ")
	return strings.ToLower(first[:1]) + strings.TrimSuffix(first[1:], ".")
}

func (o *Outcome) skipped(f sheet.Finding, at schema.Field) sheet.Finding {
	f.Status, f.Source = sheet.Skipped, ""
	if o.needs == nil {
		f.Message, f.Remedy = "not checked: "+cmp.Or(o.message, o.undefined), cmp.Or(o.remedy, "mend that failure first")
		return f
	}
	f.Needs = relatives(o.needs, at)
	fields := List(f.Needs)
	f.Message, f.Remedy, f.Pos = "not checked: it needs "+fields, "add "+fields, o.needs[0].Pos
	return f
}

func (o *Outcome) describe(system units.System) string {
	c := o.comparison
	verb := map[sheet.Relation][2]string{
		sheet.AtLeast: {"is below", "meets"}, sheet.Above: {"is not above", "is above"},
		sheet.AtMost: {"is above", "is within"}, sheet.Below: {"is not below", "is below"},
		sheet.Equal: {"differs from", "equals"},
	}[c.Relation][o.state]
	actual, limit := c.Format(system)
	return fmt.Sprintf("%s %s %s the %s of %s", c.Title, actual, verb, o.Terms[1].Title, limit)
}

// Relative shortens a path that lies within a brake, as a finding about that brake names it.
func Relative(path string, brake schema.Field) string {
	return strings.TrimPrefix(path, brake.Path+".")
}

// Lacked lists the fields that terms lack, as a finding about that brake names them.
func Lacked(brake schema.Field, terms ...calc.Term) string {
	needs, _ := calc.Gaps(terms...)
	return List(relatives(needs, brake))
}

func relatives(fields []schema.Field, brake schema.Field) (paths []string) {
	for _, f := range fields {
		paths = append(paths, Relative(f.Path, brake))
	}
	return paths
}

// List joins words as prose does.
func List(words []string) string {
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " and " + words[last]
	}
	return strings.Join(words, "")
}

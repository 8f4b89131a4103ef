package rule

import (
	"cmp"
	"strings"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// Finding returns the outcome as a finding that has no words yet.
func (o *Outcome) Finding(r *Rule, brake string) sheet.Finding {
	f := sheet.Finding{Rule: r.ID, Brake: brake, Subject: o.subject, Status: sheet.Pass, Comparison: o.comparison}
	if o.name != "" {
		f.Rule = r.For(o.name)
	}
	switch o.state {
	case unchecked:
		f.Status = sheet.Skipped
	case broken:
		if f.Status, f.Unwaivable = sheet.Fail, o.unwaivable; r.Warns || o.warns {
			f.Status = sheet.Warn
		}
	}
	return f
}

// Word gives the outcome's finding its words and its place. at is the subject's own field, for lack of a better position.
func (o *Outcome) Word(f *sheet.Finding, r *Rule, at *schema.Field, system units.System) {
	if f.Pos = cmp.Or(o.pos, at.Pos); o.state == unchecked {
		o.wordSkipped(f, at)
		return
	}
	if f.Source, f.Message = cmp.Or(o.source, r.Source), o.message; f.Message == "" {
		f.Message = o.describe(system)
	}
	for _, note := range o.notes {
		f.Message += "; " + note
	}
	if o.state == broken {
		f.Remedy = cmp.Or(o.remedy, r.Advice())
	}
}

// Advice returns the first sentence of the manual's remedy, as a finding words it.
func (r *Rule) Advice() string {
	first, _, _ := strings.Cut(r.Remedy, ". ")
	return strings.ToLower(first[:1]) + strings.TrimSuffix(first[1:], ".")
}

func (o *Outcome) wordSkipped(f *sheet.Finding, at *schema.Field) {
	if o.needs == nil {
		f.Message, f.Remedy = "not checked: "+cmp.Or(o.message, o.undefined), cmp.Or(o.remedy, "mend that failure first")
		return
	}
	f.Needs = relatives(o.needs, *at)
	fields := List(f.Needs)
	f.Message, f.Remedy, f.Pos = "not checked: it needs "+fields, "add "+fields, o.needs[0].Pos
}

var verbs = map[sheet.Relation][2]string{
	sheet.AtLeast: {broken: "is below", held: "meets"},
	sheet.Above:   {broken: "is not above", held: "is above"},
	sheet.AtMost:  {broken: "is above", held: "is within"},
	sheet.Below:   {broken: "is not below", held: "is below"},
	sheet.Equal:   {broken: "differs from", held: "equals"},
}

func (o *Outcome) describe(system units.System) string {
	c := o.comparison
	actual, limit := c.Format(system)
	return c.Title + " " + actual + " " + verbs[c.Relation][o.state] + " the " + o.Terms[1].Title + " of " + limit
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

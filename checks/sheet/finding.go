package sheet

import (
	"math"

	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Rule is a check's identity and manual.
type Rule struct {
	ID      string // category/name
	Summary string // what holds when it passes, in one sentence
	Why     string
	Formula string
	Limit   string // the limit and its source, in words
	Remedy  string
	Warns   bool   // it warns where others fail
	Source  string // what a finding cites if its limit has no source of its own

	// Avoid and Prefer are edits to the starter spec for the machine kind Example.
	// With the first the rule does not hold; with the second it does.
	Example, Avoid, Prefer string
}

// A Status is the outcome of one rule.
type Status string

// The statuses.
const (
	Pass    Status = "pass"
	Warn    Status = "warn"
	Fail    Status = "fail"
	Waived  Status = "waived"
	Skipped Status = "skipped"
)

// Severity orders statuses from a pass, 0, to a failure.
func (s Status) Severity() int {
	switch s {
	case Fail:
		return 4
	case Warn:
		return 3
	case Waived:
		return 2
	case Skipped:
		return 1
	}
	return 0
}

// A Finding is one rule's outcome for an installation or one of its brakes.
type Finding struct {
	Rule    string
	Brake   string // empty for the whole installation
	Subject string // tells apart several findings of one rule, as by a field's path
	Status  Status
	Message string
	Remedy  string
	Source  string // of the limit
	Pos     schema.Position

	Comparison *Comparison    // nil if no numbers were compared
	Needs      []string       // the fields that would let a skipped rule run
	Waiver     *schema.Waiver // set if the status is Waived

	// With tolerances, the finding is that of the worst case.
	Corner  Corner      // the ends that make it the worst; empty if nominal is as bad as any
	Nominal *Comparison // set if Corner is
}

// A Key identifies a finding within its installation.
type Key struct{ Rule, Brake, Subject string }

// Key returns the finding's identity.
func (f *Finding) Key() Key { return Key{f.Rule, f.Brake, f.Subject} }

// Margin returns the finding's margin, if it has one.
func (f *Finding) Margin() (float64, bool) {
	if f.Comparison == nil || math.IsNaN(f.Comparison.Margin) {
		return 0, false
	}
	return f.Comparison.Margin, true
}

// A Relation is how an actual value must stand to its limit.
type Relation string

// The relations.
const (
	AtLeast Relation = "≥"
	Above   Relation = ">"
	AtMost  Relation = "≤"
	Below   Relation = "<"
	Equal   Relation = "="
)

// A Comparison is an actual value against its limit, both finite and in SI.
type Comparison struct {
	Title         string // of the actual value
	Actual, Limit float64
	Kind          units.Kind
	Relation      Relation
	// Margin is the distance to the limit over the limit, positive when passing. For a
	// temperature it is over the limit's rise above ambient. It is NaN for a limit of zero.
	Margin float64
}

// Slack returns how far the actual value is on the passing side of the limit, in SI.
func (c *Comparison) Slack() float64 {
	switch {
	case units.Same(c.Actual, c.Limit):
		return 0
	case c.Relation == AtLeast || c.Relation == Above:
		return c.Actual - c.Limit
	case c.Relation == Equal:
		return -math.Abs(c.Actual - c.Limit)
	}
	return c.Limit - c.Actual
}

// Holds reports whether the relation holds, allowing for rounding error.
func (c *Comparison) Holds() bool {
	if c.Relation == Above || c.Relation == Below {
		return c.Slack() > 0
	}
	return c.Slack() >= 0
}

// Format prints both values with enough figures that a failure never looks like a pass.
func (c *Comparison) Format(system units.System) (actual, limit string) {
	unit, figures := c.Kind.Unit(system), units.Figures
	if c.Slack() != 0 {
		figures = unit.FiguresToTell(c.Actual, c.Limit)
	}
	return unit.Format(c.Actual, figures), unit.Format(c.Limit, figures)
}

// FormatMargin prints a margin as a signed percentage, rounded down so that it never flatters.
func FormatMargin(margin float64) string {
	percent := margin * 100
	if percent == 0 {
		return "0%"
	}
	step := math.Min(0.1, math.Pow(10, math.Floor(math.Log10(math.Abs(percent)))))
	if math.Abs(percent) >= 100 {
		step = 1
	}
	text := units.Round(math.Floor(percent/step+1e-6)*step, 3) + "%"
	if percent > 0 {
		return "+" + text
	}
	return text
}

// A Corner is a choice of ends for toleranced inputs.
type Corner []End

// An End is one end of an input's tolerance.
type End struct {
	Path  string
	High  bool
	Value float64 // in SI
	Text  string  // the value in the unit that the spec uses
}

func (c Corner) String() string {
	text := ""
	for i, end := range c {
		if i > 0 {
			text += ", "
		}
		text += end.Path + map[bool]string{false: " low (", true: " high ("}[end.High] + end.Text + ")"
	}
	return text
}

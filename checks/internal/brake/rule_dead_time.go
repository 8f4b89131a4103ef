package brake

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// DeadTime is the rule stop/dead-time.
var DeadTime = rule.New(sheet.Rule{
	ID:      "stop/dead-time",
	Title:   "Allowance for dead time",
	Warns:   true,
	Summary: "The spec gives the dead time.",
	Why: "No brake acts at once. Without deadTime the stop is worked for one that does, " +
		"and comes out shorter and cooler than it will be.",
	Formula: "deadTime is given",
	Limit:   "None.",
	Remedy:  "Add deadTime: the time from the trip until the torque starts to rise.",
	Source:  "project default",
	Example: "crane",
	Avoid:   `// without brakes.main.deadTime`,
	Prefer:  `brakes: main: deadTime: "0.2 s"`,
}, deadTime).AsStated()

func deadTime(b *Brake) *rule.Outcome {
	given := b.Spec.DeadTime
	switch {
	case len(b.Stops) == 0:
		return nil
	case given.Given():
		return rule.That(true, "the stop allows for a dead time of %s", given.Typed).At(given.Field).Note("%s", b.Stops[0].Caveat)
	case b.Stops[0].Time.Needs != nil:
		return rule.Unchecked(b.Stops[0].Time, calc.Lacking(units.Time, "t_0", b.Spec.Field, "deadTime"))
	}
	return rule.That(false, "no deadTime is given, so the stop is worked for a brake that acts at once").
		Note("%s", b.Stops[0].Caveat).Remedy(`add the measured or catalogue figure, as in deadTime: "0.2 s"`)
}

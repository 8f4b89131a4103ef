package hoist

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Drop is the rule stop/drop.
var Drop = rule.New(sheet.Rule{
	ID:      "stop/drop",
	Title:   "Drop of the load",
	Warns:   true,
	Summary: "A crane or drawworks stops within two seconds of travel.",
	Why: "A brake that holds the load may still let it fall a long way first. The rule stands in where the " +
		"spec sets no maxStopDistance.",
	Formula: "stop.distance ≤ 2 s × speed",
	Limit:   "2 s, a project default.",
	Remedy:  "Brake harder or sooner, or set limits.maxStopDistance to what the site allows.",
	Source:  "project default",
	Example: "crane",
	Avoid:   `brakes: main: deadTime: "0.6 s"`,
	Prefer:  `brakes: main: deadTime: "0.2 s"`,
}, drop)

func drop(l *lowering) *rule.Outcome {
	if l.dropLimit == nil {
		return nil
	}
	return rule.AtMost(l.Distance, l.dropLimit).Vital().Mend(l.Harder...)
}

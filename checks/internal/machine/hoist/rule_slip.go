package hoist

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Slip is the rule traction/slip.
var Slip = rule.New(sheet.Rule{
	ID:      "traction/slip",
	Title:   "Rope slip in braking",
	Summary: "No stop makes a friction hoist's ropes slip.",
	Why: "Once the ropes slip, the brake holds the sheave and the conveyance runs on. All brakes act, either way, at every " +
		"load from minLoad up. A stop that passes the slip limit itself cannot be waived.",
	Formula: "each peak deceleration ≤ limits.slipShare × its slip limit",
	Limit:   "0.85, from Czech Decree 415/2003 §21(2).",
	Remedy:  "Brake more gently, make both conveyances heavier, or widen the wrap.",
	Example: "friction-hoist",
	Avoid:   `brakes: safety: pairs: 20`,
	Prefer:  `brakes: safety: pairs: 14`,
}, slip).AtEveryLoad()

func slip(t *together) *rule.Outcome {
	r := t.hoist.ropes
	if r == nil {
		return nil
	}
	grips := func(peak calc.Term, d motion.Direction) *rule.Outcome {
		o := rule.AtMost(peak, r.allowed[d])
		if rule.AtMost(peak, r.limit[d]).Broken() {
			o.Unwaivable().Note("the ropes slip from %s, which no waiver excuses", t.section.Book.Show(r.limit[d]))
		}
		return o
	}
	return rule.Worst(grips(t.lowering, motion.Forward), grips(t.upPeak, motion.Raising)).
		Mend(machine.Softer(t.hoist.m.Brakes...)...).Mend(r.grippier()...)
}

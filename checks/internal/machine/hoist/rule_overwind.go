package hoist

import (
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// Overwind is the rule stop/overwind.
var Overwind = rule.New(sheet.Rule{
	ID:      "stop/overwind",
	Title:   "Overwind",
	Summary: "A stop from the approach speed fits the clearance.",
	Why: "Beyond the clearance the conveyance hits the headframe or the sump. A light load coasts much further " +
		"than a full one, so coasting control fails without approach and minLoad.",
	Formula: "the longest stop from approach.speed, either way and at any load, ≤ approach.clearance",
	Limit:   "machine.approach.clearance, from the spec.",
	Remedy:  "Approach more slowly, or allow more clearance.",
	Example: "mine-hoist",
	Avoid:   `machine: approach: speed: "8 m/s"`,
	Prefer:  `machine: approach: speed: "1.5 m/s"`,
}, fitsClearance).AtEveryLoad()

func fitsClearance(o *overwind) *rule.Outcome {
	spec := o.hoist.spec
	if o.Capacity.Control.Mode == schema.ModeCoasting && (!spec.Approach.Given() || !spec.MinLoad.Given()) {
		return rule.That(false, "under coasting control a light load may overwind, and the spec cannot show that it does not").
			At(o.Spec.Disc.Control.Mode.Field).Remedy(`give machine.approach and machine.minLoad, as in minLoad: "40 kN"`)
	}
	return rule.AtMost(o.distance, o.hoist.clearance()).Vital().
		Mend(rule.Lower(&spec.Approach.Speed), rule.Raise(&spec.Approach.Clearance)).Mend(machine.Harder(motion.Marked{Brake: o.Brake})...)
}

package machine

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// SlackRope is the rule stop/slack-rope.
var SlackRope = rule.New(sheet.Rule{
	ID:      "stop/slack-rope",
	Summary: "A raised load does not overrun its rope.",
	Why: "If the drum stops faster than gravity slows the load, the rope goes slack. The load then falls back " +
		"on it, and can break it. All brakes act, with the worse of the two loads.",
	Formula: "raising.peakDeceleration < g·sin(incline)",
	Limit:   "The load's own deceleration.",
	Remedy:  "Brake more gently when raising, as with selective or coasting control.",
	Source:  "mechanics",
	Example: "mine-hoist",
	Avoid: `machine: {load: "800 kN", incline: "14°"}
brakes: safety: control: mode: "single"`,
	Prefer: `machine: {load: "800 kN", incline: "14°"}
brakes: safety: control: mode: "coasting"`,
}, slackRope)

func slackRope(h *hoist) *rule.Outcome {
	return h.noteLoads(rule.Compare(h.raisingPeak, sheet.Below, h.freeFall).Mend(h.softer()...))
}

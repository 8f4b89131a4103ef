package hoist

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

func (l *lowering) figures(aside calc.Section, down motion.Stopped) []sheet.Figure {
	h, v := l.hoist, l.speed.Value
	traces := []motion.Trace{down.Trace("lowering", h.arm.Value)}
	up := h.spin(motion.Raising, h.ω, upward(aside, l.Marked)).Stop(aside, "", "", "up")
	if l.Stop.Repeats() && up.Time.Known() {
		traces = append(traces, up.Trace("raising", h.arm.Value))
	}
	figures := motion.Figures(sheet.Axis{Label: "load's speed", Kind: units.Speed},
		sheet.Axis{Label: "torque at the drum", Kind: units.Torque}, traces...)
	figures[1].Series = append(figures[1].Series, calc.Levels(h.torque)...)

	curve := calc.Sample(v/100, v, 50, func(v float64) float64 { return v / l.spin.TimeFrom(v/h.arm.Value) })
	least := l.Brake.Limits[limits.MinDeceleration].Term
	return append(figures, sheet.Figure{
		Name:    "deceleration",
		Caption: "Mean deceleration against initial speed, lowering the full load. The delays weigh more in a slower stop.",
		X:       sheet.Axis{Label: "initial speed", Kind: units.Speed}, Y: sheet.Axis{Label: "mean deceleration", Kind: units.Acceleration},
		Series: append([]sheet.Series{{Label: "mean deceleration", Points: curve}}, calc.Levels(least)...),
	})
}

package machine

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// A trace is the speed and the braking through one stop.
type trace struct{ speed, braking sheet.Series }

// trace samples a stop; arm turns its speed into the load's.
func (p stopped) trace(label string, arm float64) trace {
	times := breaks(p.ramps, p.time.Value)
	return trace{
		speed:   sampleBetween(label, times, func(t float64) float64 { return max(0, arm*p.speedAt(t)) }),
		braking: sampleBetween(label, times, func(t float64) float64 { return total(p.ramps, t) }),
	}
}

// sampleBetween samples each smooth piece apart, so that a step is drawn as one.
func sampleBetween(label string, times []float64, y func(float64) float64) sheet.Series {
	series := sheet.Series{Label: label}
	for i := 1; i < len(times); i++ {
		series.Points = append(series.Points, calc.Sample(times[i-1], times[i]*(1-1e-9), 60, y)...)
	}
	return series
}

func stopFigures(speed, braking sheet.Axis, traces ...trace) []sheet.Figure {
	time := sheet.Axis{Label: "time from the trip", Kind: units.Time}
	figures := []sheet.Figure{
		{Name: "speed", Caption: "Speed through the stop.", X: time, Y: speed},
		{Name: "torque", Caption: "Braking through the stop, up to standstill.", X: time, Y: braking},
	}
	for _, t := range traces {
		if t.speed.Points != nil {
			figures[0].Series = append(figures[0].Series, t.speed)
		}
		figures[1].Series = append(figures[1].Series, t.braking)
	}
	return figures
}

func (hb *hoistBrake) figures(aside calc.Section, down stopped) []sheet.Figure {
	h := hb.hoist
	traces := []trace{down.trace("lowering", h.arm.Value)}
	if up := h.spin(h.full, raising, h.ω, hb.upward(aside)).stop(aside, "", "", "up"); up.time.Known() {
		traces = append(traces, up.trace("raising", h.arm.Value))
	}
	figures := stopFigures(sheet.Axis{Label: "load's speed", Kind: units.Speed}, sheet.Axis{Label: "torque at the drum", Kind: units.Torque}, traces...)
	figures[1].Series = append(figures[1].Series, calc.Levels(h.full.torque)...)

	curve := calc.Sample(h.speed.Value/100, h.speed.Value, 50, func(v float64) float64 {
		return v / h.spin(h.full, lowering, calc.Constant(units.RotationalSpeed, "", "", v/h.arm.Value), hb.downward).standstill()
	})
	return append(figures, sheet.Figure{
		Name: "deceleration", Caption: "Mean deceleration against initial speed, lowering the full load. The delays weigh more in a slower stop.",
		X: sheet.Axis{Label: "initial speed", Kind: units.Speed}, Y: sheet.Axis{Label: "mean deceleration", Kind: units.Acceleration},
		Series: slices.Concat([]sheet.Series{{Label: "mean deceleration", Points: curve}}, calc.Levels(hb.leastDeceleration().Term)),
	})
}

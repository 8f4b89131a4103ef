package thermal

import (
	"math"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

func (m *Model) figures() (figures []sheet.Figure) {
	lining := &m.Spec.Lining
	h := m.cold().draw(int(m.stops.Value))
	peak := calc.In("", "surface limit", &lining.MaxTemperature)
	if m.flash.Known() {
		peak.Title, peak.Value = "surface limit less the flash", peak.Value-m.flash.Value
	}
	limits := calc.Levels(peak, calc.In("", "bulk limit", &lining.MaxContinuousTemperature))
	temperature := sheet.Axis{Label: "temperature", Kind: units.Temperature}
	both := func(surface, bulk []sheet.Point) []sheet.Series {
		return slices.Concat([]sheet.Series{{Label: "surface", Points: surface}, {Label: "bulk", Points: bulk}}, limits)
	}
	if len(h.surfacePeaks) > 1 {
		figures = append(figures, sheet.Figure{
			Name: "duty", Caption: "Temperature over the duty: the peak of each cycle.",
			X: sheet.Axis{Label: "cycle", Kind: units.Count}, Y: temperature, Series: both(h.surfacePeaks, h.bulkPeaks),
		})
	}
	return append(figures, sheet.Figure{
		Name: "cycle", Caption: "Temperature while the brake works in the last cycle.",
		X: sheet.Axis{Label: "time from the cycle's start", Kind: units.Time}, Y: temperature, Series: both(h.lastSurface, h.lastBulk),
	}, sheet.Figure{
		Name: "depth", Caption: "Temperature through the rotor when its surface is hottest.",
		X: sheet.Axis{Label: "depth from the rubbing face", Kind: units.Length}, Y: temperature,
		Series: append([]sheet.Series{{Label: "rotor", Points: h.profile}}, calc.Levels(peak)...),
	})
}

// curves holds a duty's temperatures, for figures.
type curves struct {
	surfacePeaks, bulkPeaks []sheet.Point // by cycle
	lastSurface, lastBulk   []sheet.Point // through the braking of the last
	profile                 []sheet.Point // when that is hottest
}

// draw follows a duty from its start, looking most often at the first cycles, which differ most.
func (h *history) draw(cycles int) (c curves) {
	at := func(x, rise float64) sheet.Point { return sheet.Point{X: x, Y: h.ambient + rise} }
	notePeaks := func() {
		c.surfacePeaks = append(c.surfacePeaks, at(float64(h.done), h.surface))
		c.bulkPeaks = append(c.bulkPeaks, at(float64(h.done), h.bulk))
	}
	for h.done < cycles-1 {
		h.runTo(min(cycles-1, h.done+1+h.done/25))
		notePeaks()
	}
	hottest := math.Inf(-1)
	h.watch = func(time float64) {
		c.lastSurface = append(c.lastSurface, at(time, h.rise[0]))
		c.lastBulk = append(c.lastBulk, at(time, h.meanRise()))
		if h.rise[0] > hottest {
			hottest, c.profile = h.rise[0], h.profile()
		}
	}
	h.watch(0)
	h.runCycle()
	notePeaks()
	return c
}

func (s *slab) profile() []sheet.Point {
	points := []sheet.Point{{Y: s.ambient + s.rise[0]}}
	for i, c := range s.cells {
		points = append(points, sheet.Point{X: points[i].X + c.width, Y: s.ambient + s.rise[i+1]})
	}
	return points
}

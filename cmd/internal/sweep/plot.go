package sweep

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report"
	"brakelint.dev/schema/units"
)

const mostCurves = 12

// Plottable says why the sweep cannot be plotted, if it cannot.
func (s *Sweep) Plottable() error {
	switch x := s.axes[0]; {
	case math.IsNaN(x.number(x.values[0])):
		return errors.New("a plot runs along the first --vary, which must be a number; put that one first")
	case len(s.points)/len(x.values) > mostCurves:
		const remedy = "use fewer, or a table"
		return fmt.Errorf("a plot holds at most %d curves, one for each combination of the later --vary values; %s", mostCurves, remedy)
	}
	return nil
}

// SVG plots each column against the first axis, with the points that do not pass marked.
func (s *Sweep) SVG() []byte {
	x := s.axes[0]
	curves := len(s.points) / len(x.values)
	var figures []sheet.Figure
	for k, c := range s.columns {
		// The numbers are already in the units of the table, which the labels name.
		f := sheet.Figure{
			X:      sheet.Axis{Label: titled(x.path, x.unit), Kind: units.Number},
			Y:      sheet.Axis{Label: titled(c.title, c.unit), Kind: units.Number},
			Series: make([]sheet.Series, curves),
		}
		failing := sheet.Series{Label: "fails", Style: sheet.Marker}
		for i, p := range s.points {
			at, curve := s.at(i), &f.Series[i%curves]
			point := sheet.Point{X: x.number(at[0]), Y: c.unit.FromSI(p.values[k])}
			curve.Points = append(curve.Points, point)
			curve.Label = strings.Join(at[1:], ", ")
			if curves == 1 {
				curve.Label = c.title
			}
			if p.result.Verdict != checks.VerdictPass {
				failing.Points = append(failing.Points, point)
			}
		}
		f.Series = append(f.Series, failing)
		figures = append(figures, f)
	}
	return report.SVG("Sweep of "+s.spec.ID, figures, units.SI)
}

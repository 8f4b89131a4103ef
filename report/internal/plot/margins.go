package plot

import (
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brakelint.dev/checks/sheet"
)

// longestBar is the margin, in per cent, at which bars are cut off.
const longestBar = 100

// bars plots each finding's margin, from the top down.
type bars []*sheet.Finding

// Margins draws the margins of findings that each have one.
func Margins(findings []*sheet.Finding, name func(*sheet.Finding) string) *Drawing {
	const rowHeight, axisHeight = 13, 36
	p, least := newPlot(), 0.0
	var names plot.ConstantTicks
	for i, f := range findings {
		names = append(names, plot.Tick{Value: float64(-i), Label: label(name(f), 52) + " "})
		least = min(least, barLength(f))
	}
	scale(&p.X, least, longestBar, false)
	p.X.Label.Text = "margin to the limit (%)"
	p.Y.Min, p.Y.Max = 0.4-float64(len(findings)), 0.6
	p.Y.Tick.Marker, p.Y.Tick.Length, p.Y.Width = names, 0, 0
	p.Add(bars(findings))
	d, canvas := newDrawing(figureWidth, float64(rowHeight*len(findings)+axisHeight))
	p.Draw(draw.Crop(canvas, 2, -66, 2, -2))
	return d
}

func barLength(f *sheet.Finding) float64 {
	return min(max(100*f.Comparison.Margin, -longestBar), longestBar)
}

// Plot draws the bars, and the limit as a line at zero.
func (b bars) Plot(c draw.Canvas, p *plot.Plot) {
	const half = 4
	x, y := p.Transforms(&c)
	colours := map[sheet.Status]color.Color{sheet.Pass: blue, sheet.Warn: orange, sheet.Waived: purple, sheet.Fail: red}
	for i, f := range b {
		end, middle := x(barLength(f)), y(float64(-i))
		low, high := middle-half, middle+half
		c.FillPolygon(colours[f.Status], []vg.Point{{X: x(0), Y: low}, {X: end, Y: low}, {X: end, Y: high}, {X: x(0), Y: high}})
		words := sheet.FormatMargin(f.Comparison.Margin)
		if f.Status != sheet.Pass {
			words += " " + string(f.Status)
		}
		c.FillText(lettering(textSize, text.XLeft, text.YCenter), vg.Point{X: max(end, x(0)) + 3, Y: middle + 1}, words)
	}
	c.StrokeLine2(draw.LineStyle{Color: red, Width: 0.9}, x(0), c.Min.Y, x(0), c.Max.Y)
}

package plot

import (
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// Series differ in their dashes as well as their colour, so that a photocopy still reads.
var (
	curveColours = []color.Color{blue, orange, green, purple, sky, ink}
	curveDashes  = [][]vg.Length{nil, {5, 2}, {1.5, 1.5}, {6, 2, 1.5, 2}, {3, 3}}
	levelDashes  = [][]vg.Length{{8, 3}, {2, 2}}
	markerShapes = []draw.GlyphDrawer{draw.BoxGlyph{}, draw.CrossGlyph{}}
)

// Figure draws a figure in a system of units.
func Figure(f *sheet.Figure, system units.System) *Drawing {
	if f.Graph != nil {
		return graph(f.Graph)
	}
	const height, legendWidth, legendRow = 175, 125, 13
	c := chart{Plot: newPlot(), legend: newPlot().Legend, x: f.X.Kind.Unit(system), y: f.Y.Kind.Unit(system)}
	c.frame(f)
	for _, s := range f.Series {
		c.add(s)
	}
	d, canvas := newDrawing(figureWidth, math.Max(height, float64(legendRow*len(f.Series))))
	c.Draw(draw.Crop(canvas, 2, -legendWidth-8, 2, -4))
	c.legend.Top, c.legend.Left, c.legend.Padding, c.legend.ThumbnailWidth = true, true, 3, 20
	c.legend.Draw(draw.Crop(canvas, figureWidth-legendWidth, 0, 0, -8))
	return d
}

type chart struct {
	*plot.Plot
	legend plot.Legend
	x, y   units.Unit
	drawn  map[sheet.Style]int
}

func (c *chart) frame(f *sheet.Figure) {
	left, right, bottom, top := math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
	for _, s := range f.Series {
		for _, p := range c.points(s) {
			bottom, top = min(bottom, p.Y), max(top, p.Y)
			if s.Style != sheet.Level {
				left, right = min(left, p.X), max(right, p.X)
			}
		}
	}
	if left > right {
		left, right, bottom, top = 0, 1, 0, 1
	}
	if bottom > 0 && bottom < 0.6*top {
		bottom = 0
	}
	scale(&c.X, left, right, f.X.Kind == units.Count)
	scale(&c.Y, bottom, top+(top-bottom)/50, f.Y.Kind == units.Count)
	c.X.Label.Text, c.Y.Label.Text = title(f.X.Label, c.x), title(f.Y.Label, c.y)
	c.drawn = map[sheet.Style]int{}
}

func title(name string, unit units.Unit) string {
	name = label(name, 60)
	if unit.Symbol == "" {
		return name
	}
	return name + " (" + unit.Symbol + ")"
}

func (c *chart) points(s sheet.Series) (points plotter.XYs) {
	for _, p := range s.Points {
		if x, y := c.x.FromSI(p.X), c.y.FromSI(p.Y); plotter.CheckFloats(x, y) == nil {
			points = append(points, plotter.XY{X: x, Y: y})
		}
	}
	return points
}

func (c *chart) add(s sheet.Series) {
	points, n := c.points(s), c.drawn[s.Style]
	if points == nil {
		return
	}
	c.drawn[s.Style]++
	stroke := draw.LineStyle{Color: curveColours[n%len(curveColours)], Width: 1.3, Dashes: curveDashes[n%len(curveDashes)]}
	line := &plotter.Line{XYs: points, LineStyle: stroke}
	dots := &plotter.Scatter{XYs: points, GlyphStyle: draw.GlyphStyle{Color: line.Color, Radius: 2, Shape: draw.CircleGlyph{}}}
	name := label(s.Label, 28)
	switch s.Style {
	case sheet.Level:
		line.XYs = plotter.XYs{{X: c.X.Min, Y: points[0].Y}, {X: c.X.Max, Y: points[0].Y}}
		line.LineStyle = draw.LineStyle{Color: red, Width: 0.9, Dashes: levelDashes[n%len(levelDashes)]}
		fallthrough
	case sheet.Curve:
		c.Add(line)
		c.legend.Add(name, line)
	case sheet.Dots:
		c.Add(line, dots)
		c.legend.Add(name, line, dots)
	case sheet.Marker:
		dots.GlyphStyle = draw.GlyphStyle{Color: ink, Radius: 3, Shape: markerShapes[n%len(markerShapes)]}
		c.Add(dots)
		c.legend.Add(name, dots)
	}
}

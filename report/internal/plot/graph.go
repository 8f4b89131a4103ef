package plot

import (
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brakelint.dev/checks/sheet"
)

// mostNamed is the most nodes whose names fit in a figure.
const mostNamed = 30

func graph(g *sheet.Graph) *Drawing {
	height := math.Min(110+16*float64(len(g.Nodes)), 420)
	d, c := newDrawing(figureWidth, height)
	at := fit(arrange(g), draw.Crop(c, 48, -48, 22, -22).Rectangle)
	middles := midpoints(g, at)
	for i, e := range g.Edges {
		line := draw.LineStyle{Color: ink, Width: 0.7}
		if e.Marked {
			line = draw.LineStyle{Color: red, Width: 2.2}
		}
		c.StrokeLines(line, []vg.Point{at[e.From], middles[i], at[e.To]})
	}
	if len(g.Nodes) > mostNamed {
		for _, p := range at {
			c.DrawGlyph(draw.GlyphStyle{Color: blue, Radius: 2, Shape: draw.BoxGlyph{}}, p)
		}
		return d
	}
	for i, e := range g.Edges {
		box(c, middles[i], label(e.Label, 14), 7, white, nil)
	}
	for i, name := range g.Nodes {
		box(c, at[i], label(name, 18), textSize, color.RGBA{0xe8, 0xf1, 0xf8, 0xff}, blue)
	}
	return d
}

func box(c draw.Canvas, at vg.Point, words string, size float64, ground, border color.Color) {
	style := lettering(size, text.XCenter, text.YCenter)
	half := vg.Point{X: style.Width(words)/2 + 1, Y: vg.Length(size)/2 + 1}
	if border != nil {
		half = half.Add(vg.Point{X: 2, Y: 2})
	}
	outline := vg.Rectangle{Min: at.Sub(half), Max: at.Add(half)}.Path()
	c.SetColor(ground)
	c.Fill(outline)
	if border != nil {
		c.SetLineStyle(draw.LineStyle{Color: border, Width: 0.7})
		c.Stroke(outline)
	}
	c.FillText(style, at.Add(vg.Point{Y: 1}), words)
}

// midpoints bows apart the edges that join the same two nodes.
func midpoints(g *sheet.Graph, at []vg.Point) []vg.Point {
	const bow = 15
	middles, earlier := make([]vg.Point, len(g.Edges)), map[[2]int]int{}
	for i, e := range g.Edges {
		ends := [2]int{min(e.From, e.To), max(e.From, e.To)}
		n, along := earlier[ends], at[ends[1]].Sub(at[ends[0]])
		earlier[ends]++
		aside := float64(bow*((n+1)/2)*(1-2*(n%2))) / math.Max(1, math.Hypot(along.X.Points(), along.Y.Points()))
		middles[i] = at[ends[0]].Add(along.Scale(0.5)).Add(vg.Point{X: -along.Y, Y: along.X}.Scale(vg.Length(aside)))
	}
	return middles
}

// fit stretches a layout over an area.
func fit(layout []r2.Vec, area vg.Rectangle) []vg.Point {
	low, high := layout[0], layout[0]
	for _, p := range layout {
		low, high = r2.Vec{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, r2.Vec{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	share := func(x, low, high float64) vg.Length { return vg.Length(0.5 + (x-(low+high)/2)/math.Max(high-low, 0.5)) }
	at := make([]vg.Point, len(layout))
	for i, p := range layout {
		at[i] = area.Min.Add(vg.Point{X: area.Size().X * share(p.X, low.X, high.X), Y: area.Size().Y * share(p.Y, low.Y, high.Y)})
	}
	return at
}

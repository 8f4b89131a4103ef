package sketch

import (
	"regexp"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"brakelint.dev/report/internal/plot"
	"brakelint.dev/report/internal/typeface"
)

const (
	pageWidth, fieldWidth, fieldHeight = 480, 290, 165
	border, textSize, legendLine       = 22, 8.5, 12
)

// Drawing returns the sketch at one scale in both directions, with its legend on the right.
func (s *Sketch) Drawing() *plot.Drawing {
	low, high := s.strokes[0].points[0], s.strokes[0].points[0]
	for _, st := range s.strokes {
		for _, p := range st.points {
			low, high = at(min(low.X, p.X), min(low.Y, p.Y)), at(max(high.X, p.X), max(high.Y, p.Y))
		}
	}
	size := r2.Sub(high, low)
	scale := min(fieldWidth/size.X, fieldHeight/size.Y)
	d := &plot.Drawing{Width: pageWidth, Height: max(size.Y*scale, legendLine*float64(len(s.legend)-1)) + 2*border}
	place := func(p point) point {
		return at(2*border+fieldWidth/2+scale*(p.X-low.X-size.X/2), d.Height/2-scale*(p.Y-low.Y-size.Y/2))
	}
	for _, st := range s.strokes {
		points := make([]point, len(st.points))
		for i, p := range st.points {
			points[i] = place(p)
		}
		addShape(d, st.pen, points...)
		if st.heads > 0 {
			addHead(d, st.pen, points[len(points)-2], points[len(points)-1])
		}
		if st.heads > 1 {
			addHead(d, st.pen, points[1], points[0])
		}
	}
	for _, l := range s.labels {
		l.at = place(l.at)
		addLabel(d, l)
	}
	for i, text := range s.legend {
		y := d.Height/2 + legendLine*(float64(i)-float64(len(s.legend)-1)/2)
		addLabel(d, label{at: at(fieldWidth+4*border, y), away: right, text: text, colour: ink})
	}
	return d
}

func addShape(d *plot.Drawing, p pen, points ...point) {
	shape := plot.Shape{Filled: p.width == 0, Colour: p.colour, Width: p.width, Dashes: p.dashes}
	for _, q := range points {
		shape.Points = append(shape.Points, plot.Point(q))
	}
	d.Shapes = append(d.Shapes, shape)
}

func addHead(d *plot.Drawing, p pen, from, tip point) {
	if from == tip {
		return
	}
	back := r2.Scale(3+2.5*p.width, r2.Unit(r2.Sub(from, tip)))
	foot, side := r2.Add(tip, back), at(-0.35*back.Y, 0.35*back.X)
	addShape(d, pen{colour: p.colour}, tip, r2.Add(foot, side), r2.Sub(foot, side))
}

var subscript = regexp.MustCompile(`^([^_]*)_(\w+)(.*)$`)

func addLabel(d *plot.Drawing, l label) {
	const spacing, smaller = 3, 0.75
	pieces := []string{l.text}
	if m := subscript.FindStringSubmatch(l.text); m != nil && !l.verbatim {
		pieces = m[1:]
	}
	sizes, width := []float64{textSize, smaller * textSize, textSize}, 0.0
	for i, piece := range pieces {
		width += sizes[i] * typeface.Regular.Width(piece)
	}
	x, y := l.at.X-width/2+l.away.X*(width/2+spacing), l.at.Y+0.35*textSize-l.away.Y*(textSize/2+spacing)
	for i, piece := range pieces {
		start := x
		x += sizes[i] * typeface.Regular.Width(piece)
		if strings.HasPrefix(piece, " ") {
			start += 0.4 * textSize // SVG would drop the space
		}
		if piece = strings.TrimSpace(piece); piece != "" {
			place := plot.Point{X: start, Y: y + float64(i%2)*0.2*textSize} // the middle piece is the subscript
			d.Labels = append(d.Labels, plot.Label{At: place, Text: piece, Size: sizes[i], Colour: l.colour})
		}
	}
}

// Package plot draws figures as vectors, for SVG and PDF alike.
package plot

import (
	"image"
	"image/color"
	"math"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A Drawing is shapes with labels over them, measured in points from the top left.
type Drawing struct {
	Width, Height float64
	Shapes        []Shape
	Labels        []Label
}

// A Point is a place in a drawing.
type Point struct{ X, Y float64 }

// A Shape is a filled polygon, or a line through points.
type Shape struct {
	Points []Point
	Filled bool
	Colour color.RGBA
	Width  float64
	Dashes []float64
}

// A Label is text that starts at a point on its baseline.
type Label struct {
	At      Point
	Text    string
	Size    float64
	Degrees float64 // anticlockwise
	Colour  color.RGBA
}

// Append moves another drawing in below this one.
func (d *Drawing) Append(other *Drawing) {
	for _, s := range other.Shapes {
		for i := range s.Points {
			s.Points[i].Y += d.Height
		}
	}
	for i := range other.Labels {
		other.Labels[i].At.Y += d.Height
	}
	d.Shapes, d.Labels = append(d.Shapes, other.Shapes...), append(d.Labels, other.Labels...)
	d.Width, d.Height = max(d.Width, other.Width), d.Height+other.Height
}

// A recorder is the canvas on which gonum/plot makes a Drawing.
type recorder struct {
	*Drawing
	pen
	saved []pen
}

type pen struct {
	colour color.RGBA
	width  float64
	dashes []float64
	origin vg.Point
	angle  float64
}

func newDrawing(width, height float64) (*Drawing, draw.Canvas) {
	d := &Drawing{Width: width, Height: height}
	return d, draw.NewCanvas(&recorder{Drawing: d}, vg.Length(width), vg.Length(height))
}

func (r *recorder) SetLineWidth(w vg.Length) { r.width = w.Points() }
func (r *recorder) SetColor(c color.Color)   { r.colour = color.RGBAModel.Convert(c).(color.RGBA) }
func (r *recorder) Rotate(radians float64)   { r.angle += radians }
func (r *recorder) Translate(p vg.Point)     { r.origin = r.absolute(p) }
func (r *recorder) Push()                    { r.saved = append(r.saved, r.pen) }
func (r *recorder) Pop()                     { r.pen, r.saved = r.saved[len(r.saved)-1], r.saved[:len(r.saved)-1] }
func (r *recorder) Stroke(p vg.Path)         { r.add(p, false) }
func (r *recorder) Fill(p vg.Path)           { r.add(p, true) }

// No figure scales its canvas or holds a picture.
func (*recorder) Scale(_, _ float64)                  { panic("plot: Scale is not supported") }
func (*recorder) DrawImage(vg.Rectangle, image.Image) { panic("plot: DrawImage is not supported") }

func (r *recorder) SetLineDash(pattern []vg.Length, _ vg.Length) {
	r.dashes = nil
	for _, length := range pattern {
		r.dashes = append(r.dashes, length.Points())
	}
}

func (r *recorder) FillString(f font.Face, p vg.Point, text string) {
	r.Labels = append(r.Labels, Label{r.place(p), text, f.Font.Size.Points(), r.angle * 180 / math.Pi, r.colour})
}

func (r *recorder) absolute(p vg.Point) vg.Point {
	sin, cos := math.Sincos(r.angle)
	return r.origin.Add(vg.Point{X: p.X*vg.Length(cos) - p.Y*vg.Length(sin), Y: p.X*vg.Length(sin) + p.Y*vg.Length(cos)})
}

func (r *recorder) place(p vg.Point) Point {
	p = r.absolute(p)
	return Point{p.X.Points(), r.Height - p.Y.Points()}
}

func (r *recorder) add(path vg.Path, filled bool) {
	const arcSteps = 16
	var points []Point
	flush := func() {
		if len(points) > 1 && (filled || r.width > 0) {
			r.Shapes = append(r.Shapes, Shape{points, filled, r.colour, r.width, r.dashes})
		}
		points = nil
	}
	for _, part := range path {
		switch part.Type {
		case vg.MoveComp:
			flush()
			points = []Point{r.place(part.Pos)}
		case vg.ArcComp:
			for i := range arcSteps + 1 {
				sin, cos := math.Sincos(part.Start + part.Angle*float64(i)/arcSteps)
				points = append(points, r.place(part.Pos.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(part.Radius))))
			}
		case vg.CloseComp:
			points = append(points, points[:min(1, len(points))]...)
		default:
			points = append(points, r.place(part.Pos))
		}
	}
	flush()
}

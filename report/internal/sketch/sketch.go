// Package sketch draws a machine and its brakes from the spec's own numbers, with the symbols of the working.
package sketch

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A point is in the sketch's own lengths, with y up.
type point = r2.Vec

func at(x, y float64) point { return point{X: x, Y: y} }

func polar(radius, angle float64) point { return at(radius*math.Cos(angle), radius*math.Sin(angle)) }

// A pen is a way of drawing.
type pen struct {
	colour color.RGBA
	width  float64 // in points; zero fills
	dashes []float64
}

var (
	ink     = color.RGBA{0x22, 0x22, 0x22, 0xff}
	outline = pen{colour: ink, width: 0.9}
	lever   = pen{colour: ink, width: 2}
	thin    = pen{colour: color.RGBA{0x66, 0x66, 0x66, 0xff}, width: 0.45}
	centre  = pen{colour: thin.colour, width: 0.45, dashes: []float64{5, 2, 1, 2}}
	metal   = pen{colour: color.RGBA{0xe4, 0xe9, 0xee, 0xff}}
	paper   = pen{colour: color.RGBA{0xff, 0xff, 0xff, 0xff}}
	lining  = pen{colour: color.RGBA{0xe6, 0x9f, 0x00, 0xff}}
	force   = pen{colour: color.RGBA{0x00, 0x72, 0xb2, 0xff}, width: 1.3}
	binding = pen{colour: color.RGBA{0xc6, 0x28, 0x28, 0xff}, width: 2.2}
)

type stroke struct {
	pen
	points []point
	heads  int // of arrows: at the end, or with 2 at both
}

type label struct {
	at, away point // away is the side of at on which the text stands
	text     string
	colour   color.RGBA
	verbatim bool // a user's name, whose underscores are no subscripts
}

// A Sketch is a drawing being made. It is fitted to the page at the end.
type Sketch struct {
	Caption string
	system  units.System
	strokes []stroke
	labels  []label
	legend  []string
}

var origin point

// The sides on which a label may stand.
var (
	above, below = at(0, 1), at(0, -1)
	left, right  = at(-1, 0), at(1, 0)
)

func (s *Sketch) line(p pen, points ...point) {
	s.strokes = append(s.strokes, stroke{pen: p, points: points})
}

// solid draws a filled shape with its outline.
func (s *Sketch) solid(fill pen, points ...point) {
	s.line(fill, points...)
	s.line(outline, append(slices.Clip(points), points[0])...)
}

func (s *Sketch) box(fill pen, x, y, width, height float64) {
	s.solid(fill, at(x, y), at(x+width, y), at(x+width, y+height), at(x, y+height))
}

func arc(middle point, radius, from, to float64) []point {
	const steps = 48
	points := make([]point, steps+1)
	for i := range points {
		points[i] = r2.Add(middle, polar(radius, from+(to-from)*float64(i)/steps))
	}
	return points
}

func (s *Sketch) disc(fill pen, middle point, radius float64) {
	s.solid(fill, arc(middle, radius, 0, 2*math.Pi)...)
}

// sector draws part of a ring about the origin.
func (s *Sketch) sector(fill pen, inner, outer, from, to float64) {
	s.solid(fill, append(arc(origin, inner, from, to), arc(origin, outer, to, from)...)...)
}

func (s *Sketch) say(p, away point, text string) {
	s.labels = append(s.labels, label{p, away, text, ink, false})
}

func (s *Sketch) name(p, away point, text string) {
	s.labels = append(s.labels, label{p, away, plain.Clip(plain.Text(text), 18), ink, true})
}

// arrow draws a force, with its symbol beside the tail.
func (s *Sketch) arrow(from, to, away point, symbol string) {
	s.strokes = append(s.strokes, stroke{force, []point{from, to}, 1})
	s.labels = append(s.labels, label{from, away, symbol, force.colour, false})
}

// pull draws a force, with its symbol beside the head.
func (s *Sketch) pull(from, to, away point, symbol string) {
	s.arrow(from, to, away, symbol)
	s.labels[len(s.labels)-1].at = to
}

// dimension draws a length, if the spec gives it.
func (s *Sketch) dimension(from, to, away point, symbol string, q schema.Quantity) {
	if s.list(symbol, q) && from != to {
		s.strokes = append(s.strokes, stroke{thin, []point{from, to}, 2})
		s.say(r2.Scale(0.5, r2.Add(from, to)), away, symbol)
	}
}

// angle draws one about the origin.
func (s *Sketch) angle(radius, from, to float64, symbol string, q schema.Quantity) {
	if s.list(symbol, q) && from != to {
		s.strokes = append(s.strokes, stroke{thin, arc(origin, radius, from, to), 2})
		s.say(polar(radius, (from+to)/2), polar(1, (from+to)/2), symbol)
	}
}

// list adds a value to the legend, and reports whether the spec has it.
func (s *Sketch) list(symbol string, q schema.Quantity) bool {
	if q.Known() {
		s.legend = append(s.legend, symbol+" = "+plain.Scaled(q.Kind, s.system, q.Value).Format(q.Value, units.Figures))
	}
	return q.Known()
}

// or returns an input's value, or one to draw with where the spec has none.
func or(q schema.Quantity, otherwise float64) float64 {
	if q.Known() {
		return q.Value
	}
	return otherwise
}

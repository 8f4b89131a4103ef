package equation

import (
	"math"
	"strings"

	"brakelint.dev/report/internal/typeface"
)

// A Box is mathematics laid out in ems, with x to the right and y up from the start of the baseline.
type Box struct {
	Width, Up, Down float64
	Glyphs          []Glyphs
	Strokes         [][]Point
}

// A Point is a place in a box.
type Point struct{ X, Y float64 }

// Glyphs are text that starts at a point on its baseline.
type Glyphs struct {
	Point
	Text string
	Size float64
	Face *typeface.Face
}

const (
	ascent, descent = 0.78, 0.24
	axis            = 0.3 // the height of a fraction's bar
	script          = 0.74
	gap             = 0.16
)

func text(face *typeface.Face, words string) *Box {
	return &Box{Width: face.Width(words), Up: ascent, Down: descent, Glyphs: []Glyphs{{Text: words, Size: 1, Face: face}}}
}

// put adds another box, scaled, with its origin at a point.
func (b *Box) put(other *Box, x, y, scale float64) *Box {
	move := func(p Point) Point { return Point{x + scale*p.X, y + scale*p.Y} }
	for _, g := range other.Glyphs {
		g.Point, g.Size = move(g.Point), g.Size*scale
		b.Glyphs = append(b.Glyphs, g)
	}
	for _, stroke := range other.Strokes {
		moved := make([]Point, len(stroke))
		for i, p := range stroke {
			moved[i] = move(p)
		}
		b.Strokes = append(b.Strokes, moved)
	}
	b.Width, b.Up, b.Down = max(b.Width, x+scale*other.Width), max(b.Up, y+scale*other.Up), max(b.Down, scale*other.Down-y)
	return b
}

func (b *Box) then(other *Box) *Box { return b.put(other, b.Width, 0, 1) }

// Box lays the node out.
func (n *Node) Box() *Box {
	switch n.kind {
	case row:
		return n.rowBox()
	case stack:
		return n.stackBox()
	case symbol:
		letter, subscript, _ := strings.Cut(n.text, "_")
		b := text(typeface.Italic, letter)
		if subscript != "" {
			b.put(text(typeface.Regular, subscript), b.Width+0.03, -0.2, script)
		}
		return b
	case fraction:
		return fractionBox(n.parts[0].Box(), n.parts[1].Box())
	case power:
		b := n.parts[0].Box()
		return b.put(n.parts[1].Box(), b.Width+0.03, b.Up-0.42, script)
	case root:
		return rootBox(n.parts[0].Box())
	case fenced:
		inner := n.parts[0].Box()
		return fenceBox(n.text[0], inner).then(inner).then(fenceBox(n.text[1], inner))
	}
	return text(typeface.Regular, n.text)
}

func (n *Node) rowBox() *Box {
	b := &Box{}
	for i, p := range n.parts {
		var before, after float64
		switch {
		case p.kind != operator, p.text == "−" && i > 0 && n.prefix(i):
		case p.text == ",":
			after = 0.35
		case p.text == "·":
			before, after = 0.06, 0.06
		case i == 0:
			after = 0.24
		default:
			before, after = 0.24, 0.24
		}
		b.put(p.Box(), b.Width+before, 0, 1).Width += after
	}
	return b
}

// stackBox centres its lines on the axis, and indents all but the first.
func (n *Node) stackBox() *Box {
	lines := &Box{}
	for i, p := range n.parts {
		if line := p.Box(); i == 0 {
			lines.put(line, 0, 0, 1)
		} else {
			lines.put(line, 1, -lines.Down-2*gap-line.Up, 1)
		}
	}
	return new(Box).put(lines, 0, axis+(lines.Down-lines.Up)/2, 1)
}

func fractionBox(above, below *Box) *Box {
	width := max(above.Width, below.Width) + 2*gap
	b := &Box{Width: width, Strokes: [][]Point{{{0.04, axis}, {width - 0.04, axis}}}}
	return b.put(above, (width-above.Width)/2, axis+gap+above.Down, 1).put(below, (width-below.Width)/2, axis-gap-below.Up, 1)
}

func rootBox(inner *Box) *Box {
	const lead = 0.7
	top, foot := inner.Up+gap, -inner.Down
	b := &Box{Width: lead + inner.Width + gap, Up: top + gap/2}
	b.Strokes = [][]Point{{{0.05, foot + 0.45}, {0.18, foot + 0.55}, {0.36, foot}, {0.6, top}, {b.Width - 0.04, top}}}
	return b.put(inner, lead, 0, 1)
}

// tall reports whether a bracket of the font would be too short for the box.
func (b *Box) tall() bool { return b.Up+b.Down > 1.45 }

// fenceBox returns a bracket or a bar as tall as what it holds.
func fenceBox(fence byte, inner *Box) *Box {
	const steps, width = 12, 0.42
	if !inner.tall() {
		return text(typeface.Regular, string(fence))
	}
	b := &Box{Width: width, Up: inner.Up + 0.06, Down: inner.Down + 0.06}
	bulge := map[byte]float64{'(': -0.24, ')': 0.24}[fence] // a bar has none
	curve := make([]Point, steps+1)
	for i := range curve {
		sin, cos := math.Sincos(math.Pi * float64(i) / steps)
		curve[i] = Point{width/2 + bulge*(sin*sin-0.5), (b.Up-b.Down)/2 + cos*(b.Up+b.Down)/2}
	}
	b.Strokes = [][]Point{curve}
	return b
}

package pdf

import "brakelint.dev/report/internal/markup"

// formula adds mathematics as one word.
func (in *inline) formula(n *markup.MathNode, s style) {
	const larger = 1.06
	if math := in.Math[n.TeX]; math != nil {
		s.size *= larger
		r := run{style: s, math: math.Box()}
		in.words = append(in.words, word{runs: []run{r}, width: in.widthOf(r)})
		in.open = true
	}
}

func (w *writer) widthOf(r run) float64 {
	if r.math != nil {
		return r.math.Width * r.size
	}
	return w.measure(r.style, r.text)
}

// drawMath sets a run on a baseline. Its glyphs stay text, so that a reader can search for a symbol or a number.
func (w *writer) drawMath(r run, x, y float64) {
	for _, g := range r.math.Glyphs {
		w.write(x+g.X*r.size, y-g.Y*r.size, style{face: g.Face, size: g.Size * r.size, colour: r.colour}, g.Text)
	}
	w.file.SetDrawColor(channels(r.colour))
	w.file.SetLineWidth(0.06 * r.size)
	for _, stroke := range r.math.Strokes {
		w.file.MoveTo(x+stroke[0].X*r.size, y-stroke[0].Y*r.size)
		for _, p := range stroke[1:] {
			w.file.LineTo(x+p.X*r.size, y-p.Y*r.size)
		}
		w.file.DrawPath("D")
	}
}

package pdf

import (
	"image/color"

	"github.com/yuin/goldmark/ast"

	"brakelint.dev/report/internal/plot"
	"brakelint.dev/report/internal/typeface"
)

// captionRoom is what a figure leaves below it for its caption.
const captionRoom = 44

// figureScale shrinks a drawing that would not fit the page.
func (w *writer) figureScale(d *plot.Drawing) float64 {
	return min(1, (w.right-w.left)/d.Width, (w.bottom-topMargin-2*captionRoom)/d.Height)
}

func (w *writer) figureHeight(image *ast.Image) float64 {
	d := w.Figures[string(image.Destination)]
	if d == nil {
		return 0
	}
	return d.Height*w.figureScale(d) + captionRoom
}

func (w *writer) figure(image *ast.Image) {
	d := w.Figures[string(image.Destination)]
	if d == nil {
		return
	}
	w.need(w.figureHeight(image))
	scale := w.figureScale(d)
	place := func(p plot.Point) (x, y float64) { return w.left + scale*p.X, w.y + blockGap + scale*p.Y }
	w.file.SetLineJoinStyle("round")
	for _, s := range d.Shapes {
		w.file.SetDrawColor(channels(rgb(s.Colour)))
		w.file.SetFillColor(channels(rgb(s.Colour)))
		w.file.SetLineWidth(s.Width * scale)
		w.file.SetDashPattern(s.Dashes, 0)
		w.file.MoveTo(place(s.Points[0]))
		for _, p := range s.Points[1:] {
			w.file.LineTo(place(p))
		}
		if s.Filled {
			w.file.DrawPath("F")
		} else {
			w.file.DrawPath("D")
		}
	}
	w.file.SetDashPattern(nil, 0)
	for _, l := range d.Labels {
		x, y := place(l.At)
		w.file.TransformBegin()
		w.file.TransformRotate(l.Degrees, x, y)
		w.write(x, y, style{face: typeface.Regular, size: l.Size * scale, colour: rgb(l.Colour)}, w.printable(typeface.Regular, l.Text))
		w.file.TransformEnd()
	}
	w.y += d.Height*scale + 1.5*blockGap
}

func rgb(c color.RGBA) int { return int(c.R)<<16 | int(c.G)<<8 | int(c.B) }

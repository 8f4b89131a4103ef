package pdf

import (
	"bytes"

	"brakelint.dev/report/internal/typeface"
)

// A style is how a run of text is set.
type style struct {
	face   *typeface.Face
	size   float64
	rise   float64 // above the baseline
	colour int
	link   string
}

type measured struct {
	face *typeface.Face
	text string
}

func (w *writer) printable(face *typeface.Face, text string) string {
	text, lacking := face.Printable(text)
	w.lacking = append(w.lacking, lacking...)
	return text
}

func (w *writer) use(face *typeface.Face, size float64) {
	if !w.loaded[face] {
		w.loaded[face] = true
		w.file.AddUTF8FontFromBytes(face.Name, "", bytes.Clone(face.TTF)) // gofpdf writes into the bytes
	}
	w.file.SetFont(face.Name, "", size)
}

// measure returns the width of printable text.
func (w *writer) measure(s style, text string) float64 {
	width, known := w.widths[measured{s.face, text}]
	if !known {
		width = s.face.Width(text)
		w.widths[measured{s.face, text}] = width
	}
	return width * s.size
}

// write sets printable text on a baseline.
func (w *writer) write(x, y float64, s style, text string) {
	if text == "" {
		return
	}
	w.use(s.face, s.size)
	// gofpdf sets no colour for text that has its fill colour, whatever the page's state is.
	w.file.SetFillColor(channels(s.colour))
	w.file.SetTextColor(channels(s.colour))
	w.file.Text(x, y-s.rise, text)
	if s.link != "" {
		w.file.LinkString(x, y-s.size, w.measure(s, text), 1.2*s.size, s.link)
	}
}

// fitting returns how many bytes of printable text fit a width. It takes one character at least.
func (w *writer) fitting(s style, text string, width float64) int {
	for i, r := range text {
		if width -= w.measure(s, string(r)); width < 0 && i > 0 {
			return i
		}
	}
	return len(text)
}

func (w *writer) shortened(s style, text string, width float64) string {
	if text = w.printable(s.face, text); w.measure(s, text) > width {
		return text[:w.fitting(s, text, width-w.measure(s, "…"))] + "…"
	}
	return text
}

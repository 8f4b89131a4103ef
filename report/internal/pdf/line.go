package pdf

import "strings"

// leading is a line's height over the size of its largest text.
const leading = 1.36

// A line is runs set side by side.
type line struct {
	runs        []run
	width, size float64
	// above and below are what mathematics needs beyond the room of text.
	above, below float64
}

func (l line) height() float64 { return leading*l.size + l.above + l.below }

func heightOf(lines []line) (sum float64) {
	for _, l := range lines {
		sum += l.height()
	}
	return sum
}

func (l *line) add(r run) {
	l.size = max(l.size, r.size)
	if r.math != nil {
		l.above, l.below = max(l.above, (r.math.Up-0.75)*r.size), max(l.below, (r.math.Down-0.1)*r.size)
	}
	if last := len(l.runs) - 1; last >= 0 && l.runs[last].style == r.style && r.math == nil && l.runs[last].math == nil {
		l.runs[last].text += r.text
	} else {
		l.runs = append(l.runs, r)
	}
}

// wrap breaks words into lines. A word that is wider than a line is itself broken.
func (w *writer) wrap(words []word, width float64) (lines []line) {
	const roundingError = 0.01
	var current line
	x := 0.0
	flush := func() { lines, current, x = append(lines, current), line{}, 0 }
	for _, word := range words {
		if x > 0 && x+word.width > width+roundingError {
			flush()
		}
		for _, r := range word.runs {
			for {
				shown := strings.TrimSuffix(r.text, " ")
				if shown == "" || x+w.measure(r.style, shown) <= width+roundingError {
					break
				}
				cut := w.breakWithin(r.style, shown, width-x)
				if x == 0 || w.measure(r.style, shown[:cut]) <= width-x {
					current.add(run{style: r.style, text: shown[:cut]})
					current.width = x + w.measure(r.style, shown[:cut])
					r.text = r.text[cut:]
				}
				flush()
			}
			if r.math != nil {
				r.size = min(r.size, width/r.math.Width)
			}
			current.add(r)
			x += w.widthOf(r)
		}
		current.width = x - word.space
		if word.endsLine {
			flush()
		}
	}
	if current.runs != nil {
		flush()
	}
	return lines
}

// breakWithin returns where to cut a long word: after punctuation in its second half, if there is any.
func (w *writer) breakWithin(s style, text string, width float64) int {
	cut := w.fitting(s, text, width)
	if i := strings.LastIndexAny(text[:cut], "./-_"); i >= cut/2 {
		return i + 1
	}
	return cut
}

// draw sets a line whose top is at y.
func (w *writer) draw(l line, x, y float64) {
	for _, r := range l.runs {
		w.write(x, y+l.above+l.size, r.style, r.text)
		if r.math != nil {
			w.drawMath(r, x, y+l.above+l.size)
		}
		x += w.widthOf(r)
	}
}

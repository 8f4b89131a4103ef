package pdf

import (
	"slices"

	"github.com/yuin/goldmark/ast"
	table "github.com/yuin/goldmark/extension/ast"

	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/typeface"
)

const (
	cellSize = 8
	cellPadX = 3.5
	cellPadY = 2.2
)

// A grid is a table broken into lines. Its first row is the header.
type grid struct {
	widths []float64
	aligns []table.Alignment
	rows   []row
}

// A row holds each cell's lines.
type row [][]line

func (r row) height() (height float64) {
	for _, lines := range r {
		height = max(height, heightOf(lines))
	}
	return height + 2*cellPadY
}

func (g *grid) opening() float64 {
	const tallest = 200 // a row that is taller may be split
	height, rows := 0.0, g.rows
	if len(rows) > 4 { // a shorter table stays whole
		rows = rows[:3]
	}
	for _, r := range rows {
		height += r.height()
	}
	return min(height, tallest)
}

func (w *writer) layOut(t *table.Table) *grid {
	if g := w.grids[t]; g != nil {
		return g
	}
	var cells [][][]word
	for r := t.FirstChild(); r != nil; r = r.NextSibling() {
		cells = append(cells, w.cellsOf(r))
	}
	g := &grid{widths: columnWidths(cells, w.right-w.left), aligns: t.Alignments}
	if shares := w.Columns[markup.Text(t.FirstChild().FirstChild(), w.source)]; len(shares) == len(g.widths) {
		for i, share := range shares {
			g.widths[i] = share * (w.right - w.left)
		}
	}
	for _, words := range cells {
		r := make(row, len(words))
		for i := range words {
			r[i] = w.wrap(words[i], max(g.widths[i]-2*cellPadX, 1))
		}
		g.rows = append(g.rows, r)
	}
	w.grids[t] = g
	return g
}

func (w *writer) cellsOf(r ast.Node) (cells [][]word) {
	s := style{face: typeface.Regular, size: cellSize, colour: ink}
	if r.Kind() == table.KindTableHeader {
		s.face = typeface.Bold
	}
	for cell := r.FirstChild(); cell != nil; cell = cell.NextSibling() {
		cells = append(cells, w.wordsOf(cell, s))
	}
	return cells
}

// columnWidths gives each column room for its longest word, within reason, and shares the rest by need.
func columnWidths(cells [][][]word, total float64) []float64 {
	n := len(cells[0])
	least, wanted := make([]float64, n), make([]float64, n)
	for _, r := range cells {
		for i, words := range r {
			x := 2 * cellPadX
			for _, word := range words {
				least[i] = max(least[i], min(word.width+2*cellPadX, 2*total/float64(n+2)))
				wanted[i] = max(wanted[i], min(x+word.width, total*0.8), least[i])
				x += word.width + word.space
				if word.endsLine {
					x = 2 * cellPadX
				}
			}
		}
	}
	var sumLeast, sumWanted float64
	for i := range n {
		least[i], wanted[i] = max(least[i], 4*cellPadX), max(wanted[i], 4*cellPadX)
		sumLeast, sumWanted = sumLeast+least[i], sumWanted+wanted[i]
	}
	widths := make([]float64, n)
	for i := range widths {
		switch {
		case sumWanted <= total:
			widths[i] = wanted[i] * total / sumWanted
		case sumLeast >= total:
			widths[i] = least[i] * total / sumLeast
		default:
			widths[i] = least[i] + (wanted[i]-least[i])*(total-sumLeast)/(sumWanted-sumLeast)
		}
	}
	return widths
}

func (w *writer) table(t *table.Table) {
	const company = 3 // rows that go with the table that is kept whole, so that it never stands alone
	g := w.layOut(t)
	header := g.rows[0]
	page := w.bottom - topMargin
	repeats := header.height() < page/4
	turnPage := func() {
		w.newPage()
		if repeats {
			w.row(g, header, true)
		}
	}
	w.need(g.opening())
	for i, r := range g.rows {
		room := r.height()
		if i > 1 && i == len(g.rows)-company && w.leadsToWhole(t) {
			room = company*room + 4*blockGap + w.opening(t.NextSibling())
		}
		if w.y+room > w.bottom && r.height() < page/2 {
			turnPage()
		}
		for w.y+r.height() > w.bottom {
			var top row
			top, r = r.split(w.bottom - w.y - 2*cellPadY)
			w.row(g, top, i == 0)
			turnPage()
		}
		w.row(g, r, i == 0)
	}
	w.y += 1.5 * blockGap
}

// split returns the lines of a row that fit a height, and the rest.
func (r row) split(height float64) (top, rest row) {
	top, rest = slices.Clone(r), slices.Clone(r)
	for i, lines := range r {
		n := 0
		for left := height; n < len(lines) && lines[n].height() <= left; n++ {
			left -= lines[n].height()
		}
		top[i], rest[i] = lines[:n], lines[n:]
	}
	return top, rest
}

func (w *writer) row(g *grid, r row, header bool) {
	if header {
		w.shade(w.left, w.y, w.right-w.left, r.height(), shading)
	}
	x := w.left
	for i, lines := range r {
		y := w.y + cellPadY
		for _, l := range lines {
			if g.aligns[i] == table.AlignRight {
				w.draw(l, x+g.widths[i]-cellPadX-l.width, y)
			} else {
				w.draw(l, x+cellPadX, y)
			}
			y += l.height()
		}
		x += g.widths[i]
	}
	w.y += r.height()
	w.rule(w.y, ruling, 0.4)
}

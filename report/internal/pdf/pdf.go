// Package pdf draws a report's Markdown tree with gofpdf. All lengths are in points.
package pdf

import (
	"bytes"
	"fmt"
	"slices"
	"time"

	"github.com/jung-kurt/gofpdf"
	table "github.com/yuin/goldmark/extension/ast"

	"brakelint.dev/report/internal/equation"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plot"
	"brakelint.dev/report/internal/typeface"
)

// Options are what a PDF needs beyond the Markdown.
type Options struct {
	Letter    bool
	Title     string // in the file's properties
	Reference string // at the right of the running header
	Footer    string
	Figures   map[string]*plot.Drawing  // by an image's destination
	Math      map[string]*equation.Node // by its TeX
	// Whole is the first heading of a table that stays on one page with the text that leads to it.
	Whole string
	// Columns fixes the widths, as shares, of the tables with a given first heading, so that they line up.
	Columns map[string][]float64
}

const (
	sideMargin   = 52
	topMargin    = 58
	bottomMargin = 54
)

// Colours, as 0xRRGGBB.
const (
	ink     = 0x222222
	muted   = 0x555555
	accent  = 0x17405f
	ruling  = 0xc9ced3
	shading = 0xe9eef2
)

// A writer fills pages from the top down.
type writer struct {
	Options
	file   *gofpdf.Fpdf
	source []byte

	left, right, y, bottom float64
	part                   string   // the latest top heading
	parts                  []string // that of each page
	outlineDepth           int
	contents               contents

	loaded  map[*typeface.Face]bool
	widths  map[measured]float64
	grids   map[*table.Table]*grid
	lacking []rune
}

// Render returns the PDF, and the characters that it had to spell out for lack of a glyph.
func Render(source []byte, o Options) (data []byte, lacking []rune, err error) {
	paper := "A4"
	if o.Letter {
		paper = "Letter"
	}
	w := &writer{
		Options: o, file: gofpdf.New("P", "pt", paper, ""), source: source,
		loaded: map[*typeface.Face]bool{}, widths: map[measured]float64{}, grids: map[*table.Table]*grid{},
		contents: contents{anchors: markup.Anchors{}, headings: map[string]place{}},
	}
	width, height := w.file.GetPageSize()
	w.left, w.right, w.bottom = sideMargin, width-sideMargin, height-bottomMargin
	w.file.SetAutoPageBreak(false, 0)
	// The same input must give the same bytes, and gofpdf takes a zero time for the present.
	epoch := time.Unix(0, 0).UTC()
	w.file.SetCreationDate(epoch)
	w.file.SetModificationDate(epoch)
	w.file.SetCatalogSort(true)
	w.file.SetTitle(w.printable(typeface.Regular, o.Title), true)
	w.file.SetCreator("brakelint", false)

	w.newPage()
	w.blocks(markup.Parse(source))
	w.addPageNumbers()
	w.addRunningText()
	var b bytes.Buffer
	err = w.file.Output(&b)
	slices.Sort(w.lacking)
	return b.Bytes(), slices.Compact(w.lacking), err
}

func (w *writer) newPage() {
	w.file.AddPage()
	w.y = topMargin
	w.parts = append(w.parts, w.part)
}

// need starts a new page unless this one has that much room, or is still empty.
func (w *writer) need(height float64) {
	if w.y+height > w.bottom && w.y > topMargin {
		w.newPage()
	}
}

func (w *writer) addRunningText() {
	small := style{face: typeface.Regular, size: 7.5, colour: muted}
	span := w.right - w.left
	for i, part := range w.parts {
		w.file.SetPage(i + 1)
		row := func(y float64, left, right string) {
			right = w.shortened(small, right, span/3)
			w.write(w.left, y, small, w.shortened(small, left, span-w.measure(small, right)-20))
			w.write(w.right-w.measure(small, right), y, small, right)
		}
		row(topMargin-22, part, w.Reference)
		w.rule(topMargin-17, ruling, 0.5)
		w.rule(w.bottom+14, ruling, 0.5)
		row(w.bottom+25, w.Footer, fmt.Sprintf("page %d of %d", i+1, len(w.parts)))
	}
}

func (w *writer) rule(y float64, colour int, thickness float64) {
	w.file.SetDrawColor(channels(colour))
	w.file.SetLineWidth(thickness)
	w.file.Line(w.left, y, w.right, y)
}

func (w *writer) shade(x, y, width, height float64, colour int) {
	w.file.SetFillColor(channels(colour))
	w.file.Rect(x, y, width, height, "F")
}

func channels(rgb int) (r, g, b int) { return rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff }

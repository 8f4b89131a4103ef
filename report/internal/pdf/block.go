package pdf

import (
	"fmt"
	"strings"

	"github.com/yuin/goldmark/ast"
	table "github.com/yuin/goldmark/extension/ast"

	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/typeface"
)

const (
	blockGap = 6
	indent   = 14
)

var body = style{face: typeface.Regular, size: 9, colour: ink}

func (w *writer) blocks(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Heading:
			w.heading(n)
		case *table.Table:
			w.table(n)
		case *ast.List:
			w.list(n)
		case *ast.Blockquote:
			w.quote(n)
		case *ast.FencedCodeBlock:
			w.code(n)
		case *ast.ThematicBreak:
			w.rule(w.y, ruling, 0.5)
			w.y += blockGap
		default:
			if image, ok := n.FirstChild().(*ast.Image); ok {
				w.figure(image)
			} else {
				w.paragraph(n)
			}
		}
	}
}

func (w *writer) linesOf(n ast.Node, s style) []line { return w.wrap(w.wordsOf(n, s), w.right-w.left) }

func (w *writer) flow(lines []line) {
	for _, l := range lines {
		w.need(l.height())
		w.draw(l, w.left, w.y)
		w.y += l.height()
	}
}

func (w *writer) paragraph(n ast.Node) {
	lines := w.linesOf(n, body)
	w.need(w.opening(n))
	w.flow(lines)
	if n.Kind() == ast.KindParagraph {
		w.y += blockGap
	}
}

// opening returns the room that a block needs before it may start: enough that neither it nor a
// heading above it stands alone at the foot of a page.
func (w *writer) opening(n ast.Node) float64 {
	const shortParagraph = 4 // lines
	switch n := n.(type) {
	case nil:
		return 0
	case *ast.Heading:
		return 2*headingSize(n) + blockGap + w.opening(n.NextSibling())
	case *table.Table:
		return w.layOut(n).opening()
	case *ast.List:
		if w.leadsToWhole(n) {
			return float64(n.ChildCount())*1.5*leading*body.size + 3*blockGap + w.opening(n.NextSibling())
		}
	case *ast.Paragraph:
		if image, ok := n.FirstChild().(*ast.Image); ok {
			return w.figureHeight(image)
		}
		lines := w.linesOf(n, body)
		if w.introduces(n, len(lines) <= shortParagraph) {
			return heightOf(lines) + blockGap + w.opening(n.NextSibling())
		}
		return heightOf(lines[:min(len(lines), shortParagraph)])
	}
	return 2 * leading * body.size
}

// introduces reports whether a paragraph must stay with the block after it. A caption stays with its figure instead.
func (w *writer) introduces(n ast.Node, short bool) bool {
	before, next := n.PreviousSibling(), n.NextSibling()
	if before != nil && before.HasChildren() && before.FirstChild().Kind() == ast.KindImage {
		return false
	}
	opensSection := before != nil && before.Kind() == ast.KindHeading
	return w.leadsToWhole(n) || short && next != nil && (opensSection || next.Kind() == table.KindTable)
}

// leadsToWhole reports whether only headings and paragraphs stand between a block and the table that is kept whole.
func (w *writer) leadsToWhole(n ast.Node) bool {
	next := n.NextSibling()
	for next != nil && (next.Kind() == ast.KindParagraph || next.Kind() == ast.KindHeading) {
		next = next.NextSibling()
	}
	t, ok := next.(*table.Table)
	return ok && markup.Text(t.FirstChild().FirstChild(), w.source) == w.Whole
}

func headingSize(n *ast.Heading) float64 { return [...]float64{17, 12.5, 10, 9}[min(n.Level, 4)-1] }

func (w *writer) heading(n *ast.Heading) {
	s, title := style{face: typeface.Bold, size: headingSize(n), colour: accent}, markup.Text(n, w.source)
	if n.Level == 1 {
		w.need(w.bottom)
		w.part, w.parts[len(w.parts)-1] = title, title
	}
	w.need(w.opening(n))
	if w.y > topMargin {
		w.y += s.size * 0.7
	}
	if n.Level == 2 {
		w.contents.headings[w.contents.anchors.Next(title)] = w.here()
	}
	if n.Level <= 3 {
		w.outlineDepth = min(n.Level, w.outlineDepth+1)
		w.use(s.face, s.size) // gofpdf encodes a bookmark for the font in use
		w.file.Bookmark(w.printable(s.face, title), w.outlineDepth-1, w.y)
	}
	w.flow(w.linesOf(n, s))
	if n.Level == 2 {
		w.rule(w.y, accent, 0.7)
		w.y += 2
	}
	w.y += blockGap / 1.5
}

func (w *writer) list(list *ast.List) {
	number := list.Start
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		marker := "•"
		if list.IsOrdered() {
			marker, number = fmt.Sprintf("%d.", number), number+1
		}
		w.need(w.opening(item.FirstChild()))
		if !w.noteEntry(item) {
			w.write(w.left+2, w.y+body.size, body, marker)
		}
		step := max(indent, w.measure(body, marker)+5)
		w.left += step
		w.blocks(item)
		if !item.HasChildren() {
			w.y += leading * body.size
		}
		w.left -= step
		w.y += 1.5
	}
	w.y += blockGap
}

// quote sets blocks beside a bar, which takes the colour of a verdict that opens them.
func (w *writer) quote(n *ast.Blockquote) {
	colour := accent
	if first := n.FirstChild(); first != nil {
		if rgb, ok := markup.Colour(markup.Text(first, w.source)); ok {
			colour = rgb
		}
	}
	w.need(w.opening(n.FirstChild()))
	top, page := w.y, len(w.parts)
	w.left += indent
	w.blocks(n)
	w.left -= indent
	if len(w.parts) > page {
		top = topMargin
	}
	w.shade(w.left, top, 4, max(0, w.y-top-blockGap), colour)
	w.y += 2
}

func (w *writer) code(n *ast.FencedCodeBlock) {
	s := body
	s.colour = muted
	for text := range strings.Lines(string(n.Lines().Value(w.source))) {
		in := inline{writer: w}
		in.text(strings.TrimSuffix(text, "\n"), s)
		w.flow(w.wrap(in.words, w.right-w.left))
	}
	w.y += blockGap
}

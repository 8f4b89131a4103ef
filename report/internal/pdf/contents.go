package pdf

import (
	"bytes"
	"fmt"

	"github.com/yuin/goldmark/ast"

	"brakelint.dev/report/internal/markup"
)

// contents ties each entry of a contents list to its heading, which comes later.
type contents struct {
	anchors  markup.Anchors
	headings map[string]place
	entries  []entry
}

type place struct {
	page int
	y    float64
}

type entry struct {
	place
	anchor string
}

func (w *writer) here() place { return place{len(w.parts), w.y} }

// noteEntry keeps the place of a list's item if it is a link to a heading, and reports whether it is.
func (w *writer) noteEntry(item ast.Node) bool {
	if !item.HasChildren() {
		return false
	}
	link, ok := item.FirstChild().FirstChild().(*ast.Link)
	if !ok || !bytes.HasPrefix(link.Destination, []byte("#")) {
		return false
	}
	w.contents.entries = append(w.contents.entries, entry{w.here(), string(link.Destination[1:])})
	return true
}

func (w *writer) addPageNumbers() {
	const column = 270
	for _, e := range w.contents.entries {
		heading, link := w.contents.headings[e.anchor], w.file.AddLink()
		number := fmt.Sprint("page ", heading.page)
		w.file.SetPage(e.page)
		w.file.SetLink(link, heading.y, heading.page)
		w.file.Link(w.left, e.y, column, leading*body.size, link)
		w.write(w.left+column-w.measure(body, number), e.y+body.size, body, number)
	}
}

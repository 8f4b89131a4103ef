package pdf

import (
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"

	"brakelint.dev/report/internal/equation"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/typeface"
)

// A run is text in one style.
type run struct {
	style
	text string
	math *equation.Box // in place of text
}

// A word is runs that stay on one line, with any space that follows them.
type word struct {
	runs         []run
	width, space float64
	endsLine     bool
}

// inline gathers the words of a node's children.
type inline struct {
	*writer
	words []word
	open  bool // the last word may go on
}

func (w *writer) wordsOf(n ast.Node, s style) []word {
	in := inline{writer: w}
	in.children(n, s)
	return in.words
}

func (in *inline) children(parent ast.Node, s style) {
	var outer []style
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Text:
			in.text(markup.Shown(n, in.source), s)
			if n.SoftLineBreak() {
				in.text(" ", s)
			}
		case *ast.Emphasis:
			in.children(n, in.emphasised(n, s))
		case *markup.MathNode:
			in.formula(n, s)
		case *ast.Link:
			if n.Destination[0] == '#' {
				in.children(n, s)
				continue
			}
			linked := s
			linked.link, linked.colour = string(n.Destination), accent
			in.children(n, linked)
			if markup.Text(n, in.source) != linked.link {
				in.text(" ("+linked.link+")", s) // paper has no other way to show it
			}
		case *ast.RawHTML:
			switch tag := markup.Tag(n, in.source); {
			case tag == "<br>":
				in.text("", s)
				in.words[len(in.words)-1].endsLine, in.open = true, false
			case strings.HasPrefix(tag, "</") && len(outer) > 0:
				s, outer = outer[len(outer)-1], outer[:len(outer)-1]
			default:
				s, outer = tagged(tag, s), append(outer, s)
			}
		default:
			in.children(n, s)
		}
	}
}

func (in *inline) emphasised(n *ast.Emphasis, s style) style {
	if n.Level == 1 {
		s.face = typeface.Italic
		return s
	}
	s.face = typeface.Bold
	words := markup.Text(n, in.source)
	if rgb, ok := markup.Colour(words); ok {
		s.colour = rgb
		if strings.HasPrefix(words, "Verdict") {
			s.size *= 1.6
		}
	}
	return s
}

func tagged(tag string, s style) style {
	switch tag {
	case "<sub>":
		s.rise, s.size = s.rise-0.2*s.size, 0.74*s.size
	case "<small>":
		s.size, s.colour = 0.87*s.size, muted
	}
	return s
}

// text adds text, which may break after a space or a dash.
func (in *inline) text(text string, s style) {
	text = in.printable(s.face, text)
	for first := true; first || text != ""; first = false {
		end := len(text)
		if i := strings.IndexAny(text, " –"); i >= 0 {
			_, size := utf8.DecodeRuneInString(text[i:])
			end = i + size
		}
		piece := text[:end]
		text = text[end:]
		if !in.open {
			in.words = append(in.words, word{})
		}
		last, shown := &in.words[len(in.words)-1], strings.TrimSuffix(piece, " ")
		last.runs = append(last.runs, run{style: s, text: piece})
		last.width += in.measure(s, shown)
		last.space = in.measure(s, piece[len(shown):])
		in.open = !strings.HasSuffix(piece, " ") && !strings.HasSuffix(piece, "–")
	}
}

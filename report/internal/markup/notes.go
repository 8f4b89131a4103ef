package markup

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	table "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"brakelint.dev/report/internal/plain"
)

// deepest is the most that lists and quotes in notes may nest.
const deepest = 6

// Notes writes a user's Markdown again from its tree, so that nothing in it reaches beyond it.
// Raw HTML becomes text, an image its description, and a link that is not to the web or to mail its words.
func Notes(markdown string) string {
	source := []byte(strings.ReplaceAll(markdown, "\r\n", "\n"))
	return notes(source).blocks(parsePlain(source), 0)
}

type notes []byte

// isStatus reports whether some words would be coloured as one of the report's own verdicts, in bold or at the head of a quote.
func isStatus(words string) bool {
	_, coloured := Colour(words)
	return coloured
}

func (source notes) blocks(parent ast.Node, depth int) string {
	var blocks []string
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		if block := source.block(n, depth); block != "" {
			blocks = append(blocks, block)
		}
	}
	return strings.Join(blocks, "\n\n")
}

func indented(first, rest, text string) string {
	return first + strings.ReplaceAll(text, "\n", "\n"+rest)
}

func (source notes) block(n ast.Node, depth int) string {
	switch n := n.(type) {
	case *ast.Heading:
		return "#### " + source.inline(n) // below every heading of the report's own
	case *ast.ThematicBreak:
		return "***"
	case *ast.FencedCodeBlock, *ast.CodeBlock, *ast.HTMLBlock:
		return source.verbatim(n)
	case *table.Table:
		return source.table(n)
	case *ast.Blockquote, *ast.List:
		if depth == deepest {
			return Escape(Text(n, source))
		}
		if list, ok := n.(*ast.List); ok {
			return source.list(list, depth+1)
		}
		if first := n.FirstChild(); first != nil && isStatus(Text(first, source)) {
			return source.blocks(n, depth+1)
		}
		return indented("> ", "> ", source.blocks(n, depth+1))
	}
	return strings.TrimSpace(source.inline(n))
}

func (source notes) verbatim(n ast.Node) string {
	text := string(n.Lines().Value(source))
	if html, ok := n.(*ast.HTMLBlock); ok {
		if html.HasClosure() {
			text += string(html.ClosureLine.Value(source))
		}
		return Escape(text)
	}
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	lines := []string{fence}
	for line := range strings.Lines(text) {
		lines = append(lines, plain.Text(strings.TrimSuffix(line, "\n")))
	}
	return strings.Join(append(lines, fence), "\n")
}

func (source notes) list(list *ast.List, depth int) string {
	var items []string
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		marker := "- "
		if list.IsOrdered() {
			marker = fmt.Sprintf("%d. ", list.Start+len(items))
		}
		items = append(items, indented(marker, strings.Repeat(" ", len(marker)), source.blocks(item, depth)))
	}
	return strings.Join(items, "\n")
}

func (source notes) table(t *table.Table) string {
	var lines []string
	for row := t.FirstChild(); row != nil; row = row.NextSibling() {
		line := "|"
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			line += " " + source.inline(cell) + " |"
		}
		lines = append(lines, line)
		if len(lines) == 1 {
			lines = append(lines, "|"+strings.Repeat("---|", row.ChildCount()))
		}
	}
	return strings.Join(lines, "\n")
}

var safeLink = regexp.MustCompile(`^(?i:https?://|mailto:)[\w\-.~:/?#@!$&*+,;=%]+$`)

func (source notes) inline(parent ast.Node) string {
	var b, pending strings.Builder // text is escaped in whole runs, since the parser splits it anywhere
	styled := func(markdown string) {
		b.WriteString(escapeInline(pending.String()) + markdown)
		pending.Reset()
	}
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Text:
			pending.WriteString(Shown(n, source))
			if n.HardLineBreak() {
				styled("<br>")
			} else if n.SoftLineBreak() {
				pending.WriteByte(' ')
			}
		case *ast.CodeSpan:
			styled(Code(Text(n, source)))
		case *ast.Emphasis:
			if mark := strings.Repeat("*", n.Level); isStatus(Text(n, source)) {
				pending.WriteString(Text(n, source))
			} else {
				styled(mark + source.inline(n) + mark)
			}
		case *ast.Link:
			if safeLink.Match(n.Destination) {
				styled("[" + source.inline(n) + "](" + string(n.Destination) + ")")
			} else {
				pending.WriteString(Text(n, source))
			}
		case *ast.AutoLink:
			pending.Write(n.Label(source))
		case *ast.RawHTML:
			pending.Write(n.Segments.Value(source))
		default:
			pending.WriteString(Text(n, source))
		}
	}
	styled("")
	return b.String()
}

// parsePlain reads a user's Markdown, in which a dollar sign is only that.
func parsePlain(source []byte) ast.Node {
	return goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source))
}

package markup

import (
	"fmt"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// Dialect returns the Markdown of a report: tables and math.
func Dialect(options ...goldmark.Option) goldmark.Markdown {
	math := goldmark.WithParserOptions(parser.WithInlineParsers(util.Prioritized(mathParser{}, 1)))
	return goldmark.New(append(options, goldmark.WithExtensions(extension.Table), math)...)
}

// Parse reads a report's Markdown.
func Parse(source []byte) ast.Node {
	return Dialect().Parser().Parse(text.NewReader(source))
}

// Shown returns what a text node shows, with its escapes and entities read.
func Shown(n *ast.Text, source []byte) string {
	rest := n.Value(source)
	if n.IsRaw() {
		return string(rest)
	}
	var b strings.Builder
	start := 0
	flush := func(end int) { b.Write(util.ResolveEntityNames(util.ResolveNumericReferences(rest[start:end]))) }
	for i := 0; i+1 < len(rest); i++ {
		if rest[i] == '\\' && util.IsPunct(rest[i+1]) {
			flush(i)
			b.WriteByte(rest[i+1])
			i++
			start = i + 1
		}
	}
	flush(len(rest))
	return b.String()
}

// Text returns all that a node and its children show, without their styles.
func Text(n ast.Node, source []byte) string {
	if t, ok := n.(*ast.Text); ok {
		return Shown(t, source)
	}
	var b strings.Builder
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		b.WriteString(Text(child, source))
	}
	return b.String()
}

// Tag returns the raw HTML of a node if it is one of the few tags that a report uses, and otherwise "".
func Tag(n *ast.RawHTML, source []byte) string {
	switch tag := string(n.Segments.Value(source)); tag {
	case "<sub>", "</sub>", "<small>", "</small>", "<br>":
		return tag
	}
	return ""
}

// Anchors names a document's sections as GitHub and GitLab do. It counts how often each name has been taken.
type Anchors map[string]int

// Next returns the anchor of the next heading with a title.
func (a Anchors) Next(title string) string {
	name := strings.NewReplacer(" ", "-", ",", "").Replace(strings.ToLower(title))
	if a[name]++; a[name] > 1 {
		return fmt.Sprintf("%s-%d", name, a[name]-1)
	}
	return name
}

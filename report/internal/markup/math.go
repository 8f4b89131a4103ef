package markup

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// Math returns TeX in the inline form that GitHub and GitLab share.
func Math(tex string) string { return "$`" + tex + "`$" }

// KindMath is the kind of a MathNode.
var KindMath = ast.NewNodeKind("Math")

// A MathNode is what Math wrote. Users' text cannot make one, since Escape takes care of the dollar sign.
type MathNode struct {
	ast.BaseInline
	TeX string
}

// Kind returns KindMath.
func (*MathNode) Kind() ast.NodeKind { return KindMath }

// Dump prints the node for debugging.
func (n *MathNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type mathParser struct{}

func (mathParser) Trigger() []byte { return []byte{'$'} }

func (mathParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	rest, opened := bytes.CutPrefix(line, []byte("$`"))
	tex, _, closed := bytes.Cut(rest, []byte("`$"))
	if !opened || !closed {
		return nil
	}
	block.Advance(len(tex) + len("$``$"))
	return &MathNode{TeX: string(tex)}
}

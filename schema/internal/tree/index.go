package tree

import (
	"slices"
	"sort"
	"strings"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/token"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/source"
)

// A syntaxIndex leads from an evaluated value back to the text that its author would edit.
type syntaxIndex struct {
	declared   map[string]*ast.Field   // the first field written at each path
	fields     map[string][]*ast.Field // by file, in order of position
	literals   map[source.Span]bool
	referenced map[string]bool
}

func newSyntaxIndex(files []*ast.File) *syntaxIndex {
	x := &syntaxIndex{
		declared: map[string]*ast.Field{}, fields: map[string][]*ast.Field{},
		literals: map[source.Span]bool{}, referenced: map[string]bool{},
	}
	for _, f := range files {
		x.declare("", &ast.StructLit{Elts: f.Decls})
	}
	x.add(files)
	return x
}

func pathOf(parent, name string) string { return parent + "\x00" + name }

func (x *syntaxIndex) declare(path string, n ast.Node) {
	switch n := n.(type) {
	case *ast.StructLit:
		for _, d := range n.Elts {
			x.declare(path, d)
		}
	case *ast.EmbedDecl:
		x.declare(path, n.Expr)
	case *ast.BinaryExpr:
		if n.Op == token.AND {
			x.declare(path, n.X)
			x.declare(path, n.Y)
		}
	case *ast.Field:
		if name, ok := plainLabel(n.Label); ok {
			if path = pathOf(path, name); x.declared[path] == nil {
				x.declared[path] = n
			}
			x.declare(path, n.Value)
		}
	}
}

// add records every field and reference, apart from those of the schema's stand-in.
func (x *syntaxIndex) add(files []*ast.File) {
	for _, f := range files {
		if f.Filename == schema.ImportPath {
			continue
		}
		x.fields[f.Filename] = []*ast.Field{}
		labels := map[ast.Node]bool{}
		ast.Walk(f, func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.Field:
				x.fields[f.Filename] = append(x.fields[f.Filename], n)
				labels[n.Label] = true
			case *ast.BasicLit:
				x.literals[spanOf(n)] = true
			case *ast.SelectorExpr:
				labels[n.Sel] = true
			case *ast.Ident:
				x.referenced[n.Name] = x.referenced[n.Name] || !labels[n]
			}
			return true
		}, nil)
	}
}

// names lists the names of all fields but one, in order.
func (x *syntaxIndex) names(except string) (names []string) {
	for _, fields := range x.fields {
		for _, f := range fields {
			if name, _, err := ast.LabelName(f.Label); err == nil && name != except {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (x *syntaxIndex) isUsers(p token.Pos) bool { return x.fields[p.Filename()] != nil }

// fieldAt returns the field that starts at p or is the last to start before it, if p lies within it.
func (x *syntaxIndex) fieldAt(p token.Pos) *ast.Field {
	fields := x.fields[p.Filename()]
	i := sort.Search(len(fields), func(i int) bool { return fields[i].Pos().Offset() > p.Offset() })
	if i == 0 || fields[i-1].End().Offset() <= p.Offset() {
		return nil
	}
	return fields[i-1]
}

// label returns where a field's name is written.
func (x *syntaxIndex) label(path string, v cue.Value, fallback source.Span) source.Span {
	if f := x.declared[path]; f != nil {
		return spanOf(f.Label)
	}
	p := v.Pos()
	if f := x.fieldAt(p); f != nil {
		if _, isList := f.Value.(*ast.ListLit); !isList || f.Pos().Offset() == p.Offset() {
			return spanOf(f.Label)
		}
	}
	if x.isUsers(p) {
		return spanAt(p)
	}
	return fallback
}

// within reports whether a span lies in the field that is written at a path, or in the list that holds it.
func (x *syntaxIndex) within(path string, at source.Span) bool {
	for i := strings.LastIndexByte(path, 0); x.declared[path] == nil && i > 0; i = strings.LastIndexByte(path, 0) {
		path = path[:i]
	}
	f := x.declared[path]
	return f != nil && f.Pos().Filename() == at.File && f.Pos().Offset() <= at.Start && at.End <= f.End().Offset()
}

// written returns where a scalar is written, and whether it stands there as a literal.
func (x *syntaxIndex) written(v cue.Value, n *Node, path string, fallback source.Span) (source.Span, bool) {
	if f := x.declared[path]; f != nil {
		if lit := literalFor(f.Value, n); lit != nil {
			return spanOf(lit), true
		}
	}
	var nearest ast.Node
	for _, candidate := range []cue.Value{v, cue.Dereference(v)} {
		origin := candidate.Source()
		if f, ok := origin.(*ast.Field); ok {
			origin = f.Value
		}
		if origin == nil || !x.isUsers(origin.Pos()) {
			continue
		}
		if lit := literalFor(origin, n); lit != nil {
			return spanOf(lit), true
		}
		if nearest == nil {
			nearest = origin
		}
	}
	if nearest != nil {
		return spanOf(nearest), false
	}
	return x.label(path, v, fallback), false
}

// literalFor finds the node's value written out in an expression: alone, as a default, or beside a constraint.
func literalFor(expr ast.Node, n *Node) ast.Node {
	if kind, text, ok := scalar(expr); ok && kind == n.Kind && text == n.Text {
		return expr
	}
	switch e := expr.(type) {
	case *ast.StructLit:
		if len(e.Elts) == 1 {
			return literalFor(e.Elts[0], n)
		}
	case *ast.EmbedDecl:
		return literalFor(e.Expr, n)
	case *ast.UnaryExpr:
		if e.Op == token.MUL {
			return literalFor(e.X, n)
		}
	case *ast.BinaryExpr:
		if e.Op == token.AND || e.Op == token.OR {
			if lit := literalFor(e.X, n); lit != nil {
				return lit
			}
			return literalFor(e.Y, n)
		}
	}
	return nil
}

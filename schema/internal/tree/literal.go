package tree

import (
	"strconv"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/literal"
	"cuelang.org/go/cue/token"

	"brakelint.dev/schema"
)

// literalReader reads CUE that is only data, which needs neither the evaluator nor its sandbox.
// It gives up on anything else, conflicts included, so the evaluator has the last word on meaning.
type literalReader struct {
	fields      map[fieldKey]*Node
	usedImports map[*ast.ImportSpec]bool
}

type fieldKey struct {
	parent *Node
	name   string
}

func literalTree(files []*ast.File) (*Node, bool) {
	r := literalReader{fields: map[fieldKey]*Node{}, usedImports: map[*ast.ImportSpec]bool{}}
	root := &Node{}
	for _, f := range files {
		if !r.declarations(root, f.Decls) {
			return nil, false
		}
		for spec := range f.ImportSpecs() {
			if !r.usedImports[spec] {
				return nil, false
			}
		}
	}
	return root, true
}

func (r *literalReader) declarations(n *Node, decls []ast.Decl) bool {
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.Package, *ast.ImportDecl, *ast.CommentGroup:
		case *ast.EmbedDecl:
			if !r.unify(n, d.Expr) {
				return false
			}
		case *ast.Field:
			if !r.field(n, d) {
				return false
			}
		default:
			return false
		}
	}
	return true
}

func (r *literalReader) field(parent *Node, f *ast.Field) bool {
	if f.Constraint != token.ILLEGAL || f.Alias != nil {
		return false
	}
	if pattern, ok := f.Label.(*ast.ListLit); ok && len(pattern.Elts) == 1 && parent.Name == Key {
		match, ok := pattern.Elts[0].(*ast.Ident)
		return ok && (match.Name == "string" || match.Name == "_") && r.namesInstallation(f.Value)
	}
	name, ok := plainLabel(f.Label)
	if !ok {
		return false
	}
	if earlier := r.fields[fieldKey{parent, name}]; earlier != nil {
		return earlier.Kind == Struct && r.unify(earlier, f.Value)
	}
	child := &Node{Name: name, Label: spanOf(f.Label)}
	r.fields[fieldKey{parent, name}] = child
	parent.Children = append(parent.Children, child)
	return r.value(child, f.Value)
}

// plainLabel returns the name of a regular field: not hidden, computed or a definition.
func plainLabel(label ast.Label) (string, bool) {
	if _, aliased := label.(*ast.Alias); aliased {
		return "", false
	}
	name, isIdentifier, err := ast.LabelName(label)
	return name, err == nil && (!isIdentifier || !strings.HasPrefix(name, "_") && !strings.HasPrefix(name, "#"))
}

// unify adds the fields of an expression that must be a struct.
func (r *literalReader) unify(n *Node, expr ast.Expr) bool {
	switch e := expr.(type) {
	case *ast.StructLit:
		return r.declarations(n, e.Elts)
	case *ast.BinaryExpr:
		return e.Op == token.AND && r.unify(n, e.X) && r.unify(n, e.Y)
	}
	return r.namesInstallation(expr)
}

// namesInstallation recognises schema.#Installation, which adds nothing that decoding does not check.
func (r *literalReader) namesInstallation(expr ast.Expr) bool {
	selector, ok := expr.(*ast.SelectorExpr)
	if !ok {
		return false
	}
	pkg, isIdentifier := selector.X.(*ast.Ident)
	definition, isName := selector.Sel.(*ast.Ident)
	if !isIdentifier || !isName || definition.Name != "#Installation" {
		return false
	}
	spec, ok := pkg.Node.(*ast.ImportSpec)
	r.usedImports[spec] = ok && spec.Path.Value == strconv.Quote(schema.ImportPath)
	return r.usedImports[spec]
}

func (r *literalReader) value(n *Node, expr ast.Expr) bool {
	n.Value = spanAt(expr.Pos())
	if list, ok := expr.(*ast.ListLit); ok {
		n.Kind = List
		for _, e := range list.Elts {
			item := &Node{}
			if !r.value(item, e) {
				return false
			}
			item.Label = item.Value
			n.Children = append(n.Children, item)
		}
		return true
	}
	if kind, text, ok := scalar(expr); ok {
		n.Kind, n.Text, n.Value, n.Literal = kind, text, spanOf(expr), true
		return true
	}
	return r.unify(n, expr)
}

// scalar reads a string or a decimal number that is written out.
func scalar(expr ast.Node) (Kind, string, bool) {
	switch e := expr.(type) {
	case *ast.UnaryExpr:
		kind, text, ok := scalar(e.X)
		return kind, "-" + text, ok && kind == Number && e.Op == token.SUB && text[0] != '-'
	case *ast.BasicLit:
		if e.Kind != token.STRING {
			return Number, e.Value, decimal.MatchString(e.Value)
		}
		text, err := literal.Unquote(e.Value)
		return String, text, err == nil && strings.HasPrefix(strings.TrimLeft(e.Value, "#"), `"`)
	}
	return 0, "", false
}

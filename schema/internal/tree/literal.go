package tree

import (
	"strconv"
	"strings"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/literal"
	"cuelang.org/go/cue/token"
	"golang.org/x/text/unicode/norm"

	"brakelint.dev/schema"
)

// literalReader reads CUE that is only data and arithmetic, with any shared fragments as hidden fields at the top.
// That needs no sandbox. It gives up on anything else, conflicts included, so the evaluator has the last word on meaning.
type literalReader struct {
	fields      map[fieldKey]*Node
	usedImports map[*ast.ImportSpec]bool
	fragments   map[string][]ast.Expr
	// sources holds, for each struct, how its fields have come together.
	sources   map[*Node]*sources
	borrowing int // how many references deep it now is
	joining   int // how many & and embeddings deep
	budget    int // of references and borrowed values, since fragments can multiply
	context   *cue.Context
}

type fieldKey struct {
	parent *Node
	name   string
}

func literalTree(files []*ast.File) (*Node, bool) {
	r := literalReader{
		fields: map[fieldKey]*Node{}, usedImports: map[*ast.ImportSpec]bool{}, fragments: map[string][]ast.Expr{},
		sources: map[*Node]*sources{}, budget: 50_000,
	}
	var decls []ast.Decl
	for _, f := range files {
		for _, decl := range f.Decls {
			if name, value := fragment(decl); value != nil {
				r.fragments[name] = append(r.fragments[name], value)
			} else {
				decls = append(decls, decl)
			}
		}
	}
	for name := range r.fragments { // one that nothing uses may still be in conflict
		if !r.value(&Node{}, ast.NewIdent(name), 0) {
			return nil, false
		}
	}
	root := &Node{}
	ok := r.declarations(root, decls, 0) && r.order()
	for _, f := range files {
		for spec := range f.ImportSpecs() {
			ok = ok && r.usedImports[spec]
		}
	}
	return root, ok
}

// fragment returns the name and value of a plain hidden field, or a nil value.
func fragment(decl ast.Decl) (string, ast.Expr) {
	if f, ok := decl.(*ast.Field); ok && f.Constraint == token.ILLEGAL && f.Alias == nil {
		if name, ok := f.Label.(*ast.Ident); ok && len(name.Name) > 1 && name.Name[0] == '_' && !strings.ContainsAny(name.Name[1:2], "_#") {
			return name.Name, f.Value
		}
	}
	return "", nil
}

// borrow reads each value of the fragment that a name refers to.
func (r *literalReader) borrow(name *ast.Ident, read func(ast.Expr) bool) bool {
	values := r.fragments[name.Name]
	r.borrowing++
	defer func() { r.borrowing-- }()
	for _, value := range values {
		if r.budget--; r.budget < 0 || r.borrowing > maxDepth || !read(value) {
			return false
		}
	}
	return values != nil
}

func (r *literalReader) declarations(n *Node, decls []ast.Decl, depth int) bool {
	if keepsOrder[n.Name] {
		r.noteOrder(n, decls)
	}
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.Package, *ast.ImportDecl, *ast.CommentGroup:
		case *ast.EmbedDecl:
			r.joining++
			ok := r.unify(n, d.Expr, depth)
			r.joining--
			if !ok {
				return false
			}
		case *ast.Field:
			if !r.field(n, d, depth+1) {
				return false
			}
		default:
			return false
		}
	}
	return true
}

func (r *literalReader) field(parent *Node, f *ast.Field, depth int) bool {
	if r.borrowing > 0 {
		r.budget--
	}
	if r.budget < 0 || f.Constraint != token.ILLEGAL || f.Alias != nil {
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
		if earlier.Borrowed && r.borrowing == 0 { // a missing field is best shown where this installation names its parent
			earlier.Label, earlier.Value, earlier.Borrowed = spanOf(f.Label), spanAt(f.Value.Pos()), false
		}
		return earlier.Kind == Struct && r.unify(earlier, f.Value, depth)
	}
	child := &Node{Name: name, Label: spanOf(f.Label)}
	r.fields[fieldKey{parent, name}] = child
	parent.Children = append(parent.Children, child)
	return r.value(child, f.Value, depth)
}

// plainLabel returns the name of a regular field: not hidden, computed or a definition.
func plainLabel(label ast.Label) (string, bool) {
	if _, aliased := label.(*ast.Alias); aliased {
		return "", false
	}
	name, isIdentifier, err := ast.LabelName(label)
	return norm.NFC.String(name), err == nil && (!isIdentifier || !strings.HasPrefix(name, "_") && !strings.HasPrefix(name, "#"))
}

// unify adds the fields of an expression that must be a struct.
func (r *literalReader) unify(n *Node, expr ast.Expr, depth int) bool {
	switch e := expr.(type) {
	case *ast.Ident:
		return r.borrow(e, func(value ast.Expr) bool { return r.unify(n, value, depth) })
	case *ast.StructLit:
		return r.declarations(n, e.Elts, depth)
	case *ast.BinaryExpr:
		if e.Op == token.AND && r.namesInstallation(e.X) { // the schema names no entry, and so reorders none
			return r.unify(n, e.Y, depth)
		}
		r.joining++
		defer func() { r.joining-- }()
		return e.Op == token.AND && r.unify(n, e.X, depth) && r.unify(n, e.Y, depth)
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

func (r *literalReader) value(n *Node, expr ast.Expr, depth int) bool {
	n.Value, n.Borrowed = spanAt(expr.Pos()), r.borrowing > 0
	if n.Borrowed {
		r.budget--
	}
	if r.budget < 0 || depth > maxDepth {
		return false
	}
	if kind, text, ok := scalar(expr); ok {
		n.Kind, n.Text, n.Value, n.Literal = kind, text, spanOf(expr), true
		return true
	}
	if name, ok := expr.(*ast.Ident); ok && len(r.fragments[name.Name]) == 1 {
		return r.borrow(name, func(value ast.Expr) bool { return r.value(n, value, depth) })
	}
	if list, ok := expr.(*ast.ListLit); ok {
		n.Kind = List
		for _, e := range list.Elts {
			item := &Node{}
			if !r.value(item, e, depth+1) {
				return false
			}
			item.Label = item.Value
			n.Children = append(n.Children, item)
		}
		return true
	}
	return r.arithmetic(n, expr) || r.unify(n, expr, depth)
}

// scalar reads a string, a truth value or a decimal number that is written out.
func scalar(expr ast.Node) (Kind, string, bool) {
	switch e := expr.(type) {
	case *ast.UnaryExpr:
		kind, text, ok := scalar(e.X)
		return kind, "-" + text, ok && kind == Number && e.Op == token.SUB && text[0] != '-'
	case *ast.BasicLit:
		if e.Kind == token.TRUE || e.Kind == token.FALSE {
			return Other, e.Value, true
		}
		if e.Kind != token.STRING {
			return Number, e.Value, decimal.MatchString(e.Value)
		}
		text, err := literal.Unquote(e.Value)
		return String, text, err == nil && strings.HasPrefix(strings.TrimLeft(e.Value, "#"), `"`)
	}
	return 0, "", false
}

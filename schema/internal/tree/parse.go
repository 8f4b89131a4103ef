package tree

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/errors"
	"cuelang.org/go/cue/literal"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"

	"brakelint.dev/schema/internal/source"
)

// A Header is what stands at the top of a CUE file.
type Header struct {
	Package string
	Imports []Import
}

// An Import is an import path and where it is written.
type Import struct {
	Path string
	At   source.Span
}

// ReadHeader reads a file's package clause and imports. Syntax errors wait for the full parse.
func ReadHeader(f *source.File) Header {
	syntax, _ := parser.ParseFile(f.Name, f.Text, parser.ImportsOnly)
	var h Header
	if syntax == nil {
		return h
	}
	if name := syntax.PackageName(); name != "_" {
		h.Package = name
	}
	for spec := range syntax.ImportSpecs() {
		if path, err := strconv.Unquote(spec.Path.Value); err == nil {
			h.Imports = append(h.Imports, Import{Path: path, At: spanOf(spec.Path)})
		}
	}
	return h
}

func spanOf(n ast.Node) source.Span {
	span := spanAt(n.Pos())
	span.End = n.End().Offset()
	return span
}

func spanAt(p token.Pos) source.Span {
	return source.Span{File: p.Filename(), Start: p.Offset(), End: p.Offset()}
}

func parseAll(files []*source.File) (parsed []*ast.File, faults []Fault) {
	for _, f := range files {
		syntax, err := parser.ParseFile(f.Name, f.Text)
		if err != nil {
			// After the first syntax error the parser is guessing.
			faults = append(faults, syntaxFault(f, errors.Errors(err)[0]))
			continue
		}
		parsed = append(parsed, syntax)
		faults = append(faults, misreads(f, syntax)...)
	}
	return parsed, faults
}

// misreads finds what CUE accepts with a meaning that its author is unlikely to intend.
func misreads(f *source.File, syntax *ast.File) (faults []Fault) {
	depth, stop := 0, false
	ast.Walk(syntax, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.StructLit, *ast.ListLit:
			if depth++; depth > maxDepth && !stop {
				faults = append(faults, tooDeep(spanAt(n.Pos())))
				stop = true
			}
		case *ast.BasicLit:
			if n.Kind == token.INT || n.Kind == token.FLOAT {
				faults = append(faults, numberFaults(n)...)
			}
		case *ast.EmbedDecl:
			if at := spanOf(n); splitsNumber(f.Text, at.Start) {
				faults = append(faults, DecimalComma(at))
			}
		case *ast.Attribute:
			if key, _ := n.Split(); key == "embed" || key == "extern" || key == "if" || key == "ignore" {
				faults = append(faults, Fault{
					At: spanOf(n), Cause: "@" + key + " is not supported: a spec's meaning rests on its own text and imports alone",
					Remedy: "remove it, and put shared data in a CUE package",
				})
			}
		}
		return !stop
	}, func(n ast.Node) {
		switch n.(type) {
		case *ast.StructLit, *ast.ListLit:
			depth--
		}
	})
	return faults
}

func numberFaults(n *ast.BasicLit) []Fault {
	var info literal.NumInfo
	if literal.ParseNum(n.Value, &info) == nil && info.Multiplier() != 0 {
		return []Fault{{
			At:     spanOf(n),
			Cause:  fmt.Sprintf("CUE reads the suffix of %s as a multiplier, not a unit: 5K is 5000 and 5M is 5000000", n.Value),
			Remedy: `write the digits in full, or a quantity in quotes, as in "5 m"`,
		}}
	}
	_, exponent, _ := strings.Cut(strings.ToLower(n.Value), "e")
	if n.Kind == token.FLOAT && len(strings.TrimLeft(exponent, "+-0")) > 2 {
		return []Fault{{At: spanOf(n), Cause: fmt.Sprintf("the exponent of %s is out of range", n.Value), Remedy: "check the exponent"}}
	}
	return nil
}

// ModulePath returns the path that a module's file declares, without its version, or "" if it declares none in plain text.
func ModulePath(f *source.File) string {
	if len(f.Text) > quickSize {
		return ""
	}
	syntax, _ := parser.ParseFile(f.Name, f.Text)
	for _, decl := range cmp.Or(syntax, &ast.File{}).Decls {
		if field, ok := decl.(*ast.Field); ok {
			name, _ := plainLabel(field.Label)
			if kind, text, ok := scalar(field.Value); ok && name == "module" && kind == String {
				path, _, _ := strings.Cut(text, "@")
				return path
			}
		}
	}
	return ""
}

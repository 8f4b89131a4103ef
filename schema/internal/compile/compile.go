// Package compile turns the CUE schema into the Go source of its shapes. Parsing the schema at
// each start would be a fifth of a short run. make generate writes the source, and a test keeps it fresh.
package compile

import (
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/units"
)

type compiler struct {
	syntax          map[string]*ast.Field
	shapes          map[string]*shape.Shape
	public, private []string
}

func compile() *compiler {
	c := &compiler{syntax: map[string]*ast.Field{}, shapes: map[string]*shape.Shape{}}
	for _, file := range must(fs.Glob(schema.Files, "*.cue")) {
		c.public = append(c.public, c.read(file)...)
	}
	c.private = c.read("data/definitions.cue")
	for _, name := range slices.Concat(c.public, c.private) {
		c.definition(name)
	}
	return c
}

// must panics, since a fault in the schema is a bug.
func must[T any](value T, err error) T {
	if err != nil {
		panic("embedded schema: " + err.Error())
	}
	return value
}

func (c *compiler) read(file string) (names []string) {
	for _, decl := range must(parser.ParseFile(file, must(schema.Files.ReadFile(file)), parser.ParseComments)).Decls {
		if f, ok := decl.(*ast.Field); ok {
			name := strings.TrimPrefix(f.Label.(*ast.Ident).Name, "#")
			c.syntax[name] = f
			names = append(names, name)
		}
	}
	return names
}

func (c *compiler) definition(name string) *shape.Shape {
	if c.shapes[name] == nil {
		f := c.syntax[name]
		var s *shape.Shape
		switch name {
		case "Quantity", "Toleranced":
			s = &shape.Shape{Form: shape.Quantity, Tolerance: true}
		case "Label":
			s = &shape.Shape{Form: shape.Label}
		default:
			s = c.field(f).Shape
		}
		s.Name, s.Doc = name, docOf(f)
		c.shapes[name] = s
	}
	return c.shapes[name]
}

func docOf(f *ast.Field) string {
	for _, group := range ast.Comments(f) {
		if group.Doc {
			return strings.Join(strings.Fields(group.Text()), " ")
		}
	}
	return ""
}

func (c *compiler) field(f *ast.Field) shape.Field {
	name, _, _ := ast.LabelName(f.Label)
	field := shape.Field{Name: name, Doc: docOf(f), Required: f.Constraint == token.NOT, Shape: &shape.Shape{}}
	c.constrain(field.Shape, f.Value)
	for _, attribute := range f.Attrs {
		if key, args := arguments(attribute); key == "needs" {
			field.Needs = args
		} else {
			annotate(field.Shape, key, args)
		}
	}
	return field
}

// constrain narrows a shape by an expression in the small part of CUE that the schema uses.
func (c *compiler) constrain(s *shape.Shape, expr ast.Expr) {
	switch e := expr.(type) {
	case *ast.BinaryExpr:
		c.constrain(s, e.X)
		c.constrain(s, e.Y)
	case *ast.BasicLit:
		s.Words = append(slices.Clip(s.Words), must(strconv.Unquote(e.Value)))
	case *ast.UnaryExpr:
		if s.Form != shape.Quantity {
			s.Form, s.Kind = shape.Quantity, units.Number
		}
		bound(s, e.Op.String()+e.X.(*ast.BasicLit).Value)
	case *ast.SelectorExpr:
		c.constrain(s, e.Sel.(*ast.Ident))
	case *ast.Ident:
		c.named(s, e.Name)
	case *ast.ListLit:
		s.Form, s.Element, s.Most = shape.List, &shape.Shape{}, math.MaxInt
		c.constrain(s.Element, e.Elts[0].(*ast.Ellipsis).Type)
	case *ast.StructLit:
		s.Form = shape.Struct
		for _, decl := range e.Elts {
			c.declare(s, decl)
		}
	default:
		panic(fmt.Sprintf("embedded schema: %v: %T is not understood", expr.Pos(), expr))
	}
}

func (c *compiler) named(s *shape.Shape, name string) {
	switch name {
	case "string":
	case "bool":
		s.Form = shape.Flag
	case "int":
		s.Form, s.Kind = shape.Quantity, units.Count
	case "number":
		s.Form, s.Kind = shape.Quantity, units.Number
	case "#Toleranced":
		s.Tolerance = true
	default:
		*s = *c.definition(name[1:])
	}
}

func (c *compiler) declare(s *shape.Shape, decl ast.Decl) {
	switch d := decl.(type) {
	case *ast.Attribute:
		_, s.OneOf = arguments(d)
	case *ast.EmbedDecl:
		embedded := c.definition(d.Expr.(*ast.Ident).Name[1:])
		for _, f := range embedded.Fields {
			f.From = embedded.Name
			s.Fields = append(s.Fields, f)
		}
	case *ast.Comprehension:
		variant := &shape.Shape{}
		c.constrain(variant, d.Value.(*ast.StructLit).Elts[0].(*ast.EmbedDecl).Expr)
		s.Form, s.Variants = shape.Choice, append(s.Variants, variant)
	case *ast.Field:
		if _, pattern := d.Label.(*ast.ListLit); pattern {
			s.Form, s.Element, s.Most = shape.Map, c.field(d).Shape, math.MaxInt
		} else {
			s.Fields = append(s.Fields, c.field(d))
		}
	}
}

func arguments(a *ast.Attribute) (key string, args []string) {
	key, body := a.Split()
	for body != "" {
		arg, _, _ := strings.Cut(body, ",")
		if body[0] == '"' {
			arg = must(strconv.QuotedPrefix(body))
		}
		body = strings.TrimLeft(body[len(arg):], ", ")
		if text, err := strconv.Unquote(arg); err == nil {
			arg = text
		}
		args = append(args, arg)
	}
	return key, args
}

func annotate(s *shape.Shape, key string, args []string) {
	switch key {
	case "kind":
		s.Kind, s.Possible = units.Kind(args[0]), &schema.Interval{LowOpen: true, High: math.Inf(1)}
	case "bounds":
		for _, end := range args {
			bound(s, end)
		}
	case "usual":
		s.Usual = &schema.Interval{Low: value(s, args[0]), High: value(s, args[1])}
	case "default":
		s.Default = args[0]
		if s.Form == shape.Quantity {
			s.Assumed = must(units.Parse(s.Default, s.Kind))
		}
	case "changes":
		*s = shape.Shape{Form: shape.Changes}
	case "hardware":
		s.Hardware = true
	case "assumes":
		s.Assumes = args[0]
	case "eg":
		s.Example = args[0]
	case "size":
		s.Fewest, s.Most = must(strconv.Atoi(args[0])), must(strconv.Atoi(args[1]))
	default:
		panic("embedded schema: unknown attribute @" + key)
	}
}

func value(s *shape.Shape, text string) float64 { return must(units.Parse(text, s.Kind)).Value }

// bound replaces one end of the possible values, from text such as ">=0 m".
func bound(s *shape.Shape, text string) {
	possible := schema.Interval{Low: math.Inf(-1), High: math.Inf(1)}
	if s.Possible != nil {
		possible = *s.Possible
	}
	end, open := value(s, strings.TrimLeft(text, "<>=")), text[1] != '='
	if text[0] == '>' {
		possible.Low, possible.LowOpen = end, open
	} else {
		possible.High, possible.HighOpen = end, open
	}
	s.Possible = &possible
}

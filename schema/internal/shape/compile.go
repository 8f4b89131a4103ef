package shape

import (
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"

	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// The schema is part of the binary, so a fault in it is a bug, and panics.

type compiler struct {
	syntax map[string]*ast.Field
	shapes map[string]*Shape
	public []string
}

var (
	compiled   = sync.OnceValue(func() *compiler { return compile() })
	documented = sync.OnceValue(func() *compiler { return compile(parser.ParseComments) })
)

// compile parses the files side by side, since that is most of the time of a short run.
func compile(options ...parser.Option) *compiler {
	names := append(must(fs.Glob(schema.Files, "*.cue")), "data/definitions.cue")
	files := make([]*ast.File, len(names))
	var parsing sync.WaitGroup
	for i, name := range names {
		parsing.Go(func() { files[i] = must(parser.ParseFile(name, must(schema.Files.ReadFile(name)), options...)) })
	}
	parsing.Wait()
	c := &compiler{syntax: map[string]*ast.Field{}, shapes: map[string]*Shape{}}
	for _, file := range files[:len(files)-1] {
		c.public = append(c.public, c.read(file)...)
	}
	for _, name := range slices.Concat(c.public, c.read(files[len(files)-1])) {
		c.definition(name)
	}
	return c
}

// Of returns the shape of a definition, named without its #. It has no Doc.
func Of(name string) *Shape { return compiled().shapes[name] }

// Documented returns the shape of a definition with every Doc.
func Documented(name string) *Shape { return documented().shapes[name] }

// Definitions lists the names of the definitions that a spec can import.
func Definitions() []string { return compiled().public }

func must[T any](value T, err error) T {
	if err != nil {
		panic("embedded schema: " + err.Error())
	}
	return value
}

func (c *compiler) read(file *ast.File) (names []string) {
	for _, decl := range file.Decls {
		if f, ok := decl.(*ast.Field); ok {
			name := strings.TrimPrefix(f.Label.(*ast.Ident).Name, "#")
			c.syntax[name], names = f, append(names, name)
		}
	}
	return names
}

func (c *compiler) definition(name string) *Shape {
	if c.shapes[name] == nil {
		f := c.syntax[name]
		s := &Shape{Form: map[string]Form{"Quantity": Quantity, "Toleranced": Quantity, "Label": Label}[name]}
		if s.Form == Text {
			s = c.field(f).Shape
		}
		s.Name, s.Doc = name, docOf(f)
		s.Tolerance = s.Tolerance || name == "Quantity" || name == "Toleranced"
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

func (c *compiler) field(f *ast.Field) Field {
	name, _, _ := ast.LabelName(f.Label)
	field := Field{Name: name, Doc: docOf(f), Required: f.Constraint == token.NOT, Shape: &Shape{}}
	c.constrain(field.Shape, f.Value)
	for _, attribute := range f.Attrs {
		if key, args := arguments(attribute); key == "needs" {
			field.Needs = args
		} else {
			field.Shape.annotate(key, args)
		}
	}
	return field
}

// constrain narrows a shape by an expression in the small part of CUE that the schema uses.
func (c *compiler) constrain(s *Shape, expr ast.Expr) {
	switch e := expr.(type) {
	case *ast.BinaryExpr:
		c.constrain(s, e.X)
		c.constrain(s, e.Y)
	case *ast.BasicLit:
		s.Words = append(slices.Clip(s.Words), must(strconv.Unquote(e.Value)))
	case *ast.UnaryExpr:
		if s.Form != Quantity {
			s.Form, s.Kind = Quantity, units.Number
		}
		s.bound(e.Op.String() + e.X.(*ast.BasicLit).Value)
	case *ast.SelectorExpr:
		c.constrain(s, e.Sel.(*ast.Ident))
	case *ast.Ident:
		c.named(s, e.Name)
	case *ast.ListLit:
		s.Form, s.Element, s.Most = List, &Shape{}, math.MaxInt
		c.constrain(s.Element, e.Elts[0].(*ast.Ellipsis).Type)
	case *ast.StructLit:
		s.Form = Struct
		for _, decl := range e.Elts {
			c.declare(s, decl)
		}
	default:
		panic(fmt.Sprintf("embedded schema: %v: %T is not understood", expr.Pos(), expr))
	}
}

func (c *compiler) named(s *Shape, name string) {
	switch name {
	case "string":
	case "int":
		s.Form, s.Kind = Quantity, units.Count
	case "number":
		s.Form, s.Kind = Quantity, units.Number
	case "#Toleranced":
		s.Tolerance = true
	default:
		*s = *c.definition(name[1:])
	}
}

func (c *compiler) declare(s *Shape, decl ast.Decl) {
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
		variant := &Shape{}
		c.constrain(variant, d.Value.(*ast.StructLit).Elts[0].(*ast.EmbedDecl).Expr)
		s.Form, s.Variants = Choice, append(s.Variants, variant)
	case *ast.Field:
		if _, pattern := d.Label.(*ast.ListLit); pattern {
			s.Form, s.Element, s.Most = Map, c.field(d).Shape, math.MaxInt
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

func (s *Shape) annotate(key string, args []string) {
	switch key {
	case "kind":
		s.Kind, s.Possible = units.Kind(args[0]), &schema.Interval{LowOpen: true, High: math.Inf(1)}
	case "bounds":
		for _, bound := range args {
			s.bound(bound)
		}
	case "usual":
		s.Usual = &schema.Interval{Low: s.value(args[0]), High: s.value(args[1])}
	case "default":
		if s.Default = args[0]; s.Form == Quantity {
			s.Assumed = must(units.Parse(s.Default, s.Kind))
		}
	case "eg":
		s.Example = args[0]
	case "size":
		s.Fewest, s.Most = must(strconv.Atoi(args[0])), must(strconv.Atoi(args[1]))
	default:
		panic("embedded schema: unknown attribute @" + key)
	}
}

func (s *Shape) value(text string) float64 { return must(units.Parse(text, s.Kind)).Value }

// bound replaces one end of the possible values, from text such as ">=0 m".
func (s *Shape) bound(text string) {
	possible := schema.Interval{Low: math.Inf(-1), High: math.Inf(1)}
	if s.Possible != nil {
		possible = *s.Possible
	}
	value, open := s.value(strings.TrimLeft(text, "<>=")), text[1] != '='
	if text[0] == '>' {
		possible.Low, possible.LowOpen = value, open
	} else {
		possible.High, possible.HighOpen = value, open
	}
	s.Possible = &possible
}

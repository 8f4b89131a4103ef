// Package shape holds the CUE schema as plain Go values, to lead the decoder and the field reference.
//
// Checking a spec by walking this, not by unifying in CUE, finds every error in one run, keeps
// positions in the user's text, and takes microseconds.
package shape

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Form is the sort of value that a shape takes.
type Form int

// The forms.
const (
	Text     Form = iota // any text, or one of Words
	Label                // text, or a number taken as text
	Quantity             // a number of some Kind, or one of Words
	Struct
	Choice // one of Variants, picked by its kind field
	Map
	List    // which, if it has Words, also takes one of them alone
	Flag    // true or false
	Changes // any part of the installation's field of the same name
)

// A Shape is what one value must look like.
type Shape struct {
	Form Form
	Name string // of the definition, without #
	Doc  string

	Hardware bool
	Assumes  string

	Words     []string
	Kind      units.Kind
	Tolerance bool
	Possible  *schema.Interval
	Usual     *schema.Interval
	Default   string
	Assumed   units.Amount // a quantity's default, read
	Example   string

	Fields   []Field
	OneOf    []string
	Variants []*Shape

	Element      *Shape
	Fewest, Most int
}

// A Field is a named part of a struct.
type Field struct {
	Name     string
	Doc      string
	Required bool
	Needs    []string
	From     string // the embedded definition that declares it, if one does
	Shape    *Shape
}

// Of returns the shape of a definition, named without its #.
func Of(name string) *Shape {
	return all[slices.IndexFunc(all, func(s *Shape) bool { return s.Name == name })]
}

// Definitions lists the definitions that a spec can import.
func Definitions() []*Shape { return all[:public] }

// Field returns the field with that name, or nil.
func (s *Shape) Field(name string) *Field {
	for i := range s.Fields {
		if s.Fields[i].Name == name {
			return &s.Fields[i]
		}
	}
	return nil
}

// Changed returns the shape of what a case's field changes.
func (f *Field) Changed() *Shape { return Of("Installation").Field(f.Name).Shape }

// FieldNames lists a struct's fields.
func (s *Shape) FieldNames() []string {
	names := make([]string, len(s.Fields))
	for i, f := range s.Fields {
		names[i] = f.Name
	}
	return names
}

// Variant returns the struct that a choice takes for a kind, or nil.
func (s *Shape) Variant(kind string) *Shape {
	for _, v := range s.Variants {
		if slices.Contains(v.Field("kind").Shape.Words, kind) {
			return v
		}
	}
	return nil
}

// Sample writes a value of this shape in CUE.
func (s *Shape) Sample() string {
	example := cmp.Or(s.Example, s.Default)
	switch {
	case s.Form == Flag:
		return "true"
	case s.Form == Changes:
		return "{…}"
	case s.Form == List && example != "":
		return example
	case s.Form == List:
		return "[" + s.Element.Sample() + "]"
	case s.Form == Map:
		return "main: " + s.Element.Sample()
	case s.Form == Choice:
		return "{kind: " + s.Field("kind").Shape.Sample() + ", …}"
	case s.Form == Struct:
		return s.sampleStruct()
	case example == "" && len(s.Words) > 0:
		example = s.Words[0]
	}
	if _, err := strconv.ParseFloat(example, 64); err == nil {
		return example
	}
	return strconv.Quote(example)
}

func (s *Shape) sampleStruct() string {
	var fields []string
	for _, f := range s.Fields {
		if f.Required || len(s.OneOf) > 0 && f.Name == s.OneOf[0] || s.Name == "Lining" && f.Name == "friction" {
			fields = append(fields, f.Name+": "+f.Shape.Sample())
		}
	}
	if fields == nil {
		fields = []string{s.Fields[0].Name + ": " + s.Fields[0].Shape.Sample()}
	}
	return "{" + strings.Join(fields, ", ") + "}"
}

// Expects says in words what the shape takes.
func (s *Shape) Expects() string {
	switch s.Form {
	case Text, Label:
		if len(s.Words) > 0 {
			return "one of " + strings.Join(s.Words, ", ")
		}
		return "text"
	case Quantity:
		switch s.Kind {
		case units.Count:
			return "a whole number"
		case units.Number:
			return "a number"
		}
		return s.Kind.Described() + " with its unit"
	case List:
		if len(s.Words) > 0 {
			return s.Element.Expects() + ", or a list of them"
		}
		return "a list"
	case Flag:
		return "true or false"
	}
	return "a group of fields"
}

// StandIn returns the CUE that a spec's import of the schema resolves to. Each definition keeps
// only what it adds to a value, its kind, since the decoder checks the rest in plainer words.
func StandIn() string {
	var b strings.Builder
	b.WriteString("package schema\n")
	for _, s := range Definitions() {
		body := "_"
		if s.Form == Struct || s.Form == Choice {
			body = "{...}"
			if kind := s.Field("kind"); kind != nil && len(kind.Shape.Words) == 1 {
				body = fmt.Sprintf("{kind: %q, ...}", kind.Shape.Words[0])
			}
		}
		fmt.Fprintf(&b, "#%s: %s\n", s.Name, body)
	}
	return b.String()
}

package reference

import (
	"encoding/json"
	"math"

	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/units"
)

// A node is a JSON Schema of draft 7, which YAML editors know best.
type node struct {
	Schema      string           `json:"$schema,omitempty"`
	Title       string           `json:"title,omitempty"`
	Description string           `json:"description,omitempty"`
	Ref         string           `json:"$ref,omitempty"`
	Type        string           `json:"type,omitempty"`
	Enum        []string         `json:"enum,omitempty"`
	Pattern     string           `json:"pattern,omitempty"`
	AtLeast     *float64         `json:"minimum,omitempty"`
	Above       *float64         `json:"exclusiveMinimum,omitempty"`
	AtMost      *float64         `json:"maximum,omitempty"`
	Properties  map[string]*node `json:"properties,omitempty"`
	Required    []string         `json:"required,omitempty"`
	Others      json.RawMessage  `json:"additionalProperties,omitempty"`
	Items       *node            `json:"items,omitempty"`
	MinItems    int              `json:"minItems,omitempty"`
	MaxItems    int              `json:"maxItems,omitempty"`
	AllOf       []*node          `json:"allOf,omitempty"`
	AnyOf       []*node          `json:"anyOf,omitempty"`
	OneOf       []*node          `json:"oneOf,omitempty"`
	If          *node            `json:"if,omitempty"`
	Then        *node            `json:"then,omitempty"`
	Definitions map[string]*node `json:"definitions,omitempty"`
}

var closed = json.RawMessage("false")

// JSONSchema returns the schema of a YAML or JSON spec. It checks names and types, but not units.
func JSONSchema() []byte {
	root := &node{
		Schema: "http://json-schema.org/draft-07/schema#", Title: "brakelint spec", Type: "object", Definitions: map[string]*node{},
		Properties: map[string]*node{"installation": mapOf(use(shape.Of("Installation")))},
	}
	for _, s := range shape.Definitions() {
		if s.Form == shape.Struct || s.Form == shape.Choice {
			root.Definitions[s.Name] = define(s, use)
		}
	}
	for _, f := range shape.Of("Case").Fields {
		if f.Shape.Form == shape.Changes {
			root.Definitions["Case"].Properties[f.Name].AllOf = []*node{root.changesTo(f.Changed())}
		}
	}
	data, _ := json.MarshalIndent(root, "", "  ") // it holds nothing that JSON cannot
	return append(data, '\n')
}

// changesTo returns the schema of any part of a value, and adds the definitions that it refers to.
func (root *node) changesTo(s *shape.Shape) *node {
	name := s.Name + "Changes"
	switch {
	case s.Form == shape.Map:
		return mapOf(root.changesTo(s.Element))
	case s.Form == shape.Choice: // the kind is the base's, which a JSON Schema cannot look up
		n := &node{}
		for _, variant := range s.Variants {
			n.AnyOf = append(n.AnyOf, root.changesTo(variant))
		}
		return n
	case s.Form != shape.Struct:
		return use(s)
	case root.Definitions[name] == nil:
		n := define(s, root.changesTo)
		n.Required, n.OneOf = nil, nil
		delete(n.Properties, "linkage")
		root.Definitions[name] = n
	}
	return &node{Ref: "#/definitions/" + name}
}

func mapOf(element *node) *node {
	others, _ := json.Marshal(element)
	return &node{Type: "object", Others: others}
}

func define(s *shape.Shape, field func(*shape.Shape) *node) *node {
	n := &node{Description: s.Doc, Type: "object", Properties: map[string]*node{}}
	for _, f := range s.Fields {
		property := field(f.Shape)
		if property.Ref != "" {
			property = &node{AllOf: []*node{property}} // draft 7 ignores what stands beside $ref
		}
		n.Properties[f.Name] = property
		property.Description = f.Doc
		if f.Shape.Form == shape.Quantity {
			property.Description += " Example: " + f.Shape.Sample()
		}
		if f.Required {
			n.Required = append(n.Required, f.Name)
		}
	}
	for _, name := range s.OneOf {
		n.OneOf = append(n.OneOf, &node{Required: []string{name}})
	}
	for _, variant := range s.Variants {
		kind := &node{Properties: map[string]*node{"kind": use(variant.Field("kind").Shape)}, Required: []string{"kind"}}
		n.AllOf = append(n.AllOf, &node{If: kind, Then: use(variant)})
	}
	if s.Form == shape.Struct {
		n.Others = closed
	}
	return n
}

func use(s *shape.Shape) *node {
	switch s.Form {
	case shape.Text:
		return &node{Type: "string", Enum: s.Words}
	case shape.Label:
		return &node{AnyOf: []*node{{Type: "string"}, {Type: "number"}}}
	case shape.Quantity:
		return quantity(s)
	case shape.Map:
		return mapOf(use(s.Element))
	case shape.List:
		list := &node{Type: "array", Items: use(s.Element), MinItems: s.Fewest, MaxItems: s.Most}
		if s.Words != nil {
			return &node{AnyOf: []*node{list.Items, list}}
		}
		return list
	case shape.Flag:
		return &node{Type: "boolean"}
	case shape.Changes:
		return &node{Type: "object"}
	}
	return &node{Ref: "#/definitions/" + s.Name}
}

func quantity(s *shape.Shape) *node {
	one := &node{Type: "string", Pattern: `\d`}
	if s.Kind.Bare() {
		one = number(s)
	}
	if !s.Tolerance {
		return one
	}
	forms := []*node{one, {
		Type: "object", Properties: map[string]*node{"min": one, "nominal": one, "max": one}, Required: []string{"min", "nominal", "max"},
		Others: closed,
	}}
	if s.Kind.Bare() {
		forms = append(forms, &node{Type: "string", Pattern: `±|\+/?-`})
	}
	if s.Words != nil {
		forms = append(forms, &node{Type: "string", Enum: s.Words})
	}
	return &node{AnyOf: forms}
}

func number(s *shape.Shape) *node {
	n := &node{Type: "number"}
	if s.Kind == units.Count {
		n.Type = "integer"
	}
	if p := s.Possible; p != nil {
		if p.LowOpen {
			n.Above = &p.Low
		} else {
			n.AtLeast = &p.Low
		}
		if !math.IsInf(p.High, 0) {
			n.AtMost = &p.High
		}
	}
	return n
}

package load

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/internal/tree"
	"brakelint.dev/schema/units"
)

// A step is one part of a field's path: a name, or else an index.
type step struct {
	name  string
	index int
}

var pathStep = regexp.MustCompile(`^(?:\[(\d{1,6})\]|\.?("(?:[^"\\]|\\.)*")|\.?([^.\[\]"]+))`)

func parsePath(path string) (steps []step, err error) {
	for rest := path; rest != "" || steps == nil; {
		m := pathStep.FindStringSubmatch(rest)
		if m == nil {
			return nil, fmt.Errorf("%q is not a field's path; write one such as brakes.main.lining.friction", path)
		}
		s := step{name: m[3]}
		if m[1] != "" {
			s.index, _ = strconv.Atoi(m[1])
		} else if m[2] != "" {
			s.name, _ = strconv.Unquote(m[2])
		}
		steps = append(steps, s)
		rest = rest[len(m[0]):]
	}
	return steps, nil
}

// from returns the node that the step leads to, or nil.
func (s step) from(n *tree.Node) *tree.Node {
	if s.name != "" {
		return n.Child(s.name)
	}
	if n != nil && n.Kind == tree.List && s.index < len(n.Children) {
		return n.Children[s.index]
	}
	return nil
}

// A Slot is a place for one value in a spec, whether or not the spec fills it.
type Slot struct {
	// Kind is what its number measures. It is empty for text.
	Kind  units.Kind
	steps []step
}

// Slot finds the place that a path such as brakes.main.wrapAngle names.
func (s *Spec) Slot(path string) (Slot, error) {
	steps, err := parsePath(path)
	if err != nil {
		return Slot{}, err
	}
	form, n := shape.Of("Installation"), s.node
	for _, next := range steps {
		if kind := n.Child("kind"); form.Form == shape.Choice && kind != nil && form.Variant(kind.Text) != nil {
			form = form.Variant(kind.Text)
		}
		parent, names, field := n, form.FieldNames(), form.Field(next.name)
		n = next.from(n)
		switch {
		case form.Element != nil && n != nil:
			form = form.Element
		case field != nil && field.Shape.Form == shape.Changes:
			form, n = field.Changed(), s.node.Child(next.name).Overlaid(n)
		case field != nil:
			form = field.Shape
		case form.Tolerance && n != nil: // min, nominal or max
		case form.Form == shape.Map && parent != nil:
			for _, child := range parent.Children {
				names = append(names, child.Name)
			}
			fallthrough
		case len(names) > 0:
			return Slot{}, fmt.Errorf("%s: there is no %q; %s", path, next.name, schema.Suggest(next.name, names))
		default:
			return Slot{}, fmt.Errorf("%s: the spec has no such entry; lists count from 0", path)
		}
	}
	single := slices.Contains([]shape.Form{shape.Quantity, shape.Text, shape.Label, shape.Flag}, form.Form) || form.Words != nil
	if !single {
		err = fmt.Errorf("%s is %s, not one value; name a field within it", path, form.Expects())
	}
	return Slot{form.Kind, steps}, err
}

// With returns a copy of the spec that has this text in a slot.
func (s *Spec) With(slot Slot, text string) *Spec {
	changed := *s
	changed.node = withText(s.node, slot.steps, text)
	return &changed
}

func withText(n *tree.Node, steps []step, text string) *tree.Node {
	own := *n
	if len(steps) == 0 {
		own.Kind, own.Text, own.Children = kindOf(text), text, nil
		return &own
	}
	own.Children = slices.Clone(n.Children)
	i := slices.Index(n.Children, steps[0].from(n))
	if i < 0 {
		i = len(n.Children)
		own.Children = append(own.Children, &tree.Node{Name: steps[0].name, Label: n.Label, Value: n.Label})
	}
	own.Children[i] = withText(own.Children[i], steps[1:], text)
	return &own
}

func kindOf(text string) tree.Kind {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		return tree.Number
	}
	if text == "true" || text == "false" {
		return tree.Other
	}
	return tree.String
}

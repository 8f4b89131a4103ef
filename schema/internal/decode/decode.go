// Package decode checks a tree against the schema's shape and fills the Go values that mirror it.
package decode

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/tree"
)

type decoder struct {
	files source.Set
	errs  schema.Errors
}

// Installation decodes one installation, finding all its errors in one pass. It adds library
// materials and the profile's limits. With errors, the installation is only partly filled.
func Installation(n *tree.Node, files source.Set) (*schema.Installation, schema.Errors) {
	d := decoder{files: files}
	in := &schema.Installation{ID: n.Name}
	d.value(shape.Of("Installation"), n, reflect.ValueOf(in).Elem(), schema.Field{Pos: files.Position(n.Label)})
	d.complete(in)
	in.Code = Profile(in.Profile.Typed)
	for i := range in.Cases {
		d.addChanges(in, &in.Cases[i], n)
	}
	inBase := in.Validate()
	d.addUnexplained(inBase)
	for _, state := range in.States()[1:] {
		prefix := schema.Join("cases", state.Case) + "."
		if !slices.ContainsFunc(inBase, func(err schema.Error) bool { return strings.HasPrefix(err.Path, prefix) }) {
			d.addUnexplained(state.Validate().InCase(state.Case, inBase))
		}
	}
	for i := range d.errs {
		d.errs[i].Installation = in.ID
	}
	return in, d.errs
}

// complete adds what the brakes leave to be looked up or inferred.
func (d *decoder) complete(in *schema.Installation) {
	for i := range in.Brakes {
		d.addMaterials(&in.Brakes[i])
	}
	inferParking(in)
}

func (d *decoder) addUnexplained(errs schema.Errors) {
	for _, err := range errs {
		if !slices.ContainsFunc(d.errs, func(earlier schema.Error) bool { return explains(earlier, err) }) {
			d.errs = append(d.errs, err)
		}
	}
}

// explains reports whether a later error only follows from an earlier one: a field is missing
// because it was misspelt, or the whole group is unreadable.
func explains(earlier, later schema.Error) bool {
	if name, ok := strings.CutPrefix(earlier.Remedy, "did you mean "); ok && strings.HasPrefix(earlier.Path, later.Path) {
		return strings.HasPrefix(later.Cause, "missing field "+strings.TrimSuffix(name, "?"))
	}
	return earlier.Path == later.Path && earlier.Pos != later.Pos && !strings.HasPrefix(earlier.Cause, "missing field")
}

// Errors resolves the positions of faults.
func Errors(faults []tree.Fault, path string, files source.Set) (errs schema.Errors) {
	for _, f := range faults {
		err := schema.Error{Pos: files.Position(f.At), Path: path, Cause: f.Cause, Remedy: f.Remedy}
		for _, also := range f.Also {
			err.Also = append(err.Also, files.Position(also))
		}
		errs = append(errs, err)
	}
	return errs
}

// value fills v from a node, or from the default where n is nil. at holds the path and the parent's position.
func (d *decoder) value(s *shape.Shape, n *tree.Node, v reflect.Value, at schema.Field) {
	if s.Form == shape.Changes {
		return // they are read once the base is, and with it
	}
	at.Origin, at.Hardware, at.Assumes = schema.Absent, at.Hardware || s.Hardware, s.Assumes
	if n != nil {
		at.Origin, at.Pos = schema.Given, d.files.Position(n.Label)
		d.errs = append(d.errs, Errors(n.Faults, at.Path, d.files)...)
		if n.Kind == tree.Broken {
			n = nil
		}
	}
	switch s.Form {
	case shape.Text, shape.Label:
		*v.Addr().Interface().(*schema.Text) = d.text(s, n, at)
	case shape.Flag:
		*v.Addr().Interface().(*schema.Flag) = d.flag(s, n, at)
	case shape.Quantity:
		*v.Addr().Interface().(*schema.Quantity) = d.quantity(s, n, at)
	case shape.Struct, shape.Choice:
		*v.Field(0).Addr().Interface().(*schema.Field) = at
		d.group(s, d.expect(s, n, tree.Struct, at), v, at)
	case shape.Map:
		d.entries(s, d.expect(s, n, tree.Struct, at), v, at)
	case shape.List:
		if s.Words != nil && n != nil && n.Kind == tree.String {
			*v.Addr().Interface().(*[]schema.Text) = []schema.Text{d.text(s.Element, n, at)}
			return
		}
		d.entries(s, d.expect(s, n, tree.List, at), v, at)
	}
}

// expect returns the node if it is of that kind, and otherwise reports it.
func (d *decoder) expect(s *shape.Shape, n *tree.Node, kind tree.Kind, at schema.Field) *tree.Node {
	if n == nil || n.Kind == kind {
		return n
	}
	d.mismatch(s, n, at)
	return nil
}

func (d *decoder) mismatch(s *shape.Shape, n *tree.Node, at schema.Field) {
	found := map[tree.Kind]string{
		tree.Struct: "a group of fields", tree.List: "a list", tree.String: fmt.Sprintf("the text %.60q", n.Text),
		tree.Number: "the bare number " + n.Text, tree.Other: strings.Replace(n.Text, "null", "no value", 1),
	}[n.Kind]
	if n.Text != "null" {
		at.Pos = d.files.Position(n.Value)
	}
	d.errs.Add(at, fmt.Sprintf("expected %s, but found %s", s.Expects(), found), example(s, at))
}

func example(s *shape.Shape, at schema.Field) string {
	if at.Path == "" {
		return "give it a machine and brakes; brakelint init writes a spec to start from"
	}
	if strings.HasSuffix(at.Path, "]") {
		return "write it as in " + s.Sample()
	}
	return fmt.Sprintf("write it as in %s: %s", at.Name(), s.Sample())
}

func (d *decoder) entries(s *shape.Shape, n *tree.Node, v reflect.Value, at schema.Field) {
	if n == nil {
		return
	}
	switch count := len(n.Children); {
	case s.Fewest == s.Most && count != s.Most:
		d.errs.Add(at, fmt.Sprintf("expected %d entries, but found %d", s.Most, count), example(s, at))
	case count < s.Fewest:
		d.errs.Add(at, "it is empty", example(s, at))
	case count > s.Most:
		d.errs.Add(at, fmt.Sprintf("its %d entries are more than the limit of %d", count, s.Most), "describe less in one installation")
		return
	}
	v.Set(reflect.MakeSlice(v.Type(), len(n.Children), len(n.Children)))
	for i, child := range n.Children {
		entry := at
		if s.Form == shape.List {
			entry.Path = fmt.Sprintf("%s[%d]", at.Path, i)
		} else {
			entry.Path = schema.Join(at.Path, child.Name)
			keyOf(v.Index(i)).SetString(child.Name)
			if strings.TrimSpace(child.Name) == "" {
				entry.Pos = d.files.Position(child.Label)
				d.errs.Add(entry, "the name is empty", "give it a name")
			}
		}
		d.value(s.Element, child, v.Index(i), entry)
	}
}

// group fills a struct. A choice's own fields go into the struct that its variant's pointer gets.
func (d *decoder) group(s *shape.Shape, n *tree.Node, v reflect.Value, at schema.Field) {
	variant := v
	if s.Form == shape.Choice {
		if chosen := s.Variant(textOf(n.Child("kind"))); chosen != nil {
			pointer := membersOf(v.Type()).field(v, chosen.Name)
			pointer.Set(reflect.New(pointer.Type().Elem()))
			d.checkFields(chosen, s, n, at)
			s, variant = chosen, pointer.Elem()
		} else {
			s = d.undecided(s, n, at)
		}
	} else if n != nil {
		d.checkFields(s, nil, n, at)
	}
	own, shared := membersOf(variant.Type()), membersOf(v.Type())
	for _, f := range s.Fields {
		target := own.field(variant, f.Name)
		if !target.IsValid() {
			target = shared.field(v, f.Name)
		}
		child := at
		child.Path = schema.Join(at.Path, f.Name)
		d.value(f.Shape, n.Child(f.Name), target, child)
	}
}

// undecided returns the part of a choice that can be checked without knowing its kind.
func (d *decoder) undecided(s *shape.Shape, n *tree.Node, at schema.Field) *shape.Shape {
	common := &shape.Shape{Fields: slices.Clone(s.Fields)}
	known := map[string]bool{}
	for _, variant := range s.Variants {
		for _, f := range variant.Fields {
			if f.From != "" && !known[f.Name] {
				f.Required = f.Required && !slices.ContainsFunc(s.Variants, func(v *shape.Shape) bool { return v.Field(f.Name) == nil })
				common.Fields = append(common.Fields, f)
			}
			known[f.Name] = true
		}
	}
	if n != nil {
		rest := *n
		rest.Children = slices.DeleteFunc(slices.Clone(n.Children), func(c *tree.Node) bool {
			return known[c.Name] && common.Field(c.Name) == nil
		})
		d.checkFields(common, nil, &rest, at)
	}
	return common
}

func textOf(n *tree.Node) string {
	if n == nil || n.Kind != tree.String {
		return ""
	}
	return n.Text
}

package decode

import (
	"fmt"
	"reflect"
	"slices"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/internal/tree"
)

// addChanges decodes the base with a case's changes made to it, so that they are checked as a whole installation is.
// The case keeps what then differs from the base.
func (d *decoder) addChanges(base *schema.Installation, c *schema.Case, root *tree.Node) {
	changes := root.Child("cases").Child(c.Name)
	if changes == nil || changes.Kind != tree.Struct || !d.keepsTheMachine(base, c, root, changes) {
		return
	}
	whole, own := &schema.Installation{}, decoder{files: d.files}
	for _, f := range shape.Of("Case").Fields {
		if f.Shape.Form == shape.Changes {
			merged := root.Child(f.Name).Overlaid(changes.Child(f.Name))
			v := reflect.ValueOf(whole).Elem()
			own.value(f.Changed(), merged, membersOf(v.Type()).field(v, f.Name), schema.Field{Path: f.Name, Pos: base.Pos})
		}
	}
	own.complete(whole)
	for _, err := range own.errs {
		if !slices.ContainsFunc(d.errs, func(b schema.Error) bool { return b.Path == err.Path && b.Pos == err.Pos && b.Cause == err.Cause }) {
			err.Path = c.Path + "." + err.Path
			d.errs = append(d.errs, err)
		}
	}
	c.Machine = differences(c, whole.Machine, base.Machine)
	c.Duty = differences(c, whole.Duty, base.Duty)
	c.Limits = differences(c, whole.Limits, base.Limits)
	for i := range min(len(whole.Brakes), len(base.Brakes)) {
		if !alike(reflect.ValueOf(whole.Brakes[i]), reflect.ValueOf(base.Brakes[i])) {
			c.Brakes = append(c.Brakes, differences(c, whole.Brakes[i], base.Brakes[i]))
		}
	}
}

// keepsTheMachine refuses the changes that would make a case another installation.
func (d *decoder) keepsTheMachine(base *schema.Installation, c *schema.Case, root, changes *tree.Node) bool {
	before := len(d.errs)
	refuse := func(n *tree.Node, path, cause, remedy string) {
		d.errs.Add(schema.Field{Path: c.Path + "." + path, Pos: d.files.Position(n.Label)}, cause, remedy)
	}
	keepsKind := func(old, changed *tree.Node, path string) {
		if was, is := old.Child("kind"), changed.Child("kind"); was != nil && is != nil && was.Text != is.Text {
			refuse(is, path+".kind", fmt.Sprintf("a case cannot change a kind, and the base's is %.60q", was.Text),
				"remove it, or describe a separate installation")
		}
	}
	keepsKind(root.Child("machine"), changes.Child("machine"), "machine")
	if brakes := changes.Child("brakes"); brakes != nil && brakes.Kind == tree.Struct && len(base.Brakes) > 0 {
		var names []string
		for i := range base.Brakes {
			names = append(names, base.Brakes[i].Name)
		}
		for _, b := range brakes.Children {
			path := schema.Join("brakes", b.Name)
			keepsKind(root.Child("brakes").Child(b.Name), b, path)
			if !slices.Contains(names, b.Name) {
				refuse(b, path, fmt.Sprintf("the base has no brake %q, and a case cannot add one", b.Name), schema.Suggest(b.Name, names))
			} else if linkage := b.Child("linkage"); linkage != nil {
				refuse(linkage, path+".linkage", "a linkage is judged in the base alone, so this would have no effect", "remove it")
			}
		}
	}
	return len(d.errs) == before
}

var (
	fieldType    = reflect.TypeFor[schema.Field]()
	quantityType = reflect.TypeFor[schema.Quantity]()
)

// differences returns a group with only what differs from the base's, under the case's path.
func differences[T schema.Machine | schema.Duty | schema.Limits | schema.Brake](c *schema.Case, changed, base T) T {
	subtract(reflect.ValueOf(&changed).Elem(), reflect.ValueOf(base), c.Path)
	return changed
}

func subtract(v, base reflect.Value, prefix string) {
	switch t := v.Type(); {
	case t.Kind() == reflect.String: // a name
	case alike(v, base):
		v.SetZero()
	case t.Kind() == reflect.Slice && v.IsNil():
		v.Set(reflect.MakeSlice(t, 0, 0))
	case t == fieldType, t == quantityType, t.Kind() == reflect.Slice:
		moveUnder(v, prefix)
	case t.Kind() == reflect.Pointer && !v.IsNil() && !base.IsNil():
		subtract(v.Elem(), base.Elem(), prefix)
	case t.Kind() == reflect.Struct:
		for i := range v.NumField() {
			subtract(v.Field(i), base.Field(i), prefix)
		}
	}
}

// alike reports whether two values come from the same text.
func alike(a, b reflect.Value) bool {
	switch t := a.Type(); {
	case t == fieldType:
		return a.Equal(b)
	case t == quantityType:
		return a.Field(0).Equal(b.Field(0))
	case t.Kind() == reflect.Pointer:
		return a.IsNil() == b.IsNil() && (a.IsNil() || alike(a.Elem(), b.Elem()))
	case t.Kind() == reflect.Slice:
		return a.Len() == b.Len() && allAlike(a.Len(), a.Index, b.Index)
	case t.Kind() == reflect.Struct:
		return allAlike(a.NumField(), a.Field, b.Field)
	}
	return true
}

func allAlike(n int, a, b func(int) reflect.Value) bool {
	for i := range n {
		if !alike(a(i), b(i)) {
			return false
		}
	}
	return true
}

func moveUnder(v reflect.Value, prefix string) {
	switch t := v.Type(); {
	case t == fieldType:
		f := v.Addr().Interface().(*schema.Field)
		f.Path = prefix + "." + f.Path
	case t.Kind() == reflect.Slice:
		for i := range v.Len() {
			moveUnder(v.Index(i), prefix)
		}
	case t.Kind() == reflect.Struct:
		for i := range v.NumField() {
			moveUnder(v.Field(i), prefix)
		}
	}
}

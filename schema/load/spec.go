package load

import (
	"cmp"
	"slices"
	"strings"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/decode"
	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/tree"
)

// A Spec is one declared installation, evaluated but not yet checked against the schema.
type Spec struct {
	ID  string
	Pos schema.Position

	node  *tree.Node
	files source.Set
	job   *tree.Job
}

// Decode checks the spec against the schema. It returns the installation, or else all its errors.
func (s *Spec) Decode() (*schema.Installation, schema.Errors) {
	in, errs := decode.Installation(s.node, s.files)
	if errs != nil {
		slices.SortStableFunc(errs, func(a, b schema.Error) int {
			return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), cmp.Compare(a.Pos.Line, b.Pos.Line), cmp.Compare(a.Pos.Column, b.Pos.Column))
		})
		return nil, errs
	}
	return in, nil
}

// Text reads specs from text held in memory, in the format that name's extension states.
// The text may import only the schema and CUE's standard library.
func (l *Loader) Text(name, text string) ([]*Spec, schema.Errors) {
	f := &file{source: &source.File{Name: name}}
	f.fill(strings.NewReader(text))
	return l.Load(&Unit{files: []*file{f}, named: true})
}

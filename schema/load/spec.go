package load

import (
	"cmp"
	"hash/maphash"
	"slices"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/decode"
	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/tree"
)

// A Spec is one declared installation, evaluated but not yet checked against the schema.
type Spec struct {
	ID  string
	Pos schema.Position

	node   *tree.Node
	files  source.Set
	job    *tree.Job
	unused []*tree.Node // top-level data beside it
	// importable says that it lies in a package of a module, whose values others can reach.
	importable bool
}

// Fingerprint returns a number that differs between two specs whose values are not written alike.
// It holds only within one run of a program.
func (s *Spec) Fingerprint() uint64 {
	var h maphash.Hash
	h.SetSeed(seed)
	var add func(n *tree.Node)
	add = func(n *tree.Node) {
		maphash.WriteComparable(&h, [3]int{int(n.Kind), len(n.Children), len(n.Faults)})
		maphash.WriteComparable(&h, [2]string{n.Name, n.Text})
		for _, child := range n.Children {
			add(child)
		}
	}
	add(s.node)
	return h.Sum64()
}

var seed = maphash.MakeSeed()

// Decode checks the spec against the schema. It returns the installation, or else all its errors.
// Each further check adds to those, and must bear with an installation that is only partly filled.
func (s *Spec) Decode(further ...func(*schema.Installation) schema.Errors) (*schema.Installation, schema.Errors) {
	in, errs := decode.Installation(s.node, s.files)
	for _, n := range s.unused {
		in.Unused = append(in.Unused, schema.Field{Path: schema.Join("", n.Name), Pos: s.files.Position(n.Label), Origin: schema.Given})
	}
	for _, check := range further {
		errs = append(errs, check(in)...)
	}
	if errs != nil {
		slices.SortStableFunc(errs, func(a, b schema.Error) int {
			return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), cmp.Compare(a.Pos.Line, b.Pos.Line), cmp.Compare(a.Pos.Column, b.Pos.Column))
		})
		return nil, errs
	}
	return in, nil
}

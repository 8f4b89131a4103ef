package tree

import (
	"cmp"
	"slices"

	"cuelang.org/go/cue/ast"
)

// keepsOrder names the structs whose order shows in the results. The schema orders the others.
var keepsOrder = map[string]bool{Key: true, "brakes": true, "cases": true, "requirements": true, "joints": true, "clauses": true}

// sources holds the names that a struct is written with.
type sources struct {
	byFile map[string][]string
	parts  int  // the braces that have any
	joined bool // some came by &, by embedding or by reference
}

func (r *literalReader) noteOrder(n *Node, decls []ast.Decl) {
	if r.sources[n] == nil {
		r.sources[n] = &sources{byFile: map[string][]string{}}
	}
	s, counted := r.sources[n], false
	for _, decl := range decls {
		if f, ok := decl.(*ast.Field); ok {
			if name, ok := plainLabel(f.Label); ok {
				file := f.Pos().Filename()
				s.byFile[file] = append(s.byFile[file], name)
				counted = true
			}
		}
	}
	if counted {
		s.parts++
		s.joined = s.joined || r.joining+r.borrowing > 0
	}
}

// order puts fields in CUE's order: each file's as written, and between files by name.
// It reports false where CUE has further rules, which is where structs are joined or a name comes back.
func (r *literalReader) order() bool {
	for n, s := range r.sources {
		if len(n.Children) < 2 {
			continue
		}
		var queues [][]string
		written := 0
		for _, names := range s.byFile {
			names = slices.Compact(names)
			queues = append(queues, names)
			written += len(names)
		}
		if s.joined && s.parts > 1 || written != len(n.Children) {
			return false
		}
		for i := range n.Children {
			slices.SortFunc(queues, func(a, b []string) int { return cmp.Compare(a[0], b[0]) })
			n.Children[i] = r.fields[fieldKey{n, queues[0][0]}]
			if queues[0] = queues[0][1:]; len(queues[0]) == 0 {
				queues = queues[1:]
			}
		}
	}
	return true
}

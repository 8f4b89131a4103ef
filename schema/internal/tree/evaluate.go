package tree

import (
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/build"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/token"

	"brakelint.dev/schema/internal/source"
)

// evaluator walks evaluated CUE into nodes.
type evaluator struct {
	index    *syntaxIndex
	nodes    int
	fatal    []Fault
	reported map[faultKey]int // the number of nodes made when each fault was last reported
}

// newContext makes one for a job, since a context keeps all that it has built. Without the option,
// CUE_DEBUG in the environment could open the user's closed definitions, or fill the output with a trace.
func newContext() *cue.Context { return cuecontext.New(cuecontext.CUE_DEBUG("opendef=0")) }

func evaluate(job *Job, files []*ast.File) Result {
	e := evaluator{index: newSyntaxIndex(files), reported: map[faultKey]int{}}
	instance := e.instance(job, files)
	if e.fatal != nil {
		return Result{Faults: e.fatal}
	}
	value := newContext().BuildInstance(instance)
	root, whole := &Node{}, spanAt(files[0].Pos())
	fields, err := value.Fields()
	for err == nil && fields.Next() {
		name := fields.Selector().Unquoted()
		child := &Node{Kind: Other, Label: e.index.label(pathOf("", name), fields.Value(), whole)}
		if name == Key {
			child = e.node(fields.Value(), pathOf("", name), whole, 0)
		}
		child.Name, child.Used = name, e.index.referenced[name]
		root.Children = append(root.Children, child)
	}
	// What no installation accounts for may have lost one, or part of one, so none is trusted.
	for _, err := range []error{value.Err(), value.Validate(), err} {
		if len(e.fatal) == 0 {
			e.fatal = e.faults(err, whole, -1)
		}
	}
	return Result{Root: root, Faults: e.fatal}
}

// instance resolves imports from the job alone, so there is no registry and no file to reach.
func (e *evaluator) instance(job *Job, files []*ast.File) *build.Instance {
	context := build.NewContext()
	var load build.LoadFunc
	assemble := func(path string, files []*ast.File) *build.Instance {
		instance := context.NewInstance("", load)
		instance.ImportPath = path
		for _, f := range files {
			_ = instance.AddSyntax(f) // the instance keeps the error, and building it reports it
		}
		return instance
	}
	load = func(_ token.Pos, path string) *build.Instance {
		if job.Imports[path] == nil {
			return nil // the standard library
		}
		parsed, faults := parseAll(job.Imports[path])
		e.fatal = append(e.fatal, faults...)
		e.index.add(parsed)
		instance := assemble(path, parsed)
		_ = instance.Complete()
		return instance
	}
	instance := assemble("", files)
	_ = instance.Complete()
	return instance
}

func (e *evaluator) node(v cue.Value, path string, parent source.Span, depth int) *Node {
	v, _ = v.Default()
	n := &Node{Kind: Other}
	e.nodes++
	first := e.nodes
	switch kind := v.Kind(); {
	case e.fatal != nil:
	case e.nodes > maxNodes:
		e.fatal = []Fault{tooMany(parent)}
	case depth > maxDepth:
		e.fatal = []Fault{tooDeep(parent)}
	case kind&(cue.StructKind|cue.ListKind) == 0 && kind != cue.BottomKind:
		n.Kind, n.Text = scalarOf(v)
		n.Value, n.Literal = e.index.written(v, n, path, parent)
		n.Label, n.Borrowed = e.index.label(path, v, n.Value), !e.index.within(path, n.Value)
	default:
		n.Label = e.index.label(path, v, parent)
		n.Value = n.Label
		e.children(n, v, path, depth)
		if kind == cue.BottomKind {
			e.explain(n, v, first)
		}
	}
	return n
}

func (e *evaluator) children(n *Node, v cue.Value, path string, depth int) {
	if v.Kind() != cue.ListKind {
		if fields, err := v.Fields(); err == nil {
			n.Kind = Struct
			for fields.Next() && fields.Selector().LabelType() == cue.StringLabel {
				name := fields.Selector().Unquoted()
				child := e.node(fields.Value(), pathOf(path, name), n.Label, depth+1)
				child.Name = name
				n.Children = append(n.Children, child)
			}
			return
		}
	}
	if items, err := v.List(); err == nil {
		n.Kind = List
		for items.Next() {
			n.Children = append(n.Children, e.node(items.Value(), pathOf(path, strconv.Itoa(len(n.Children))), n.Label, depth+1))
		}
	}
}

// explain gives a node that has no value the faults that its descendants, made since first, lack.
func (e *evaluator) explain(n *Node, v cue.Value, first int) {
	n.Faults = e.faults(v.Err(), n.Label, first)
	if len(n.Children) == 0 {
		n.Kind = Broken
	}
	if n.Faults == nil && !slices.ContainsFunc(n.Children, (*Node).faulty) {
		n.Faults = []Fault{undecided(n.Label)}
	}
}

func (n *Node) faulty() bool {
	return n.Faults != nil || slices.ContainsFunc(n.Children, (*Node).faulty)
}

func scalarOf(v cue.Value) (Kind, string) {
	if v.Kind() == cue.StringKind {
		text, _ := v.String()
		return String, text
	}
	if v.Kind() == cue.BytesKind {
		return Other, "text in single quotes"
	}
	data, _ := v.MarshalJSON()
	text := strings.ToLower(string(data))
	if v.Kind()&cue.NumberKind == 0 {
		return Other, text
	}
	// Division gives 34 digits.
	if f, err := strconv.ParseFloat(text, 64); err == nil && f != 0 && len(text) > 20 {
		text = strconv.FormatFloat(f, 'g', -1, 64)
	}
	return Number, text
}

// Package tree turns CUE, YAML and JSON into one plain tree of values with positions.
package tree

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"brakelint.dev/schema/internal/source"
)

// Limits on one evaluation, far above any real spec.
const (
	maxDepth = 64
	maxNodes = 1_000_000
	// quickSize is the most text that is parsed outside the sandbox: parsers are quadratic at worst.
	quickSize = 64 << 10
)

// Key is the top-level field that holds the installations.
const Key = "installation"

// A Kind is the sort of value that a node holds.
type Kind int

// The kinds of node.
const (
	Struct Kind = iota
	List
	String
	Number
	Other  // true, false, null or bytes
	Broken // it has no value, and its faults say why
)

// A Node is a value as the user wrote or computed it, before it meets the schema.
type Node struct {
	Kind     Kind
	Name     string
	Text     string // a scalar's value
	Children []*Node
	Label    source.Span // the field's name, or else its value
	Value    source.Span
	Literal  bool // Value spans this very value, so it can be edited in place
	Borrowed bool // it is written at another path, and reaches this one by reference
	Used     bool // for a top-level field: something refers to it
	Faults   []Fault
}

// Child returns the field with that name, or nil.
func (n *Node) Child(name string) *Node {
	if n != nil {
		for _, c := range n.Children {
			if c.Name == name {
				return c
			}
		}
	}
	return nil
}

// add appends a field. Unlike CUE, YAML and JSON have no meaning for a key given twice.
func (n *Node) add(child *Node, seen map[string]*Node) {
	if first := seen[child.Name]; first != nil {
		first.Faults = append(first.Faults, duplicate(first, child))
		return
	}
	seen[child.Name] = child
	n.Children = append(n.Children, child)
}

// WrittenIn reports whether any part of the node is written in a file.
func (n *Node) WrittenIn(file string) bool {
	return n.Label.File == file || n.Value.File == file || slices.ContainsFunc(n.Children, func(c *Node) bool { return c.WrittenIn(file) })
}

// Overlaid returns the node with changes made to it: structs merge field by field, and any other value replaces. Either may be nil.
func (n *Node) Overlaid(changes *Node) *Node {
	if n == nil || changes == nil || n.Kind != Struct || changes.Kind != Struct {
		return cmp.Or(changes, n)
	}
	merged := *n
	merged.Children, merged.Faults = slices.Clone(n.Children), slices.Concat(n.Faults, changes.Faults)
	for _, change := range changes.Children {
		if i := slices.Index(n.Children, n.Child(change.Name)); i >= 0 {
			merged.Children[i] = n.Children[i].Overlaid(change)
		} else {
			merged.Children = append(merged.Children, change)
		}
	}
	return &merged
}

// A Format is a spec's language.
type Format int

// The formats.
const (
	CUE Format = iota
	YAML
	JSON
)

// FormatOf returns the format that a file's name states, if it states one.
func FormatOf(name string) (Format, bool) {
	format, ok := map[string]Format{".cue": CUE, ".yaml": YAML, ".yml": YAML, ".json": JSON}[strings.ToLower(filepath.Ext(name))]
	return format, ok
}

// A Job is all the text that one evaluation reads. Running it touches nothing else.
type Job struct {
	Format  Format
	Files   []*source.File
	Imports map[string][]*source.File // by import path, as written
}

// A Result is a job's top-level struct, or the faults that leave it unreadable.
type Result struct {
	Root   *Node
	Faults []Fault
}

// Quick runs a job if it is sure to be cheap: small, and with nothing to compute.
func (j *Job) Quick() (Result, bool) {
	size := 0
	for _, f := range j.Files {
		size += len(f.Text)
	}
	switch {
	case size > quickSize:
		return Result{}, false
	case j.Format != CUE:
		return j.Run(), true
	}
	files, faults := parseAll(j.Files)
	if faults != nil {
		return Result{Faults: faults}, true
	}
	root, ok := literalTree(files)
	return Result{Root: root}, ok
}

// Run runs a job. CUE can compute without end, so untrusted text belongs in a sandbox.
func (j *Job) Run() Result {
	switch j.Format {
	case YAML:
		return readYAML(j.Files[0])
	case JSON:
		return readJSON(j.Files[0])
	}
	files, faults := parseAll(j.Files)
	if faults != nil {
		return Result{Faults: faults}
	}
	if root, ok := literalTree(files); ok {
		return Result{Root: root}
	}
	return evaluate(j, files)
}

package tree

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"brakelint.dev/schema/internal/source"
)

// flatten lists each scalar with its path and where it is written.
func flatten(n *Node, path string) (lines []string) {
	if n == nil {
		return nil
	}
	if n.Children == nil {
		return []string{fmt.Sprint(path, " ", n.Kind, " ", n.Text, " ", n.Faults)}
	}
	for i, child := range n.Children {
		if n.Kind == List {
			child.Name = fmt.Sprint(i)
		}
		lines = append(lines, flatten(child, path+"."+child.Name)...)
	}
	slices.Sort(lines)
	return lines
}

// agrees reports whether the literal reader takes the text. If it does, CUE itself must read it alike.
func agrees(t *testing.T, text string) bool {
	job := &Job{Files: []*source.File{{Name: "a.cue", Text: text}}}
	files, faults := parseAll(job.Files)
	if faults != nil {
		return false
	}
	root, taken := literalTree(files)
	if !taken || strings.Contains(text, "import") {
		return taken
	}
	evaluated := evaluate(job, files)
	if got, want := flatten(root.Child(Key), ""), flatten(evaluated.Root.Child(Key), ""); evaluated.Faults != nil || !slices.Equal(got, want) {
		t.Errorf("%s\nread as %v\nbut CUE gives %v %v", text, got, want, evaluated.Faults)
	}
	return true
}

func TestTheLiteralReaderAgreesWithCUEOrGivesUp(t *testing.T) {
	for text, want := range map[string]bool{
		`installation: a: b: 1, installation: a: c: [1, "x", {d: -2.5}]`:       true,
		`_f: {b: {c: 1}}, installation: a: _f & {b: d: 2}`:                     true,
		`_f: b: 1, _f: c: 2, _g: {_f, d: 3}, installation: {a: _g, e: _f}`:     true,
		`_z: [0, 0, 1], _n: 3, installation: a: {axis: _z, n: _n}`:             true,
		`installation: a: b: 1, installation: a: b: 2`:                         false,
		`_unused: 1, _unused: 2, installation: a: b: 1`:                        false,
		`_f: {b: _f}, installation: a: _f`:                                     false,
		`_f: 1, installation: a: {_f: 2, b: _f}`:                               false,
		`"_f": {b: 1}, installation: a: _f`:                                    false,
		`_f: [1], installation: a: _f & {b: 1}`:                                false,
		`f: 1, installation: a: b: f`:                                          false,
		`installation: a: b?: 1`:                                               false,
		`_a: {}, _b: _a & _a & _a, _c: _b & _b & _b, installation: a: _c & _c`: true,
	} {
		if got := agrees(t, text); got != want {
			t.Errorf("%s: taken %v, want %v", text, got, want)
		}
	}
	names, _ := filepath.Glob("../../../examples/*.cue")
	for _, name := range names {
		if text, _ := os.ReadFile(name); !agrees(t, string(text)) {
			t.Errorf("%s needs the evaluator", name)
		}
	}
}

func TestFragmentsThatMultiplyAreLeftToTheSandbox(t *testing.T) {
	text := "_f0: {}\n"
	for i := range 40 {
		text += fmt.Sprintf("_f%d: {a: _f%d, b: _f%[2]d}\n", i+1, i)
	}
	if _, done := (&Job{Files: []*source.File{{Name: "a.cue", Text: text}}}).Quick(); done {
		t.Error("read in process")
	}
}

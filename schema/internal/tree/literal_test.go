package tree

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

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
	if slices.Sort(lines); keepsOrder[n.Name] {
		for _, child := range n.Children {
			lines[0] += " then " + child.Name
		}
	}
	return lines
}

// agrees reports whether the literal reader takes the text. If it does, CUE itself must read it alike.
func agrees(t interface{ Errorf(string, ...any) }, texts ...string) bool {
	job, text := &Job{}, strings.Join(texts, "\n----\n")
	for i, text := range texts {
		job.Files = append(job.Files, &source.File{Name: fmt.Sprint(i, ".cue"), Text: text})
	}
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
		`installation: a: b: 1, installation: a: c: [1, "x", {d: -2.5}]`:                 true,
		`_f: {b: {c: 1}}, installation: a: _f & {b: d: 2}`:                               true,
		`_f: b: 1, _f: c: 2, _g: {_f, d: 3}, installation: {a: _g, e: _f}`:               true,
		`_z: [0, 0, 1], _n: 3, installation: a: {axis: _z, n: _n}`:                       true,
		`installation: a: b: 1, installation: a: b: 2`:                                   false,
		`_unused: 1, _unused: 2, installation: a: b: 1`:                                  false,
		`_f: {b: _f}, installation: a: _f`:                                               false,
		`_f: 1, installation: a: {_f: 2, b: _f}`:                                         false,
		`"_f": {b: 1}, installation: a: _f`:                                              false,
		`_f: [1], installation: a: _f & {b: 1}`:                                          false,
		`f: 1, installation: a: b: f`:                                                    false,
		`_m: {y: 1, c: 1}, installation: a: brakes: _m & {k: 1}`:                         false,
		`installation: a: {"\u00e9": b: 1, "e\u0301": c: 1}`:                             true,
		`_w: 16, _t: _w * 1.25, installation: a: {b: "\(_t) t", c: (1 + _w) / 3, d: _t}`: true,
		`_u: "mm", installation: a: b: #"\#(2 - 0.50) \#(_u)"#`:                          true,
		`installation: a: b: 1 / 0`:                                                      false,
		`_s: "x", installation: a: b: _s * 1000000000`:                                   false,
		`_n: _n + 1, installation: a: b: _n`:                                             false,
		`_n: 1, _n: 2, installation: a: b: _n + 1`:                                       false,
		`installation: a: b: '\(1)'`:                                                     false,
		`installation: a: b: 1 + 1, installation: a: b: 3`:                               false,
		`installation: a: b?: 1`:                                                         false,
		`_a: {}, _b: _a & _a & _a, _c: _b & _b & _b, installation: a: _c & _c`:           true,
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

func TestTextThatMultipliesIsLeftToTheSandbox(t *testing.T) {
	text := `_f0: "` + strings.Repeat("x", 30_000) + "\"\n"
	for i := range 4 {
		text += fmt.Sprintf(`_f%d: "\(_f%d)\(_f%[2]d)"`+"\n", i+1, i)
	}
	if _, done := (&Job{Files: []*source.File{{Name: "a.cue", Text: text}}}).Quick(); done {
		t.Error("read in process")
	}
}

// A remedy points at a value, and size edits it only if it is written out.
func TestArithmeticIsPlacedAsTheEvaluatorPlacesIt(t *testing.T) {
	job := &Job{Files: []*source.File{{Name: "a.cue", Text: `_w: 16, _t: _w * 2, _s: {d: _w + 1}
		installation: a: _s & {b: "\(_t) t", c: _t, e: 2 * (3 + 4)}`}}}
	files, _ := parseAll(job.Files)
	quick, _ := job.Quick()
	for _, want := range evaluate(job, files).Root.Child(Key).Child("a").Children {
		if got := quick.Root.Child(Key).Child("a").Child(want.Name); !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

// drawStruct writes a struct in any of the ways that the literal reader takes.
func drawStruct(t *rapid.T, depth int, fragments []string) string {
	way := rapid.IntRange(0, 7).Draw(t, "way")
	switch {
	case way == 0 && fragments != nil:
		return rapid.SampledFrom(fragments).Draw(t, "fragment")
	case way == 1:
		return drawStruct(t, depth, fragments) + " & " + drawStruct(t, depth, fragments)
	}
	var fields []string
	values := []string{"{}", "{}", "{}", "{}", "-1.50", "[true, \"e\u0301\"]", `"e\u0301\(1.50 * 2 / 7)"`}
	for range rapid.IntRange(0, 3).Draw(t, "fields") {
		name := rapid.SampledFrom([]string{"brakes", "brakes", "y", "c", "k", `"c"`, "\u00e9", "\"e\u0301\"", `"_x"`, ""}).Draw(t, "name")
		switch {
		case name == "":
			fields = append(fields, drawStruct(t, depth, fragments))
		case depth == 0:
			fields = append(fields, name+": "+rapid.SampledFrom(values).Draw(t, "value"))
		default:
			fields = append(fields, name+": "+drawStruct(t, depth-1, fragments))
		}
	}
	return "{" + strings.Join(fields, ", ") + "}"
}

func TestTheLiteralReaderAgreesWithCUEOnRandomText(t *testing.T) {
	if !slices.ContainsFunc(os.Args, func(arg string) bool { return strings.Contains(arg, "-rapid.") }) {
		_ = flag.Set("rapid.seed", "1")
		_ = flag.Set("rapid.checks", "2000")
		_ = flag.Set("rapid.nofailfile", "true")
	}
	taken := 0
	rapid.Check(t, func(t *rapid.T) {
		files := []string{"package p\n_f: " + drawStruct(t, 1, nil), "package p\n_g: " + drawStruct(t, 0, []string{"_f"})}
		for range rapid.IntRange(1, 4).Draw(t, "declarations") {
			path := rapid.SampledFrom([]string{"", "y: ", "c: ", "y: brakes: "}).Draw(t, "path")
			files[rapid.IntRange(0, 1).Draw(t, "file")] += "\ninstallation: " + path + drawStruct(t, 1, []string{"_f", "_g"})
		}
		if agrees(t, files...) {
			taken++
		}
	})
	if taken < 200 {
		t.Errorf("only %d texts were taken", taken)
	}
}

func TestNamingTheSchemaKeepsSeveralBrakesOutOfTheEvaluator(t *testing.T) {
	const text = `import "brakelint.dev/schema"
		installation: a: schema.#Installation & {brakes: z: {}, brakes: b: {}}`
	result, done := (&Job{Files: []*source.File{{Name: "a.cue", Text: text}}}).Quick()
	if !done || result.Root.Child(Key).Child("a").Child("brakes").Children[0].Name != "z" {
		t.Error("it needs the evaluator, or the brakes are not in the order written")
	}
}

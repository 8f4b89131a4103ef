package load_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"brakelint.dev/schema"
)

func TestEveryFormatAndEncodingGivesTheSameInstallation(t *testing.T) {
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) func(string) string {
		return func(text string) string {
			encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
			return encoded
		}
	}
	encodings := map[string]func(string) string{
		"plain":    func(text string) string { return text },
		"mark":     func(text string) string { return "\ufeff" + text },
		"CRLF":     func(text string) string { return strings.ReplaceAll(text, "\n", "\r\n") },
		"UTF-16LE": utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE": utf16(unicode.BigEndian, unicode.UseBOM),
		"unmarked": utf16(unicode.LittleEndian, unicode.IgnoreBOM),
	}
	digests := map[string]bool{}
	for _, c := range []struct{ name, text, frictionAt string }{
		{"мой тормоз.cue", spec, ":8:21"},
		{"computed.cue", strings.Replace(spec, "pairs: 2", "pairs: 1 + 1", 1), ":8:21"},
		{"a.brake.yaml", specYAML, ":10:28"},
		{"a.brake.json", specJSON, ":3:110"},
	} {
		for name, encode := range encodings {
			all, errs := read(folder(t, files{c.name: encode(c.text)}), ".")
			if errs != nil || len(all) != 1 {
				t.Fatalf("%s as %s: %v", c.name, name, errs)
			}
			digests[all[0].Digest()] = true
			if at := all[0].Brakes[0].Lining.Friction.Pos; at.String() != c.name+c.frictionAt {
				t.Errorf("%s as %s: friction is at %s", c.name, name, at)
			}
		}
	}
	if len(digests) != 1 {
		t.Errorf("%d different readings", len(digests))
	}
}

func TestMistakesAreNamedWhereTheyStand(t *testing.T) {
	texts := files{"a.cue": spec, "a.yaml": specYAML, "a.json": specJSON}
	for _, c := range []struct{ file, old, new, at, says string }{
		{"a.cue", "meanRadius", "meanRaduis", "6:3", `did you mean "meanRadius"`},
		{"a.cue", `"disc"`, `"disk"`, "4:9", `did you mean "disc"`},
		{"a.cue", `"0.5 m"`, `0.5`, "6:15", "bare number"},
		{"a.cue", `"0.5 m"`, `0.5 m`, "6:15", "must be in quotes"},
		{"a.cue", `"0.5 m"`, `"0.5 kg"`, "6:15", "measures mass"},
		{"a.cue", `"0.5 m"`, `“0.5 m”`, "6:15", "curly quotes"},
		{"a.cue", `"100 N·m"}`, `"100 N·m", sped: "1 rpm"}`, "2:46", `did you mean "speed"`},
		{"a.cue", "\t\tpairs: 2\n", "", "3:10", `missing field "pairs"`},
		{"a.cue", "lining: friction", "friction", "8:3", "lining: friction"},
		{"a.cue", "pairs: 2", "pairs: 2K", "5:10", "multiplier"},
		{"a.cue", "pairs: 2", "pairs: 2.5", "5:10", "whole number"},
		{"a.cue", "pairs: 2", "pairs: int", "5:3", "no single value"},
		{"a.cue", "pairs: 2", "pairs: 2, pairs: 4", "5:20", "conflict"},
		{"a.cue", "pairs: 2", "pairs: 2000", "5:10", "at most 1000"},
		{"a.cue", "0.4", "0,42", "8:23", "decimal comma"},
		{"a.cue", "0.4", "1e999999999", "8:21", "exponent"},
		{"a.cue", "0.4", "2.5e-100001", "8:21", "exponent"},
		{"a.cue", "0.4", "0", "8:21", "above 0"},
		{"a.cue", "0.4", `"0.4 ± 0.5"`, "8:21", "impossible value"},
		{"a.cue", "0.4", `{min: 0.5, nominal: 0.4, max: 0.6}`, "8:11", "out of order"},
		{"a.cue", "0.4", "_mu", "8:21", "nothing is named _mu"},
		{"a.cue", `"1 kN"`, `"1 kN ± 5"`, "7:10", "unclear"},
		{"a.cue", "friction: 0.4", `material: "resinpad"`, "8:21", `did you mean "resin-pad"`},
		{"a.cue", "installation", "instalation", "1:1", `did you mean "installation"`},
		{"a.cue", "installation: x", "x", "1:1", "would not be checked"},
		{"a.cue", "installation: x", "installation", "1:1", "no id"},
		{"a.cue", "installation: x", "installation: bay-2", "1:15", "hyphen"},
		{"a.cue", "N·m", "N\xb7m", "2:41", "code page"},
		{"a.cue", "pairs", "\x1b[31mpairs", "5:3", "control character"},
		{"a.cue", spec, "// nothing\n", "1:1", "empty"},
		{"a.cue", spec, "a: " + strings.Repeat("a: ", 100) + "1", "1:", "nest"},
		{"a.cue", spec, strings.Repeat("// padding\n", 400_000), "1:1", "size limit"},
		{"a.yaml", "pairs: 2", "pairs: 010", "7:16", "octal"},
		{"a.yaml", "pairs: 2", "pairs: 2\n        pairs: 4", "8:9", "duplicate"},
		{"a.yaml", "0.5 m", "“0.5 m”", "8:21", "curly quotes"},
		{"a.yaml", "0.4", "0,42", "10:30", "decimal comma"},
		{"a.yaml", "        force", "       force", "9:8", "indentation"},
		{"a.yaml", "        force", "         force", "9:10", "indentation"},
		{"a.yaml", "pairs: 2", "pairs: 1,000", "7:16", "write 1000 or 1"},
		{"a.yaml", "0.4", "40%", "10:28", ": 0.4"},
		{"a.yaml", "0.4", `"0.4"`, "10:28", "without quotes"},
		{"a.yaml", "installation:", "crane:\n  machine: {}\n  brakes: {}\nother:", "1:1", "would not be checked"},
		{"a.yaml", "0.4", ".inf", "10:28", "expected a number"},
		{"a.yaml", "pairs: 2", "pairs:\u00a02", "7:14", "no-break"},
		{"a.yaml", "installation", "```yaml\ninstallation", "1:1", "fence"},
		{"a.yaml", "    brakes", "---\nbrakes", "", "second YAML document"},
		{"a.json", `"pairs": 2`, `"pairs": 2, "pairs": 4`, "3:47", "duplicate"},
		{"a.json", "0.4", "0,42", "3:112", "decimal comma"},
	} {
		_, errs := read(folder(t, files{c.file: strings.Replace(texts[c.file], c.old, c.new, 1)}), c.file)
		wanted := func(e schema.Error) bool {
			return strings.HasPrefix(e.Pos.String(), c.file+":"+c.at) && strings.Contains(e.Cause+"; "+e.Remedy, c.says) && e.Remedy != ""
		}
		if !slices.ContainsFunc(errs, wanted) {
			t.Errorf("%s with %.40q: %v; want %q at %s", c.file, c.new, errs, c.says, c.at)
		}
	}
}

func TestAllErrorsComeInOneRun(t *testing.T) {
	text := strings.NewReplacer(
		"torque", "torqe", "pairs: 2", "pairs: 2, pairs: 4", `meanRadius: "0.5 m"`, "", "1 kN", "1,500 N", "0.4", "-1",
	).Replace(spec)
	if _, errs := read(folder(t, files{"a.cue": text}), "a.cue"); len(errs) != 5 || errs[2].Also == nil {
		t.Errorf("%d errors, want 5 with both places of the conflict: %v", len(errs), errs)
	}
}

func TestTheSchemaImportDoesNotOpenStructs(t *testing.T) {
	t.Setenv("CUE_DEBUG", "opendef")
	text := "import \"brakelint.dev/schema\"\n" +
		strings.NewReplacer("x: {", "x: {schema.#Installation", "pairs: 2", "pairs: 1 + 1, pears: 2").Replace(spec)
	if _, errs := read(folder(t, files{"a.cue": text}), "a.cue"); len(errs) != 1 || !strings.Contains(errs[0].Cause, "pears") {
		t.Errorf("errors %v", errs)
	}
}

const module = "module: \"example.com/d\"\nlanguage: version: \"v0.17.0\"\n"

func TestAPackageIsReadWholeAndImportsResolveInItsModule(t *testing.T) {
	l := folder(t, files{
		"cue.mod/module.cue": module,
		"lib/lib.cue":        "package lib\nmu: 0.33\n",
		"top.cue":            "package d\ninstallation: [string]: title: \"From above\"\n",
		"sub/a.cue":          "package d\nimport \"example.com/d/lib\"\n" + strings.Replace(spec, "0.4", "lib.mu", 1),
		"sub/b.cue":          "package d\ninstallation: x: duty: stops: 1\n",
		"sub/alone.cue":      "installation: x: nonsense: 1\n",
	})
	all, errs := read(l, "sub/b.cue")
	inLibrary := filepath.Join("lib", "lib.cue:2:5")
	if errs != nil || all[0].Title.Typed != "From above" || all[0].Brakes[0].Lining.Friction.Pos.String() != inLibrary {
		t.Fatalf("%v %+v", errs, all)
	}
}

func TestAFoldersSearchPicksOnlySpecs(t *testing.T) {
	l := folder(t, files{"a.cue": spec, "d/b.brake.yml": specYAML, "other.yaml": "[", "misnamed.yaml": specYAML, "misnamed.json": specJSON,
		".git/c.cue": "[", "cue.mod/gen/e.cue": "[", "library.cue": "mu: 0.4"})
	if all, errs := read(l, "."); len(all) != 2 || errs != nil {
		t.Errorf("%d installations, errors %v", len(all), errs)
	}
	if got := l.Overlooked(); !slices.Equal(got, []string{"misnamed.json", "misnamed.yaml"}) {
		t.Errorf("overlooked %v", got)
	}
}

func TestASpecCannotReachOutsideItsModule(t *testing.T) {
	for name, head := range map[string]string{
		"another module": `import "example.org/other"`,
		"a path":         `import "example.com/d/../outside:secret"`,
		"a tool":         `import "tool/file"`,
		"a linked dir":   `import "example.com/d/linked:secret"`,
		"embedding":      "@extern(embed)\npackage p\nleak: _ @embed(file=\"../outside/secret.cue\", type=text)",
	} {
		l := folder(t, files{"m/cue.mod/module.cue": module, "m/a.cue": head + "\n" + spec,
			"outside/secret.cue": "package secret\nkey: \"hunter2\" oops"})
		if err := os.Symlink("../outside", filepath.Join(l.Dir, "m/linked")); err != nil {
			t.Skip(err)
		}
		requireRefused(t, name, l.Dir, "m/a.cue")
		if err := os.Symlink("../outside/secret.cue", filepath.Join(l.Dir, "m/link.cue")); err != nil {
			t.Fatal(err)
		}
		requireRefused(t, "a linked file", l.Dir, "m/link.cue")
	}
}

func requireRefused(t *testing.T, what, dir, path string) {
	l := folder(t, nil)
	l.Dir = dir
	all, errs := read(l, path)
	leaks := func(e schema.Error) bool { return strings.Contains(e.Pos.Text+e.Cause, "hunter2") }
	if all != nil || errs == nil || slices.ContainsFunc(errs, leaks) {
		t.Errorf("%s: read %d installations, errors %+v", what, len(all), errs)
	}
}

func TestRunawaysAreRefusedAndTheOthersStillRead(t *testing.T) {
	laughs := "a0: &a0 [x, x, x, x, x, x, x, x]\n"
	for i := range 9 {
		laughs += fmt.Sprintf("a%d: &a%[1]d [%s*a%d]\n", i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 7), i)
	}
	all, errs := read(folder(t, files{"a.cue": `x: "x"*1000000*1000000`, "b.brake.yaml": laughs,
		"c.cue": strings.Replace(spec, ": 2", ": 1 + 1", 1)}), ".")
	if len(all) != 1 || len(errs) != 2 || !strings.Contains(errs[0].Cause, "limit") || !strings.Contains(errs[1].Cause, "limit") {
		t.Errorf("%d installations, errors %v", len(all), errs)
	}
}

func FuzzLoad(f *testing.F) {
	for format, text := range []string{spec, specYAML, specJSON} {
		f.Add(text, uint8(format))
	}
	f.Add("_a: {x: 1}\n"+strings.Replace(spec, "b: {", "b: _a & {", 1), uint8(0))
	attributes := []string{"@experiment(self)", "@experiment(aliasv2,try)", "@extern(embed)", "@if(a && !b)", "@x(", "@experiment()"}
	for _, attribute := range attributes {
		f.Add(attribute+"\n"+spec, uint8(0))
	}
	l := folder(f, nil)
	f.Fuzz(func(t *testing.T, text string, format uint8) {
		specs, errs := l.Text([]string{"a.cue", "a.yaml", "a.json"}[format%3], text)
		for _, s := range specs {
			in, more := s.Decode()
			if errs = append(errs, more...); (in == nil) == (more == nil) {
				t.Errorf("both or neither of an installation and errors")
			}
		}
		for _, err := range errs {
			if err.Pos.Line < 1 || err.Pos.Column < 1 || err.Cause == "" || err.Remedy == "" || strings.Contains(err.Cause, "internal error") {
				t.Errorf("unclear error: %+v", err)
			}
		}
	})
}

func FuzzModule(f *testing.F) {
	seeds := []string{
		module, module + "\ncustom: a: true", "@experiment(self)\n" + module, "module: 1", "module: m\nm: \"a.b\"", "module:", "",
	}
	for _, text := range seeds {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		imports := "import \"example.com/d/lib\"\n" + strings.Replace(spec, "0.4", "lib.f", 1)
		all, errs := read(folder(t, files{"cue.mod/module.cue": text, "lib/l.cue": "package lib\nf: 0.4", "a.cue": imports}), "a.cue")
		if len(all) == 0 && (len(errs) == 0 || errs[0].Remedy == "" || strings.Contains(errs[0].Cause, "internal")) {
			t.Errorf("no installation, and the errors %+v", errs)
		}
	})
}

func TestYAMLThatOthersWouldReadOtherwiseIsRefused(t *testing.T) {
	for text, says := range map[string]string{
		"x-a: &a {pairs: 2}\n" + strings.Replace(specYAML, "pairs: 2", "<<: *a\n        <<: *a", 1): "duplicate key",
		specYAML + "\u00a0\u00a0\u00a0\u00a0limits: {minBrakes: 2}\n":                               "U+00A0",
		specYAML + "  \u2003\u2003limits: {minBrakes: 2}\n":                                         "U+2003",
	} {
		if _, errs := read(folder(t, files{"a.yaml": text}), "a.yaml"); len(errs) != 1 || !strings.Contains(errs[0].Cause, says) {
			t.Errorf("want %q, got %+v", says, errs)
		}
	}
}

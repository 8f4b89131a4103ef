package load_test

import (
	"strings"
	"testing"

	"brakelint.dev/schema/load"
)

var stronger = []load.Edit{{Path: "brakes.b.force", Text: "1.25 kN"}, {Path: "brakes.b.pairs", Text: "4"}}

func TestAnEditChangesOnlyItsValues(t *testing.T) {
	for name, text := range (files{
		"a.cue":        "\ufeff// Comment.\r\n" + strings.ReplaceAll(spec, "\n", " // here\r\n"),
		"fragment.cue": "_force: \"1 kN\"\n" + strings.Replace(spec, `"1 kN"`, "_force", 1),
		"a.yaml":       "# Comment.\n" + specYAML,
		"quoted.yaml":  strings.Replace(specYAML, "1 kN", "'1 kN'", 1),
		"anchor.yaml":  strings.Replace(specYAML, "1 kN", "&f 1 kN", 1),
		"a.json":       specJSON,
	}) {
		editor := load.Editor{Loader: folder(t, files{name: text})}
		specs, _ := specsAt(editor.Loader, name)
		if err := editor.Add(specs[0], stronger); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		edited, err := editor.Files()
		want := strings.NewReplacer("1 kN", "1.25 kN", ": 2", ": 4").Replace(text)
		if err != nil || string(edited[0].After) != want || string(edited[0].Before) != text {
			t.Errorf("%s: %v\n%q\nwant\n%q", name, err, edited[0].After, want)
		}
	}
}

func TestAComputedOrSharedValueIsLeftAlone(t *testing.T) {
	with := func(force string) string { return strings.Replace(spec, `"1 kN"`, force, 1) }
	for why, content := range map[string]files{
		"computed":         {"a.cue": with(`"\(2-1) kN"`)},
		`installation "y"`: {"a.cue": spec + "installation: y: installation.x\n"},
		`installation "z"`: {"a.cue": "_f: \"1 kN\"\n" + with("_f") + strings.Replace(with("_f"), "x:", "z:", 1)},
		"elsewhere":        {"a.cue": spec + `installation: x: brakes: b: force: "1 kN"`},
		"another field":    {"a.cue": "_f: \"1 kN\"\n" + with("_f") + "installation: x: title: _f"},
		"imported": {"cue.mod/module.cue": module, "lib/l.cue": "package lib\nf: \"1 kN\"",
			"a.cue": "import \"example.com/d/lib\"\n" + with("lib.f")},
		"other packages": {"cue.mod/module.cue": module, "a.cue": "package p\nf: \"1 kN\"\n" + with("f")},
	} {
		editor := load.Editor{Loader: folder(t, content)}
		specs, errs := specsAt(editor.Loader, "a.cue")
		if errs != nil {
			t.Fatal(errs)
		}
		err := editor.Add(specs[0], stronger)
		if edited, _ := editor.Files(); err == nil || !strings.Contains(err.Error(), why) || edited != nil {
			t.Errorf("want a refusal that says %q, got %v", why, err)
		}
	}
}

func TestAnInchMarkIsWrittenAsItWasTyped(t *testing.T) {
	for name, c := range map[string][3]string{
		"a.cue": {spec, `"0.5 m"`, `"20\""`}, "raw.cue": {spec, `"0.5 m"`, `#"20""#`}, "a.json": {specJSON, `"0.5 m"`, `"20\""`},
		"a.yaml": {specYAML, "0.5 m", `20"`}, "single.yaml": {specYAML, "0.5 m", `'20"'`}, "double.yaml": {specYAML, "0.5 m", `"20\""`},
	} {
		text := strings.Replace(c[0], c[1], c[2], 1)
		editor := load.Editor{Loader: folder(t, files{name: text})}
		specs, _ := specsAt(editor.Loader, name)
		if err := editor.Add(specs[0], []load.Edit{{Path: "brakes.b.meanRadius", Text: `21"`}}); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if edited, _ := editor.Files(); string(edited[0].After) != strings.Replace(text, "20", "21", 1) {
			t.Errorf("%s: %s", name, edited[0].After)
		}
	}
}

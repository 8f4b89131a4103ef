package load_test

import (
	"os"
	"path/filepath"
	"testing"

	"brakelint.dev/schema"
	"brakelint.dev/schema/load"
)

func TestMain(m *testing.M) {
	load.Serve()
	os.Exit(m.Run())
}

// spec is a valid spec in CUE, with its friction on line 8 at column 21.
const spec = `installation: x: {
	machine: {kind: "shaft", torque: "100 N·m"}
	brakes: b: {
		kind: "disc"
		pairs: 2
		meanRadius: "0.5 m"
		force: "1 kN"
		lining: friction: 0.4
	}
}
`

const specYAML = `installation:
  x:
    machine: {kind: shaft, torque: 100 N·m}
    brakes:
      b:
        kind: disc
        pairs: 2
        meanRadius: 0.5 m
        force: 1 kN
        lining: {friction: 0.4}
`

const specJSON = `{"installation": {"x": {
 "machine": {"kind": "shaft", "torque": "100 N·m"},
 "brakes": {"b": {"kind": "disc", "pairs": 2, "meanRadius": "0.5 m", "force": "1 kN", "lining": {"friction": 0.4}}}}}}
`

type files = map[string]string

// folder returns a loader for a new folder that holds the files.
func folder(t testing.TB, content files) *load.Loader {
	l := &load.Loader{Dir: t.TempDir(), Sandbox: true}
	t.Cleanup(l.Close)
	for name, text := range content {
		path := filepath.Join(l.Dir, name)
		if os.MkdirAll(filepath.Dir(path), 0o777) != nil || os.WriteFile(path, []byte(text), 0o666) != nil {
			t.Fatalf("cannot write %s", name)
		}
	}
	return l
}

func specsAt(l *load.Loader, path string) (all []*load.Spec, errs schema.Errors) {
	units, errs := l.Find(path)
	for _, u := range units {
		specs, more := l.Load(u)
		all, errs = append(all, specs...), append(errs, more...)
	}
	return all, errs
}

func read(l *load.Loader, path string) (all []*schema.Installation, errs schema.Errors) {
	specs, errs := specsAt(l, path)
	for _, s := range specs {
		in, more := s.Decode()
		if errs = append(errs, more...); in != nil {
			all = append(all, in)
		}
	}
	return all, errs
}

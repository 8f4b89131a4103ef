// Package load finds spec files and reads them into installations.
//
// It reads nothing outside a spec's own module and never uses the network.
package load

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/decode"
	"brakelint.dev/schema/internal/sandbox"
	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/tree"
)

const maxInstallations = 10_000

// A Loader reads specs. It is safe for concurrent use, and reads each file once.
type Loader struct {
	// Dir is the folder that relative paths start from. Empty means the working directory.
	Dir string
	// Stdin is read for the path "-".
	Stdin io.Reader
	// Sandbox evaluates computed CUE in child processes, under limits of time and memory.
	// The program's main must then start by calling Serve.
	Sandbox bool
	// Skip, if set, is asked about each file and folder that a search meets, by its absolute path.
	Skip func(path string) bool

	pool     sandbox.Pool
	mu       sync.Mutex
	files    map[string]*file
	modules  map[string]*module
	folders  map[string][]*file
	resolved map[string]string // folders with their links followed

	passedOver []string // by searches
	named      map[string]bool
	selected   map[string]bool // by module and name: some import refers to such a field
}

// remember returns the value cached under a key, making it if need be. The first one made is kept.
func remember[V any](l *Loader, cache *map[string]V, key string, create func() V) V {
	l.mu.Lock()
	value, ok := (*cache)[key]
	l.mu.Unlock()
	if ok {
		return value
	}
	value = create()
	l.mu.Lock()
	defer l.mu.Unlock()
	if first, ok := (*cache)[key]; ok {
		return first
	}
	if *cache == nil {
		*cache = map[string]V{}
	}
	(*cache)[key] = value
	return value
}

// Serve returns at once, unless this process was started as a Loader's sandbox.
func Serve() { sandbox.Serve() }

// Close ends the loader's child processes.
func (l *Loader) Close() { l.pool.Close() }

// A Unit is what is evaluated at once: one file that stands alone, or one CUE package.
type Unit struct {
	files  []*file
	module *module
	named  bool // on the command line
}

// Load evaluates a unit and returns the installations that it declares. Errors within one
// installation wait for its Decode; those returned here leave none of the unit readable.
func (l *Loader) Load(u *Unit) (specs []*Spec, errs schema.Errors) {
	defer func() {
		if cause := recover(); cause != nil { // one file must not cost the others their results
			specs, errs = nil, schema.Errors{{
				Pos: u.files[0].source.Position(0, 0), Cause: fmt.Sprint("internal error: ", cause),
				Remedy: "this is a fault in brakelint; report it with this file",
			}}
		}
	}()
	job := &tree.Job{Format: u.files[0].format, Imports: map[string][]*source.File{}}
	for _, f := range u.files {
		job.Files = append(job.Files, f.source)
		errs = append(errs, f.errs...)
	}
	if errs == nil {
		errs = l.addImports(job, u.files, u.module, nil)
	}
	if errs != nil {
		return nil, errs
	}
	specs, errs = l.run(job, u.named)
	for _, s := range specs {
		s.importable = u.module != nil && u.files[0].header.Package != ""
		if s.importable {
			s.unused = slices.DeleteFunc(s.unused, func(n *tree.Node) bool { return l.importedElsewhere(u.module, n.Name) })
		}
	}
	l.blamePackageClause(u, errs)
	return specs, errs
}

// Text reads specs from text held in memory, in the format that name's extension states.
// The text may import only the schema and CUE's standard library.
func (l *Loader) Text(name, text string) ([]*Spec, schema.Errors) {
	f := &file{source: &source.File{Name: name}}
	f.fill(strings.NewReader(text))
	return l.Load(&Unit{files: []*file{f}, named: true})
}

func (l *Loader) run(job *tree.Job, named bool) ([]*Spec, schema.Errors) {
	result, done := job.Quick()
	if !done && l.Sandbox {
		result = l.pool.Run(job)
	} else if !done {
		result = job.Run()
	}
	files := source.Set{}
	for _, f := range job.Files {
		files[f.Name] = f
	}
	for _, imported := range job.Imports {
		for _, f := range imported {
			files[f.Name] = f
		}
	}
	faults := result.Faults
	if faults == nil {
		faults = topLevelFaults(cmp.Or(result.Root, &tree.Node{}), job, named)
	}
	if faults != nil {
		return nil, decode.Errors(faults, "", files)
	}
	var specs []*Spec
	if installations := result.Root.Child(tree.Key); installations != nil {
		strays := strays(result.Root, files)
		for _, n := range installations.Children {
			unused := slices.DeleteFunc(slices.Clone(strays), func(stray *tree.Node) bool { return !n.WrittenIn(stray.Label.File) })
			specs = append(specs, &Spec{ID: n.Name, Pos: files.Position(n.Label), node: n, files: files, job: job, unused: unused})
		}
	}
	return specs, nil
}

// Profiles returns the codes that a spec can name.
func Profiles() (all []*schema.Profile) {
	for _, name := range decode.ProfileNames() {
		all = append(all, decode.Profile(name))
	}
	return all
}

// Linings returns the library of lining materials.
func Linings() []schema.Material { return slices.Clone(decode.TheMaterials().Linings) }

// Rotors returns the library of rotor materials.
func Rotors() []schema.Material { return slices.Clone(decode.TheMaterials().Rotors) }

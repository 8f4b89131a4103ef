// Package load finds spec files and reads them into installations.
//
// It reads nothing outside a spec's own module and never uses the network.
package load

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/decode"
	"brakelint.dev/schema/internal/sandbox"
	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/spell"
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

	pool     sandbox.Pool
	mu       sync.Mutex
	files    map[string]*file
	modules  map[string]*module
	folders  map[string][]*file
	resolved map[string]string // folders with their links followed

	passedOver []string // the YAML and JSON files that searches have left out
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
func (l *Loader) Load(u *Unit) ([]*Spec, schema.Errors) {
	job := &tree.Job{Format: u.files[0].format, Imports: map[string][]*source.File{}}
	var errs schema.Errors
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
	specs, errs := l.run(job, u.named)
	for _, s := range specs {
		s.importable = u.module != nil && u.files[0].header.Package != ""
	}
	return specs, errs
}

func (l *Loader) run(job *tree.Job, named bool) ([]*Spec, schema.Errors) {
	result, done := job.Quick()
	if !done && l.Sandbox {
		go decode.TheCodes() // decoding will need them, and this process would otherwise only wait
		result = l.pool.Run(job)
	} else if !done {
		result = job.Run()
	}
	files := source.Set{}
	for _, f := range slices.Concat(job.Files, slices.Concat(slices.Collect(maps.Values(job.Imports))...)) {
		files[f.Name] = f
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
		for _, n := range installations.Children {
			specs = append(specs, &Spec{ID: n.Name, Pos: files.Position(n.Label), node: n, files: files, job: job})
		}
	}
	return specs, nil
}

// topLevelFaults finds what would make a spec pass for a library, or lose part of an installation.
func topLevelFaults(root *tree.Node, job *tree.Job, named bool) []tree.Fault {
	const remedy = `declare each one as installation: "its-id": {…}; brakelint init writes a spec to start from`
	top := source.Span{File: job.Files[0].Name}
	if root.Kind != tree.Struct {
		return []tree.Fault{{At: top, Cause: "the file does not hold named fields", Remedy: remedy}}
	}
	if named && len(job.Files) == 1 && blank(job.Files[0].Text) {
		return []tree.Fault{{At: top, Cause: "the file is empty", Remedy: "check that it was saved; brakelint init writes a spec to start from"}}
	}
	faults := root.Faults
	installations := root.Child(tree.Key)
	// Only a package can be imported, so elsewhere a design that nothing refers to serves no purpose.
	library := installations == nil && job.Format == tree.CUE && tree.ReadHeader(job.Files[0]).Package != ""
	for _, n := range root.Children {
		faults = append(faults, n.Faults...)
		fault := tree.Fault{At: n.Label}
		switch {
		case n == installations && n.Kind != tree.Struct && n.Faults == nil:
			fault.Cause, fault.Remedy = "installation must hold installations by id", remedy
		case n == installations && len(n.Children) > maxInstallations:
			fault.Cause, fault.Remedy = fmt.Sprintf("its %d installations are more than the limit of %d", len(n.Children), maxInstallations), "split them over several files"
		case n == installations && n.Child("machine").Child("kind") != nil:
			fault.Cause, fault.Remedy = "the installation has no id", remedy
		case n == installations || n.Used:
			continue
		case spell.Distance(n.Name, tree.Key) <= 2:
			fault.Cause, fault.Remedy = fmt.Sprintf("unknown field %q", n.Name), fmt.Sprintf("did you mean %q?", tree.Key)
		case installations != nil && shape.Of("Installation").Field(n.Name) != nil:
			fault.Cause, fault.Remedy = fmt.Sprintf("%s stands outside any installation, where it has no effect", n.Name), "move it into the installation; check the brackets or the indentation"
		case !library && n.Child("machine") != nil && n.Child("brakes") != nil, !library && n.Name == "machine" && root.Child("brakes") != nil:
			fault.Cause, fault.Remedy = fmt.Sprintf("%q stands outside installation, so it would not be checked", n.Name), `put it within installation: "its-id": {…}; check the brackets or the indentation`
		default:
			continue
		}
		faults = append(faults, fault)
	}
	for _, n := range cmp.Or(installations, &tree.Node{}).Children {
		if strings.TrimSpace(n.Name) == "" {
			faults = append(faults, tree.Fault{At: n.Label, Cause: "the installation's id is empty", Remedy: remedy})
		}
	}
	return faults
}

// blank reports whether text holds nothing but space and comments.
func blank(text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line != "#" && !strings.HasPrefix(line, "//") && !strings.HasPrefix(line, "# ") {
			return false
		}
	}
	return true
}

// Linings returns the library of lining materials.
func Linings() []schema.Material { return slices.Clone(decode.TheMaterials().Linings) }

// Rotors returns the library of rotor materials.
func Rotors() []schema.Material { return slices.Clone(decode.TheMaterials().Rotors) }

// Package batch loads the specs at some paths and evaluates them on all cores, in a stable order.
package batch

import (
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"brakelint.dev/checks"
	"brakelint.dev/cmd/internal/progress"
	"brakelint.dev/schema"
	"brakelint.dev/schema/load"
)

// A Job says what to do with the specs that are found.
type Job struct {
	Loader  *load.Loader
	Options checks.Options
	// IDs, if set, picks installations.
	IDs []string
	// Lenient lets the paths hold no installation, or not all of IDs.
	Lenient bool
	// Terminal shows progress. It may be nil.
	Terminal io.Writer
	// Then, if set, is called with each valid or invalid result, concurrently, and returns the result to keep.
	Then func(*load.Spec, *checks.Result) *checks.Result
}

// A loaded unit has a place for each of its installations.
type loaded struct {
	errs    schema.Errors
	entries []entry
}

type entry struct {
	id          string
	pos         schema.Position
	fingerprint uint64
	result      *checks.Result // nil if it was not picked
}

// Run checks the specs at some paths. With none, it checks the working folder.
func (j Job) Run(paths []string) *checks.Run {
	if len(paths) == 0 {
		paths = []string{"."}
	}
	meter := progress.Start(j.Terminal, "checked")
	defer meter.Stop()
	found, errs := j.Loader.Find(paths...)
	meter.Expect(len(found))

	all := make([]loaded, len(found))
	waiting := make(chan int, len(found))
	for i := range found {
		waiting <- i
	}
	close(waiting)
	var loading sync.WaitGroup
	var evaluating errgroup.Group
	evaluating.SetLimit(runtime.GOMAXPROCS(0))
	for range min(len(found), runtime.GOMAXPROCS(0)) { // a goroutine for each unit would grow a stack for each
		loading.Go(func() {
			for i := range waiting {
				all[i] = j.load(found[i], meter, &evaluating)
			}
		})
	}
	loading.Wait()
	_ = evaluating.Wait() // it returns no errors
	return j.gather(all, errs, paths)
}

// load reads a unit, and evaluates its one installation or hands its several to a group.
func (j Job) load(unit *load.Unit, meter *progress.Meter, group *errgroup.Group) loaded {
	specs, errs := j.Loader.Load(unit)
	entries := make([]entry, len(specs))
	meter.Expect(len(specs) - 1)
	for i, spec := range specs {
		evaluate := func() error {
			entries[i] = j.evaluate(spec)
			meter.Step()
			return nil
		}
		if len(specs) == 1 {
			_ = evaluate()
		} else {
			group.Go(evaluate)
		}
	}
	return loaded{errs, entries}
}

func (j Job) evaluate(spec *load.Spec) entry {
	e := entry{id: spec.ID, pos: spec.Pos, fingerprint: spec.Fingerprint()}
	if j.IDs == nil || slices.Contains(j.IDs, spec.ID) {
		e.result = Evaluate(spec, j.Options)
		if j.Then != nil {
			e.result = j.Then(spec, e.result)
		}
	}
	return e
}

// Evaluate decodes and evaluates one spec. A fault in brakelint itself makes it invalid, and never a pass.
func Evaluate(spec *load.Spec, o checks.Options) (r *checks.Result) {
	defer func() {
		if cause := recover(); cause != nil {
			r = checks.Invalid(spec.ID, spec.Pos, schema.Errors{{
				Pos: spec.Pos, Cause: fmt.Sprint("internal error: ", cause), Remedy: "this is a fault in brakelint; report it with this spec",
			}})
		}
	}()
	in, errs := spec.Decode(checks.ValidateWaivers)
	if errs != nil {
		return checks.Invalid(spec.ID, spec.Pos, errs)
	}
	return checks.Evaluate(in, o)
}

// gather keeps one result for each id, in the order found.
func (j Job) gather(all []loaded, errs schema.Errors, paths []string) *checks.Run {
	run := &checks.Run{Strict: j.Options.Strict}
	var ids []string
	first := map[string]entry{}
	index := map[string]int{} // into run.Results
	for _, unit := range all {
		errs = append(errs, unit.errs...)
		for _, e := range unit.entries {
			earlier, seen := first[e.id]
			switch {
			case !seen:
				first[e.id] = e
				ids = append(ids, e.id)
				if e.result != nil {
					index[e.id] = len(run.Results)
					run.Results = append(run.Results, e.result)
				}
			case e.result != nil && (earlier.pos != e.pos || earlier.fingerprint != e.fingerprint):
				kept := &run.Results[index[e.id]]
				*kept = checks.Invalid(e.id, earlier.pos, append((*kept).Errors, clash(earlier, e)))
			}
		}
	}
	run.Unreadable = distinct(errs)
	if len(errs) == 0 && !j.Lenient {
		run.Unreadable = j.missing(ids, paths)
	}
	return run
}

// clash is the error of an id with two meanings. A package seen again from a subfolder has only one.
func clash(first, second entry) schema.Error {
	if first.pos == second.pos {
		return schema.Error{
			Pos: second.pos, Cause: fmt.Sprintf("the installation %q has other values as seen from a subfolder of its package", second.id),
			Remedy: "declare it in one folder, or give the subfolder a package name of its own",
		}
	}
	return schema.Error{
		Pos: second.pos, Also: []schema.Position{first.pos}, Cause: fmt.Sprintf("the id %q is declared in two unrelated places", second.id),
		Remedy: "give each installation its own id; to split one over several files, start each with the same package clause",
	}
}

// distinct drops repeats, such as those of a library that many specs import.
func distinct(errs schema.Errors) schema.Errors {
	seen := map[string]bool{}
	return slices.DeleteFunc(errs, func(err schema.Error) bool {
		repeated := seen[err.Error()]
		seen[err.Error()] = true
		return repeated
	})
}

func (j Job) missing(ids, paths []string) (errs schema.Errors) {
	at := schema.Position{File: paths[0]}
	if len(ids) == 0 {
		return schema.Errors{{
			Pos: at, Cause: "no installation was found in " + strings.Join(paths, ", "),
			Remedy: `a spec declares installation: "its-id": {…} in a file named *.cue, *.brake.yaml or *.brake.json; brakelint init writes one`,
		}}
	}
	for _, id := range j.IDs {
		if !slices.Contains(ids, id) {
			errs = append(errs, schema.Error{Pos: at, Cause: fmt.Sprintf("no installation has the id %q", id), Remedy: schema.Suggest(id, ids)})
		}
	}
	return errs
}

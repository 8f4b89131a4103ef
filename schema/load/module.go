package load

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"cuelang.org/go/cue/ast"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/tree"
)

// A module is a folder with a cue.mod. Its packages may import each other.
type module struct {
	root string
	path string // the prefix of its import paths; empty if it declares none
}

// moduleOf returns the module that holds an absolute folder, or nil.
func (l *Loader) moduleOf(folder string) *module {
	return remember(l, &l.modules, folder, func() *module {
		if isFolder(filepath.Join(folder, "cue.mod")) {
			declaration := l.read(filepath.Join(folder, "cue.mod", "module.cue"), folder)
			return &module{root: folder, path: tree.ModulePath(declaration.source)}
		}
		if parent := filepath.Dir(folder); parent != folder {
			return l.moduleOf(parent)
		}
		return nil
	})
}

var standIn = sync.OnceValue(func() []*source.File {
	return []*source.File{{Name: schema.ImportPath, Text: shape.StandIn()}}
})

// addImports adds to a job every package that the files import. chain holds the imports that led here.
func (l *Loader) addImports(job *tree.Job, files []*file, m *module, chain []string) (errs schema.Errors) {
	for _, f := range files {
		for _, imported := range f.header.Imports {
			refuse := func(cause, remedy string) {
				errs = append(errs, schema.Error{
					Pos:   f.source.Position(imported.At.Start, imported.At.End),
					Cause: fmt.Sprintf("cannot import %q: %s", imported.Path, cause), Remedy: remedy,
				})
			}
			path := ast.ParseImportPath(imported.Path)
			host, _, _ := strings.Cut(path.Path, "/")
			switch {
			case slices.Contains(chain, imported.Path):
				refuse("the packages import each other in a circle", "move what they share into a third package")
			case job.Imports[imported.Path] != nil:
			case path.Path == schema.ImportPath:
				job.Imports[imported.Path] = standIn()
			case onDisk(path.Path):
				refuse("an import cannot be a path on disk", "import a package of your own module, as MODULE/FOLDER")
			case host == "tool":
				refuse("a spec cannot run commands, read files or use the network", "remove the import")
			case !strings.Contains(host, ".") && (m == nil || host != m.path): // the standard library
			case m == nil:
				refuse("the spec is in no CUE module, and brakelint never uses the network",
					`add cue.mod/module.cue with module: "example.com/designs", and keep the package within it`)
			default:
				found := l.importedFiles(path, m, filepath.Dir(f.source.Name))
				if found == nil {
					refuse(l.whyNotFound(path, m, filepath.Dir(f.source.Name)))
				}
				for _, g := range found {
					job.Imports[imported.Path] = append(job.Imports[imported.Path], g.source)
					errs = append(errs, g.errs...)
				}
				errs = append(errs, l.addImports(job, found, m, append(slices.Clip(chain), imported.Path))...)
			}
		}
	}
	return errs
}

func onDisk(importPath string) bool {
	parts := strings.Split(importPath, "/")
	return !filepath.IsLocal(importPath) || slices.Contains(parts, "..") || slices.Contains(parts, ".")
}

// importedFiles finds a package in the module or its cue.mod, naming its files as from is named.
func (l *Loader) importedFiles(path ast.ImportPath, m *module, from string) (files []*file) {
	up, err := filepath.Rel(l.absolute(from), m.root)
	if err != nil {
		return nil
	}
	root := filepath.Join(from, up)
	if rest, ok := strings.CutPrefix(path.Path+"/", m.path+"/"); ok && m.path != "" {
		folder := filepath.Join(root, rest)
		if !isFolder(l.absolute(folder)) {
			return nil
		}
		if path.Qualifier == "" {
			return l.packageFiles(folder, "", nil, m.root)
		}
		return l.packageFiles(folder, path.Qualifier, m, m.root)
	}
	for _, vendor := range []string{"gen", "pkg", "usr"} {
		files = append(files, l.packageFiles(filepath.Join(root, "cue.mod", vendor, path.Path), path.Qualifier, nil, m.root)...)
	}
	return files
}

func (l *Loader) whyNotFound(path ast.ImportPath, m *module, from string) (cause, remedy string) {
	if m.path == "" {
		return "cue.mod/module.cue declares no module that can be read",
			`check its syntax, and that it has a line such as module: "example.com/designs"`
	}
	loose := path
	loose.Qualifier = ""
	if files := l.importedFiles(loose, m, from); files != nil {
		name := files[len(files)-1].source.Name
		return name + " has no package clause, so it cannot be imported", fmt.Sprintf("start %s with the line: package %s", name, path.Qualifier)
	}
	return fmt.Sprintf("module %q has no such folder with package %s, and brakelint never uses the network", m.path, path.Qualifier),
		"check the path and the package clause, fetch any submodule, or copy the package under cue.mod/pkg"
}

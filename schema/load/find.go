package load

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/decode"
	"brakelint.dev/schema/internal/tree"
)

// IsSpec reports whether a file of this name may hold a spec.
func IsSpec(name string) bool {
	name = filepath.Base(name)
	format, known := tree.FormatOf(name)
	if !known || strings.HasPrefix(name, ".") {
		return false
	}
	if format == tree.CUE {
		return !strings.HasSuffix(name, "_tool.cue") // commands for `cue cmd`, not data
	}
	return strings.HasSuffix(strings.ToLower(strings.TrimSuffix(name, filepath.Ext(name))), ".brake")
}

func isCUE(name string) bool { return strings.EqualFold(filepath.Ext(name), ".cue") }

// cueLeavesOut reports whether cue keeps a file of this name out of every package.
func cueLeavesOut(name string) bool {
	return strings.HasPrefix(name, "_") || strings.HasPrefix(name, ".") || strings.HasSuffix(name, "_test.cue") ||
		strings.HasSuffix(name, "_tool.cue")
}

func inPackage(name string) bool { return filepath.Ext(name) == ".cue" && !cueLeavesOut(name) }

type finder struct {
	*Loader
	units []*Unit
	seen  map[string]*Unit
	errs  schema.Errors
}

// Find returns the units at these paths, each once. A folder is searched recursively, leaving out
// hidden folders, links to folders, cue.mod, what cue leaves out and what Skip rejects. The path "-" is standard input.
func (l *Loader) Find(paths ...string) ([]*Unit, schema.Errors) {
	decode.Prepare()
	f := finder{Loader: l, seen: map[string]*Unit{}}
	for _, path := range paths {
		if path == "-" {
			f.add(l.readStdin(), l.absolute("."), true)
			continue
		}
		path = filepath.Clean(path)
		switch info, err := os.Stat(l.absolute(path)); {
		case err != nil:
			f.errs = append(f.errs, unreadable(path, err))
		case info.IsDir():
			f.search(path, l.absolute(path), false)
		default:
			folder := filepath.Dir(l.absolute(path))
			f.add(l.read(path, l.boundary(folder, folder)), folder, true)
		}
	}
	return f.units, f.errs
}

// search goes through a folder. Within one that cue leaves out, it reads only YAML and JSON.
func (f *finder) search(folder, top string, leftOut bool) {
	entries, err := os.ReadDir(f.absolute(folder))
	if err != nil {
		f.errs = append(f.errs, unreadable(folder, err))
	} else if len(entries) == 0 {
		f.passOver(folder)
	}
	for _, entry := range entries {
		name, path := entry.Name(), filepath.Join(folder, entry.Name())
		_, known := tree.FormatOf(name)
		switch {
		case strings.HasPrefix(name, ".") || name == "cue.mod" || !known && !entry.IsDir():
		case f.Skip != nil && f.Skip(f.absolute(path)):
		case entry.IsDir():
			f.search(path, top, leftOut || strings.HasPrefix(name, "_"))
		case !IsSpec(name) || isCUE(name) && (leftOut || cueLeavesOut(name)):
			f.passOver(path)
		default:
			f.take(path, top)
		}
	}
}

func (f *finder) take(path, top string) {
	spec := f.read(path, f.boundary(f.absolute(filepath.Dir(path)), top))
	if spec.header.Package != "" && !inPackage(filepath.Base(path)) {
		f.passOver(path)
		return
	}
	f.add(spec, top, false)
}

// add records the unit that a file belongs to.
func (f *finder) add(spec *file, top string, named bool) {
	folder := filepath.Dir(spec.path)
	key, pkg := spec.real, spec.header.Package
	if pkg != "" && spec.source.Name != stdinName {
		key = folder + string(filepath.ListSeparator) + pkg
		if name := filepath.Base(spec.path); !inPackage(name) { // it joins its package only where it is named
			key += string(filepath.ListSeparator) + name
		}
	}
	if named {
		f.noteNamed(spec.path)
	}
	if u := f.seen[key]; u != nil {
		u.named = u.named || named
		return
	}
	u := &Unit{files: []*file{spec}, module: f.moduleOf(folder), named: named}
	if key != spec.real {
		u.files = f.packageFiles(filepath.Dir(spec.source.Name), pkg, u.module, f.boundary(folder, top))
		if !slices.Contains(u.files, spec) {
			u.files = append(u.files, spec)
		}
	}
	f.seen[key] = u
	f.units = append(f.units, u)
}

// packageFiles lists a package's files in a folder and, as CUE does, in its parents within the module.
func (l *Loader) packageFiles(folder, pkg string, m *module, boundary string) (files []*file) {
	if here := l.absolute(folder); m != nil && here != m.root && within(m.root, here) {
		files = l.packageFiles(filepath.Join(folder, ".."), pkg, m, boundary)
	}
	for _, f := range l.cueFiles(folder, boundary) {
		// A file that cannot be read might be part of the package, and might tighten its limits.
		if f.header.Package == pkg || f.errs != nil && f.source.Text == "" {
			files = append(files, f)
		}
	}
	return files
}

func (l *Loader) cueFiles(folder, boundary string) []*file {
	return remember(l, &l.folders, l.absolute(folder), func() (files []*file) {
		entries, _ := os.ReadDir(l.absolute(folder))
		for _, entry := range slices.DeleteFunc(entries, fs.DirEntry.IsDir) {
			if name := entry.Name(); inPackage(name) {
				files = append(files, l.read(filepath.Join(folder, name), boundary))
			}
		}
		return files
	})
}

package load

import (
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"brakelint.dev/schema/internal/source"
)

// passOver notes a file that a search leaves out, or a folder that it finds empty.
func (l *Loader) passOver(path string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.passedOver = append(l.passedOver, path)
}

func (l *Loader) noteNamed(path string) {
	remember(l, &l.named, path, func() bool { return true })
}

// unread returns what searches have passed over, and no path has named.
func (l *Loader) unread() []string {
	l.mu.Lock()
	names, named := slices.Compact(slices.Sorted(slices.Values(l.passedOver))), maps.Clone(l.named)
	l.mu.Unlock()
	return slices.DeleteFunc(names, func(name string) bool { return named[l.absolute(name)] })
}

// Overlooked lists the YAML and JSON files that look like specs, but that no search has read because of their names.
func (l *Loader) Overlooked() []string {
	return slices.DeleteFunc(l.unread(), func(name string) bool { return isCUE(name) || !looksLikeSpec(l.absolute(name)) })
}

// Notes says, in a sentence each, what may hold designs that no search has read.
func (l *Loader) Notes() (notes []string) {
	for _, name := range l.unread() {
		switch path := l.absolute(name); {
		case isSubmodule(path):
			notes = append(notes, fmt.Sprintf("the submodule %s is not checked out, so any designs in it were not checked; "+
				"run git submodule update --init --recursive", name))
		case !looksLikeSpec(path):
		case isCUE(name):
			notes = append(notes, name+" declares an installation but was not checked, since cue leaves out _*.cue, *_test.cue, *_tool.cue, "+
				"*.CUE and folders that start with _; rename it, or give its own path")
		default:
			notes = append(notes, fmt.Sprintf("%s looks like a spec but was not checked; name it *.brake%s", name, filepath.Ext(name)))
		}
	}
	return notes
}

var declaresInstallation = regexp.MustCompile(`(?m)^("?installation"?[ \t]*:|\{\s*("\$schema".*\s*)?"installation")`)

// looksLikeSpec reports whether a file declares installations. Of YAML and JSON, which may be any large data, it reads only the start.
func looksLikeSpec(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	in, err := os.Open(path)
	if err != nil {
		return false
	}
	defer in.Close()
	size := int64(8 << 10)
	if isCUE(path) {
		size = maxFileSize
	}
	start, _ := io.ReadAll(io.LimitReader(in, size))
	f, _ := source.Decode(path, start)
	return declaresInstallation.MatchString(f.Text)
}

// isSubmodule reports whether a .gitmodules above a folder lists it.
func isSubmodule(path string) bool {
	if !isFolder(path) {
		return false
	}
	for below, above := path, filepath.Dir(path); above != below; below, above = above, filepath.Dir(above) {
		if list, err := os.ReadFile(filepath.Join(above, ".gitmodules")); err == nil {
			relative, _ := filepath.Rel(above, path)
			return regexp.MustCompile(`(?m)^\s*path\s*=\s*"?` + regexp.QuoteMeta(filepath.ToSlash(relative)) + `"?\s*$`).Match(list)
		}
	}
	return false
}

package load

import (
	"io"
	"os"
	"regexp"
	"slices"
	"strings"

	"brakelint.dev/schema/internal/tree"
)

// passOver notes a file that a search leaves out, if it is YAML or JSON.
func (l *Loader) passOver(path, name string) {
	if format, known := tree.FormatOf(name); known && format != tree.CUE && !strings.HasPrefix(name, ".") {
		l.mu.Lock()
		defer l.mu.Unlock()
		l.passedOver = append(l.passedOver, path)
	}
}

// Overlooked lists the YAML and JSON files that look like specs, but that no search has read because of their names.
func (l *Loader) Overlooked() []string {
	l.mu.Lock()
	names := slices.Compact(slices.Sorted(slices.Values(l.passedOver)))
	l.mu.Unlock()
	return slices.DeleteFunc(names, func(name string) bool {
		path := l.absolute(name)
		return l.hasRead(path) || !looksLikeSpec(path)
	})
}

func (l *Loader) hasRead(path string) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.files[path] != nil
}

var declaresInstallation = regexp.MustCompile(`(?m)^\x{feff}?(installation:|\{\s*("\$schema".*\s*)?"installation")`)

// looksLikeSpec reports whether the start of a file declares installations.
func looksLikeSpec(path string) bool {
	in, err := os.Open(path)
	if err != nil {
		return false
	}
	defer in.Close()
	start, _ := io.ReadAll(io.LimitReader(in, 8<<10))
	return declaresInstallation.Match(start)
}

package git

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// roots holds what RootOf has found, by folder.
var roots sync.Map

// RootOf returns the top of the work tree that holds an absolute folder, or "" if there is none.
// It looks for .git itself, since git refuses a checkout that another user owns, as in many CI jobs.
func RootOf(folder string) string {
	if root, known := roots.Load(folder); known {
		return root.(string)
	}
	root := ""
	if _, err := os.Lstat(filepath.Join(folder, ".git")); err == nil {
		root = folder
	} else if parent := filepath.Dir(folder); parent != folder {
		root = RootOf(parent)
	}
	roots.Store(folder, root)
	return root
}

// outerRoot is RootOf, but for a submodule it goes on to the repository that holds it.
// A submodule's .git is a file that leads into the other's.
func outerRoot(folder string) string {
	root := RootOf(folder)
	if link, err := os.ReadFile(filepath.Join(root, ".git")); root != "" && err == nil && bytes.Contains(link, []byte("/modules/")) {
		return cmp.Or(outerRoot(filepath.Dir(root)), root)
	}
	return root
}

// Real returns an absolute path with its links followed, as far as it exists.
func Real(path string) string {
	path, _ = filepath.Abs(path)
	if resolved, err := filepath.EvalSymlinks(path); err == nil || filepath.Dir(path) == path {
		return cmp.Or(resolved, path)
	}
	return filepath.Join(Real(filepath.Dir(path)), filepath.Base(path))
}

// PathFromRoot returns a file's path from the top of the outer repository, with links followed. Outside one, it is from the working folder.
func PathFromRoot(file string) string {
	if strings.HasPrefix(file, "<") { // <stdin>
		return file
	}
	path, here := Real(file), Real(".")
	for _, root := range []string{outerRoot(here), outerRoot(filepath.Dir(path)), here} {
		if relative, err := filepath.Rel(root, path); root != "" && err == nil && filepath.IsLocal(relative) {
			return relative
		}
	}
	return file
}

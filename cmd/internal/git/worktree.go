package git

import (
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// ignored holds, for the root of each work tree, a function that gives the set of paths that git ignores in it.
var ignored sync.Map

// Ignores reports whether git ignores the file or the whole folder at an absolute path. Where git cannot say, it ignores nothing.
func Ignores(path string) bool {
	root := RootOf(filepath.Dir(path))
	if root == "" {
		return false
	}
	paths, _ := ignored.LoadOrStore(root, sync.OnceValue(func() map[string]bool {
		names, _ := listed(elsewhere(root, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"))
		set := map[string]bool{}
		for _, name := range names {
			set[filepath.Join(root, name)] = true
		}
		return set
	}))
	return paths.(func() map[string]bool)()[path]
}

// Sparse returns the files, by their paths from the root, that a sparse checkout of the working folder's repository leaves out.
func Sparse() (names []string) {
	root := RootOf(Real("."))
	dotGit, err := os.Stat(filepath.Join(root, ".git"))
	if root == "" || err != nil {
		return nil
	}
	if _, err := os.Stat(filepath.Join(root, ".git", "info", "sparse-checkout")); dotGit.IsDir() && err != nil {
		return nil // the usual case costs no process
	}
	entries, _ := listed(elsewhere(root, "ls-files", "-z", "-t"))
	for _, entry := range entries {
		if name, skipped := strings.CutPrefix(entry, "S "); skipped {
			if _, err := os.Lstat(filepath.Join(root, name)); err != nil {
				names = append(names, name)
			}
		}
	}
	return names
}

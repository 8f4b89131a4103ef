// Package git reads specs as they were at an earlier commit. It never writes to the repository.
package git

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
)

func command(args ...string) *exec.Cmd {
	cmd := exec.Command("git", args...)
	// A partial clone would otherwise fetch what it lacks, and brakelint never uses the network.
	cmd.Env = append(os.Environ(), "GIT_NO_LAZY_FETCH=1", "GIT_ALLOW_PROTOCOL=none", "GIT_OPTIONAL_LOCKS=0")
	return cmd
}

func run(args ...string) (string, error) {
	out, err := command(args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		line, _, _ := bytes.Cut(exit.Stderr, []byte("\n"))
		err = errors.New(strings.TrimPrefix(string(line), "fatal: "))
	}
	return strings.TrimSuffix(string(out), "\n"), err
}

const deepen = "the clone is shallow: run git fetch --unshallow, or set fetch-depth: 0 on GitHub or GIT_DEPTH: 0 on GitLab"

// MergeBase returns the commit at which HEAD and a ref part.
func MergeBase(ref string) (string, error) {
	shallow, err := run("rev-parse", "--is-shallow-repository")
	switch {
	case errors.Is(err, exec.ErrNotFound):
		return "", errors.New("--base needs git, which is not on the PATH; install it, or compare two paths with diff OLD NEW")
	case err != nil:
		return "", fmt.Errorf("--base needs a git repository: %w; run it inside one, or compare two paths with diff OLD NEW", err)
	}
	commit, err := run("rev-parse", "--verify", "--quiet", "--end-of-options", ref+"^{commit}")
	switch {
	case err != nil && shallow == "true":
		return "", fmt.Errorf("git knows no ref %q, and %s; then fetch that branch", ref, deepen)
	case err != nil:
		return "", fmt.Errorf("git knows no ref %q; check its spelling, or run git fetch and name it as origin/BRANCH", ref)
	}
	base, err := run("merge-base", commit, "HEAD")
	switch {
	case err != nil && shallow == "true":
		return "", fmt.Errorf("no merge base with %q was found, and %s", ref, deepen)
	case err != nil:
		return "", fmt.Errorf("%q has no merge base with HEAD; name a branch that this one was started from", ref)
	}
	return base, nil
}

var roots sync.Map

// RootOf returns the top of the work tree that holds an absolute folder, or "" if there is none.
// It looks for .git itself, since git refuses a checkout that another user owns, as in many CI jobs.
func RootOf(folder string) string {
	if root, known := roots.Load(folder); known {
		return root.(string)
	}
	root := folder
	if _, err := os.Lstat(filepath.Join(folder, ".git")); err != nil {
		if root = ""; filepath.Dir(folder) != folder {
			root = RootOf(filepath.Dir(folder))
		}
	}
	roots.Store(folder, root)
	return root
}

// PathFromRoot returns a file's path from the top of its repository. Outside one, it is from the working folder.
func PathFromRoot(file string) string {
	absolute, err := filepath.Abs(file)
	if err != nil || strings.HasPrefix(file, "<") {
		return file
	}
	folder := filepath.Dir(absolute)
	if resolved, err := filepath.EvalSymlinks(folder); err == nil {
		folder = resolved
	}
	root := RootOf(folder)
	if root == "" {
		root, _ = os.Getwd()
		folder = filepath.Dir(absolute)
	}
	if relative, err := filepath.Rel(root, filepath.Join(folder, filepath.Base(absolute))); err == nil && filepath.IsLocal(relative) {
		return relative
	}
	return file
}

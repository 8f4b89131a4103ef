package git

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"brakelint.dev/cmd/internal/scratch"
)

// mostBytes is more than the loader accepts of one file, so that it still refuses one that is cut short.
const mostBytes = 8 << 20

// A Snapshot is some of a commit's files, in a temporary folder.
type Snapshot struct {
	Root string
	// Dir matches the working folder.
	Dir string
	// Remove deletes it.
	Remove func()

	workTree string
	files    *os.Root // no path or link in the commit can lead out of it
	wanted   func(path string) bool
}

// A blob is a file, a link or a submodule.
type blob struct{ mode, id, path string }

const (
	linkMode      = "120000"
	submoduleMode = "160000"
)

// Extract copies the files of a commit that wanted accepts, given each one's path from the root. It takes those of its
// submodules too, and every link with what that leads to.
func Extract(commit string, wanted func(path string) bool) (*Snapshot, error) {
	prefix, prefixErr := run("rev-parse", "--show-prefix")
	workTree, treeErr := run("rev-parse", "--show-toplevel")
	if err := errors.Join(prefixErr, treeErr); err != nil {
		return nil, err
	}
	top, remove, err := scratch.Folder("brakelint-base-")
	if err != nil {
		return nil, err
	}
	s := &Snapshot{Root: top, Dir: filepath.Join(top, prefix), Remove: remove, workTree: workTree, wanted: wanted}
	if s.files, err = os.OpenRoot(top); err == nil {
		defer s.files.Close()
		err = errors.Join(s.add(command, commit, ""), s.files.MkdirAll(path.Clean(prefix), 0o700))
	}
	if err != nil {
		s.Remove()
		return nil, fmt.Errorf("cannot read commit %.12s: %w", commit, err)
	}
	return s, nil
}

// A repository makes the commands that read it.
type repository func(args ...string) *exec.Cmd

// add copies a commit's files into a folder of the snapshot.
func (s *Snapshot) add(git repository, commit, folder string) error {
	entries, err := listed(git("ls-tree", "-r", "-z", "--full-tree", commit))
	if err != nil {
		return errors.New("git does not have it; in a partial or shallow clone, fetch it in full")
	}
	var links, files, submodules []blob
	for _, entry := range entries {
		about, name, _ := strings.Cut(entry, "\t")
		fields := strings.Fields(about)
		switch b := (blob{fields[0], fields[2], path.Join(folder, name)}); b.mode {
		case linkMode:
			links = append(links, b)
		case submoduleMode:
			submodules = append(submodules, b)
		default:
			files = append(files, b)
		}
	}
	if err := s.fill(git, links); err != nil {
		return err
	}
	targets := map[string]bool{}
	for _, link := range links {
		target, _ := s.files.Readlink(link.path)
		targets[path.Base(target)] = targets[path.Base(target)] || s.wanted(link.path)
	}
	err = s.fill(git, slices.DeleteFunc(files, func(b blob) bool { return !s.wanted(b.path) && !targets[path.Base(b.path)] }))
	for _, b := range submodules {
		err = cmp.Or(err, s.addSubmodule(git, b))
	}
	return err
}

// addSubmodule leaves out only one that is unchanged and not checked out, since the work tree lacks it too.
func (s *Snapshot) addSubmodule(parent repository, b blob) error {
	folder := filepath.Join(s.workTree, b.path)
	git := func(args ...string) *exec.Cmd { return elsewhere(folder, args...) }
	if _, err := os.Lstat(filepath.Join(folder, ".git")); err != nil {
		if staged, _ := parent("ls-files", "--stage", "--", ":/").Output(); bytes.Contains(staged, []byte(submoduleMode+" "+b.id)) {
			return nil
		}
		kept, _ := run("rev-parse", "--path-format=absolute", "--git-path", "modules/"+b.path) // git keeps one that is removed
		git = func(args ...string) *exec.Cmd {
			return elsewhere(s.workTree, append([]string{"--git-dir", kept, "--work-tree", "."}, args...)...)
		}
	}
	if err := git("cat-file", "-e", b.id).Run(); err != nil {
		const remedy = "run git submodule update --init --recursive, and fetch it in full"
		return fmt.Errorf("the submodule %s lacks its commit %.12s; %s", b.path, b.id, remedy)
	}
	return s.add(git, b.id, b.path)
}

func (s *Snapshot) fill(git repository, blobs []blob) error {
	if len(blobs) == 0 {
		return nil
	}
	var ids strings.Builder
	for _, b := range blobs {
		ids.WriteString(b.id + "\n")
	}
	cmd := git("cat-file", "--batch")
	cmd.Stdin = strings.NewReader(ids.String())
	pipe, err := cmd.StdoutPipe()
	if err = errors.Join(err, cmd.Start()); err != nil {
		return err
	}
	contents := bufio.NewReader(pipe)
	for _, b := range blobs {
		if err := s.copy(b, contents); err != nil {
			_, _ = cmd.Process.Kill(), cmd.Wait()
			return fmt.Errorf("%s: %w", b.path, err)
		}
	}
	return cmd.Wait()
}

func (s *Snapshot) copy(b blob, contents *bufio.Reader) error {
	var size int
	if _, err := fmt.Fscanf(contents, b.id+" blob %d\n", &size); err != nil {
		return errors.New("git does not have its content; in a partial clone, fetch it in full")
	}
	data := make([]byte, min(size, mostBytes))
	_, readErr := io.ReadFull(contents, data)
	_, skipErr := contents.Discard(size - len(data) + len("\n"))
	if err := errors.Join(readErr, skipErr, s.files.MkdirAll(path.Dir(b.path), 0o700)); err != nil {
		return err
	}
	if b.mode != linkMode {
		return s.files.WriteFile(b.path, data, 0o600)
	}
	target := string(data)
	if within, err := filepath.Rel(s.workTree, target); err == nil && filepath.IsLocal(within) {
		target = filepath.Join(s.Root, within) // or it would lead to the work tree's version
	}
	if err := s.files.Symlink(target, b.path); err != nil && s.wanted(b.path) { // where links cannot be made, the work tree has none either
		return err
	}
	return nil
}

package git

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// mostBytes is more than the loader accepts of one file, so that it still refuses one that is cut short.
const mostBytes = 8 << 20

// A Snapshot is some of a commit's files, in a temporary folder.
type Snapshot struct {
	Root string
	// Dir matches the working folder.
	Dir string
}

type blob struct{ mode, id, path string }

// Extract copies the files of a commit that wanted accepts, given each one's path from the root.
func Extract(commit string, wanted func(path string) bool) (*Snapshot, error) {
	prefix, prefixErr := run("rev-parse", "--show-prefix")
	listing, listErr := run("ls-tree", "-r", "-z", "--full-tree", commit)
	if err := errors.Join(prefixErr, listErr); err != nil {
		return nil, err
	}
	var blobs []blob
	for entry := range strings.SplitSeq(listing, "\x00") {
		about, name, _ := strings.Cut(entry, "\t")
		if fields := strings.Fields(about); len(fields) == 3 && fields[1] == "blob" && wanted(name) {
			blobs = append(blobs, blob{fields[0], fields[2], name})
		}
	}
	top, err := os.MkdirTemp("", "brakelint-base-")
	if err != nil {
		return nil, err
	}
	s := &Snapshot{Root: top, Dir: filepath.Join(top, prefix)}
	if err := errors.Join(os.MkdirAll(s.Dir, 0o700), s.fill(blobs)); err != nil {
		s.Remove()
		return nil, fmt.Errorf("cannot read commit %.12s: %w; in a partial clone, fetch it in full", commit, err)
	}
	return s, nil
}

// Remove deletes the snapshot.
func (s *Snapshot) Remove() { _ = os.RemoveAll(s.Root) }

func (s *Snapshot) fill(blobs []blob) error {
	root, err := os.OpenRoot(s.Root) // no path or link in the commit can lead out of it
	if err != nil {
		return err
	}
	defer root.Close()
	var ids strings.Builder
	for _, b := range blobs {
		ids.WriteString(b.id + "\n")
	}
	cmd := command("cat-file", "--batch")
	cmd.Stdin = strings.NewReader(ids.String())
	pipe, err := cmd.StdoutPipe()
	if err = errors.Join(err, cmd.Start()); err != nil {
		return err
	}
	contents := bufio.NewReader(pipe)
	for _, b := range blobs {
		if err := b.copy(contents, root); err != nil {
			_, _ = cmd.Process.Kill(), cmd.Wait()
			return fmt.Errorf("%s: %w", b.path, err)
		}
	}
	return cmd.Wait()
}

func (b blob) copy(contents *bufio.Reader, root *os.Root) error {
	var size int
	if _, err := fmt.Fscanf(contents, b.id+" blob %d\n", &size); err != nil {
		return errors.New("git does not have its content")
	}
	data := make([]byte, min(size, mostBytes))
	_, readErr := io.ReadFull(contents, data)
	_, skipErr := contents.Discard(size - len(data) + len("\n"))
	if err := errors.Join(readErr, skipErr, root.MkdirAll(path.Dir(b.path), 0o700)); err != nil {
		return err
	}
	if b.mode == "120000" {
		return root.Symlink(string(data), b.path)
	}
	return root.WriteFile(b.path, data, 0o600)
}

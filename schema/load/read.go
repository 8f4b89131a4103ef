package load

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/tree"
)

const (
	maxFileSize = 4 << 20
	stdinName   = "<stdin>"
)

type file struct {
	source *source.File
	path   string // absolute
	real   string // with a link to the file followed
	format tree.Format
	header tree.Header
	errs   schema.Errors
}

func (l *Loader) absolute(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	base := remember(l, &l.resolved, "", func() string {
		dir, _ := filepath.Abs(l.Dir)
		return realPath(dir)
	})
	return filepath.Join(base, path)
}

func realPath(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

func (l *Loader) realFolder(folder string) string {
	return remember(l, &l.resolved, folder, func() string { return realPath(folder) })
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func within(folder, path string) bool {
	relative, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(relative)
}

// boundary returns the folder that a link may not leave: the module, or else the folder searched.
func (l *Loader) boundary(folder, top string) string {
	if m := l.moduleOf(folder); m != nil {
		return m.root
	}
	return top
}

func unreadable(name string, err error) schema.Error {
	e := schema.Error{Pos: schema.Position{File: name}, Cause: "there is no such file or folder", Remedy: "check the path"}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok && !errors.Is(err, fs.ErrNotExist) {
		e.Cause, e.Remedy = "it cannot be read: "+pathErr.Err.Error(), "check the path and its permissions"
	}
	return e
}

func (l *Loader) read(name, boundary string) *file {
	path := l.absolute(name)
	return remember(l, &l.files, path, func() *file {
		f := &file{source: &source.File{Name: name}, path: path}
		f.real = filepath.Join(l.realFolder(filepath.Dir(path)), filepath.Base(path))
		info, err := os.Lstat(path)
		if err == nil && info.Mode()&fs.ModeSymlink != 0 {
			f.real = realPath(path)
			info, err = os.Stat(path)
		}
		switch {
		case err != nil:
			f.errs = append(f.errs, unreadable(name, err))
		case !within(l.realFolder(boundary), f.real):
			f.refuse("a symbolic link leads outside the spec's module or folder", "copy the file in, or import it from within a CUE module")
		case !info.Mode().IsRegular():
			f.refuse("it is not a regular file", "to read a pipe, send it to standard input and give - as the path")
		default:
			f.open()
		}
		return f
	})
}

func (f *file) refuse(cause, remedy string) {
	f.errs = append(f.errs, schema.Error{Pos: schema.Position{File: f.source.Name, Line: 1, Column: 1}, Cause: cause, Remedy: remedy})
}

func (f *file) open() {
	in, err := os.Open(f.real)
	if err != nil {
		f.errs = append(f.errs, unreadable(f.source.Name, err))
		return
	}
	defer in.Close()
	f.fill(in)
}

func (l *Loader) readStdin() *file {
	return remember(l, &l.files, stdinName, func() *file {
		f := &file{source: &source.File{Name: stdinName}, path: l.absolute(stdinName), real: stdinName}
		if l.Stdin != nil {
			f.fill(l.Stdin)
		}
		return f
	})
}

func (f *file) fill(in io.Reader) {
	const usualSize = 4 << 10
	read := bytes.NewBuffer(make([]byte, 0, usualSize))
	if _, err := read.ReadFrom(io.LimitReader(in, maxFileSize+1)); err != nil {
		f.errs = append(f.errs, unreadable(f.source.Name, err))
		return
	}
	var fault *schema.Error
	f.source, fault = source.Decode(f.source.Name, read.Bytes())
	if read.Len() > maxFileSize {
		f.refuse(fmt.Sprintf("the file is larger than the size limit of %d MB", maxFileSize>>20), "split it into several files")
	} else if fault != nil {
		f.errs = append(f.errs, *fault)
	}
	var stated bool
	if f.format, stated = tree.FormatOf(f.source.Name); !stated {
		f.format = tree.Sniff(f.source)
	}
	if f.format == tree.CUE {
		f.header = tree.ReadHeader(f.source)
	}
}

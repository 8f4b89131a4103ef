package main

import (
	"fmt"
	"io"
	"os"
	"slices"

	"golang.org/x/term"

	"brakelint.dev/cmd/internal/batch"
	"brakelint.dev/cmd/internal/git"
	"brakelint.dev/report/format"
	"brakelint.dev/schema/load"
)

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" && understandsEscapes(f)
}

func colourful(w io.Writer) bool { return os.Getenv("NO_COLOR") == "" && isTerminal(w) }

// terminal returns where progress shows, or nil.
func (a *app) terminal() io.Writer {
	if isTerminal(a.stderr) {
		return a.stderr
	}
	return nil
}

// say writes a line to standard error.
func (a *app) say(text string, args ...any) {
	fmt.Fprintln(a.stderr, format.Line(fmt.Sprintf(text, args...)))
}

// printLine writes a line to standard output.
func (a *app) printLine(text string, args ...any) error {
	return a.print([]byte(format.Line(fmt.Sprintf(text, args...)) + "\n"))
}

func (a *app) print(data []byte) error {
	_, err := a.stdout.Write(data)
	return err
}

func redirectedToFile(w io.Writer) bool {
	f, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	return err == nil && info.Mode().IsRegular()
}

// sayWhatWasLeftOut follows a run of the work tree's specs.
func (a *app) sayWhatWasLeftOut(job batch.Job, paths []string) {
	for _, note := range job.Loader.Notes() {
		a.say("note: %s", note)
	}
	if len(paths) > 0 && !slices.ContainsFunc(paths, isFolder) {
		return
	}
	if sparse := slices.DeleteFunc(git.Sparse(), func(name string) bool { return !load.IsSpec(name) }); len(sparse) > 0 {
		a.say("note: this sparse checkout leaves out specs such as %s, %d in all, so they were not checked", sparse[0], len(sparse))
	}
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

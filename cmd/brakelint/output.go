package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"golang.org/x/term"

	"brakelint.dev/cmd/internal/batch"
	"brakelint.dev/cmd/internal/git"
	"brakelint.dev/cmd/internal/safefile"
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

// deliver writes an output to a file, or with "" or "-" to standard output.
// A stream or a step's summary is added to, since others write there too.
func (a *app) deliver(file string, content safefile.Content) error {
	switch summary := os.Getenv("GITHUB_STEP_SUMMARY"); {
	case file == "" || file == "-" || file == "/dev/stdout" || file == "/dev/fd/1" || file == "/proc/self/fd/1":
		return content(a.stdout)
	case file == "/dev/stderr" || file == "/dev/fd/2" || file == "/proc/self/fd/2":
		return content(a.stderr)
	case strings.HasPrefix(file, "/dev/fd/") || strings.HasPrefix(file, "/proc/self/fd/"):
		return safefile.Append(file, content)
	case summary != "" && git.Real(file) == git.Real(summary):
		return cmp.Or(safefile.Append(file, safefile.Bytes([]byte("\n"))), safefile.Append(file, content))
	}
	return safefile.Replace(file, content)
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

// deliverAll writes each output. One that fails must not cost the others.
func (a *app) deliverAll(outputs []destination, render func(destination) (safefile.Content, error)) (err error) {
	for _, d := range outputs {
		content, outputErr := render(d)
		if outputErr == nil {
			outputErr = a.deliver(d.file, content)
		}
		err = errors.Join(err, outputErr)
	}
	return err
}

// refuseSpec keeps an output from taking the place of a spec.
func refuseSpec(output string, inputs []string) error {
	existing, err := os.Stat(output)
	isInput := err == nil && !existing.IsDir() && slices.ContainsFunc(inputs, func(input string) bool {
		info, err := os.Stat(input)
		return err == nil && os.SameFile(existing, info)
	})
	if isInput || load.IsSpec(output) {
		return fmt.Errorf("%s is the name of a spec, which an output must not replace; choose another", output)
	}
	return nil
}

package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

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
func (a *app) deliver(file string, data []byte) error {
	if file == "" || file == "-" {
		return a.print(data)
	}
	return safefile.Write(file, data)
}

// deliverAll writes each output. One that fails must not cost the others.
func (a *app) deliverAll(outputs []destination, render func(destination) ([]byte, error)) (err error) {
	for _, d := range outputs {
		data, outputErr := render(d)
		if outputErr == nil {
			outputErr = a.deliver(d.file, data)
		}
		err = errors.Join(err, outputErr)
	}
	return err
}

// refuseSpec keeps an output from taking the place of a spec.
func refuseSpec(output string, inputs []string) error {
	existing, err := os.Stat(output)
	isSpec := load.IsSpec(output)
	for _, input := range inputs {
		if info, inputErr := os.Stat(input); err == nil && inputErr == nil && os.SameFile(existing, info) && !info.IsDir() {
			isSpec = true
		}
	}
	if isSpec {
		return fmt.Errorf("%s is the name of a spec, which an output must not replace; choose another", output)
	}
	return nil
}

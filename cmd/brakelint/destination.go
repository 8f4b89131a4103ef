package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"brakelint.dev/cmd/internal/batch"
	"brakelint.dev/cmd/internal/git"
	"brakelint.dev/cmd/internal/safefile"
	"brakelint.dev/report/format"
	"brakelint.dev/schema"
	"brakelint.dev/schema/load"
)

// A destination is one value of --format: a format's name, and its file or "" for standard output.
type destination struct{ format, file string }

func formatsFlag(names []string) cli.Flag {
	usage := "print as `FORMAT`, or with FORMAT=FILE write a file: " + strings.Join(names, ", ")
	return &cli.StringSliceFlag{Name: "format", Usage: usage, DefaultText: "text"}
}

// destinations reads --format. Text goes to standard output unless another format does.
func destinations(c *cli.Context, names []string) (all []destination, err error) {
	for _, value := range c.StringSlice("format") {
		name, file, toFile := strings.Cut(value, "=")
		d := destination{format: name}
		if file != "-" {
			d.file = file
		}
		switch {
		case !slices.Contains(names, name):
			return nil, fmt.Errorf("unknown format %q; %s", name, schema.Suggest(name, names))
		case toFile && file == "":
			return nil, fmt.Errorf("--format %s names no file; write %s=FILE", value, name)
		case slices.ContainsFunc(all, func(other destination) bool { return other.file == d.file }):
			return nil, fmt.Errorf("two formats would go to the same place; give each its own file, as in --format %s=FILE", name)
		}
		if err := refuseSpec(d.file, c.Args().Slice()); err != nil {
			return nil, err
		}
		all = append(all, d)
	}
	if !slices.ContainsFunc(all, func(d destination) bool { return d.file == "" }) {
		all = append(all, destination{format: "text"})
	}
	return all, nil
}

// printing returns the options for an output that goes to a file, or with "" to standard output.
func (a *app) printing(job batch.Job, file string) format.Options {
	return format.Options{
		Colour: file == "" && colourful(a.stdout), Units: job.Options.Units, Version: version, RepositoryPath: git.PathFromRoot,
	}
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

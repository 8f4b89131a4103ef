package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/cmd/internal/batch"
	"brakelint.dev/cmd/internal/git"
	"brakelint.dev/report/format"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// judging returns a command's own flags, followed by those of every command that evaluates.
func judging(own ...cli.Flag) []cli.Flag {
	return append(own,
		&cli.StringSliceFlag{Name: "id", Usage: "take only the installation with this `ID`"},
		switchFlag("strict", "fail on warnings and on rules that were not checked"),
		switchFlag("complete", "fail while a clause of the profile or the standard is open"),
		&cli.StringFlag{Name: "date", Usage: "judge waivers on this `YYYY-MM-DD`", DefaultText: "today"},
		&cli.StringFlag{Name: "units", Value: "si", Usage: "print in this `SYSTEM`: si or us"},
	)
}

func switchFlag(name, usage string, aliases ...string) cli.Flag {
	return &cli.BoolFlag{Name: name, Aliases: aliases, Usage: usage, DisableDefaultText: true}
}

func choiceFlag(name string, choices ...string) cli.Flag {
	return &cli.StringFlag{Name: name, Value: choices[0], Usage: "`NAME`: " + strings.Join(choices, ", ")}
}

// choice returns a flag's value, which must be one of the choices.
func choice(c *cli.Context, flag string, choices ...string) (string, error) {
	value := strings.ToLower(c.String(flag))
	if !slices.Contains(choices, value) {
		return "", fmt.Errorf("unknown --%s %q; %s", flag, c.String(flag), schema.Suggest(value, choices))
	}
	return value, nil
}

// job reads the flags that judging adds.
func (a *app) job(c *cli.Context) (batch.Job, error) {
	job := batch.Job{Loader: a.loader(""), IDs: c.StringSlice("id"), Terminal: a.terminal()}
	job.Options = checks.Options{Date: time.Now(), Strict: c.Bool("strict"), Complete: c.Bool("complete")}
	system, err := choice(c, "units", "si", "us")
	if err != nil {
		return job, err
	}
	if system == "us" {
		job.Options.Units = units.US
	}
	if c.IsSet("date") {
		if job.Options.Date, err = time.Parse(time.DateOnly, c.String("date")); err != nil {
			return job, fmt.Errorf("--date %q is not a date; write it as YYYY-MM-DD, as in 2027-06-30", c.String("date"))
		}
	}
	return job, nil
}

// printing returns the options for an output that goes to a file, or with "" to standard output.
func (a *app) printing(job batch.Job, file string) format.Options {
	return format.Options{
		Colour: file == "" && colourful(a.stdout), Units: job.Options.Units, Version: version, RepositoryPath: git.PathFromRoot,
	}
}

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

func noArguments(c *cli.Context) error {
	if c.Args().Present() {
		return fmt.Errorf("%s takes no argument, but was given %q", c.Command.Name, c.Args().First())
	}
	return nil
}

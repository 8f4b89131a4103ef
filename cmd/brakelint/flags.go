package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/cmd/internal/batch"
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

func noArguments(c *cli.Context) error {
	if c.Args().Present() {
		return fmt.Errorf("%s takes no argument, but was given %q", c.Command.Name, c.Args().First())
	}
	return nil
}

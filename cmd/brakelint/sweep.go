package main

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync/atomic"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/cmd/internal/batch"
	"brakelint.dev/cmd/internal/safefile"
	"brakelint.dev/cmd/internal/sweep"
	"brakelint.dev/schema/load"
)

func (a *app) sweepCommand() *cli.Command {
	return &cli.Command{
		Name: "sweep", Usage: "tabulate or plot results over ranges of inputs", ArgsUsage: "PATH --vary FIELD=VALUES",
		Description: `VALUES is a range FROM..TO:STEP or a list A,B,C. Several --vary give every combination.
The exit status is that of the worst point.

Examples:
  brakelint sweep crane.cue --vary 'brakes.main.wrapAngle=40°..120°:10°' --show requiredSpringForce
  brakelint sweep crane.cue --vary 'machine.load=10 t..20 t:1 t' --vary 'brakes.main.lining.friction=0.35,0.42' -o load.svg`,
		Flags: judging(
			&cli.StringSliceFlag{Name: "vary", Usage: "vary `FIELD=VALUES`"},
			&cli.StringSliceFlag{
				Name: "show", DefaultText: "torque,requiredTorque",
				Usage: "show the result or the rule's margin with this `NAME`, BRAKE:NAME or CASE@NAME",
			},
			choiceFlag("format", "text", "csv", "svg"),
			&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "write this `FILE`; .csv or .svg picks the format"},
		),
		Action: a.sweep,
	}
}

func (a *app) sweep(c *cli.Context) error {
	job, jobErr := a.job(c)
	kind, kindErr := sweepKind(c)
	if err := cmp.Or(jobErr, kindErr, refuseSpec(c.String("output"), c.Args().Slice())); err != nil {
		return err
	}
	if !c.IsSet("vary") {
		return errors.New("name an input to vary, as in --vary 'brakes.main.wrapAngle=40°..120°:10°'")
	}
	spec, base, err := onlySpec(job, c.Args().Slice())
	if err != nil {
		return err
	}
	s, err := sweep.Plan(spec, base, c.StringSlice("vary"), c.StringSlice("show"), job.Options)
	if err == nil && kind == "svg" {
		err = s.Plottable()
	}
	if err != nil {
		return err
	}
	a.conclude(s.Run(job.Terminal))
	var data []byte
	switch kind {
	case "svg":
		data = s.SVG()
	case "csv":
		data, err = s.CSV()
		if file := c.String("output"); file != "" && file != "-" || redirectedToFile(a.stdout) {
			data = append([]byte("\ufeff"), data...) // without the mark, Excel reads a file in a legacy code page
		}
	default:
		data = s.Text()
	}
	return cmp.Or(err, a.deliver(c.String("output"), safefile.Bytes(data)))
}

func sweepKind(c *cli.Context) (string, error) {
	switch extension := strings.ToLower(filepath.Ext(c.String("output"))); {
	case c.IsSet("format") || extension == "" || extension == ".txt":
		return choice(c, "format", "text", "csv", "svg")
	case extension == ".csv" || extension == ".svg":
		return extension[1:], nil
	}
	return "", fmt.Errorf("cannot tell the format of %s; end it with .csv, .svg or .txt", c.String("output"))
}

func onlySpec(job batch.Job, paths []string) (*load.Spec, *checks.Result, error) {
	var spec atomic.Pointer[load.Spec]
	job.Then = func(s *load.Spec, r *checks.Result) *checks.Result {
		spec.Store(s)
		return r
	}
	run := job.Run(paths)
	if errs := run.Errors(); len(errs) > 0 {
		return nil, nil, inputErrors(errs)
	}
	if len(run.Results) > 1 {
		var ids []string
		for _, r := range run.Results[:min(len(run.Results), 12)] {
			ids = append(ids, r.ID)
		}
		return nil, nil, fmt.Errorf("a sweep takes one installation, and there are %d; pick one with --id, such as %s",
			len(run.Results), strings.Join(ids, ", "))
	}
	return spec.Load(), run.Results[0], nil
}

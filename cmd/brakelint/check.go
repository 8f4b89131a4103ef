package main

import (
	"io"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/cmd/internal/safefile"
	"brakelint.dev/report/format"
	"brakelint.dev/schema/load"
)

func (a *app) checkCommand() *cli.Command {
	return &cli.Command{
		Name: "check", Usage: "verify the designs in files and folders", ArgsUsage: "[PATH...]",
		Description: `A folder is searched for *.cue and *.brake.{yaml,yml,json}. The default path is the working folder, and - is standard input.

Examples:
  brakelint check
  brakelint check crane.cue --verbose
  brakelint check --format github --format junit=results.xml`,
		Flags:  judging(formatsFlag(format.Names()), switchFlag("verbose", "list every rule, with what each unchecked one needs", "v")),
		Action: a.check,
	}
}

func (a *app) check(c *cli.Context) error {
	job, err := a.job(c)
	if err != nil {
		return err
	}
	outputs, err := destinations(c, format.Names())
	if err != nil {
		return err
	}
	options := func(d destination) format.Options {
		o := a.printing(job, d.file)
		o.Verbose = c.Bool("verbose")
		return o
	}
	streams := map[destination]*format.Stream{}
	whole := false // some output needs more of a result than its brief
	for _, d := range outputs {
		if s := format.NewStream(d.format, job.Options.Strict, options(d)); s != nil {
			streams[d] = s
		} else {
			whole = whole || !format.TakesBrief(d.format, options(d))
		}
	}
	job.Then = func(_ *load.Spec, r *checks.Result) *checks.Result {
		for _, s := range streams {
			s.Add(r)
		}
		if whole {
			return r.WithoutWorking()
		}
		return r.Brief(func(s sheet.Status) bool { return format.Alerts(s, job.Options.Strict) })
	}
	job.Options.Remedies = true
	run := job.Run(c.Args().Slice())
	a.conclude(run.Verdict())
	a.sayWhatWasLeftOut(job, c.Args().Slice())
	return a.deliverAll(outputs, func(d destination) (safefile.Content, error) {
		if s := streams[d]; s != nil {
			return func(w io.Writer) error { return s.Write(w, run) }, nil
		}
		data, err := format.Run(d.format, run, options(d))
		return safefile.Bytes(data), err
	})
}

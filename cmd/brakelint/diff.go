package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/checks/compare"
	"brakelint.dev/cmd/internal/batch"
	"brakelint.dev/cmd/internal/safefile"
	"brakelint.dev/report/format"
	"brakelint.dev/schema/load"
)

func (a *app) diffCommand() *cli.Command {
	return &cli.Command{
		Name: "diff", Usage: "show what a change does to the designs", ArgsUsage: "--base REF [PATH...] | OLD NEW",
		Description: `It compares meaning, and calls out whatever asks less of a design than before.
It exits 1 if the change adds a failure or worsens one.

Examples:
  brakelint diff --base main
  brakelint diff --base origin/main --format markdown=comment.md
  brakelint diff main my-branch
  brakelint diff old.cue new.cue`,
		Flags: judging(
			&cli.StringFlag{Name: "base", Usage: "compare the work tree with its merge base with this git `REF`"},
			formatsFlag(format.DiffNames()),
		),
		Action: a.diff,
	}
}

func (a *app) diff(c *cli.Context) error {
	job, jobErr := a.job(c)
	outputs, err := destinations(c, format.DiffNames())
	if err = cmp.Or(jobErr, err); err != nil {
		return err
	}
	job.Then = func(_ *load.Spec, r *checks.Result) *checks.Result { return r.WithoutWorking() }
	var base, head *checks.Run
	switch paths := c.Args().Slice(); {
	case c.IsSet("base"):
		base, head, err = a.againstCommit(job, c.String("base"), paths)
	case len(paths) == 2 && !slices.ContainsFunc(paths, exists):
		base, head, err = a.betweenCommits(job, paths[0], paths[1])
	case len(paths) == 2 && !exists(paths[0]) && isRef(paths[0]):
		ref, path := paths[0], paths[1]
		err = fmt.Errorf("%s is a git ref and %s a path; to compare the work tree with it, run: brakelint diff --base %[1]s %[2]s", ref, path)
	case len(paths) == 2:
		base, head, err = betweenPaths(job, paths[0], paths[1])
	default:
		err = errors.New("diff needs --base REF, or OLD and NEW: two paths or two git refs")
	}
	if err != nil {
		return err
	}
	a.sayWhatWasLeftOut(job, c.Args().Slice())
	diff := compare.Runs(base, head)
	a.conclude(diff.Verdict())
	return a.deliverAll(outputs, func(d destination) (safefile.Content, error) {
		data, err := format.Diff(d.format, diff, a.printing(job, d.file))
		return safefile.Bytes(data), err
	})
}

func betweenPaths(job batch.Job, old, now string) (base, head *checks.Run, err error) {
	if _, errs := job.Loader.Find(old); len(errs) > 0 {
		return nil, nil, inputErrors(errs) // a path that is not there is a slip, not an invalid base
	}
	head = job.Run([]string{now})
	job.Lenient = true
	return job.Run([]string{old}), head, nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil || path == "-"
}

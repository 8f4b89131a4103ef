package main

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/checks/compare"
	"brakelint.dev/cmd/internal/batch"
	"brakelint.dev/cmd/internal/git"
	"brakelint.dev/report/format"
	"brakelint.dev/schema/load"
)

func (a *app) diffCommand() *cli.Command {
	return &cli.Command{
		Name: "diff", Usage: "show what a change does to the designs", ArgsUsage: "--base REF [PATH...] | OLD NEW",
		Description: `It compares meaning, and calls out whatever asks less of a design than before. It exits 1 if the change adds a failure or worsens one.

Examples:
  brakelint diff --base main
  brakelint diff --base origin/main --format markdown=comment.md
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
	job.Then = withoutWorking
	var base, head *checks.Run
	switch paths := c.Args().Slice(); {
	case c.IsSet("base"):
		base, head, err = a.againstCommit(job, c.String("base"), paths)
	case len(paths) == 2:
		base, head, err = betweenPaths(job, paths[0], paths[1])
	default:
		err = errors.New("diff needs --base REF, or the two paths OLD and NEW")
	}
	if err != nil {
		return err
	}
	diff := compare.Runs(base, head)
	a.conclude(diff.Verdict())
	return a.deliverAll(outputs, func(d destination) ([]byte, error) { return format.Diff(d.format, diff, a.printing(job, d.file)) })
}

func betweenPaths(job batch.Job, old, now string) (base, head *checks.Run, err error) {
	if _, errs := job.Loader.Find(old); len(errs) > 0 {
		return nil, nil, inputErrors(errs) // a path that is not there is a slip, not an invalid base
	}
	head = job.Run([]string{now})
	job.Lenient = true
	return job.Run([]string{old}), head, nil
}

func (a *app) againstCommit(job batch.Job, ref string, paths []string) (base, head *checks.Run, err error) {
	commit, err := git.MergeBase(ref)
	if err != nil {
		return nil, nil, err
	}
	if len(paths) == 0 {
		paths = []string{"."}
	}
	var fromRoot []string
	for _, path := range paths {
		fromRoot = append(fromRoot, filepath.ToSlash(git.PathFromRoot(filepath.Join(path, "x"))))
	}
	snapshot, err := git.Extract(commit, func(name string) bool { return load.IsSpec(name) || slices.Contains(fromRoot, name+"/x") })
	if err != nil {
		return nil, nil, err
	}
	defer snapshot.Remove()

	var then, now []string
	for i, path := range paths {
		old := filepath.Join(snapshot.Root, filepath.Dir(fromRoot[i]))
		relative, relErr := filepath.Rel(snapshot.Dir, old)
		_, oldErr := os.Lstat(old)
		if oldErr == nil && relErr == nil && !strings.HasPrefix(fromRoot[i], "..") {
			then = append(then, relative)
		}
		if _, err := os.Lstat(path); err == nil || oldErr != nil { // a path that the change deletes is no error
			now = append(now, path)
		}
	}
	past := job
	past.Loader, past.Lenient = a.loader(snapshot.Dir), true
	base = runAny(past, then)
	job.Lenient = len(base.Results) > 0 && job.IDs == nil
	head = runAny(job, now)
	base.Results = append(base.Results, moved(past, snapshot, base, head)...)
	return base, head, nil
}

// runAny runs a job on the paths given, and so on nothing if there are none.
func runAny(job batch.Job, paths []string) *checks.Run {
	if paths == nil {
		return &checks.Run{Strict: job.Options.Strict}
	}
	return job.Run(paths)
}

// moved looks through the whole of the base for the installations that seem new.
func moved(past batch.Job, snapshot *git.Snapshot, base, head *checks.Run) []*checks.Result {
	known := map[string]bool{}
	for _, r := range base.Results {
		known[r.ID] = true
	}
	past.IDs = nil
	for _, r := range head.Results {
		if !known[r.ID] {
			past.IDs = append(past.IDs, r.ID)
		}
	}
	if past.IDs == nil {
		return nil
	}
	return past.Run([]string{snapshot.Root}).Results
}

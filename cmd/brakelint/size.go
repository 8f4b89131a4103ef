package main

import (
	"bytes"
	"fmt"
	"os"
	"sync"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sizing"
	"brakelint.dev/cmd/internal/safefile"
	"brakelint.dev/report/format"
	"brakelint.dev/schema/load"
)

func (a *app) sizeCommand() *cli.Command {
	return &cli.Command{
		Name: "size", Usage: "propose the least change that passes", ArgsUsage: "[PATH...]",
		Description: `Each proposal is verified against all rules at the worst case. No limit is loosened and no load lightened.
The exit status is that of the specs as they stand when it ends.

Examples:
  brakelint size crane.cue
  brakelint size crane.cue --write`,
		Flags:  judging(switchFlag("write", "make the first proposal's changes in the spec", "w")),
		Action: a.size,
	}
}

type sized struct {
	spec *load.Spec
	*sizing.Proposal
}

func (a *app) size(c *cli.Context) error {
	job, err := a.job(c)
	if err != nil {
		return err
	}
	var mu sync.Mutex
	proposals := map[*checks.Result]sized{}
	job.Then = func(spec *load.Spec, r *checks.Result) *checks.Result {
		if r.Installation != nil {
			p := sizing.Propose(r, sizing.Options{Options: job.Options, Linings: load.Linings()})
			mu.Lock()
			defer mu.Unlock()
			proposals[r] = sized{spec, p}
		}
		return r
	}
	run := job.Run(c.Args().Slice())
	a.sayWhatWasLeftOut(job, c.Args().Slice())
	editor := load.Editor{Loader: job.Loader}
	var out []byte
	for _, r := range run.Results {
		p, verdict := proposals[r], r.Verdict
		if p.Proposal == nil {
			continue
		}
		out = append(out, format.Proposal(p.Proposal, a.printing(job, ""))...)
		if c.Bool("write") && p.Designs != nil {
			if err := editor.Add(p.spec, edits(p.Designs[0])); err != nil {
				out = append(out, format.Line(fmt.Sprintf("not written: %v; make the change by hand", err))+"\n"...)
			} else {
				verdict = checks.VerdictPass
			}
		}
		a.conclude(verdict)
	}
	if err := a.print(out); err != nil {
		return err
	}
	if errs := run.Errors(); len(errs) > 0 {
		return inputErrors(errs) // an unreadable file might share a value, so nothing is written
	}
	return a.saveEdits(&editor)
}

func edits(d sizing.Design) (all []load.Edit) {
	for _, change := range d.Changes {
		for _, v := range change.Values {
			all = append(all, load.Edit(v))
		}
	}
	return all
}

func (a *app) saveEdits(editor *load.Editor) error {
	files, err := editor.Files()
	if err != nil {
		return err
	}
	for _, f := range files {
		if now, err := os.ReadFile(f.Name); err != nil || !bytes.Equal(now, f.Before) {
			return fmt.Errorf("%s changed while it was being sized, so nothing is written; run size again", f.Name)
		}
	}
	for _, f := range files {
		if err := safefile.Write(f.Name, f.After); err != nil {
			return err
		}
		if err := a.printLine("wrote %s", f.Name); err != nil {
			return err
		}
	}
	return nil
}

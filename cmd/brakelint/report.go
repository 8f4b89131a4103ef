package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/report"
)

func (a *app) reportCommand() *cli.Command {
	return &cli.Command{
		Name: "report", Usage: "write the certification report", ArgsUsage: "[PATH...] -o FILE",
		Description: `The file's extension picks the format. Markdown gets its figures as SVG files beside it.
A failing design still gets its report.

Examples:
  brakelint report crane.cue -o crane.pdf
  brakelint report designs -o reports/ --format md
  brakelint report crane.cue -o crane.md --check`,
		Flags: judging(
			&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "write this `FILE`: .md, .pdf or .html; or a FOLDER/ for one file each"},
			&cli.StringFlag{Name: "format", Value: "pdf", Usage: "the `FORMAT` of a folder's files: pdf, md or html"},
			choiceFlag("paper", "a4", "letter"),
			switchFlag("summary", "write only the verdict, the checks and the signatures, in at most two pages"),
			switchFlag("check", "write nothing, and exit 1 if the report is out of date"),
		),
		Action: a.report,
	}
}

// A target is one report: its file, and the results that it holds.
type target struct {
	file    string
	results []*checks.Result
}

func (a *app) report(c *cli.Context) error {
	job, jobErr := a.job(c)
	paper, paperErr := choice(c, "paper", "a4", "letter")
	kind, toFolder, kindErr := reportKind(c)
	if err := cmp.Or(jobErr, paperErr, kindErr); err != nil {
		return err
	}
	job.Options.Remedies, job.Options.Illustrated = true, true
	run := job.Run(c.Args().Slice())
	a.sayWhatWasLeftOut(job, c.Args().Slice())
	if errs := run.Errors(); len(errs) > 0 {
		return inputErrors(errs)
	}
	a.conclude(run.Verdict())
	targets := []target{{c.String("output"), run.Results}}
	if toFolder {
		targets = a.oneEach(c.String("output"), kind, run.Results)
	}
	options := report.Options{Units: job.Options.Units, Letter: paper == "letter", Summary: c.Bool("summary"), Version: version}
	for _, t := range targets {
		files, err := a.render(t, kind, options)
		switch {
		case err != nil:
		case c.Bool("check"):
			err = a.compareReport(files, t)
		default:
			err = a.writeReport(files, t, toFolder)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func reportKind(c *cli.Context) (kind string, toFolder bool, err error) {
	output := c.String("output")
	if output == "" {
		return "", false, errors.New("name the report with -o FILE, as in -o report.pdf")
	}
	kind = strings.ToLower(strings.TrimPrefix(filepath.Ext(output), "."))
	named := kind == "pdf" || kind == "md" || kind == "html"
	if !named && (os.IsPathSeparator(output[len(output)-1]) || isFolder(output)) {
		kind, err = choice(c, "format", "pdf", "md", "html")
		return kind, true, err
	}
	switch {
	case !named:
		err = fmt.Errorf("cannot tell the format of %s; end it with .md, .pdf or .html, or with / for a folder", output)
	case c.IsSet("format") && !strings.EqualFold(c.String("format"), kind):
		err = fmt.Errorf("--format %s contradicts the name %s; leave it out", c.String("format"), output)
	}
	return kind, false, err
}

func (a *app) oneEach(folder, kind string, results []*checks.Result) (targets []target) {
	taken := map[string]string{}
	for _, r := range results {
		name := fileStem(r.ID) + "." + kind
		if other := taken[folded(name)]; other != "" {
			a.say("warning: %s and %s are one name on Windows and macOS; give the installations ids that differ by more than case", other, name)
		}
		taken[folded(name)] = name
		targets = append(targets, target{filepath.Join(folder, name), []*checks.Result{r}})
	}
	return targets
}

// render returns a report's files. The report itself comes last, so that it never links to a figure that is not yet written.
func (a *app) render(t target, kind string, o report.Options) (files []report.File, err error) {
	document := report.New(t.results, o)
	var data []byte
	switch kind {
	case "md":
		var figures []report.File
		data, figures = document.Markdown()
		for _, f := range figures {
			files = append(files, report.File{Name: filepath.Join(filepath.Dir(t.file), f.Name), Data: f.Data})
		}
	case "html":
		data, err = document.HTML()
	default:
		var lacking []rune
		if data, lacking, err = document.PDF(); len(lacking) > 0 {
			a.say("warning: the PDF's font lacks %s, so each is printed as its code, as in [%U]; an .html report shows them",
				strings.Trim(fmt.Sprintf("%#U", lacking[:min(len(lacking), 10)]), "[]"), lacking[0])
		}
	}
	return append(files, report.File{Name: t.file, Data: data}), err
}

// Brakelint verifies brake installations described in CUE, YAML or JSON.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/cmd/internal/git"
	_ "brakelint.dev/cmd/internal/hugepages" // for a quicker start
	"brakelint.dev/report/format"
	"brakelint.dev/schema"
	"brakelint.dev/schema/load"
)

const version = "0.2.0"

// The exit statuses.
const (
	exitPass = iota
	exitFail
	exitInvalid
)

func main() {
	load.Serve()
	tuneCollector()
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// An app is one run of the program.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	status         int
	loaders        []*load.Loader
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr}
	defer func() {
		for _, l := range a.loaders {
			l.Close()
		}
	}()
	program := a.program()
	args, err := arrange(program, args)
	if err == nil {
		err = program.Run(append([]string{program.Name}, args...))
	}
	if input, ok := errors.AsType[inputErrors](err); ok {
		_, _ = stderr.Write(format.Errors(schema.Errors(input), format.Options{Colour: colourful(stderr)}))
	} else if err != nil {
		a.say("brakelint: %v", err)
	}
	if err != nil {
		return exitInvalid
	}
	return a.status
}

func (a *app) program() *cli.App {
	commands := []*cli.Command{
		a.checkCommand(), a.reportCommand(), a.diffCommand(), a.sizeCommand(), a.sweepCommand(),
		a.initCommand(), a.explainCommand(), a.rulesCommand(), a.profilesCommand(), a.materialsCommand(), a.schemaCommand(),
		a.completionCommand(),
	}
	for _, c := range commands {
		c.HideHelpCommand = true // or a file named help would show help
		c.OnUsageError = func(_ *cli.Context, err error, _ bool) error {
			return fmt.Errorf("%w; see brakelint %s --help", err, c.Name)
		}
	}
	return &cli.App{
		Name: "brakelint", Version: version, Usage: "verify the brakes of cranes, mine hoists, conveyors, travel drives and tractors",
		UsageText: "brakelint COMMAND [flags] [PATH...]",
		Description: `The exit status is 0 for a pass, 1 if a design fails, and 2 if the input or the command line is wrong.

Examples:
  brakelint init crane
  brakelint check crane.cue
  brakelint report crane.cue -o crane.pdf`,
		Commands: commands, Reader: a.stdin, Writer: a.stdout, ErrWriter: a.stderr,
		HideHelpCommand: true, DisableSliceFlagSeparator: true,
		ExitErrHandler: func(*cli.Context, error) {},
	}
}

// inputErrors are faults in specs, which a command that cannot go on returns.
type inputErrors schema.Errors

func (errs inputErrors) Error() string { return errs[0].Error() }

// conclude sets the exit status, unless it is already worse.
func (a *app) conclude(v checks.Verdict) {
	statuses := map[checks.Verdict]int{checks.VerdictPass: exitPass, checks.VerdictFail: exitFail, checks.VerdictInvalid: exitInvalid}
	a.status = max(a.status, statuses[v])
}

// loader returns a loader for paths from a folder, or with "" from the working one.
func (a *app) loader(dir string) *load.Loader {
	l := &load.Loader{Dir: dir, Stdin: a.stdin, Sandbox: true}
	if dir == "" {
		l.Skip = git.Ignores
	}
	a.loaders = append(a.loaders, l)
	return l
}

package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"brakelint.dev/cmd/internal/safefile"
	"brakelint.dev/schema"
	"brakelint.dev/schema/reference"
)

const newModule = `module: "example.com/designs"
language: version: "v0.17.0"
`

const installed = `wrote %s
For cue vet and cue lsp to use it, put these lines at the top of a spec, after any package clause:
  import %q
  installation: [string]: schema.#Installation
`

func (a *app) schemaCommand() *cli.Command {
	return &cli.Command{
		Name: "schema", Usage: "print the schema, or install it for cue vet and editors",
		Description: `To have cue check a spec, add: import "` + schema.ImportPath + `" and installation: [string]: schema.#Installation

Examples:
  brakelint schema --install
  brakelint schema --format jsonschema`,
		Flags: []cli.Flag{
			choiceFlag("format", "cue", "jsonschema", "markdown"),
			switchFlag("install", "write it under cue.mod/gen, starting a CUE module here if there is none"),
		},
		Action: a.schema,
	}
}

func (a *app) schema(c *cli.Context) error {
	kind, err := choice(c, "format", "cue", "jsonschema", "markdown")
	if err = cmp.Or(err, noArguments(c)); err != nil {
		return err
	}
	switch {
	case c.Bool("install") && kind != "cue":
		return errors.New("--install writes CUE; leave out --format")
	case c.Bool("install"):
		return a.installSchema()
	case kind == "jsonschema":
		return a.print(reference.JSONSchema())
	case kind == "markdown":
		return a.print(reference.Markdown())
	}
	return a.print(reference.CUE())
}

func (a *app) installSchema() error {
	module := filepath.Join(moduleRoot(), "cue.mod")
	file := filepath.Join(module, "gen", schema.ImportPath, "schema.cue")
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return err
	}
	if err := safefile.Create(filepath.Join(module, "module.cue"), []byte(newModule)); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	if err := safefile.Write(file, reference.CUE()); err != nil {
		return err
	}
	return a.print(fmt.Appendf(nil, installed, file, schema.ImportPath))
}

// moduleRoot returns the nearest folder upward that has a cue.mod, or else the working one.
func moduleRoot() string {
	for folder := "."; ; folder = filepath.Join(folder, "..") {
		if isFolder(filepath.Join(folder, "cue.mod")) {
			return folder
		}
		if absolute, err := filepath.Abs(folder); err != nil || filepath.Dir(absolute) == absolute {
			return "."
		}
	}
}

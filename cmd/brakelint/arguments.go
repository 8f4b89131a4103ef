package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"brakelint.dev/schema"
)

// arrange puts the command first and its flags before its paths, since the parser would take
// a later flag for a path. It names an unknown command or flag, with the nearest known one.
func arrange(program *cli.App, args []string) ([]string, error) {
	if len(args) == 0 {
		return nil, errors.New("name a command, as in brakelint check; brakelint --help lists them")
	}
	if args[0] == "help" || args[0] == "version" {
		args = append(slices.Clone(args[1:]), "--"+args[0])
	}
	var names []string
	for _, c := range program.Commands {
		names = append(names, c.Name)
	}
	i := slices.IndexFunc(args, func(arg string) bool { return slices.Contains(names, arg) })
	switch first := strings.TrimLeft(args[0], "-"); {
	case i != 0 && first == args[0]:
		return nil, fmt.Errorf("unknown command %q; %s", args[0], schema.Suggest(args[0], names))
	case first == "version" || first == "v", i < 0 && (first == "help" || first == "h"):
		return args[:1], nil
	case i < 0:
		return nil, fmt.Errorf("%s needs a command; use one of %s", args[0], strings.Join(names, ", "))
	}
	flags, paths, err := separate(program.Command(args[i]), slices.Concat(args[:i], args[i+1:]))
	return slices.Concat([]string{args[i]}, flags, []string{"--"}, paths), err
}

func separate(c *cli.Command, args []string) (flags, paths []string, err error) {
	takesValue, known := map[string]bool{}, []string{"--help"}
	for _, f := range c.Flags {
		for _, name := range f.Names() {
			takesValue[name] = f.(cli.DocGenerationFlag).TakesValue()
		}
		known = append(known, "--"+f.Names()[0])
	}
	for i := 0; i < len(args); i++ {
		name, _, hasValue := strings.Cut(strings.TrimLeft(args[i], "-"), "=")
		switch needsValue, isFlag := takesValue[name]; {
		case args[i] == "--":
			return flags, append(paths, args[i+1:]...), nil
		case args[i] == "-" || !strings.HasPrefix(args[i], "-"):
			paths = append(paths, args[i])
		case name == "help" || name == "h":
			return []string{"--help"}, nil, nil
		case !isFlag:
			return nil, nil, fmt.Errorf("%s has no flag %s; %s", c.Name, args[i], schema.Suggest("--"+name, known))
		case !needsValue || hasValue:
			flags = append(flags, args[i])
		case i+1 == len(args) || strings.HasPrefix(args[i+1], "--"):
			return nil, nil, fmt.Errorf("%s needs a value; see brakelint %s --help", args[i], c.Name)
		default:
			flags = append(flags, args[i], args[i+1])
			i++
		}
	}
	return flags, paths, nil
}

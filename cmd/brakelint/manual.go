package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"brakelint.dev/checks"
	"brakelint.dev/report/format"
	"brakelint.dev/schema"
	"brakelint.dev/schema/load"
)

func (a *app) explainCommand() *cli.Command {
	return &cli.Command{
		Name: "explain", Usage: "show what a rule checks, why, and how to meet it", ArgsUsage: "RULE",
		Description: "Examples:\n  brakelint explain shoe/spring-force",
		Action: func(c *cli.Context) error {
			if c.NArg() != 1 {
				return errors.New("name one rule, as in brakelint explain shoe/spring-force; brakelint rules lists them")
			}
			if manual, ok := checks.Rule(c.Args().First()); ok {
				return a.print(format.Explain(manual))
			}
			if c.Args().First() == "input/invalid" {
				return a.printLine("input/invalid is no rule. The CI formats file input errors under it; each error gives its own cause and remedy, " +
					"and nothing in that spec was checked.")
			}
			return unknownRule(c.Args().First())
		},
	}
}

func unknownRule(id string) error {
	var all, related []string
	for _, r := range checks.Rules() {
		all = append(all, r.ID)
		if slices.Contains(strings.Split(r.ID, "/"), id) {
			related = append(related, r.ID)
		}
	}
	if related != nil {
		all = related
	}
	return fmt.Errorf("there is no rule %q; %s", id, schema.Suggest(id, all))
}

func (a *app) rulesCommand() *cli.Command {
	return &cli.Command{
		Name: "rules", Usage: "list the rules",
		Description: "Examples:\n  brakelint rules\n  brakelint rules --format markdown",
		Flags:       []cli.Flag{choiceFlag("format", "text", "markdown")},
		Action: func(c *cli.Context) error {
			kind, err := choice(c, "format", "text", "markdown")
			if err = cmp.Or(err, noArguments(c)); err != nil {
				return err
			}
			if kind == "markdown" {
				return a.print(format.RulesMarkdown(checks.Rules()))
			}
			return a.print(format.Rules(checks.Rules()))
		},
	}
}

func (a *app) profilesCommand() *cli.Command {
	return &cli.Command{
		Name: "profiles", Usage: "list the codes, or one code's clauses with declarations to fill in", ArgsUsage: "[ID]",
		Description: "Examples:\n  brakelint profiles\n  brakelint profiles osha-1910.179",
		Action: func(c *cli.Context) error {
			profiles, ids := load.Profiles(), profileIDs()
			switch i := slices.Index(ids, c.Args().First()); {
			case c.NArg() == 0:
				return a.print(format.Profiles(profiles))
			case c.NArg() > 1:
				return errors.New("name one profile, as in brakelint profiles osha-1910.179")
			case i >= 0:
				return a.print(format.Profile(profiles[i]))
			}
			return fmt.Errorf("there is no profile %q; %s", c.Args().First(), schema.Suggest(c.Args().First(), ids))
		},
	}
}

func profileIDs() (ids []string) {
	for _, p := range load.Profiles() {
		ids = append(ids, p.Name)
	}
	return ids
}

func (a *app) materialsCommand() *cli.Command {
	return &cli.Command{
		Name: "materials", Usage: "list the library's linings and rotor materials, with their sources",
		Description: "Examples:\n  brakelint materials",
		Action: func(c *cli.Context) error {
			if err := noArguments(c); err != nil {
				return err
			}
			const advice = "These are typical values: use the maker's in a real design. A field that you give overrides the library's.\n" +
				"A property that is not listed is absent, and a rule that needs it is not checked.\n"
			linings := format.Materials("lining: material", load.Linings())
			rotors := format.Materials("rotor: material", load.Rotors())
			return a.print(slices.Concat(linings, rotors, []byte(advice)))
		},
	}
}

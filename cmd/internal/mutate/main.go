//go:build mutate

// Mutate swaps one operator at a time in the formulas, and lists the swaps that no test under checks/ catches by a number.
// Run it from the top of the repository. The tag keeps it out of go install ./....
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"
)

const counted = `A mutant is one swap of + with -, or * with /, at one call of Section.Let. Where a call builds its formula at run time,
an operator between the same two symbols, subscripts aside, is one mutant in all the variants that the tests meet.
It is killed only when spectest.Near finds a number wrong or missing. A changed verdict, message or page, or a crash, is not enough.
Tests that evaluate very many formulas are not tried.
`

func main() {
	only := flag.String("only", "", "try only the formulas whose FILE:LINE matches this `pattern`")
	jobs := flag.Int("jobs", runtime.NumCPU(), "tests to run at once")
	flag.Parse()
	pattern, err := regexp.Compile(*only)
	if err == nil {
		err = run(pattern, max(*jobs, 1))
	}
	if err != nil {
		log.Fatal(err)
	}
}

func run(only *regexp.Regexp, jobs int) error {
	start := time.Now()
	folder, err := os.MkdirTemp("", "mutate")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	tests, calls, err := build(folder)
	if err != nil {
		return err
	}
	if err := each(tests, jobs, (*test).survey); err != nil {
		return err
	}
	slices.SortStableFunc(tests, func(a, b *test) int { return cmp.Compare(a.cost, b.cost) })
	sites := slices.DeleteFunc(gather(tests, calls), func(s *site) bool { return !only.MatchString(s.name) })
	log.Printf("surveyed %d tests; trying the formulas at %d calls", len(tests), len(sites))
	if err := each(byFile(sites), jobs, try); err != nil {
		return err
	}
	report(sites, time.Since(start))
	return nil
}

func byFile(sites []*site) (files [][]*site) {
	last := ""
	for _, s := range sites {
		if file, _, _ := strings.Cut(s.name, ":"); file != last {
			files = append(files, nil)
			last = file
		}
		files[len(files)-1] = append(files[len(files)-1], s)
	}
	return files
}

func each[T any](items []T, jobs int, do func(T) error) error {
	var group errgroup.Group
	group.SetLimit(jobs)
	for _, item := range items {
		group.Go(func() error { return do(item) })
	}
	return group.Wait()
}

func report(sites []*site, took time.Duration) {
	var all, killed int
	for _, s := range sites {
		for _, m := range s.mutants {
			all++
			if m.fate == "" {
				killed++
			} else {
				fmt.Printf("%s: %s (%s)\n", s.name, m.shown, m.fate)
			}
		}
	}
	fmt.Printf("\n%s\nKilled %d of %d mutants (%.1f %%) at %d calls, in %s.\n",
		counted, killed, all, 100*float64(killed)/float64(max(all, 1)), len(sites), took.Round(time.Second))
}

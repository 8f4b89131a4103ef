package main

import (
	"fmt"
	"path/filepath"
	"slices"

	"brakelint.dev/checks"
	"brakelint.dev/cmd/internal/batch"
	"brakelint.dev/cmd/internal/git"
	"brakelint.dev/schema/load"
)

func isRef(name string) bool {
	_, err := git.Commit(name)
	return err == nil
}

// betweenCommits compares the working folder as two commits have it.
func (a *app) betweenCommits(job batch.Job, old, now string) (base, head *checks.Run, err error) {
	var runs []*checks.Run
	for _, ref := range []string{old, now} {
		commit, err := git.Commit(ref)
		if err != nil {
			return nil, nil, fmt.Errorf("there is no file or folder %s, and %w", ref, err)
		}
		snapshot, err := git.Extract(commit, load.IsSpec)
		if err != nil {
			return nil, nil, err
		}
		job.Loader = a.loader(snapshot.Dir)
		job.Lenient = runs == nil || len(runs[0].Results) > 0 // either commit may hold no installation, but not both
		runs = append(runs, job.Run(nil))
		snapshot.Remove()
	}
	return runs[0], runs[1], nil
}

// againstCommit compares the work tree with its merge base with a ref.
func (a *app) againstCommit(job batch.Job, ref string, paths []string) (base, head *checks.Run, err error) {
	commit, err := git.MergeBase(ref)
	if err != nil {
		return nil, nil, err
	}
	if len(paths) == 0 {
		paths = []string{"."}
	}
	fromRoot, err := pathsFromRoot(paths)
	if err != nil {
		return nil, nil, err
	}
	sparse := map[string]bool{}
	for _, name := range git.Sparse() {
		sparse[name] = true
	}
	snapshot, err := git.Extract(commit, func(name string) bool {
		return !sparse[name] && (load.IsSpec(name) || slices.Contains(fromRoot, name))
	})
	if err != nil {
		return nil, nil, err
	}
	defer snapshot.Remove()

	var then, now []string
	for i, path := range paths {
		old := filepath.Join(snapshot.Root, fromRoot[i])
		if relative, err := filepath.Rel(snapshot.Dir, old); err == nil && exists(old) {
			then = append(then, relative)
		}
		if exists(path) || !exists(old) { // a path that the change deletes is no error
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

// pathsFromRoot refuses a path that has no history here, where everything would seem added.
func pathsFromRoot(paths []string) (fromRoot []string, err error) {
	root := git.RootOf(git.Real("."))
	for _, path := range paths {
		relative, err := filepath.Rel(root, git.Real(path))
		if err != nil || !filepath.IsLocal(relative) {
			return nil, fmt.Errorf("%s lies outside this repository, so the base does not have it; run diff from within its own", path)
		}
		if !isFolder(path) { // a link to a file is read as the base has it
			relative, _ = filepath.Rel(root, filepath.Join(git.Real(filepath.Dir(path)), filepath.Base(path)))
		}
		fromRoot = append(fromRoot, filepath.ToSlash(relative))
	}
	return fromRoot, nil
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

// Package notices gathers the licences of all that is built into a program: Go itself, each module, and the fonts in them.
package notices

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// File is the name of the notices in an archive.
const File = "THIRD-PARTY-NOTICES.txt"

var (
	noticeName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|copyright|notice|patents|ofl)([.-].*)?$`)
	// Gonum keeps the terms of what it borrows in a folder, and the Go fonts have theirs in a README.
	patterns = []string{"*", "THIRD_PARTY_LICENSES/*", "ttfs/README"}
)

type goPackage struct {
	Dir        string
	EmbedFiles []string
	Module     *struct {
		Path, Version, Dir string
		Main               bool
	}
}

// Text returns the notices for a main package, as go builds it with these flags and settings of the environment.
func Text(program string, flags, environment []string) ([]byte, error) {
	list := exec.Command("go", slices.Concat([]string{"list", "-deps", "-json=Dir,EmbedFiles,Module"}, flags, []string{program})...)
	list.Env = append(os.Environ(), environment...)
	listing, listErr := list.Output()
	root, rootErr := exec.Command("go", "env", "GOROOT").Output()
	if err := errors.Join(listErr, rootErr); err != nil {
		return nil, err
	}
	folders := map[string][]string{"The Go standard library and runtime": {strings.TrimSpace(string(root))}}
	for decoder := json.NewDecoder(bytes.NewReader(listing)); decoder.More(); {
		var p goPackage
		if err := decoder.Decode(&p); err != nil {
			return nil, err
		}
		if p.Module != nil && !p.Module.Main {
			name := p.Module.Path + " " + p.Module.Version
			folders[name] = append(folders[name], p.folders()...)
		}
	}
	text := []byte("brakelint is built with the software and fonts below. Each is under its own terms, which follow.\n")
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		own, err := noticesIn(folders[name])
		if err != nil || own == nil {
			return nil, errors.Join(fmt.Errorf("no licence was read for %s", name), err)
		}
		text = fmt.Appendf(text, "\n%[1]s\n%[2]s\n%[1]s\n%[3]s", strings.Repeat("=", 80), name, own)
	}
	return text, nil
}

// folders returns each that may hold terms for a package: its own, those of the files that it embeds, and all up to its module's.
func (p goPackage) folders() (folders []string) {
	for _, file := range append(p.EmbedFiles, ".go") { // the last stands for its source files
		for folder := filepath.Dir(filepath.Join(p.Dir, file)); len(folder) >= len(p.Module.Dir); folder = filepath.Dir(folder) {
			folders = append(folders, folder)
		}
	}
	return folders
}

func noticesIn(folders []string) (text []byte, err error) {
	slices.Sort(folders)
	for _, folder := range slices.Compact(folders) {
		for _, pattern := range patterns {
			names, _ := filepath.Glob(filepath.Join(folder, pattern))
			for _, name := range names {
				if pattern != "*" || noticeName.MatchString(filepath.Base(name)) && filepath.Ext(name) != ".go" {
					notice, readErr := os.ReadFile(name)
					relative, _ := filepath.Rel(folders[0], name)
					text = fmt.Appendf(text, "\n--- %s ---\n\n%s\n", filepath.ToSlash(relative), bytes.TrimSpace(notice))
					err = errors.Join(err, readErr)
				}
			}
		}
	}
	return text, err
}

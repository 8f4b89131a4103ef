package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/cmd/internal/safefile"
	"brakelint.dev/report"
)

func (t target) verdict() string {
	return strings.ToUpper(string((&checks.Run{Results: t.results}).Verdict()))
}

func upToDate(f report.File) bool {
	stored, err := os.ReadFile(f.Name)
	if !bytes.HasPrefix(f.Data, []byte("%PDF")) {
		stored = bytes.ReplaceAll(stored, []byte("\r\n"), []byte("\n")) // as git may check it out on Windows
	}
	return err == nil && bytes.Equal(stored, f.Data)
}

func (a *app) compareReport(files []report.File, t target) error {
	if slices.ContainsFunc(files, func(f report.File) bool { return !upToDate(f) }) {
		a.status = exitFail
		return a.printLine("%s is out of date; run this command without --check, and commit the result", t.file)
	}
	return a.printLine("%s is up to date: %s", t.file, t.verdict())
}

func (a *app) writeReport(files []report.File, t target, makeFolder bool) error {
	folder := filepath.Dir(t.file)
	if makeFolder {
		if err := os.MkdirAll(folder, 0o777); err != nil {
			return fmt.Errorf("cannot make the folder: %w", err)
		}
		if err := refuseAlias(t.file); err != nil {
			return err
		}
	}
	var replaced []string
	if info, err := os.Stat(t.file); err == nil && info.Mode().IsRegular() {
		old, _ := os.ReadFile(t.file)
		replaced = report.FigureNames(old)
	}
	for _, f := range files[:len(files)-1] {
		replaced = append(replaced, filepath.Base(f.Name)) // in case the report itself cannot be written
	}
	defer removeUnlinked(folder, replaced)
	for _, f := range files {
		if err := safefile.Write(f.Name, f.Data); err != nil {
			return err
		}
	}
	return a.printLine("wrote %s: %s", t.file, t.verdict())
}

// removeUnlinked deletes those of brakelint's own figures that no Markdown file in the folder still names.
// If it cannot read them all, it deletes none.
func removeUnlinked(folder string, figures []string) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return
	}
	for _, entry := range entries {
		if len(figures) > 0 && entry.Type().IsRegular() && strings.EqualFold(filepath.Ext(entry.Name()), ".md") {
			text, err := os.ReadFile(filepath.Join(folder, entry.Name()))
			if err != nil {
				return
			}
			figures = slices.DeleteFunc(figures, func(name string) bool { return bytes.Contains(text, []byte(name)) })
		}
	}
	for _, name := range figures {
		_ = os.Remove(filepath.Join(folder, name))
	}
}

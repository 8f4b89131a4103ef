package main

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`)

// fileStem names a report after its id alone. An id that is not fit for a file's name gets a ~ and a digest.
// No fit id holds a ~, so the two sorts cannot clash.
func fileStem(id string) string {
	stem := strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) || c == '_' || c == '.' {
			return c
		}
		return '-'
	}, fmt.Sprintf("%.60s", id))
	stem = strings.Trim(stem, ".-")
	if stem == id && !deviceName.MatchString(id) {
		return stem
	}
	return fmt.Sprintf("%s~%.4x", cmp.Or(strings.ReplaceAll(stem, ".", "-"), "report"), sha256.Sum256([]byte(id)))
}

func folded(name string) string { return strings.ToLower(norm.NFC.String(name)) }

// refuseAlias keeps a report from replacing another's, on a system that ignores the case of names.
func refuseAlias(file string) error {
	if _, err := os.Lstat(file); err != nil {
		return nil //nolint:nilerr // there is nothing to replace
	}
	entries, _ := os.ReadDir(filepath.Dir(file))
	name := norm.NFC.String(filepath.Base(file))
	if slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return norm.NFC.String(e.Name()) == name }) {
		return nil
	}
	return fmt.Errorf("%s would replace a report whose name differs only in case; remove that one, or change an id", file)
}

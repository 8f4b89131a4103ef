// Package reference gives the schema in other forms: for stock CUE, for YAML editors, and for readers.
package reference

import (
	"bytes"
	"io/fs"

	"brakelint.dev/schema"
)

// CUE returns the whole schema as one file.
func CUE() []byte {
	const clause = "package schema\n"
	// The files are embedded, so reading them cannot fail.
	all, _ := schema.Files.ReadFile("quantities.cue") // it holds the package's comment
	names, _ := fs.Glob(schema.Files, "*.cue")
	for _, name := range names {
		if text, _ := schema.Files.ReadFile(name); bytes.HasPrefix(text, []byte(clause)) {
			all = append(all, text[len(clause):]...)
		}
	}
	return all
}

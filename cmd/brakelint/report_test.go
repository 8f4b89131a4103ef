package main

import (
	"path/filepath"
	"testing"
)

func TestAReportsFormatMustMatchItsNameInAnyCase(t *testing.T) {
	for format, want := range map[string]int{"md": exitPass, "MD": exitPass, "html": exitInvalid} {
		args := []string{"report", root + "/examples/crane.cue", "--format", format, "-o", filepath.Join(t.TempDir(), "a.md")}
		if status := run(args, nil, t.Output(), t.Output()); status != want {
			t.Errorf("--format %s: status %d, want %d", format, status, want)
		}
	}
}

// Package examples holds a passing spec for each kind of machine, to start a new design from.
package examples

import (
	"embed"
	"regexp"
	"strconv"

	"brakelint.dev/schema"
)

//go:embed crane.cue mine-hoist.cue drawworks.cue vehicle.cue shaft.cue
var files embed.FS

// Kinds lists the kinds of machine.
func Kinds() []string {
	return []string{schema.KindCrane, schema.KindMineHoist, schema.KindDrawworks, schema.KindVehicle, schema.KindShaft}
}

var declaration = regexp.MustCompile(`(?m)^installation: "[^"]*"`)

// Starter returns the example for a kind of machine, under another id.
func Starter(kind, id string) (string, bool) {
	text, err := files.ReadFile(kind + ".cue")
	return declaration.ReplaceAllLiteralString(string(text), "installation: "+strconv.Quote(id)), err == nil
}

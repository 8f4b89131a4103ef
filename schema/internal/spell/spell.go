// Package spell finds the name that a misspelt one was meant to be.
package spell

import (
	"strings"

	"github.com/xrash/smetrics"
	"golang.org/x/text/width"
)

// longestName keeps the quadratic edit distance away from pasted junk.
const longestName = 80

// Distance counts the edits between two names, ignoring case.
func Distance(a, b string) int {
	if len(a) > longestName || len(b) > longestName {
		return max(len(a), len(b))
	}
	return smetrics.WagnerFischer(strings.ToLower(a), strings.ToLower(b), 1, 1, 1)
}

// Nearest returns the candidate closest to name, or "" if none is close.
func Nearest(name string, candidates []string) string {
	name = width.Fold.String(name) // as an East Asian keyboard may type it
	best, least := "", max(2, len(name)/3)+1
	for _, c := range candidates {
		if d := Distance(name, c); d < least && d < max(len(name), len(c)) {
			best, least = c, d
		}
	}
	if best != "" || len(name) < 4 {
		return best
	}
	// People often give part of a name: "diameter" for "drumDiameter".
	lower := strings.ToLower(name)
	for _, c := range candidates {
		if l := strings.ToLower(c); strings.Contains(l, lower) || len(l) >= 4 && strings.Contains(lower, l) {
			return c
		}
	}
	return ""
}

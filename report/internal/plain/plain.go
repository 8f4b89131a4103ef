// Package plain holds the wording and the units that all outputs share, and keeps users' text from driving a terminal or a CI runner.
package plain

import (
	"fmt"
	"strings"
	"unicode"
)

// Hidden reports whether a character acts on the display without showing itself.
func Hidden(r rune) bool {
	return unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) || r == '\ufffe' || r == '\uffff'
}

// Text returns text for one line, with each hidden character spelt out and tabs as spaces.
func Text(text string) string {
	text = strings.ToValidUTF8(text, "\ufffd")
	if !strings.ContainsFunc(text, Hidden) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '\t':
			b.WriteByte(' ')
		case r == '\n':
			b.WriteString(`\n`)
		case Hidden(r):
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

var commands = strings.NewReplacer("##[", `##\[`, "##vso[", `##vso\[`)

// Line returns a whole line of a log as Text does, in a form that no runner takes for a command.
func Line(line string) string {
	line = commands.Replace(Text(line))
	if strings.HasPrefix(strings.TrimSpace(line), "::") {
		return strings.Replace(line, "::", `\::`, 1)
	}
	return line
}

// Count writes a number with its noun, as in "1 rule" and "2 rules".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// Sentence starts text with a capital.
func Sentence(text string) string {
	if text == "" || text[0] > unicode.MaxASCII { // a Greek symbol keeps its case
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// Clip shortens text to at most that many characters.
func Clip(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}

// ModelRead says where the profiles' tables come from.
const ModelRead = "The clauses are model-read from unofficial copies, and put in this project's words. The official text governs."

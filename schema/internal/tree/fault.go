package tree

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"brakelint.dev/schema/internal/source"
)

// A Fault is an input error whose position is not yet resolved.
type Fault struct {
	At            source.Span
	Cause, Remedy string
	Also          []source.Span
}

func tooDeep(at source.Span) Fault {
	return Fault{At: at, Cause: fmt.Sprintf("values nest more than the limit of %d levels deep", maxDepth),
		Remedy: "flatten the spec; the schema needs 8 levels"}
}

func tooMany(at source.Span) Fault {
	return Fault{At: at, Cause: fmt.Sprintf("the spec expands to more than the limit of %d values", maxNodes),
		Remedy: "split it into several files"}
}

func duplicate(first, second *Node) Fault {
	return Fault{At: second.Label, Also: []source.Span{first.Label}, Cause: fmt.Sprintf("duplicate key %q", second.Name),
		Remedy: "keep one, or merge the two"}
}

func curlyQuotes(at source.Span) Fault {
	return Fault{At: at, Cause: "curly quotes, as a word processor types them, do not quote text", Remedy: `use straight quotes: "400 mm"`}
}

// DecimalComma is the fault of a bare number such as 0,42.
func DecimalComma(at source.Span) Fault {
	return Fault{At: at, Cause: "a decimal comma, or one between thousands, splits a bare number in two",
		Remedy: "write it as in 0.42 or 1000"}
}

var digitCommaDigit = regexp.MustCompile(`^\d,\d`)

// splitsNumber reports whether an offset follows a comma that stands between two digits.
func splitsNumber(text string, offset int) bool {
	return offset >= 2 && digitCommaDigit.MatchString(text[offset-2:])
}

// oddSpace reports whether a character looks like a space, or like nothing, but counts as a letter.
func oddSpace(r rune) bool {
	return r != ' ' && unicode.Is(unicode.Zs, r) || strings.ContainsRune("\u200b\u2060\ufeff", r)
}

// characterFault names a character that an editor or a paste brought in, if text starts with one.
func characterFault(text string, at source.Span) (Fault, bool) {
	switch r, _ := utf8.DecodeRuneInString(text); {
	case strings.ContainsRune("“”„‘’«»", r):
		return curlyQuotes(at), true
	case oddSpace(r):
		return Fault{At: at, Cause: fmt.Sprintf("an invisible or no-break space (%U) stands outside quotes", r),
			Remedy: "replace it with an ordinary space"}, true
	case strings.HasPrefix(text, "```"):
		return Fault{At: at, Cause: "a Markdown code fence was pasted in with the spec", Remedy: "remove each line that starts with ```"}, true
	case unicode.IsControl(r) && !unicode.IsSpace(r):
		return Fault{At: at, Cause: fmt.Sprintf("a control character (%U) stands outside quotes, as a terminal's colour codes leave", r),
			Remedy: "remove it"}, true
	case strings.ContainsRune("−–", r):
		return Fault{At: at, Cause: "a typographic minus stands in a bare number", Remedy: "use the keyboard's -"}, true
	}
	return Fault{}, false
}

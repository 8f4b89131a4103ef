package format

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema"
)

// A terminal takes lines of text. All that passes through it is made harmless.
type terminal struct {
	out    *bytes.Buffer
	colour bool
}

// colours holds the SGR code of each word that is worth one.
var colours = map[string]string{
	"fail": "1;31", "error": "1;31", "invalid": "1;31", "warn": "1;33", "waived": "1;35", "skipped": "36", "pass": "1;32",
	"fails": "1;31", "passes": "1;32",
}

func (t terminal) line(format string, args ...any) { t.marked("", format, args...) }

// marked prints a line, in which a status word is coloured where it first stands alone.
func (t terminal) marked(word, format string, args ...any) {
	line := " " + strings.TrimRight(plain.Line(fmt.Sprintf(format, args...)), " ")
	if code := colours[strings.ToLower(word)]; t.colour && code != "" {
		line = strings.Replace(line, " "+word, " \x1b["+code+"m"+word+"\x1b[0m", 1)
	}
	t.out.WriteString(line[1:] + "\n")
}

func (t terminal) blank() { t.out.WriteByte('\n') }

// cells returns how many of a terminal's columns the text takes.
func cells(text string) (n int) {
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}

// table prints aligned columns, colouring a status in the first.
func (t terminal) table(indent string, rows [][]string) {
	const widestAligned = 60
	var widths []int
	for _, row := range rows {
		for i := range row {
			row[i] = plain.Text(row[i])
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], min(cells(row[i]), widestAligned))
		}
	}
	for _, row := range rows {
		line := indent
		for i, cell := range row {
			if widths[i] > 0 {
				line += cell + strings.Repeat(" ", max(0, widths[i]-cells(cell))+2)
			}
		}
		t.marked(row[0], "%s", line)
	}
}

// snippet shows the user's line, with the text meant underlined.
func (t terminal) snippet(p schema.Position) {
	const before, most = 80, 140 // characters
	if p.Line == 0 || strings.TrimSpace(p.Text) == "" {
		return
	}
	runes := []rune(p.Text)
	start := min(p.Column-1, len(runes))
	first, lead, tail := 0, "", ""
	if start > most {
		first, lead = start-before, "…"
	}
	last := min(len(runes), max(first+most, start+before/2))
	if last < len(runes) {
		tail = "…"
	}
	end := min(start+p.Width, last)
	lead = strings.TrimLeft(plain.Line(lead+string(runes[first:start])), " ")
	meant := plain.Text(string(runes[start:end]))
	number := strconv.Itoa(p.Line)
	t.line("  %s | %s%s%s%s", number, lead, meant, string(runes[end:last]), tail)
	t.line("  %*s | %*s%s", len(number), "", cells(lead), "", strings.Repeat("^", max(1, cells(meant))))
}

// wrapped prints prose within the usual width.
func (t terminal) wrapped(indent, text string) {
	const most = 96
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && cells(indent+line+word) > most {
			t.line("%s%s", indent, line)
			line = ""
		}
		line += word + " "
	}
	t.line("%s%s", indent, line)
}

// Table returns rows as aligned columns of text.
func Table(rows [][]string) []byte {
	t := terminal{out: &bytes.Buffer{}}
	t.table("", rows)
	return t.out.Bytes()
}

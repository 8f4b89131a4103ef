// Package markup writes Markdown in which users' text stays text.
package markup

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"brakelint.dev/report/internal/plain"
)

// blockStart matches a start that Markdown would take for a list's marker, a rule or a heading's underline.
var blockStart = regexp.MustCompile(`^(\d+)([.)])(\s|$)|^()([-+=])([-+=\s]|$)`)

// Escape returns Markdown that shows the text as it is, on one line.
func Escape(text string) string {
	return strings.TrimSpace(escapeInline(strings.NewReplacer("\r\n", " ", "\n", " ").Replace(strings.TrimSpace(text))))
}

func escapeInline(text string) string {
	runes := []rune(plain.Text(text))
	word := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	var b strings.Builder
	for i, r := range runes {
		switch {
		case r == '<':
			b.WriteString("&lt;")
			continue
		case strings.ContainsRune("\\`*[]>|#&~$", r),
			r == '_' && (!word(i-1) || !word(i+1)),
			r == '!' && i == len(runes)-1, // a link may follow
			r == ':' && i+1 < len(runes) && (runes[i+1] == '/' || runes[i+1] == ':'),
			r == '.' && i >= 3 && strings.EqualFold(string(runes[i-3:i]), "www"):
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return blockStart.ReplaceAllString(b.String(), `$1$4\$2$5$3$6`)
}

// Code returns a code span that shows the text as it is, in a table or out of one.
func Code(text string) string {
	if text = plain.Text(text); text == "" || strings.ContainsAny(text, "`|<") || strings.Contains(text, "##") {
		return Escape(text)
	}
	return "`" + text + "`"
}

// A Page is Markdown being written.
type Page struct{ strings.Builder }

// Block adds a paragraph, heading or other block.
func (p *Page) Block(format string, args ...any) {
	if p.Len() > 0 {
		p.WriteByte('\n')
	}
	fmt.Fprintf(p, format+"\n", args...)
}

// List adds a list, if it has any items.
func (p *Page) List(items []string) {
	if len(items) > 0 {
		p.Block("- %s", strings.Join(items, "\n- "))
	}
}

// Table adds a table, if it has any rows. A heading that ends with a colon aligns its column right.
func (p *Page) Table(header []string, rows [][]string) {
	if len(rows) == 0 {
		return
	}
	titles, rules := make([]string, len(header)), make([]string, len(header))
	for i, h := range header {
		title, right := strings.CutSuffix(h, ":")
		titles[i], rules[i] = title, "---"
		if right {
			rules[i] = "--:"
		}
	}
	p.Block("| %s |\n|%s|", strings.Join(titles, " | "), strings.Join(rules, "|"))
	for _, row := range rows {
		fmt.Fprintf(p, "| %s |\n", strings.Join(row, " | "))
	}
}

package report

import (
	"regexp"
	"strings"

	"brakelint.dev/report/internal/markup"
)

func bold(markdown string) string { return "**" + markdown + "**" }

// aside sets a remark in small type under what a cell holds.
func aside(markdown string) string {
	if markdown == "" {
		return ""
	}
	return "<br><small>" + markdown + "</small>"
}

// blank is room to write in.
func blank(spaces int) string { return strings.Repeat("\u00a0", spaces) }

// symbol sets a name such as M_req in italics with its subscript.
func symbol(name string) string {
	letter, subscript, lowered := strings.Cut(name, "_")
	if lowered {
		return "*" + letter + "*<sub>" + subscript + "</sub>"
	}
	return "*" + letter + "*"
}

var subscripted = regexp.MustCompile(`\pL+_[\pL\d]+`)

// prose sets the sheet's own words, in which symbols are written with underscores.
func prose(text string) string {
	return subscripted.ReplaceAllStringFunc(together(markup.Escape(text)), symbol)
}

// minus gives a negative number its true sign.
func minus(number string) string {
	if rest, negative := strings.CutPrefix(number, "-"); negative {
		return "−" + rest
	}
	return number
}

// unbroken keeps a number with its unit.
func unbroken(text string) string { return strings.ReplaceAll(minus(text), " ", "\u00a0") }

var numberAndUnit = regexp.MustCompile(`(\d) ((?:[kMG]?(?:N|J|W|Pa)|km|m|mm|s|h|t|kg|K|rad|rpm|lbf?|ft|psi|Btu|hp)\b|°|%)`)

// together keeps each number in some words on one line with its unit.
func together(text string) string { return numberAndUnit.ReplaceAllString(text, "$1\u00a0$2") }

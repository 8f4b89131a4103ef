// Package typeface holds the report's fonts, and knows which characters they can print.
package typeface

import (
	"fmt"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedbold"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedoblique"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

// A Face is one font of the family.
type Face struct {
	Name   string
	TTF    []byte
	Parsed func() *sfnt.Font
}

// The faces.
var (
	Regular = newFace("regular", dejavusanscondensed.TTF)
	Bold    = newFace("bold", dejavusanscondensedbold.TTF)
	Italic  = newFace("italic", dejavusanscondensedoblique.TTF)
)

func newFace(name string, ttf []byte) *Face {
	return &Face{name, ttf, sync.OnceValue(func() *sfnt.Font {
		parsed, err := sfnt.Parse(ttf)
		if err != nil {
			panic("embedded font: " + err.Error())
		}
		return parsed
	})}
}

// Printable returns the text with each character that the face cannot print spelt out, and those characters.
func (f *Face) Printable(text string) (printable string, lacking []rune) {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		return text, nil
	}
	var b strings.Builder
	for _, r := range norm.NFC.String(text) {
		if f.prints(r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "[%U]", r)
			lacking = append(lacking, r)
		}
	}
	return b.String(), lacking
}

func (f *Face) prints(r rune) bool {
	// gofpdf stops at U+FFFF, and would print a right-to-left script backwards.
	if r > 0xffff || unicode.IsControl(r) || unicode.In(r, unicode.Arabic, unicode.Hebrew, unicode.Nko) {
		return false
	}
	glyph, err := f.Parsed().GlyphIndex(nil, r)
	return err == nil && glyph != 0
}

// Width returns the width of printable text at a size of 1.
func (f *Face) Width(text string) float64 {
	parsed, sum := f.Parsed(), fixed.Int26_6(0)
	em := fixed.Int26_6(parsed.UnitsPerEm())
	var buffer sfnt.Buffer
	for _, r := range text {
		glyph, _ := parsed.GlyphIndex(&buffer, r)
		advance, _ := parsed.GlyphAdvance(&buffer, glyph, em, font.HintingNone)
		sum += advance
	}
	return float64(sum) / float64(em)
}

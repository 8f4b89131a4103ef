// Package report writes the certification report.
//
// Markdown is its one source; HTML and PDF are two renderings of that text's tree.
// The same results always give the same bytes.
package report

import (
	"crypto/sha256"
	"fmt"
	"regexp"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/report/internal/equation"
	"brakelint.dev/report/internal/html"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/pdf"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/report/internal/plot"
	"brakelint.dev/schema/units"
)

// Options say how a report is written.
type Options struct {
	Units   units.System
	Letter  bool   // paper for a PDF, in place of A4
	Summary bool   // only the verdict, the checks and the signatures
	Version string // of the tool
}

// A Document is a written report.
type Document struct {
	options          Options
	title, reference string
	page             markup.Page
	figures          []File
	drawings         map[string]*plot.Drawing
	formulas         map[string]*equation.Node // by their TeX
	anchors          markup.Anchors
}

// A File is a figure that a Markdown report needs beside it.
type File struct {
	Name string
	Data []byte
}

// New writes the report of valid results, which must be illustrated and in the same units.
func New(results []*checks.Result, o Options) *Document {
	d := &Document{
		options: o, title: heading,
		drawings: map[string]*plot.Drawing{}, formulas: map[string]*equation.Node{}, anchors: markup.Anchors{},
	}
	if len(results) == 1 {
		d.title, d.reference = titleOf(results[0]), referenceOf(results[0])
	} else {
		d.addSummary(results)
	}
	for _, r := range results {
		(&chapter{Document: d, Result: r}).write()
	}
	return d
}

// Markdown returns the report's text, and the SVG files that it links to. Each file's name holds
// a digest of its content, so reports that share a folder never overwrite each other's figures.
func (d *Document) Markdown() ([]byte, []File) { return []byte(d.page.String()), d.figures }

// HTML returns the report as one page that needs no other file.
func (d *Document) HTML() ([]byte, error) {
	return html.Render([]byte(d.page.String()), d.title, d.drawings, d.formulas)
}

// PDF returns the report, and the characters that it spells out because the font lacks them.
func (d *Document) PDF() (data []byte, lacking []rune, err error) {
	return pdf.Render([]byte(d.page.String()), pdf.Options{
		Letter: d.options.Letter, Title: d.title, Reference: d.reference,
		Figures: d.drawings, Math: d.formulas, Columns: alignedColumns, Whole: signatureHeader[0],
		Footer: "brakelint " + d.options.Version + ". This report verifies calculations; it is not an approval.",
	})
}

var (
	notInSlug  = regexp.MustCompile(`[^a-z0-9]+`)
	figureLink = regexp.MustCompile(`(?m)^!\[Figure \d+\]\(([a-z0-9-]+-[0-9a-f]{8}\.svg)\)\r?$`)
)

// FigureNames lists the files that a Markdown report links to.
func FigureNames(markdown []byte) (names []string) {
	for _, m := range figureLink.FindAllSubmatch(markdown, -1) {
		names = append(names, string(m[1]))
	}
	return names
}

// attach keeps a drawing, and returns the name of its file.
func (d *Document) attach(drawing *plot.Drawing, caption string, words ...string) string {
	data := drawing.SVG(plain.Text(caption))
	slug := strings.Trim(notInSlug.ReplaceAllString(strings.ToLower(strings.Join(words, "-")), "-"), "-")
	sum := sha256.Sum256(data)
	name := fmt.Sprintf("%.80s-%x.svg", slug, sum[:4])
	if d.drawings[name] == nil {
		d.drawings[name] = drawing
		d.figures = append(d.figures, File{name, data})
	}
	return name
}

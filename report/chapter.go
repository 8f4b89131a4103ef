package report

import (
	"cmp"
	"fmt"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
)

const heading = "Brake verification report"

// A chapter is the report of one installation.
type chapter struct {
	*Document
	*markup.Page
	*checks.Result
	sections, subsections, figureCount int
	contents                           []string
	listedIn                           map[string]string       // the number of the subsection that lists an input, by its path
	calculation                        int                     // the number of the section with the base's steps
	definedIn                          map[*sheet.Entry]string // the number of the subsection that works an entry out
}

// write starts with the body, since the front lists its sections.
func (c *chapter) write() {
	var body markup.Page
	c.Page = &body
	c.definedIn, c.listedIn = map[*sheet.Entry]string{}, map[string]string{}
	if c.options.Summary {
		c.addBriefChecks()
		c.section("Signatures")
		c.addSignatures()
	} else {
		c.addChecks()
		c.addCaveats()
		c.addInputs()
		c.addCalculation()
		c.addCases()
		c.addWorstCase()
		c.addConformity()
		c.addClosing()
	}
	c.Page = &c.page
	c.addFront()
	c.WriteString("\n" + body.String())
}

func (c *chapter) section(title string) {
	c.sections, c.subsections = c.sections+1, 0
	title = fmt.Sprint(c.sections, " ", title)
	c.contents = append(c.contents, fmt.Sprintf("[%s](#%s)", title, c.anchors.Next(title)))
	c.Block("## %s", title)
}

// subsection starts one with a title in Markdown, and returns its number.
func (c *chapter) subsection(title string) string {
	c.subsections++
	number := fmt.Sprintf("%d.%d", c.sections, c.subsections)
	c.Block("### %s %s", number, title)
	return number
}

func titleOf(r *checks.Result) string {
	return plain.Text(strings.Join(strings.Fields(cmp.Or(strings.TrimSpace(r.Installation.Title.Typed), r.ID)), " "))
}

func referenceOf(r *checks.Result) string {
	document := r.Installation.Document
	reference := cmp.Or(document.Number.Typed, r.ID)
	if document.Revision.Given() {
		reference += ", revision " + document.Revision.Typed
	}
	return plain.Text(reference)
}

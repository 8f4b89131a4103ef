package report

import (
	"cmp"
	"slices"
	"strings"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/schema"
)

const scope = "This report verifies the calculations shown, for the inputs shown. " +
	"It is not an approval under any code, and does not show that the machine meets the rest of a code that it cites. " +
	"A state that is not given as a case is not checked. " +
	"Nor are the strength and fatigue of levers, pins, springs and shafts, the controls, the stretch of ropes, or the brake as built. " +
	"Limits were read mostly in unofficial copies of the codes; confirm them against the edition in force. " +
	"A project default has no code behind it."

func (c *chapter) addClosing() {
	c.section("Sources, scope and signatures")
	c.subsection("Sources")
	c.List(c.sources())
	c.subsection("Scope and signatures")
	c.addSignatures()
}

var signatureHeader = []string{"Role", "Name", "Signature", "Date"}

func (c *chapter) addSignatures() {
	c.Block(scope)
	c.Block("Calculated by brakelint %s, with the verdict %s. The SHA-256 of the evaluated inputs is<br>%s<br>"+
		"It is taken of their values in SI, so layout, comments and the choice of units do not change it.",
		markup.Escape(c.options.Version), bold(verdictWord(c.Verdict)), markup.Code(c.Installation.Digest()))
	d := &c.Installation.Document
	row := func(role string, name schema.Text) []string {
		return []string{"<br>" + role + "<br>\u00a0", "<br>" + cmp.Or(markup.Escape(name.Typed), blank(30)), blank(50), blank(24)}
	}
	c.Table(signatureHeader, [][]string{row("Prepared by", d.PreparedBy), row("Checked by", d.CheckedBy), row("Approved by", d.ApprovedBy)})
}

func (c *chapter) sources() (items []string) {
	in := c.Installation
	add := func(item string) {
		if item = markup.Escape(item); !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	for _, s := range c.Sheet.Sections {
		if s.Source != "" {
			add(s.Source)
		}
	}
	if in.Profile.Given() {
		add("Code: " + in.Code.Title.Typed + ".")
	}
	for _, clause := range in.Code.Clauses {
		source := clause.Source.Typed
		cites := func(f sheet.Finding) bool { return strings.HasSuffix(f.Source, source) }
		if source != "" && source != "project default" && slices.ContainsFunc(c.Findings, cites) {
			add("Limit: " + strings.TrimSuffix(source, ".") + ".")
		}
	}
	for _, input := range in.Inputs() {
		if input.Origin == schema.Library {
			add("Material: " + strings.TrimSuffix(input.Credit, ".") + ".")
		}
	}
	return items
}

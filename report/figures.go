package report

import (
	"slices"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plot"
)

func (c *chapter) addFigures() {
	const mostBars = 45
	c.section("Figures")
	number := 0
	add := func(drawing *plot.Drawing, caption, brake, name string) {
		number++
		c.Block("![Figure %d](%s)", number, c.attach(drawing, caption, c.ID, brake, name))
		if caption = prose(caption); brake != "" {
			caption = "Brake " + markup.Escape(brake) + ". " + caption
		}
		c.Block("**Figure %d.** %s", number, caption)
	}
	if findings := c.ByMargin(); findings != nil {
		caption := "The margins, tightest first. The limit is the line at zero, and bars are cut off at 100 %."
		if slices.ContainsFunc(c.Findings, func(f sheet.Finding) bool { return f.Status == sheet.Fail && !f.Comparison.HasMargin() }) {
			caption += " The design also fails a check that has no margin to draw; see section 1."
		}
		add(plot.Margins(findings[:min(len(findings), mostBars)]), caption, "", "margins")
	}
	for _, s := range c.Sheet.Sections {
		for i := range s.Figures {
			f := &s.Figures[i]
			caption := f.Caption
			if c.Tolerances != nil && f.Graph == nil {
				caption += " Nominal values."
			}
			add(plot.Figure(f, c.options.Units), caption, s.Brake, f.Name)
		}
	}
	if number == 0 {
		c.Block("No figure applies.")
	}
}

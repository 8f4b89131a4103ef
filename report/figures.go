package report

import (
	"fmt"
	"slices"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/report/internal/plot"
	"brakelint.dev/report/internal/sketch"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A figure is a drawing that is ready for its place.
type figure struct {
	drawing *plot.Drawing
	caption string
	names   []string // for its file
}

// refer returns a sentence that points to the next few figures, with a space before it.
func (c *chapter) refer(figures []figure) string {
	first, last := c.figureCount+1, c.figureCount+len(figures)
	switch len(figures) {
	case 0:
		return ""
	case 1:
		return fmt.Sprintf(" See Figure\u00a0%d.", first)
	case 2:
		return fmt.Sprintf(" See Figures\u00a0%d and %d.", first, last)
	}
	return fmt.Sprintf(" See Figures\u00a0%d to %d.", first, last)
}

func (c *chapter) addFigures(figures []figure) {
	for _, f := range figures {
		c.figureCount++
		c.Block("![Figure %d](%s)", c.figureCount, c.attach(f.drawing, f.caption, f.names...))
		c.Block("**Figure %d.** %s", c.figureCount, prose(f.caption))
	}
}

func (c *chapter) addMargins() {
	const mostBars = 45
	findings := c.ByMargin()
	if findings == nil {
		return
	}
	caption := "The margins, tightest first. The limit is the line at zero, and bars are cut off at 100 %."
	if slices.ContainsFunc(c.Findings, func(f sheet.Finding) bool { return f.Status == sheet.Fail && !f.Comparison.HasMargin() }) {
		caption += " The design also fails a check that has no margin to draw."
	}
	bars := plot.Margins(findings[:min(len(findings), mostBars)], titleOfCheck)
	c.Block("For the margins side by side, see Figure\u00a0%d.", c.figureCount+1)
	c.addFigures([]figure{{bars, caption, []string{c.ID, "margins"}}})
}

// plotsOf returns the figures that a section's results make.
func (c *chapter) plotsOf(s *sheet.Section) (figures []figure) {
	for i := range s.Figures {
		f := &s.Figures[i]
		caption, names := f.Caption, []string{c.ID, s.Brake, f.Name}
		if f.Graph != nil {
			names = append([]string{"sketch"}, names...)
		} else if c.Tolerances != nil {
			caption += " Nominal values."
		}
		figures = append(figures, figure{plot.Figure(f, c.options.Units), caption, names})
	}
	return figures
}

// sketchesOf returns those that open a section: the machine's, a brake's in its first section, and a linkage's.
func (c *chapter) sketchesOf(s *sheet.Section) (figures []figure) {
	in, system := c.Installation, c.options.Units
	add := func(name string, drawn *sketch.Sketch) {
		if drawn != nil {
			figures = append(figures, figure{drawn.Drawing(), drawn.Caption, []string{"sketch", c.ID, s.Brake, name}})
		}
	}
	first := c.Sheet.Sections[slices.IndexFunc(c.Sheet.Sections, func(other *sheet.Section) bool { return other.Brake == s.Brake })] == s
	i := slices.IndexFunc(in.Brakes, func(b schema.Brake) bool { return b.Name == s.Brake })
	switch {
	case i < 0 && first:
		add("machine", sketch.Machine(in, system))
		add("drive", sketch.Drive(in, system))
	case first:
		add("brake", sketch.Brake(&in.Brakes[i], system))
	}
	for _, f := range s.Figures {
		if f.Graph != nil && i >= 0 {
			add("joints", sketch.Linkage(&in.Brakes[i].Linkage, f.Graph))
		}
	}
	return figures
}

// SVG draws figures one above the other, as a report would draw each.
func SVG(title string, figures []sheet.Figure, system units.System) []byte {
	all := &plot.Drawing{}
	for i := range figures {
		all.Append(plot.Figure(&figures[i], system))
	}
	return all.SVG(plain.Text(title))
}

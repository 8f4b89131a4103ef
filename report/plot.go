package report

import (
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/report/internal/plot"
	"brakelint.dev/schema/units"
)

// SVG draws figures one above the other, as a report would draw each.
func SVG(title string, figures []sheet.Figure, system units.System) []byte {
	all := &plot.Drawing{}
	for i := range figures {
		all.Append(plot.Figure(&figures[i], system))
	}
	return all.SVG(plain.Text(title))
}

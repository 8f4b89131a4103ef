package plot

import (
	"bytes"
	"fmt"
	"html"
	"image/color"
	"strings"
)

// SVG returns the drawing with a white ground, so that it shows on a dark page too.
func (d *Drawing) SVG(title string) []byte {
	const pixelsInPoint = 4.0 / 3
	var b bytes.Buffer
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="%.0f" height="%.0f" viewBox="0 0 %.0f %.0f" `+
		`font-family="DejaVu Sans Condensed, Arial, Helvetica, sans-serif" stroke-linejoin="round">`+"\n",
		d.Width*pixelsInPoint, d.Height*pixelsInPoint, d.Width, d.Height)
	fmt.Fprintf(&b, "<title>%s</title>\n"+`<rect width="%.0f" height="%.0f" fill="#fff"/>`+"\n", html.EscapeString(title), d.Width, d.Height)
	for _, s := range d.Shapes {
		points := make([]string, len(s.Points))
		for i, p := range s.Points {
			points[i] = fmt.Sprintf("%.1f,%.1f", p.X, p.Y)
		}
		style := fmt.Sprintf(`fill="none" stroke="%s" stroke-width="%g"`, hex(s.Colour), s.Width)
		if s.Filled {
			style = fmt.Sprintf(`fill="%s"`, hex(s.Colour))
		} else if s.Dashes != nil {
			style += fmt.Sprintf(` stroke-dasharray="%s"`, strings.Trim(fmt.Sprint(s.Dashes), "[]"))
		}
		fmt.Fprintf(&b, `<polyline %s points="%s"/>`+"\n", style, strings.Join(points, " "))
	}
	for _, l := range d.Labels {
		turn := ""
		if l.Degrees != 0 {
			turn = fmt.Sprintf(` transform="rotate(%.0f %.1f %.1f)"`, -l.Degrees, l.At.X, l.At.Y)
		}
		fmt.Fprintf(&b, `<text x="%.1f" y="%.1f" font-size="%g" fill="%s"%s>%s</text>`+"\n",
			l.At.X, l.At.Y, l.Size, hex(l.Colour), turn, html.EscapeString(l.Text))
	}
	b.WriteString("</svg>\n")
	return b.Bytes()
}

func hex(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

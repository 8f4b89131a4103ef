package plot

import (
	"image/color"
	"math"
	"sync"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"brakelint.dev/report/internal/plain"
	"brakelint.dev/report/internal/typeface"
	"brakelint.dev/schema/units"
)

const (
	figureWidth = 480 // points: the text's width on A4
	textSize    = 8
)

// The colours are from Okabe and Ito's set, which colour-blind readers can tell apart.
var (
	ink    = color.RGBA{0x22, 0x22, 0x22, 0xff}
	faint  = color.RGBA{0xe2, 0xe2, 0xe2, 0xff}
	white  = color.RGBA{0xff, 0xff, 0xff, 0xff}
	blue   = color.RGBA{0x00, 0x72, 0xb2, 0xff}
	orange = color.RGBA{0xe6, 0x9f, 0x00, 0xff}
	green  = color.RGBA{0x00, 0x9e, 0x73, 0xff}
	purple = color.RGBA{0xcc, 0x79, 0xa7, 0xff}
	sky    = color.RGBA{0x56, 0xb4, 0xe9, 0xff}
	red    = color.RGBA{0xc6, 0x28, 0x28, 0xff}
)

var fonts = sync.OnceValue(func() text.Handler {
	return text.Plain{Fonts: font.NewCache(font.Collection{{Font: font.Font{Typeface: "report"}, Face: typeface.Regular.Parsed()}})}
})

func lettering(size float64, x text.XAlignment, y text.YAlignment) text.Style {
	return text.Style{Color: ink, Font: font.Font{Typeface: "report", Size: vg.Length(size)}, XAlign: x, YAlign: y, Handler: fonts()}
}

// label makes a user's name fit for a figure.
func label(name string, most int) string { return plain.Clip(plain.Text(name), most) }

func newPlot() *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	for _, style := range []*text.Style{&p.X.Label.TextStyle, &p.Y.Label.TextStyle, &p.X.Tick.Label, &p.Y.Tick.Label, &p.Legend.TextStyle} {
		own := lettering(textSize, style.XAlign, style.YAlign)
		own.Rotation = style.Rotation
		*style = own
	}
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Padding, axis.Label.Padding, axis.Tick.Length = 0, 4, 3
	}
	line := draw.LineStyle{Color: faint, Width: 0.4}
	p.Add(&plotter.Grid{Vertical: line, Horizontal: line})
	return p
}

// scale widens an axis to round numbers, 1, 2 or 5 times a power of ten apart.
func scale(axis *plot.Axis, low, high float64, whole bool) {
	const mostSteps = 7
	if high-low <= 1e-6*math.Abs(high) {
		spread := math.Max(math.Abs(high)/20, 1e-3)
		low, high = low-spread, high+spread
	}
	step := math.Pow(10, math.Floor(math.Log10((high-low)/mostSteps)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (high-low)/step > mostSteps {
			step *= factor
		}
	}
	if whole {
		step = math.Max(step, 1)
	}
	first, last := math.Floor(low/step+1e-6), math.Ceil(high/step-1e-6)
	var ticks plot.ConstantTicks
	for n := first; n <= last; n++ {
		ticks = append(ticks, plot.Tick{Value: n * step, Label: units.Round(n*step, 8)})
	}
	axis.Min, axis.Max, axis.Tick.Marker = first*step, last*step, ticks
}

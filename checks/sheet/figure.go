package sheet

import "brakelint.dev/schema/units"

// A Figure is the data of a plot, in SI, or of a graph.
type Figure struct {
	Name    string // a word for its file, unique within a brake
	Caption string
	X, Y    Axis
	Series  []Series
	Graph   *Graph
}

// An Axis says what a coordinate measures.
type Axis struct {
	Label string
	Kind  units.Kind
}

// A Style is how a series is drawn.
type Style int

// The styles.
const (
	Curve  Style = iota
	Dots         // points joined by lines
	Marker       // points alone
	Level        // a limit: a line across the plot at the first point's Y
)

// A Series is one labelled set of points.
type Series struct {
	Label  string
	Style  Style
	Points []Point
}

// A Point is a pair of SI values.
type Point struct{ X, Y float64 }

// A Graph shows a linkage: links as nodes, and joints as edges.
type Graph struct {
	Nodes []string
	Edges []Edge
}

// An Edge joins two nodes, given by index. It is marked if it lies in an overconstrained loop.
type Edge struct {
	Label    string
	From, To int
	Marked   bool
}

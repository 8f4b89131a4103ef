package plot

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"brakelint.dev/checks/sheet"
)

// arrange places a connected graph's nodes so that distances on the page follow those along the
// edges. Of several seeded starts, it keeps the clearest.
func arrange(g *sheet.Graph) (best []r2.Vec) {
	hops := hopsBetween(g)
	starts := 12
	if len(g.Nodes) > mostNamed {
		starts = 1
	}
	random, least := rand.New(rand.NewPCG(1, 1)), math.Inf(1)
	for range starts {
		at := make([]r2.Vec, len(g.Nodes))
		for i := range at {
			at[i] = r2.Vec{X: 4 * random.Float64(), Y: 2 * random.Float64()}
		}
		relax(at, hops)
		if c := clutter(g, at); c < least {
			best, least = at, c
		}
	}
	if starts > 1 {
		untangle(g, best, random)
	}
	return best
}

// untangle nudges nodes at random, keeping each nudge that leaves less clutter without stretching the edges much.
func untangle(g *sheet.Graph, at []r2.Vec, random *rand.Rand) {
	const nudges, stiffness = 1200, 0.25
	cost := func() float64 {
		sum := clutter(g, at)
		for _, e := range g.Edges {
			stretch := r2.Norm(r2.Sub(at[e.From], at[e.To])) - 1
			sum += stiffness * stretch * stretch
		}
		return sum
	}
	least := cost()
	for n := range nudges {
		i, reach := random.IntN(len(at)), 1.05-float64(n)/nudges
		was := at[i]
		at[i] = r2.Add(was, r2.Scale(reach, r2.Vec{X: random.NormFloat64(), Y: random.NormFloat64()}))
		if c := cost(); c < least {
			least = c
		} else {
			at[i] = was
		}
	}
}

func hopsBetween(g *sheet.Graph) [][]float64 {
	hops := make([][]float64, len(g.Nodes))
	for i := range hops {
		hops[i] = slices.Repeat([]float64{float64(len(hops))}, len(hops))
	}
	for _, e := range g.Edges {
		hops[e.From][e.To], hops[e.To][e.From] = 1, 1
	}
	for via := range hops {
		for i := range hops {
			for j := range hops {
				hops[i][j] = min(hops[i][j], hops[i][via]+hops[via][j])
			}
		}
	}
	return hops
}

// relax is stress majorization, after Gansner, Koren and North.
func relax(at []r2.Vec, hops [][]float64) {
	const rounds = 80
	for range rounds {
		for i := range at {
			var sum r2.Vec
			var weights float64
			for j := range at {
				if away := r2.Sub(at[i], at[j]); j != i {
					weight := 1 / (hops[i][j] * hops[i][j])
					sum = r2.Add(sum, r2.Scale(weight, r2.Add(at[j], r2.Scale(hops[i][j]/math.Sqrt(r2.Norm2(away)+1e-12), away))))
					weights += weight
				}
			}
			at[i] = r2.Scale(1/weights, sum)
		}
	}
}

// clutter grows as labels crowd each other, and as edges cross. Labels are wider than they are high.
func clutter(g *sheet.Graph, at []r2.Vec) (sum float64) {
	labels := slices.Clone(at)
	for _, e := range g.Edges {
		labels = append(labels, r2.Scale(0.5, r2.Add(at[e.From], at[e.To])))
	}
	for i, a := range labels {
		for _, b := range labels[:i] {
			d := r2.Sub(a, b)
			sum += 3 * max(0, 1-d.X*d.X/0.3-d.Y*d.Y/0.1)
		}
	}
	straddles := func(e, f sheet.Edge) bool {
		along := r2.Sub(at[e.To], at[e.From])
		return r2.Cross(along, r2.Sub(at[f.From], at[e.From]))*r2.Cross(along, r2.Sub(at[f.To], at[e.From])) < -1e-9
	}
	for i, e := range g.Edges {
		for _, f := range g.Edges[:i] {
			if straddles(e, f) && straddles(f, e) {
				sum++
			}
		}
	}
	return sum
}

package thermal

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"brakelint.dev/schema/units"
)

const stefanBoltzmann = 5.670374419e-8 // W/(m²·K⁴), exact in the SI

// A row gives a material's conductivity λ and heat capacity ρc at a temperature.
type row struct{ temperature, conductivity, capacity float64 }

// A layer is one material. Its properties are interpolated between rows, and level beyond them.
type layer struct {
	thickness float64
	rows      []row
}

func (l *layer) at(T float64) row {
	i := slices.IndexFunc(l.rows, func(r row) bool { return r.temperature > T })
	switch i {
	case -1:
		return l.rows[len(l.rows)-1]
	case 0:
		return l.rows[0]
	}
	a, b := l.rows[i-1], l.rows[i]
	x := (T - a.temperature) / (b.temperature - a.temperature)
	return row{T, a.conductivity + x*(b.conductivity-a.conductivity), a.capacity + x*(b.capacity-a.capacity)}
}

// heat returns the energy that a unit volume takes from one temperature to a higher one.
func (l *layer) heat(from, to float64) (sum float64) {
	for _, r := range l.rows {
		if r.temperature > from && r.temperature < to {
			sum += (r.temperature - from) * l.at((from+r.temperature)/2).capacity
			from = r.temperature
		}
	}
	return sum + (to-from)*l.at((from+to)/2).capacity
}

// A boundary loses heat from an area, given as a share of the swept area.
type boundary struct{ area, convection, emissivity float64 }

// A loss is a boundary's convection and radiation, with radiation linearised about one temperature.
type loss struct{ convection, radiation, radiationSlope, about float64 }

func (b boundary) linearised(rise, ambient float64) loss {
	air := ambient + units.ZeroCelsius
	T, e := air+rise, b.area*b.emissivity*stefanBoltzmann
	return loss{b.area * b.convection, e * (T*T + air*air) * (T + air) * rise, 4 * e * T * T * T, rise}
}

func (l loss) radiated(rise float64) float64 { return l.radiation + l.radiationSlope*(rise-l.about) }

// A slab is the rotor from its rubbing face to its back, in finite volumes with a node on each face.
type slab struct {
	ambient       float64
	face, back    boundary
	cells         []cell
	shares        []float64 // of the depth, about each node
	variable      bool
	wholeCapacity float64

	rise                []float64 // above ambient, at each node
	convected, radiated float64   // for a unit of swept area

	capacity, conductance, stage, result []float64
}

type cell struct {
	width float64
	layer *layer
}

// newSlab grades its cells from the face, so that they resolve the skin that a pulse of that length heats.
func newSlab(layers []layer, pulse, ambient float64, face, back boundary) *slab {
	const growth, cellsInSkin, fewestCells = 1.12, 12, 12
	s := &slab{ambient: ambient, face: face, back: back}
	depth, diffusivity := 0.0, math.Inf(1)
	for _, l := range layers {
		depth += l.thickness
		s.variable = s.variable || len(l.rows) > 1
		for _, r := range l.rows {
			diffusivity = min(diffusivity, r.conductivity/r.capacity)
		}
	}
	width := max(math.Sqrt(diffusivity*pulse)/cellsInSkin, depth*1e-9)
	for i := range layers {
		first, filled := len(s.cells), 0.0
		for filled < layers[i].thickness*(1-1e-9) {
			width = min(width, depth/fewestCells)
			s.cells = append(s.cells, cell{width, &layers[i]})
			filled += width
			width *= growth
		}
		for c := first; c < len(s.cells); c++ {
			s.cells[c].width *= layers[i].thickness / filled
		}
	}
	for _, v := range []*[]float64{&s.shares, &s.rise, &s.capacity, &s.conductance, &s.stage, &s.result} {
		*v = make([]float64, len(s.cells)+1)
	}
	for i, c := range s.cells {
		s.shares[i] += c.width / (2 * depth)
		s.shares[i+1] += c.width / (2 * depth)
	}
	s.setProperties(s.rise)
	s.wholeCapacity = floats.Sum(s.capacity)
	return s
}

// setProperties takes each property halfway between the present temperatures and those given.
func (s *slab) setProperties(next []float64) {
	clear(s.capacity)
	for i, c := range s.cells {
		near, far := s.ambient+(s.rise[i]+next[i])/2, s.ambient+(s.rise[i+1]+next[i+1])/2
		s.conductance[i] = c.layer.at((near+far)/2).conductivity / c.width
		s.capacity[i] += c.layer.at(near).capacity * c.width / 2
		s.capacity[i+1] += c.layer.at(far).capacity * c.width / 2
	}
}

// meanRise returns the rise averaged over the depth.
func (s *slab) meanRise() float64 { return floats.Dot(s.shares, s.rise) }

// stored returns the heat held under a unit of swept area.
func (s *slab) stored() (sum float64) {
	for i, c := range s.cells {
		sum += c.width / 2 * (c.layer.heat(s.ambient, s.ambient+s.rise[i]) + c.layer.heat(s.ambient, s.ambient+s.rise[i+1]))
	}
	return sum
}

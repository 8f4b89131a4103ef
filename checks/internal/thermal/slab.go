package thermal

import (
	"math"
	"slices"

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
			sum, from = sum+(r.temperature-from)*l.at((from+r.temperature)/2).capacity, r.temperature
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
	ambient    float64
	face, back boundary
	cells      []cell
	variable   bool

	rise                []float64 // above ambient, at each node
	convected, radiated float64   // for a unit of swept area

	capacity, conductance       []float64
	pivot, ratio, stage, result []float64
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
			filled, width = filled+width, width*growth
		}
		for c := first; c < len(s.cells); c++ {
			s.cells[c].width *= layers[i].thickness / filled
		}
	}
	for _, v := range []*[]float64{&s.rise, &s.capacity, &s.conductance, &s.pivot, &s.ratio, &s.stage, &s.result} {
		*v = make([]float64, len(s.cells)+1)
	}
	s.setProperties(s.rise)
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

// A step is a time over which the flux into the face changes linearly.
type step struct{ length, from, to float64 }

// γ is the constant of the two-stage implicit Runge–Kutta method of Alexander (1977). It is of second
// order and, unlike Crank–Nicolson, does not ring when a step is long beside the finest cell.
const γ = 1 - math.Sqrt2/2

func (s *slab) advance(t step) {
	last := len(s.rise) - 1
	face, back := s.face.linearised(s.rise[0], s.ambient), s.back.linearised(s.rise[last], s.ambient)
	if s.variable {
		s.solveStep(t, face, back) // a first pass, to learn where the temperatures are going
		s.setProperties(s.result)
	}
	s.solveStep(t, face, back)
	meanFace, meanBack := (1-γ)*s.stage[0]+γ*s.result[0], (1-γ)*s.stage[last]+γ*s.result[last]
	s.convected += t.length * (face.convection*meanFace + back.convection*meanBack)
	s.radiated += t.length * (face.radiated(meanFace) + back.radiated(meanBack))
	s.rise, s.result = s.result, s.rise
}

func (s *slab) solveStep(t step, face, back loss) {
	h, last := γ*t.length, len(s.rise)-1
	s.factorise(h, face.convection+face.radiationSlope, back.convection+back.radiationSlope)
	solve := func(x []float64, flux float64) {
		x[0] += h * (flux - face.radiated(0))
		x[last] -= h * back.radiated(0)
		s.substitute(x)
	}
	for i, T := range s.rise {
		s.stage[i] = s.capacity[i] * T
	}
	solve(s.stage, t.from+γ*(t.to-t.from))
	for i, T := range s.rise {
		s.result[i] = s.capacity[i] * (T + (1-γ)/γ*(s.stage[i]-T))
	}
	solve(s.result, t.to)
}

// factorise decomposes the tridiagonal C + h·K. It only adds positive terms, so it stays accurate
// however stiff the slab is.
func (s *slab) factorise(h, faceLoss, backLoss float64) {
	carried, last := h*faceLoss, len(s.cells)
	for i := range last {
		own, link := s.capacity[i]+carried, h*s.conductance[i]
		s.pivot[i] = 1 / (own + link)
		s.ratio[i] = link * s.pivot[i]
		carried = own * s.ratio[i]
	}
	s.pivot[last] = 1 / (s.capacity[last] + carried + h*backLoss)
}

func (s *slab) substitute(x []float64) {
	ratio, pivot := s.ratio[:len(x)], s.pivot[:len(x)]
	carried := 0.0
	for i := range x {
		sum := x[i] + carried
		x[i], carried = sum*pivot[i], sum*ratio[i]
	}
	next := 0.0
	for i := len(x) - 1; i >= 0; i-- {
		next = x[i] + ratio[i]*next
		x[i] = next
	}
}

// meanRise returns the rise averaged over the depth.
func (s *slab) meanRise() float64 {
	sum, depth := 0.0, 0.0
	for i, c := range s.cells {
		sum, depth = sum+c.width*(s.rise[i]+s.rise[i+1]), depth+c.width
	}
	return sum / (2 * depth)
}

// stored returns the heat held under a unit of swept area.
func (s *slab) stored() (sum float64) {
	for i, c := range s.cells {
		sum += c.width / 2 * (c.layer.heat(s.ambient, s.ambient+s.rise[i]) + c.layer.heat(s.ambient, s.ambient+s.rise[i+1]))
	}
	return sum
}

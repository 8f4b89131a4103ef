package thermal

import "math"

// A step is a time over which the flux into the face changes linearly.
type step struct {
	length, from, to float64

	// The factors of the step's matrix, and the radiation slopes in it, kept for the next cycle.
	pivot, ratio         []float64
	faceSlope, backSlope float64
}

// γ is the constant of the two-stage implicit Runge–Kutta method of Alexander (1977). It is of second
// order and, unlike Crank–Nicolson, does not ring when a step is long beside the finest cell.
const γ = 1 - math.Sqrt2/2

// advance takes a step, and returns the face's mean rise through it.
func (s *slab) advance(t *step) float64 {
	last := len(s.rise) - 1
	face, back := s.face.linearised(s.rise[0], s.ambient), s.back.linearised(s.rise[last], s.ambient)
	if s.variable {
		s.factorise(t, face, back)
		s.solveStep(t, face, back) // a first pass, to learn where the temperatures are going
		s.setProperties(s.result)
	}
	// A slope that is slightly out of date errs by this share of the step's change of temperature.
	const slopeError = 1e-4
	drift := math.Abs(face.radiationSlope-t.faceSlope) + math.Abs(back.radiationSlope-t.backSlope)
	if s.variable || t.pivot == nil || drift*t.length > slopeError*s.wholeCapacity {
		s.factorise(t, face, back)
	}
	face.radiationSlope, back.radiationSlope = t.faceSlope, t.backSlope
	s.solveStep(t, face, back)
	meanFace, meanBack := (1-γ)*s.stage[0]+γ*s.result[0], (1-γ)*s.stage[last]+γ*s.result[last]
	s.convected += t.length * (face.convection*meanFace + back.convection*meanBack)
	s.radiated += t.length * (face.radiated(meanFace) + back.radiated(meanBack))
	s.rise, s.result = s.result, s.rise
	return meanFace
}

func (s *slab) solveStep(t *step, face, back loss) {
	h := γ * t.length
	s.solveStage(t, s.stage, 0, h*(t.from+γ*(t.to-t.from)-face.radiated(0)), -h*back.radiated(0))
	s.solveStage(t, s.result, (1-γ)/γ, h*(t.to-face.radiated(0)), -h*back.radiated(0))
}

// solveStage finds x from (C + h·K)·x = C·(T + k·(stage − T)), plus the heat that enters the face and the back.
// Most of a run's time can go here. Each sweep waits on its own last result, which math.FMA gives a third sooner.
func (s *slab) solveStage(t *step, x []float64, k, intoFace, intoBack float64) {
	n := len(x)
	T, stage, capacity, ratio, pivot := s.rise[:n], s.stage[:n], s.capacity[:n], t.ratio[:n], t.pivot[:n]
	sum, share := intoFace, 1.0
	for i := range x {
		sum, share = math.FMA(share, sum, capacity[i]*(T[i]+k*(stage[i]-T[i]))), ratio[i]
		x[i] = sum * pivot[i]
	}
	next := x[n-1] + intoBack*pivot[n-1]
	x[n-1] = next
	for i := n - 2; i >= 0; i-- {
		next = math.FMA(ratio[i], next, x[i])
		x[i] = next
	}
}

// factorise decomposes the tridiagonal C + h·K. It only adds positive terms, so it stays accurate
// however stiff the slab is.
func (s *slab) factorise(t *step, face, back loss) {
	h, last := γ*t.length, len(s.cells)
	t.faceSlope, t.backSlope = face.radiationSlope, back.radiationSlope
	if t.pivot == nil {
		factors := make([]float64, 2*(last+1))
		t.pivot, t.ratio = factors[:last+1], factors[last+1:]
	}
	carried := h * (face.convection + face.radiationSlope)
	for i := range last {
		own, link := s.capacity[i]+carried, h*s.conductance[i]
		t.pivot[i] = 1 / (own + link)
		t.ratio[i] = link * t.pivot[i]
		carried = own * t.ratio[i]
	}
	t.pivot[last] = 1 / (s.capacity[last] + carried + h*(back.convection+back.radiationSlope))
}

package motion

import (
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/integrate/quad"

	"brakelint.dev/schema/units"
)

// A body is the equation of a stop in plain numbers, at the machine's shaft and positive in the direction of motion.
//
// Losses always resist the motion, so the equation has two forms. While the load drives the gear, the inertia is
// J_L + J_M/η. While the motor does, it is J_L + η·J_M, and a geared brake gives η² of what it otherwise would.
type body struct {
	load, motor, η float64 // J_L, J_M and the gear's efficiency
	torque, speed  float64 // the load's, and the speed at the trip
	ramps          []Ramp
	phases         []phase
}

// A phase is a time in which the equation keeps its form. gained and turned are what has come of the time before it.
type phase struct {
	start, gained, turned float64
	motoring              bool
}

func (b *body) inertia(motoring bool) float64 {
	if motoring {
		return b.load + b.η*b.motor
	}
	return b.load + b.motor/b.η
}

// braking adds up the ramps, or their integrals, as one form of the equation takes them.
func (b *body) braking(motoring bool, of func(Ramp, float64) float64, t float64) (sum float64) {
	for _, r := range b.ramps {
		if motoring && r.geared {
			sum += b.η * b.η * of(r, t)
		} else {
			sum += of(r, t)
		}
	}
	return sum
}

// motoringAt reports whether the motor drives the gear: Q·J_M + B·J_L < 0.
func (b *body) motoringAt(t float64) bool {
	if b.motor == 0 || b.η == 1 {
		return false
	}
	Q, B := b.torque, 0.0
	for _, r := range b.ramps {
		if r.geared {
			B += b.η * r.At(t)
		} else {
			Q -= r.At(t)
		}
	}
	return Q*b.motor+B*b.load < 0
}

func (b *body) acceleration(t float64) float64 {
	motoring := b.motoringAt(t)
	return (b.torque - b.braking(motoring, Ramp.At, t)) / b.inertia(motoring)
}

// gain and turn are the first and second integrals of one form of the acceleration, from the trip.
func (b *body) gain(motoring bool, t float64) float64 {
	return (b.torque*t - b.braking(motoring, Ramp.impulse, t)) / b.inertia(motoring)
}

func (b *body) turn(motoring bool, t float64) float64 {
	return (b.torque*t*t/2 - b.braking(motoring, Ramp.impulseIntegral, t)) / b.inertia(motoring)
}

// divide finds the phases. The two forms agree where the gear's torque passes through zero, so that time need not be exact.
func (b *body) divide() {
	b.phases = []phase{{motoring: b.motoringAt(0)}}
	if b.motor == 0 || b.η == 1 {
		return
	}
	earlier := 0.0
	for _, t := range b.timesToTry() {
		was := b.phases[len(b.phases)-1].motoring
		changed := func(t float64) bool { return b.motoringAt(t) != was }
		if changed(t) {
			start := t
			if changed(math.Nextafter(t, 0)) { // or else a brake came on at once
				_, start = Bisect(earlier, t, 30, changed)
			}
			b.phases = append(b.phases, phase{start, b.speedAt(start) - b.speed, b.turned(start), !was})
		}
		earlier = t
	}
}

// timesToTry returns times that lie close enough for the gear's torque not to reverse twice between two of them.
func (b *body) timesToTry() []float64 {
	// With every brake on one side of the gear, it reverses once at most.
	once := !slices.ContainsFunc(b.ramps, func(r Ramp) bool { return r.geared != b.ramps[0].geared })
	reversed := func(t float64) bool { return b.motoringAt(t) != b.phases[0].motoring }
	if once && !reversed(math.Inf(1)) {
		return nil
	}
	times := make([]float64, 0, 6*len(b.ramps))
	for _, rises := range []float64{0, 0.25, 1, 2.5, 6, risenAfter} {
		for _, r := range b.ramps {
			times = append(times, r.Start.Value+rises*r.Rise.Value)
		}
	}
	slices.Sort(times)
	if times = slices.Compact(times); once {
		i := sort.Search(len(times), func(i int) bool { return reversed(times[i]) })
		return times[max(i-1, 0):min(i+1, len(times))]
	}
	return times
}

// Bisect narrows a range in which a condition comes to hold, by halving it that many times.
func Bisect(low, high float64, halvings int, holds func(float64) bool) (before, after float64) {
	for range halvings {
		if middle := (low + high) / 2; holds(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return low, high
}

func (b *body) phaseAt(t float64) phase {
	i := len(b.phases) - 1
	for i > 0 && b.phases[i].start > t {
		i--
	}
	return b.phases[i]
}

func (b *body) speedAt(t float64) float64 {
	p := b.phaseAt(t)
	return b.speed + p.gained + b.gain(p.motoring, t) - b.gain(p.motoring, p.start)
}

func (b *body) turned(t float64) float64 {
	p := b.phaseAt(t)
	return p.turned + (b.speed+p.gained-b.gain(p.motoring, p.start))*(t-p.start) + b.turn(p.motoring, t) - b.turn(p.motoring, p.start)
}

// standstill returns the time from the trip to the first rest, or infinity.
func (b *body) standstill() float64 { return b.timeToLose(b.speed, 0) }

// timeToLose returns the time t at which the speed has fallen by drop + rate·t, or infinity.
func (b *body) timeToLose(drop, rate float64) float64 {
	motoring := b.phases[len(b.phases)-1].motoring
	J := b.inertia(motoring)
	braking := b.braking(motoring, func(r Ramp, _ float64) float64 { return r.Full.Value }, 0)
	driving := b.torque + J*rate
	if braking < driving || units.Same(braking, driving) {
		return math.Inf(1)
	}
	lag := b.braking(motoring, func(r Ramp, _ float64) float64 { return r.Full.Value * (r.Start.Value + r.Rise.Value) }, 0)
	// The true form is the one that slows more, so this start is never early. The speed is concave, so Newton's method closes in from above.
	t := (J*drop + lag) / (braking - driving)
	for range 200 {
		slope := b.acceleration(t) + rate
		step := (b.speedAt(t) - b.speed + drop + rate*t) / slope
		if slope >= 0 || !(step > 1e-14*t) { // only rounding can put t before the brake takes hold
			break
		}
		t -= step
	}
	return t
}

// work integrates some of the ramps times the speed up to the end, in pieces over which both change gently.
func (b *body) work(ramps []Ramp, end float64) (sum float64) {
	const points = 16
	times := Breaks(b.ramps, end)
	for _, r := range b.ramps {
		times = append(times, min(end, r.Start.Value+15*r.Rise.Value))
	}
	slices.Sort(times)
	for i := 1; i < len(times); i++ {
		sum += quad.Fixed(func(t float64) float64 { return Total(ramps, t) * b.speedAt(t) }, times[i-1], times[i], points, nil, 0)
	}
	return sum
}

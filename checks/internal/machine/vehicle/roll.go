package vehicle

import (
	"math"
	"slices"
	"sort"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema/units"
)

// A roll is a vehicle's stop, integrated in steps over which the deceleration is linear.
type roll struct {
	*system
	deceleration, tyreLimit calc.Term
	ramps                   map[*wheel][]motion.Ramp
	frontRamps, rearRamps   []motion.Ramp
	sin, cos                float64 // of the gradient

	steps []step
	time  float64
}

func (y *system) newRoll(s calc.Section, front, rear calc.Term, of func(*wheel) calc.Term) *roll {
	r := &roll{system: y, ramps: map[*wheel][]motion.Ramp{}, cos: 1}
	if y.θ != nil {
		r.sin, r.cos = math.Sincos(y.θ.Value)
	}
	r.deceleration, r.tyreLimit = y.deceleration(s, "deceleration", front, rear)
	for _, w := range y.wheels {
		r.ramps[w] = w.Stages(s, of(w), motion.Forward)
		if w.front {
			r.frontRamps = append(r.frontRamps, r.ramps[w]...)
		} else {
			r.rearRamps = append(r.rearRamps, r.ramps[w]...)
		}
	}
	return r
}

func (r *roll) allRamps() []motion.Ramp { return slices.Concat(r.frontRamps, r.rearRamps) }

type step struct{ start, length, distance, speed, deceleration, jerk float64 }

func (s step) speedAfter(u float64) float64 { return s.speed - s.deceleration*u - s.jerk*u*u/2 }

func (s step) distanceAfter(u float64) float64 {
	return s.distance + u*(s.speed-u*(s.deceleration/2+u*s.jerk/6))
}

// timeTo returns how long the step would take to slow to a speed below its first. It is infinite if it never would.
func (s step) timeTo(speed float64) float64 {
	drop := s.speed - speed
	return 2 * drop / (s.deceleration + math.Sqrt(s.deceleration*s.deceleration+2*s.jerk*drop))
}

// tyreForces returns the force that each axle puts on the road at a time from the trip.
func (r *roll) tyreForces(t float64) (front, rear float64) {
	front, rear = motion.Total(r.frontRamps, t), motion.Total(r.rearRamps, t)
	W, φ := r.m.Value*units.Gravity, r.φ.Value
	a, b, h, L := r.a.Value*r.cos, r.b.Value*r.cos, r.h.Value, r.L.Value
	z := min(r.tyreLimit.Value, (front+rear)/W, (φ*a+L*front/W)/(L+φ*h))
	if r.front != nil {
		z = min(z, (φ*b+L*rear/W)/(L-φ*h))
	}
	return min(front, φ*W*(b+z*h)/L), min(rear, φ*W*(a-z*h)/L)
}

func (r *roll) decelerationAt(t float64) float64 {
	front, rear := r.tyreForces(t)
	return (front + rear - r.m.Value*units.Gravity*r.sin) / r.inertial.Value
}

// grid returns times that crowd where each ramp starts, and end once all have risen.
func (r *roll) grid() []float64 {
	const points, risenAfter = 120, 25
	times := []float64{0}
	for _, stage := range r.allRamps() {
		for i := range points + 1 {
			x := float64(i) / points
			times = append(times, stage.Start.Value+stage.Rise.Value*risenAfter*x*x*x*x)
		}
	}
	slices.Sort(times)
	return slices.Compact(times)
}

// gauss holds the two points of a step, as shares of its length, whose mean is right to the third order.
var gauss = [2]float64{0.5 - 0.5/math.Sqrt(3), 0.5 + 0.5/math.Sqrt(3)}

// integrate returns the time to standstill.
func (r *roll) integrate() float64 {
	times, speed, distance := r.grid(), r.speed.Value, 0.0
	for i, start := range times {
		s := step{start: start, length: math.Inf(1), distance: distance, speed: speed, deceleration: r.deceleration.Value}
		if i+1 < len(times) {
			// The line through the two Gauss points never samples a jump.
			s.length = times[i+1] - start
			early, late := r.decelerationAt(start+s.length*gauss[0]), r.decelerationAt(start+s.length*gauss[1])
			s.jerk = max(0, late-early) * math.Sqrt(3) / s.length
			s.deceleration = (early+late)/2 - s.jerk*s.length/2
		}
		toRest := s.timeTo(0)
		last := toRest <= s.length
		s.length = min(s.length, toRest)
		r.steps = append(r.steps, s)
		r.time = start + s.length
		if last {
			break
		}
		speed, distance = s.speedAfter(s.length), s.distanceAfter(s.length)
	}
	return r.time
}

func (r *roll) speedAt(t float64) float64 {
	s := r.steps[max(0, sort.Search(len(r.steps), func(i int) bool { return r.steps[i].start > t })-1)]
	return max(0, s.speedAfter(t-s.start))
}

// distanceTo returns the distance from the trip until the vehicle has slowed to a speed below its first.
func (r *roll) distanceTo(speed float64) float64 {
	s := r.steps[sort.Search(len(r.steps), func(i int) bool { return r.steps[i].speed <= speed })-1]
	return s.distanceAfter(min(s.length, s.timeTo(speed)))
}

func (r *roll) fastest() (speed float64) {
	for _, s := range r.steps {
		speed = max(speed, s.speed)
		if s.deceleration < 0 && s.jerk > 0 {
			speed = max(speed, s.speedAfter(min(s.length, -s.deceleration/s.jerk)))
		}
	}
	return speed
}

// grip returns the share of an axle's brake force that its tyres pass to the road.
func (r *roll) grip(front bool, t float64) float64 {
	frontForce, rearForce := r.tyreForces(t)
	passed, ramps := rearForce, r.rearRamps
	if front {
		passed, ramps = frontForce, r.frontRamps
	}
	applied := motion.Total(ramps, t)
	if applied == 0 {
		return 1
	}
	return passed / applied
}

// work integrates the force of some of an axle's ramps times the speed.
func (r *roll) work(front bool, ramps []motion.Ramp) (sum float64) {
	for _, s := range r.steps {
		for _, at := range gauss {
			u := at * s.length
			sum += motion.Total(ramps, s.start+u) * r.grip(front, s.start+u) * s.speedAfter(u) * s.length / 2
		}
	}
	return sum
}

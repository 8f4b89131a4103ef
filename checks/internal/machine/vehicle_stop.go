package machine

import (
	"math"
	"slices"
	"sort"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A roll is a vehicle's stop, integrated in steps over which the deceleration is linear.
type roll struct {
	*vehicle
	frontRamps, rearRamps []ramp
	steps                 []step
	time, distance        float64
}

type step struct{ start, length, speed, deceleration, jerk float64 }

func (s step) speedAfter(u float64) float64 { return s.speed - s.deceleration*u - s.jerk*u*u/2 }

// tyreForces returns the force that each axle puts on the road at a time from the trip.
func (r *roll) tyreForces(t float64) (front, rear float64) {
	front, rear = total(r.frontRamps, t), total(r.rearRamps, t)
	W, φ, a, b, h, L := r.m.Value*units.Gravity, r.φ.Value, r.a.Value, r.b.Value, r.h.Value, r.L.Value
	z := min(r.tyreLimit.Value, (front+rear)/W, (φ*a+L*front/W)/(L+φ*h))
	if r.front.braked {
		z = min(z, (φ*b+L*rear/W)/(L-φ*h))
	}
	return min(front, φ*W*(b+z*h)/L), min(rear, φ*W*(a-z*h)/L)
}

func (r *roll) decelerationAt(t float64) float64 {
	front, rear := r.tyreForces(t)
	return (front + rear) / r.m.Value
}

// grid returns times that crowd where each ramp starts, and end once all have risen.
func (r *roll) grid() []float64 {
	const points, risenAfter = 120, 25
	times := []float64{0}
	for _, stage := range slices.Concat(r.frontRamps, r.rearRamps) {
		for i := range points + 1 {
			times = append(times, stage.start.Value+stage.rise.Value*risenAfter*math.Pow(float64(i)/points, 4))
		}
	}
	slices.Sort(times)
	return slices.Compact(times)
}

func (r *roll) integrate() {
	times, speed := r.grid(), r.speed.Value
	for i, start := range times {
		s := step{start: start, length: math.Inf(1), speed: speed, deceleration: r.decelerationAt(start)}
		if i+1 < len(times) {
			// The line through two Gauss points has the right mean, and never samples a jump.
			s.length = times[i+1] - start
			early, late := r.decelerationAt(start+s.length*(0.5-0.5/math.Sqrt(3))), r.decelerationAt(start+s.length*(0.5+0.5/math.Sqrt(3)))
			s.jerk = max(0, late-early) * math.Sqrt(3) / s.length
			s.deceleration = (early+late)/2 - s.jerk*s.length/2
		}
		toRest := 2 * speed / (s.deceleration + math.Sqrt(s.deceleration*s.deceleration+2*s.jerk*speed))
		last := toRest <= s.length
		s.length = min(s.length, toRest)
		u := s.length
		r.steps, r.time = append(r.steps, s), start+u
		r.distance += u * (speed - u*(s.deceleration/2+u*s.jerk/6))
		if speed = s.speedAfter(u); last {
			return
		}
	}
}

func (r *roll) speedAt(t float64) float64 {
	s := r.steps[max(0, sort.Search(len(r.steps), func(i int) bool { return r.steps[i].start > t })-1)]
	return max(0, s.speedAfter(t-s.start))
}

// grip returns the share of an axle's brake force that its tyres pass to the road.
func (r *roll) grip(x *axle, t float64) float64 {
	passed, other := r.tyreForces(t)
	applied := total(r.frontRamps, t)
	if x == &r.rear {
		passed, applied = other, total(r.rearRamps, t)
	}
	if applied == 0 {
		return 1
	}
	return passed / applied
}

// work integrates the force of some of an axle's ramps times the speed, at two Gauss points a step.
func (r *roll) work(x *axle, ramps []ramp) (sum float64) {
	for _, s := range r.steps {
		for _, at := range [2]float64{0.5 - 0.5/math.Sqrt(3), 0.5 + 0.5/math.Sqrt(3)} {
			u := at * s.length
			sum += total(ramps, s.start+u) * r.grip(x, s.start+u) * s.speedAfter(u) * s.length / 2
		}
	}
	return sum
}

// stop integrates the stop, gives each brake its part, and returns the distance.
func (v *vehicle) stop(s calc.Section, all []*wheelBrake, deceleration calc.Term) calc.Term {
	r := &roll{vehicle: v}
	for _, w := range all {
		if w.ramps = stages(s, w.Brake, w.force, false, w.mark); w.axle == &v.front {
			r.frontRamps = append(r.frontRamps, w.ramps...)
		} else {
			r.rearRamps = append(r.rearRamps, w.ramps...)
		}
	}
	ramps := slices.Concat(r.frontRamps, r.rearRamps)
	time := s.Found(units.Time, "stop.time", "stopping time", "t_b", func() float64 {
		r.integrate()
		return r.time
	}, append(termsOf(ramps), v.speed, deceleration)...)
	time.Note = "The same four cases, integrated in small steps while each force rises as 1 − exp(−t/τ) after its dead time."
	distance := s.Found(units.Distance, "stop.distance", "stopping distance", "s_b", func() float64 { return r.distance }, time)
	distance.Note = "From the same integration."
	for _, w := range all {
		r.give(w, time, breaks(ramps, r.time))
	}
	if s.Book.Illustrated && time.Known() {
		v.bracket(s, ramps, deceleration)
		s.Figures = r.figures(breaks(ramps, r.time))
	}
	return distance
}

func (r *roll) give(w *wheelBrake, time calc.Term, breaks []float64) {
	s, perUnit := w.Section("Share of the stop", ""), w.Efficiency.Value/w.Units.Value
	energy := s.Found(units.Energy, "stop.energy", "energy for each unit", "E", func() float64 { return perUnit * r.work(w.axle, w.ramps) }, time, w.Efficiency, w.Units)
	energy.Note = "The integral of this brake's force at the tyres times the speed, times η/n_u. Over all brakes, E·n_u/η adds up to the kinetic energy."
	w.Stop = brake.Stop{
		Section: s, Time: time, Energy: energy, Breaks: breaks, Slower: []rule.Knob{rule.Lower(&r.spec.Speed)},
		PeakSpeed: s.Let(units.RotationalSpeed, "", "peak speed of the brake's shaft", "ω_max = i*v/"+w.axle.radius.Symbol, w.Ratio, r.speed, w.axle.radius),
		Power:     func(t float64) float64 { return perUnit * total(w.ramps, t) * r.grip(w.axle, t) * r.speedAt(t) },
	}
	if w.Capacity.Control.Mode == schema.ModeTimed && len(w.ramps) > 1 {
		w.Stop.SecondStageEnergy = secondStageEnergy(s, time, func() float64 { return perUnit * r.work(w.axle, w.ramps[1:]) })
	}
}

// bracket writes bounds on the integrated results that a reader can check by hand.
func (v *vehicle) bracket(s calc.Section, ramps []ramp, deceleration calc.Term) {
	first, last := ramps[0], ramps[0]
	for _, r := range ramps {
		if r.start.Value < first.start.Value {
			first = r
		}
		if r.start.Value+r.rise.Value > last.start.Value+last.rise.Value {
			last = r
		}
	}
	s.Let(units.Distance, "", "check: the distance if all braking came at once", "s_lo = v*"+first.start.Symbol+" + v^2/(2*a_b)", v.speed, first.start, deceleration)
	s.Let(units.Distance, "", "check: the distance if it all waited out the slowest rise", "s_hi = v*("+last.start.Symbol+" + "+last.rise.Symbol+") + v^2/(2*a_b)",
		v.speed, last.start, last.rise, deceleration)
	s.Let(units.Energy, "", "check: the kinetic energy", "E_k = m*v^2/2", v.m, v.speed)
}

func (r *roll) figures(times []float64) []sheet.Figure {
	var traces []trace
	for _, x := range []*axle{&r.front, &r.rear} {
		if ramps := map[*axle][]ramp{&r.front: r.frontRamps, &r.rear: r.rearRamps}[x]; x.braked {
			traces = append(traces, trace{braking: sampleBetween(x.name+" axle", times, func(t float64) float64 { return total(ramps, t) * r.grip(x, t) })})
		}
	}
	traces[0].speed = sampleBetween("vehicle", times, r.speedAt)
	return stopFigures(sheet.Axis{Label: "speed", Kind: units.Speed}, sheet.Axis{Label: "force at the tyres", Kind: units.Force}, traces...)
}

package vehicle

import (
	"cmp"
	"fmt"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// bracket writes bounds on the integrated results that a reader can check by hand.
func (r *roll) bracket(s calc.Section) {
	ramps := r.allRamps()
	first := slices.MinFunc(ramps, func(a, b motion.Ramp) int { return cmp.Compare(a.Start.Value, b.Start.Value) })
	last := slices.MaxFunc(ramps, func(a, b motion.Ramp) int { return cmp.Compare(a.Start.Value+a.Rise.Value, b.Start.Value+b.Rise.Value) })
	operands := append(motion.Terms([]motion.Ramp{first, last}), r.speed, r.deceleration)
	after := func(delay string) string { return "v*" + delay + " + v^2/(2*a_b)" }
	if r.θ != nil {
		a0 := s.Let(units.Acceleration, "", "check: the acceleration before the brakes act",
			"a_0 = m*g*sin(θ)/"+r.inertial.Symbol, r.m, calc.Gravity, r.θ, r.inertial)
		operands = append(operands, a0)
		after = func(delay string) string {
			return fmt.Sprintf("v*%[1]s + a_0*%[1]s^2/2 + (v + a_0*%[1]s)^2/(2*a_b)", delay)
		}
	}
	s.Let(units.Distance, "", "check: the distance if all braking came at once", "s_lo = "+after(first.Start.Symbol), operands...)
	s.Let(units.Distance, "", "check: the distance if it all waited out the slowest rise",
		"s_hi = "+after("("+last.Start.Symbol+" + "+last.Rise.Symbol+")"), operands...)
	s.Let(units.Energy, "", "check: the kinetic energy", "E_k = "+r.inertial.Symbol+"*v^2/2", r.inertial, r.speed)
}

func (r *roll) figures() []sheet.Figure {
	var traces []motion.Trace
	times := motion.Breaks(r.allRamps(), r.time)
	for i, ramps := range [][]motion.Ramp{r.frontRamps, r.rearRamps} {
		if ramps != nil {
			force := func(t float64) float64 { return motion.Total(ramps, t) * r.grip(i == 0, t) }
			traces = append(traces, motion.Trace{Braking: motion.SampleBetween([]string{"front axle", "rear axle"}[i], times, force)})
		}
	}
	traces[0].Speed = motion.SampleBetween("vehicle", times, r.speedAt)
	return motion.Figures(sheet.Axis{Label: "speed", Kind: units.Speed}, sheet.Axis{Label: "force at the tyres", Kind: units.Force}, traces...)
}

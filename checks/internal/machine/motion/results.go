package motion

import (
	"fmt"
	"math"
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// Distance writes the load's travel from the trip to standstill; r is the rope's arm or the wheel's radius.
func (p Stopped) Distance(s calc.Section, name, title string, r calc.Term) calc.Term {
	angle, operands := p.angle(s)
	return s.Let(units.Distance, name, title, fmt.Sprintf("s_%s = r*%s", p.tag, angle), append(operands, r)...)
}

// Revolutions writes the turns of the machine's shaft from the trip to standstill.
func (p Stopped) Revolutions(s calc.Section, name, title string) calc.Term {
	angle, operands := p.angle(s)
	return s.Let(units.Number, name, title, fmt.Sprintf("N_%s = %s/(2*π)", p.tag, angle), operands...)
}

// angle returns the formula of the angle turned, in radians, and its operands.
func (p Stopped) angle(s calc.Section) (string, []calc.Term) {
	if p.phased {
		φ := s.Found(units.Number, "", "angle turned, in radians", "φ_"+p.tag, func() float64 { return p.body.turned(p.Time.Value) }, p.Time)
		φ.Note = "From the same phases."
		return φ.Symbol, []calc.Term{φ}
	}
	t, operands := p.Time.Symbol, p.operands(p.Time)
	sum := p.loadTerm(1, "*"+t+"^2/2")
	for i, stage := range p.Ramps {
		u := s.Let(units.Time, "", "time under the "+stage.Full.Title,
			fmt.Sprintf("u_%s%d = %s - %s", p.tag, i+1, t, stage.Start.Symbol), p.Time, stage.Start)
		operands = append(operands, u)
		if stage.instant() {
			sum += fmt.Sprintf(" - %s*%s^2/2", p.full(stage), u.Symbol)
		} else {
			sum += fmt.Sprintf(" - %s*(%[2]s^2/2 - %[3]s*%[2]s + %[3]s^2*(1 - exp(-%[2]s/%[3]s)))", p.full(stage), u.Symbol, stage.Rise.Symbol)
		}
	}
	return fmt.Sprintf("(%s*%s + %s/%s)", p.Speed.Symbol, t, calc.Grouped(sum), p.inertia().Symbol), operands
}

// PeakDeceleration writes the load's deceleration at standstill, when the torque is at its highest.
func (p Stopped) PeakDeceleration(s calc.Section, name, title string, r calc.Term) calc.Term {
	sum := ""
	for _, stage := range p.Ramps {
		sum += " + " + p.full(stage)
		if !stage.instant() {
			sum += "*" + stage.risenFormula(p.Time.Symbol)
		}
	}
	formula := fmt.Sprintf("a_%s = r*%s/%s", p.tag, calc.Grouped(sum+p.loadTerm(-1, "")), p.inertia().Symbol)
	return s.Let(units.Acceleration, name, title, formula, p.operands(p.Time, r)...)
}

// FullDeceleration writes the load's deceleration once every ramp has risen. It is negative if the load runs away.
func (p Spin) FullDeceleration(s calc.Section, name, title, symbol string, r calc.Term) calc.Term {
	risen := Stopped{Spin: p}
	if calc.Known(append(Terms(p.Ramps), p.Train.overhauled, p.Load)...) {
		risen.motoring = p.body(0, 0).motoringAt(math.Inf(1))
	}
	sum, operands := "", []calc.Term{risen.inertia(), p.Load, r}
	for _, stage := range p.Ramps {
		sum += " + " + risen.full(stage)
		operands = append(operands, stage.Full)
	}
	if risen.motoring {
		operands = append(operands, p.Train.η)
	}
	formula := fmt.Sprintf("%s = r*%s/%s", symbol, calc.Grouped(sum+p.loadTerm(-1, "")), risen.inertia().Symbol)
	return s.Let(units.Acceleration, name, title, formula, operands...)
}

// PeakSpeed writes the speed of the machine's shaft at the moment when the brakes overtake the load. Until then the load drives the gear.
func (p Stopped) PeakSpeed(s calc.Section) calc.Term {
	if p.Load == nil || p.Load.Value <= 0 {
		return p.Speed
	}
	const title = "peak speed of the machine's shaft"
	operands := append(p.terms(), p.Time)
	if !p.Time.Known() {
		return s.Let(units.RotationalSpeed, "", title, "ω_p = "+p.Speed.Symbol, operands...)
	}
	t := p.peakTime(s, operands)
	sum := p.Load.Symbol + "*t_p"
	for _, r := range started(p.Ramps, t.Value) {
		if r.instant() {
			sum += fmt.Sprintf(" - %s*(t_p - %s)", r.Full.Symbol, r.Start.Symbol)
		} else {
			sum += fmt.Sprintf(" - %s*(t_p - %s - %s*%s)", r.Full.Symbol, r.Start.Symbol, r.Rise.Symbol, r.risenFormula("t_p"))
		}
	}
	return s.Let(units.RotationalSpeed, "", title,
		fmt.Sprintf("ω_p = %s + %s/%s", p.Speed.Symbol, calc.Grouped(sum), p.Train.overhauled.Symbol), append(operands, t)...)
}

func (p Stopped) peakTime(s calc.Section, operands []calc.Term) calc.Term {
	const title = "time of the peak speed"
	_, when := Bisect(0, justAfter(p.Time.Value), 52, func(t float64) bool { return Total(p.Ramps, t) > p.Load.Value })
	acting := started(p.Ramps, justAfter(when)+math.SmallestNonzeroFloat64)
	if len(acting) == 1 && !acting[0].instant() {
		r := acting[0]
		return s.Let(units.Time, "", title,
			fmt.Sprintf("t_p = %s - %s*ln(1 - %s/%s)", r.Start.Symbol, r.Rise.Symbol, p.Load.Symbol, r.Full.Symbol), operands...)
	}
	for _, r := range acting {
		if r.instant() && when-r.Start.Value <= 1e-12*p.Time.Value {
			return s.Let(units.Time, "", title, "t_p = "+r.Start.Symbol, operands...)
		}
	}
	t := s.Found(units.Time, "", title, "t_p", func() float64 { return when }, operands...)
	t.Note = "When the rising torques together equal the load's, found by iteration."
	return t
}

// Give hands a brake its part of the stop. ramps are its own, and peak is the machine's peak speed.
// loadWork is the formula of the work that the load does, as a term of a sum, with its operands.
func (p Stopped) Give(stop *brake.Stop, ramps []Ramp, peak calc.Term, loadWork string, operands ...calc.Term) {
	const name, title = "stop.energy", "energy for each unit"
	s, perUnit := stop.Section, stop.Efficiency.Value/stop.Units.Value
	alone := !slices.ContainsFunc(p.Ramps, func(r Ramp) bool { return !slices.Contains(ramps, r) })
	stop.Time = p.Time
	switch {
	case p.Time.Known() && len(started(ramps, justAfter(p.Time.Value))) == 0:
		stop.Energy = s.Found(units.Energy, name, title, "E", func() float64 { return 0 }, p.Time)
		stop.Energy.Note = "The machine stops before this brake acts."
	case alone && !p.phased && !p.motoring:
		formula := fmt.Sprintf("E = η*%s/n_u", calc.Grouped(p.inertia().Symbol+"*"+p.Speed.Symbol+"^2/2"+loadWork))
		stop.Energy = s.Let(units.Energy, name, title, formula, append(p.operands(p.Time, stop.Efficiency, stop.Units), operands...)...)
	default:
		work := func() float64 { return perUnit * p.body.work(ramps, p.Time.Value) }
		stop.Energy = s.Found(units.Energy, name, title, "E", work, p.Time, stop.Efficiency, stop.Units)
		stop.Energy.Note = "The integral of this brake's torque at the machine times the speed, times η/n_u, by Gauss quadrature."
	}
	stop.PeakSpeed = s.Let(units.RotationalSpeed, "stop.peakSpeed", "peak speed of the brake's shaft",
		"ω_max = i*"+peak.Symbol, stop.Ratio, peak, p.Time)
	if p.Time.Known() {
		stop.Power = func(t float64) float64 { return perUnit * Total(ramps, t) * p.body.speedAt(t) }
		stop.Breaks = Breaks(p.Ramps, p.Time.Value)
	}
	stop.SetSecondStageEnergy(func() float64 { return perUnit * p.body.work(ramps[1:], p.Time.Value) })
}

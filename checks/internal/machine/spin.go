package machine

import (
	"fmt"
	"math"
	"strings"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

const neverStops = "the load never comes to a stop"

// A direction is the sign with which the load's torque drives the machine.
type direction float64

const (
	lowering direction = 1
	raising  direction = -1
)

// A spin is a stop of something that turns: J·dω/dt = ±M_d − the ramps. It has a closed form.
type spin struct {
	inertia, speed calc.Term
	load           calc.Term // nil on a plain shaft
	direction      direction
	ramps          []ramp
}

func (p spin) terms() []calc.Term {
	terms := append([]calc.Term{p.inertia, p.speed}, termsOf(p.ramps)...)
	if p.load != nil {
		terms = append(terms, p.load)
	}
	return terms
}

func (p spin) driving() float64 {
	if p.load == nil {
		return 0
	}
	return float64(p.direction) * p.load.Value
}

func (p spin) momentum(t float64) float64 {
	h := p.inertia.Value*p.speed.Value + p.driving()*t
	for _, r := range p.ramps {
		h -= r.impulse(t)
	}
	return h
}

func (p spin) speedAt(t float64) float64 { return p.momentum(t) / p.inertia.Value }

// standstill returns the time from the trip to rest, or infinity.
func (p spin) standstill() float64 {
	braking, lag := 0.0, 0.0
	for _, r := range p.ramps {
		braking += r.full.Value
		lag += r.full.Value * (r.start.Value + r.rise.Value)
	}
	if braking < p.driving() || units.Same(braking, p.driving()) {
		return math.Inf(1)
	}
	// This start is never early, and momentum is concave, so Newton's method closes in from above.
	t := (p.inertia.Value*p.speed.Value + lag) / (braking - p.driving())
	for range 200 {
		slope := p.driving() - total(p.ramps, t)
		step := p.momentum(t) / slope
		if slope >= 0 || !(step > 1e-14*t) { // only rounding can put t before the brake takes hold
			break
		}
		t -= step
	}
	return t
}

// A stopped spin has its time on the sheet, and keeps only the ramps that act before then.
type stopped struct {
	spin
	time calc.Term
	tag  string // the subscript of its symbols
}

// stop writes the time to standstill as the equation that it solves, which a reader can check.
func (p spin) stop(s calc.Section, name, title, tag string) stopped {
	t := calc.Constant(units.Time, "t_"+tag, title, math.NaN())
	if calc.Known(p.terms()...) {
		if t.Value = p.standstill(); math.IsInf(t.Value, 1) {
			t.Undefined = neverStops
		} else {
			p.ramps = started(p.ramps, t.Value*(1+1e-12)) // a stage may stop it within rounding error of its start
		}
	}
	momentum, braking, implicit := p.inertia.Symbol+"*"+p.speed.Symbol, "", false
	for _, r := range p.ramps {
		braking += " + " + r.full.Symbol
		if r.instant() {
			momentum += fmt.Sprintf(" + %s*%s", r.full.Symbol, r.start.Symbol)
		} else {
			momentum += fmt.Sprintf(" + %s*(%s + %s*%s)", r.full.Symbol, r.start.Symbol, r.rise.Symbol, r.risenFormula(t.Symbol))
			implicit = true
		}
	}
	time := s.Let(units.Time, name, title, fmt.Sprintf("%s = %s/%s", t.Symbol, grouped(momentum), grouped(braking+p.loadTerm(-1, ""))), append(p.terms(), t)...)
	if t.Value = time.Value; implicit {
		time.Note = t.Symbol + " stands on both sides: it is found by iteration, and the substitution confirms it."
	}
	return stopped{p, time, tag}
}

// loadTerm writes the load's driving torque, times a sign and a factor, as a term of a sum.
func (p spin) loadTerm(sign direction, factor string) string {
	switch {
	case p.load == nil:
		return ""
	case sign*p.direction > 0:
		return " + " + p.load.Symbol + factor
	}
	return " - " + p.load.Symbol + factor
}

// grouped tidies a sum, and brackets it if it has several terms.
func grouped(sum string) string {
	sum = strings.TrimPrefix(sum, " + ")
	if rest, negative := strings.CutPrefix(sum, " - "); negative {
		return "(-" + rest + ")"
	}
	if sum == "" {
		return "0"
	}
	if strings.Contains(sum, " ") {
		return "(" + sum + ")"
	}
	return sum
}

// distance writes the load's travel from the trip to standstill; r is the rope's arm.
func (p stopped) distance(s calc.Section, name, title string, r calc.Term) calc.Term {
	t, operands := p.time.Symbol, append(p.terms(), p.time, r)
	sum := p.loadTerm(1, "*"+t+"^2/2")
	for i, stage := range p.ramps {
		u := s.Let(units.Time, "", "time under the "+stage.full.Title, fmt.Sprintf("u_%s%d = %s - %s", p.tag, i+1, t, stage.start.Symbol), p.time, stage.start)
		operands = append(operands, u)
		if stage.instant() {
			sum += fmt.Sprintf(" - %s*%s^2/2", stage.full.Symbol, u.Symbol)
		} else {
			sum += fmt.Sprintf(" - %s*(%[2]s^2/2 - %[3]s*%[2]s + %[3]s^2*(1 - exp(-%[2]s/%[3]s)))", stage.full.Symbol, u.Symbol, stage.rise.Symbol)
		}
	}
	return s.Let(units.Distance, name, title, fmt.Sprintf("s_%s = r*(%s*%s + %s/%s)", p.tag, p.speed.Symbol, t, grouped(sum), p.inertia.Symbol), operands...)
}

// peakDeceleration writes the load's deceleration at standstill, when the torque is at its highest.
func (p stopped) peakDeceleration(s calc.Section, name, title string, r calc.Term) calc.Term {
	sum := ""
	for _, stage := range p.ramps {
		if sum += " + " + stage.full.Symbol; !stage.instant() {
			sum += "*" + stage.risenFormula(p.time.Symbol)
		}
	}
	return s.Let(units.Acceleration, name, title, fmt.Sprintf("a_%s = r*%s/%s", p.tag, grouped(sum+p.loadTerm(-1, "")), p.inertia.Symbol), append(p.terms(), p.time, r)...)
}

// peakSpeed writes the brake shaft's speed at the moment when one brake's torque overtakes the load's.
func (p stopped) peakSpeed(s calc.Section, ratio calc.Term) calc.Term {
	const title = "peak speed of the brake's shaft"
	operands := append(p.terms(), p.time, ratio)
	if p.load == nil || !p.time.Known() {
		return s.Let(units.RotationalSpeed, "", title, "ω_max = i*ω_0", operands...)
	}
	first, last := p.ramps[0], p.ramps[len(p.ramps)-1]
	acting, when := p.ramps[:1], fmt.Sprintf("t_0 - τ*ln(1 - M_d/%s)", first.full.Symbol)
	if len(p.ramps) > 1 && first.at(last.start.Value) <= p.load.Value {
		acting, when = p.ramps, fmt.Sprintf("t_II + τ*ln((%[1]s*exp(-(t_II - t_0)/τ) + %[2]s)/(%[1]s + %[2]s - M_d))", first.full.Symbol, last.full.Symbol)
	}
	if first.instant() {
		when = acting[len(acting)-1].start.Symbol
	}
	t := s.Let(units.Time, "", "time of the peak speed", "t_p = "+when, operands...)
	sum := "M_d*t_p"
	for _, r := range acting {
		if !r.instant() {
			sum += fmt.Sprintf(" - %s*(t_p - %s - τ*%s)", r.full.Symbol, r.start.Symbol, r.risenFormula("t_p"))
		} else if r.start.Value < t.Value {
			sum += fmt.Sprintf(" - %s*(t_p - %s)", r.full.Symbol, r.start.Symbol)
		}
	}
	return s.Let(units.RotationalSpeed, "", title, "ω_max = i*(ω_0 + "+grouped(sum)+"/J)", append(operands, t)...)
}

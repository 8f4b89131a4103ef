package motion

import (
	"fmt"
	"math"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// NeverStops is why a stop that does not end has no values.
const NeverStops = "the load never comes to a stop"

// A Direction is the sign with which the load's torque drives the machine.
type Direction float64

// The directions. A machine other than a hoist always runs Forward.
const (
	Forward Direction = 1
	Raising Direction = -1
)

// A Spin is a stop of something that turns: J·dω/dt = ±the load's torque − the ramps.
type Spin struct {
	Train     Train
	Speed     calc.Term
	Load      calc.Term // nil where there is none
	Direction Direction
	Ramps     []Ramp
}

func (p Spin) terms() []calc.Term {
	terms := append([]calc.Term{p.Train.overhauled, p.Speed}, Terms(p.Ramps)...)
	if p.Load != nil {
		terms = append(terms, p.Load)
	}
	return terms
}

// Known reports whether the stop has all its data.
func (p Spin) Known() bool { return calc.Known(p.terms()...) }

// body returns the stop's equation with some torque and inertia added to the load's.
func (p Spin) body(moreTorque, moreInertia float64) *body {
	b := &body{load: p.Train.load.Value + moreInertia, η: 1, speed: p.Speed.Value, ramps: p.Ramps}
	if p.Load != nil {
		b.torque = float64(p.Direction) * (p.Load.Value + moreTorque)
	}
	if p.Train.motor != nil {
		b.motor = p.Train.motor.Value
	}
	if p.Train.η != nil {
		b.η = p.Train.η.Value
	}
	b.divide()
	return b
}

// Probe returns the time and the peak angular deceleration with another load, and writes nothing. The time may be infinite.
func (p Spin) Probe(moreTorque, moreInertia float64) (time, deceleration float64) {
	b := p.body(moreTorque, moreInertia)
	time = b.standstill()
	return time, -b.acceleration(time)
}

// TimeFrom returns the time to stop from another speed.
func (p Spin) TimeFrom(speed float64) float64 { return p.body(0, 0).timeToLose(speed, 0) }

// TimeAtMean returns the time of the stop, from whatever speed, whose mean angular deceleration is this one.
func (p Spin) TimeAtMean(deceleration float64) float64 {
	return p.body(0, 0).timeToLose(0, deceleration)
}

// A Stopped spin has its time on the sheet, and keeps only the ramps that act before then.
type Stopped struct {
	Spin
	Time calc.Term
	tag  string // the subscript of its symbols

	body     *body // nil unless the spin is known
	phased   bool  // the gear's torque reverses during the stop, so no one formula gives it
	motoring bool  // at standstill
}

// Stop writes the time to standstill as the equation that it solves, which a reader can check.
func (p Spin) Stop(s calc.Section, name, title, tag string) Stopped {
	stop := Stopped{Spin: p, tag: tag}
	t := calc.Constant(units.Time, "t_"+tag, title, math.NaN())
	if p.Known() {
		stop.body = p.body(0, 0)
		t.Value = stop.body.standstill()
		if math.IsInf(t.Value, 1) {
			t.Undefined = NeverStops
		} else {
			end := justAfter(t.Value)
			stop.Ramps = started(p.Ramps, end)
			last := stop.body.phaseAt(end)
			stop.phased, stop.motoring = last.start > 0, last.motoring
		}
	}
	if stop.phased {
		stop.Time = s.Found(units.Time, name, title, t.Symbol, func() float64 { return t.Value }, append(p.terms(), p.Train.motoring)...)
		stop.Time.Note = "The gear's torque reverses during the stop, " +
			"so it is integrated phase by phase, each in closed form. The table gives the phases."
		stop.addPhases(s)
		return stop
	}
	momentum, braking, implicit := stop.inertia().Symbol+"*"+p.Speed.Symbol, "", false
	for _, r := range stop.Ramps {
		braking += " + " + stop.full(r)
		if r.instant() {
			momentum += fmt.Sprintf(" + %s*%s", stop.full(r), r.Start.Symbol)
		} else {
			momentum += fmt.Sprintf(" + %s*(%s + %s*%s)", stop.full(r), r.Start.Symbol, r.Rise.Symbol, r.risenFormula(t.Symbol))
			implicit = true
		}
	}
	formula := fmt.Sprintf("%s = %s/%s", t.Symbol, calc.Grouped(momentum), calc.Grouped(braking+p.loadTerm(-1, "")))
	stop.Time = s.Let(units.Time, name, title, formula, append(stop.operands(Terms(p.Ramps)...), t)...)
	t.Value = stop.Time.Value
	if implicit {
		stop.Time.Note = t.Symbol + " stands on both sides: it is found by iteration, and the substitution confirms it."
	}
	return stop
}

// inertia, full and operands give the terms of the equation in the form that it has at standstill.
func (p Stopped) inertia() calc.Term {
	if p.motoring {
		return p.Train.motoring
	}
	return p.Train.overhauled
}

func (p Stopped) full(r Ramp) string {
	if p.motoring && r.geared {
		return "η_g^2*" + r.Full.Symbol
	}
	return r.Full.Symbol
}

func (p Stopped) operands(more ...calc.Term) []calc.Term {
	if p.motoring {
		more = append(more, p.Train.motoring, p.Train.η)
	}
	return append(p.terms(), more...)
}

// loadTerm writes the load's driving torque, times a sign and a factor, as a term of a sum.
func (p Spin) loadTerm(sign Direction, factor string) string {
	switch {
	case p.Load == nil:
		return ""
	case sign*p.Direction > 0:
		return " + " + p.Load.Symbol + factor
	}
	return " - " + p.Load.Symbol + factor
}

// addPhases adds a row for each phase to the section's table of them.
func (p Stopped) addPhases(s calc.Section) {
	if !s.Book.Illustrated {
		return
	}
	if s.Tables == nil {
		header := []string{"Phase, within the", "From", "To", "Gear driven by", "Inertia", "Speed at the end", "Turned so far"}
		s.Tables = []sheet.Table{{Header: header}}
	}
	show := func(kind units.Kind, value float64) string { return s.Book.Show(calc.Constant(kind, "", "", value)) }
	for i, phase := range p.body.phases {
		end := p.Time.Value
		if i+1 < len(p.body.phases) {
			end = min(end, p.body.phases[i+1].start)
		}
		speed := p.body.speedAt(end)
		if end == p.Time.Value {
			speed = 0
		}
		driver := "the load"
		if phase.motoring {
			driver = "the motor"
		}
		if phase.start <= end {
			s.Tables[0].Rows = append(s.Tables[0].Rows, []string{
				p.Time.Title, show(units.Time, phase.start), show(units.Time, end), driver,
				show(units.Inertia, p.body.inertia(phase.motoring)), show(units.RotationalSpeed, speed),
				units.Round(p.body.turned(end), units.Figures) + " rad",
			})
		}
	}
}

package vehicle

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A stop is that of one system of brakes.
type stop struct {
	machine.Stopping
	section     calc.Section
	front, rear calc.Term // the axles' forces; nil without a brake
}

// A fallback is the stop on the secondary brakes.
type fallback struct {
	machine.Whole
	stop *stop
}

// A balance is how the service braking is shared between the axles, where both are braked.
type balance struct {
	machine.Whole
	system       *system
	share, ideal calc.Term
}

// stop works the system's stop, and gives each brake its part. Its results' names start with the prefix.
func (y *system) stop(prefix, title, intro string) *stop {
	s := y.machine.Book.Section("", title,
		intro+"Each axle gives the lesser of its brakes' force and what its tyres allow under the load of that instant.")
	p := &stop{section: s, Stopping: machine.Stopping{Limits: y.machine.Limits, Harder: machine.Harder(marked(y.wheels)...)}}
	p.front, p.rear = y.axleForces(s, stopping)
	named := s.Prefixed(prefix)
	r := y.newRoll(named, p.front, p.rear, stopping)
	p.Ceiling = r.deceleration
	p.Time, p.Distance, p.Deceleration = r.measure(named)
	if y.front == nil || y.rear == nil {
		both := calc.Constant(units.Acceleration, "", "", y.φ.Value*units.Gravity)
		p.Hopeless = "brake the other axle too, which lets the tyres give up to " + s.Book.Show(both)
	}
	if s.Book.Illustrated && p.Time.Known() {
		r.bracket(s)
		s.Figures = r.figures()
	}
	fastest := r.writePeakSpeed(s, p.Time)
	for _, w := range y.wheels {
		r.give(w, p.Time, fastest)
	}
	return p
}

func (y *system) stopInService() {
	p := y.stop("stop.", "The stop", "The service brakes act together. ")
	s, m := p.section, y.machine
	m.Judge(&p.Stopping)
	if p.front != nil && p.rear != nil {
		share := s.Let(units.Number, "frontBrakingShare", "front share of the braking", "Φ = F_f/(F_f + F_r)", p.front, p.rear)
		ideal := s.Let(units.Number, "", "ideal front share", "Φ_t = (b + φ*h)/L", y.geometry()...)
		m.Judge(&balance{system: y, share: share, ideal: ideal})
	}
	if m.Limits[limits.MaxDeceleration].Term == nil && m.Limits[limits.MinStopTime].Term == nil {
		return
	}
	s = s.Variant("at the upper torque")
	upper := map[*wheel]calc.Term{}
	for _, w := range y.wheels {
		upper[w] = w.atTyres(s, w.Capacity.UpperTorque, "F_u", "force at the tyres")
	}
	of := func(w *wheel) calc.Term { return upper[w] }
	front, rear := y.axleForces(s, of)
	r := y.newRoll(s, front, rear, of)
	p.Softer = machine.Softer(marked(y.wheels)...)
	m.Judge(&machine.Peak{Limits: m.Limits, Deceleration: r.deceleration, Softer: p.Softer})
	if m.Limits[limits.MinStopTime].Term != nil {
		p.Quickest = r.writeTime(s, "", "stopping time")
	}
}

// measure integrates the stop, and writes what a test of it would record.
func (r *roll) measure(s calc.Section) (time, distance, mean calc.Term) {
	time = r.writeTime(s, "time", "stopping time")
	distance = s.Found(units.Distance, "distance", "stopping distance", "s_b", func() float64 { return r.distanceTo(0) }, time)
	between := s.Found(units.Distance, "", "distance from 0.8 to 0.1 of the speed", "s_m", func() float64 {
		return r.distanceTo(0.1*r.speed.Value) - r.distanceTo(0.8*r.speed.Value)
	}, time)
	distance.Note, between.Note = "From the same integration.", "From the same integration."
	mean = s.Let(units.Acceleration, "meanDeceleration", "mean deceleration", "a_m = ((0.8*v)^2 - (0.1*v)^2)/(2*s_m)", r.speed, between)
	return time, distance, mean
}

func (r *roll) writeTime(s calc.Section, name, title string) calc.Term {
	operands := append(motion.Terms(r.allRamps()), r.speed, r.deceleration)
	if r.deceleration.Value <= 0 || s.Book.Errors != nil {
		operands = append(operands, calc.Undefined(units.Time, "", "the vehicle never comes to a stop"))
	}
	time := s.Found(units.Time, name, title, "t_b", r.integrate, operands...)
	time.Note = "The same cases, integrated in small steps while each force rises as 1 − exp(−t/τ) after its dead time."
	return time
}

func (r *roll) writePeakSpeed(s calc.Section, time calc.Term) calc.Term {
	if r.θ == nil {
		return r.speed
	}
	v := s.Found(units.Speed, "", "peak speed", "v_p", r.fastest, time)
	v.Note = "From the same integration. The vehicle gathers speed until the brakes overtake the gradient."
	return v
}

// give hands a brake its part of the stop.
func (r *roll) give(w *wheel, time, fastest calc.Term) {
	title := "Share of the stop"
	if r.role == schema.RoleSecondary {
		title = "Share of the secondary stop"
	}
	p := w.NewStop(r.role, title, "")
	s, ramps := p.Section, r.ramps[w]
	perUnit := w.Efficiency.Value / w.Units.Value
	work := func() float64 { return perUnit * r.work(w.front, ramps) }
	p.Energy = s.Found(units.Energy, "stop.energy", "energy for each unit", "E", work, time, w.Efficiency, w.Units)
	p.Energy.Note = "The integral of this brake's force at the tyres times the speed, times η/n_u. Over all brakes, " +
		"E·n_u/η adds up to the energy that the vehicle loses."
	p.PeakSpeed = s.Let(units.RotationalSpeed, "stop.peakSpeed", "peak speed of the brake's shaft",
		"ω_max = i*"+fastest.Symbol+"/"+w.radius.Symbol, w.Ratio, fastest, w.radius)
	p.Time = time
	p.Breaks = motion.Breaks(r.allRamps(), time.Value)
	p.Slower = []rule.Knob{rule.Lower(&r.spec.Speed)}
	p.Power = func(t float64) float64 { return perUnit * motion.Total(ramps, t) * r.grip(w.front, t) * r.speedAt(t) }
	p.SetSecondStageEnergy(func() float64 { return perUnit * r.work(w.front, ramps[1:]) })

	if r.spec.Gradient.Value > 0 {
		r.descend(w, p)
	}
}

// descend puts the duty's descent of the gradient before a brake's stop.
func (r *roll) descend(w *wheel, p *brake.Stop) {
	s, descent := p.Section, &w.Installation.Duty.Descent
	w.Book.Assume(descent.Field)
	if !p.Repeats() || !(descent.Value > 0) {
		return
	}
	formula, operands := "P_H = m*g*sin(θ)*v*η/n_u", []calc.Term{r.m, calc.Gravity, r.θ, r.speed, w.Efficiency, w.Units}
	if len(r.wheels) > 1 {
		x := w.shareOf(s, "x_H", "share of the descent", r.wheels, stopping)
		formula, operands = formula+"*x_H", append(operands, x)
	}
	p.SetDescentTime(r.speed)
	p.DescentPower = s.Let(units.Power, "", "power of the descent for each unit", formula, operands...)
}

// Package shaft models anything that turns with a known torque on it: a conveyor's pulley, a rotor, a flywheel.
package shaft

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

type shaft struct {
	*machine.Machine
	spec   *schema.Shaft
	spin   motion.Spin // without its ramps
	caveat string
}

// New writes a shaft's own figures.
func New(m *machine.Machine, s calc.Section) machine.Model {
	spec := m.Installation.Machine.Shaft
	h := &shaft{Machine: m, spec: spec}
	J := calc.In(motion.LoadSymbol(m.Installation), "inertia", &spec.Inertia)
	ω := calc.In("ω_0", "initial speed", &spec.Speed)
	h.spin = motion.Spin{Train: motion.NewTrain(s, m.Installation, J), Speed: ω, Direction: motion.Forward}
	m.Book.Assume(spec.LoadTorque.Field)
	if spec.LoadTorque.Given() {
		h.spin.Load = calc.In("M_L", "load's torque", &spec.LoadTorque)
	} else {
		h.caveat = "the load is taken as zero in the stop, for lack of machine.loadTorque"
	}
	return h
}

// Drive gives each brake its demand and its own stops.
func (h *shaft) Drive() {
	for _, b := range h.Brakes {
		h.demand(b.Brake)
	}
	for _, b := range h.Brakes {
		for _, role := range machine.Roles(b.Brake) {
			h.stop(motion.Marked{Brake: b.Brake}, role)
		}
	}
	if h.Limits[limits.MinStopTime].Term != nil {
		h.JudgeQuickest(h.quickest(), h.caveat)
	}
}

// demand takes the larger of the stated torque and what a driving load asks.
func (h *shaft) demand(b *brake.Brake) {
	const name = "requiredTorque"
	s := b.Section("Demand", "")
	torque := calc.In("M_0", "torque needed at the machine's shaft", &h.spec.Torque)
	b.Demand = brake.Demand{Section: s, MayReverse: !h.spec.OneWay.On()}
	stated := func(name, symbol string) calc.Term {
		required := s.Let(units.Torque, name, "required torque", symbol+" = M_0*η/(n_u*i)", torque, b.Efficiency, b.Units, b.Ratio)
		required.Source = torque.Source
		return required
	}
	if !(h.spec.LoadTorque.Value > 0) {
		if h.spec.Torque.Given() {
			b.Demand.Torque = stated(name, "M_req")
		}
		return
	}
	s.Intro = "The load drives the shaft, so this brake must hold it alone. The drive's losses help it."
	static := machine.Hold(b, s, "M_L", h.spin.Load)
	h.Judge(&machine.Holding{Brake: b, Static: static})
	if !h.spec.Torque.Given() {
		b.Demand.Torque = machine.Factored(b, s, name, "M_req", static, b.Capacity.Torque)
		return
	}
	holding := machine.Factored(b, s, "", "M_K", static, b.Capacity.Torque)
	given := stated("", "M_T")
	holding.Title, given.Title = "torque to hold the load", "torque for the stated demand"
	b.Demand.Torque = s.Extreme("max", name, "required torque", "M_req", holding, given)
	b.Demand.Torque.Source = holding.Source
	if given.Value > holding.Value {
		b.Demand.Torque.Source = given.Source
	}
}

func (h *shaft) stopInWords(role string) (title, intro string) {
	title, intro = "The stop", "This brake acts alone. After the dead time its torque rises as 1 − exp(−t/τ)."
	if role == schema.RoleEmergency {
		title, intro = "The emergency stop", "The drive has parted, and this brake is tripped by overspeed, once, from cold. "+intro
	}
	switch load := h.spec.LoadTorque; {
	case !load.Given():
		intro += " The load is taken as zero, since the spec gives no loadTorque."
	case load.Value <= 0:
		intro += " The load resists. If gravity could run the machine back, " +
			"that is checked only if it is given as a case with a positive loadTorque."
	}
	return title, intro
}

func (h *shaft) stop(b motion.Marked, role string) {
	title, intro := h.stopInWords(role)
	stop := b.NewStop(role, title, intro)
	s, spin := stop.Section, h.spin
	torque := b.AtMachine(s, b.Capacity.Torque, "M_b", "braking torque at the machine")
	spin.Ramps = b.Stages(s, torque, motion.Forward)
	if !stop.Repeats() {
		spin.Train = spin.Train.Parted()
		spin.Speed = machine.Tripped(stop, spin.Speed, "ω_e")
	}
	p := spin.Stop(s, "stop.time", "stopping time", "b")
	turns := p.Revolutions(s, "stop.revolutions", "turns of the machine's shaft")
	fastest := p.PeakSpeed(s)
	loadWork := ""
	if spin.Load != nil {
		loadWork = " + M_L*2*π*N_b"
	}
	p.Give(stop, spin.Ramps, fastest, loadWork, turns)
	stop.Caveat = h.caveat
	stop.Slower = []rule.Knob{rule.Lower(&h.spec.Speed)}
	if h.spec.LoadTorque.Value > 0 {
		stop.Slower = append(stop.Slower, rule.Lower(&b.Spec.DeadTime))
	}
	if !stop.Repeats() {
		fastest = spin.Speed
	}
	h.Reaches(fastest, "on brake "+b.Spec.Name)
	h.Judge(&machine.Stopping{Stop: stop, Limits: b.Limits, Time: p.Time, Harder: machine.Harder(b), Caveat: h.caveat})
	if s.Book.Illustrated && p.Time.Known() {
		s.Figures = motion.Figures(sheet.Axis{Label: "speed", Kind: units.RotationalSpeed},
			sheet.Axis{Label: "torque at the machine", Kind: units.Torque}, p.Trace("braking", 1))
	}
}

func (h *shaft) quickest() calc.Term {
	s := h.Book.Section("", "All brakes together", "A loss of power applies every brake, which is the quickest stop.")
	spin := h.spin
	for _, b := range h.Brakes {
		upper := b.Capacity.UpperTorque
		if !h.spec.OneWay.On() {
			upper = b.Capacity.Strongest(s)
		}
		torque := b.AtMachine(s, upper, "M_h", "greatest torque at the machine")
		spin.Ramps = append(spin.Ramps, b.Stages(s, torque, motion.Forward)...)
	}
	return spin.Stop(s, "quickest.time", "time of the quickest stop", "q").Time
}

package machine

import (
	"gonum.org/v1/gonum/integrate/quad"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

func (m *Machine) driveShaft() {
	spec := m.Installation.Machine.Shaft
	torque := calc.In("M_0", "torque needed at the machine's shaft", &spec.Torque)
	for _, b := range m.Brakes {
		s := b.Section("Demand", "")
		b.Demand = brake.Demand{Section: s, Torque: s.Let(units.Torque, "requiredTorque", "required torque", "M_req = M_0*η/(n_u*i)", torque, b.Efficiency, b.Units, b.Ratio)}
		b.Demand.Torque.Source = torque.Source
	}
	J, ω := calc.In("J", "inertia", &spec.Inertia), calc.In("ω_0", "initial speed", &spec.Speed)
	for _, b := range m.Brakes {
		s := b.Section("The stop", "This brake acts alone. After the dead time its torque rises as 1 − exp(−t/τ).")
		ramps := stages(s, b, atMachine(s, b, b.Capacity.Torque, "M_b", "braking torque at the machine", ""), false, "")
		p := spin{inertia: J, speed: ω, ramps: ramps}.stop(s, "stop.time", "stopping time", "b")
		p.give(s, b, s.Let(units.Energy, "stop.energy", "energy for each unit", "E = η*J*ω_0^2/(2*n_u)", b.Efficiency, J, ω, b.Units, p.time))
		b.Stop.Slower = []rule.Knob{rule.Lower(&spec.Speed)}
		if s.Book.Illustrated && p.time.Known() {
			s.Figures = stopFigures(sheet.Axis{Label: "speed", Kind: units.RotationalSpeed}, sheet.Axis{Label: "torque at the machine", Kind: units.Torque}, p.trace("braking", 1))
		}
	}
}

// atMachine writes the torque with which all of a brake's units act on the drum or shaft.
func atMachine(s calc.Section, b *brake.Brake, torque calc.Term, symbol, title, mark string) calc.Term {
	terms := []calc.Term{marked(torque, b, mark), marked(b.Units, b, mark), marked(b.Ratio, b, mark), marked(b.Efficiency, b, mark)}
	if mark != "" {
		title += " from " + b.Spec.Name
	}
	return s.Let(units.Torque, "", title, symbol+mark+" = "+calc.Symbols(terms[:3], "*")+"/"+terms[3].Symbol, terms...)
}

// give hands a brake the stop that it makes alone.
func (p stopped) give(s calc.Section, b *brake.Brake, energy calc.Term) {
	b.Stop = brake.Stop{Section: s, Time: p.time, Energy: energy, PeakSpeed: p.peakSpeed(s, b.Ratio)}
	perUnit := b.Efficiency.Value / b.Units.Value
	if p.time.Known() {
		b.Stop.Power = func(t float64) float64 { return perUnit * total(p.ramps, t) * p.speedAt(t) }
		b.Stop.Breaks = breaks(p.ramps, p.time.Value)
	}
	if c := b.Capacity.Control; c.Mode == schema.ModeTimed && c.FirstShare.Value < 1 {
		b.Stop.SecondStageEnergy = secondStageEnergy(s, p.time, func() float64 {
			return perUnit * work(p.ramps[1:], p.time.Value, p.speedAt)
		})
	}
}

func secondStageEnergy(s calc.Section, time calc.Term, value func() float64) calc.Term {
	E := s.Found(units.Energy, "", "second stage's energy for each unit", "E_II", value, time)
	E.Note = "The integral of the second stage's torque times the speed, from t_II to standstill, by Gauss quadrature."
	return E
}

// work integrates the ramps times a speed up to the end, taking each rise apart from what follows.
func work(ramps []ramp, end float64, speed func(t float64) float64) (sum float64) {
	const points = 16
	for _, r := range started(ramps, end) {
		power := func(t float64) float64 { return r.at(t) * speed(t) }
		risen := min(end, r.start.Value+15*r.rise.Value)
		sum += quad.Fixed(power, r.start.Value, risen, points, nil, 0) + quad.Fixed(power, risen, end, points, nil, 0)
	}
	return sum
}

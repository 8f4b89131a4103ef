package brake

import (
	"fmt"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Stop is what a brake goes through, in one role, from the trip to standstill. The machine fills it.
type Stop struct {
	*Brake
	Role    string
	Section calc.Section

	Time, Energy      calc.Term
	SecondStageEnergy calc.Term // nil unless a second stage joins in
	PeakSpeed         calc.Term // of the brake's shaft
	// A descent at constant speed may come first. These are nil without one.
	DescentTime, DescentPower calc.Term

	// Power gives the friction power at a time from the trip. It is smooth between Breaks,
	// which run from 0 to Time. Both are set if Time is known.
	Power  func(t float64) float64
	Breaks []float64

	Slower []rule.Knob // inputs that lower the speed
	Caveat string      // an assumption that the findings about this stop must state

	// These follow from the rest, once the brake is finished.
	BrakingTime, CycleEnergy calc.Term
	SlidingSpeed             calc.Term // nil unless the kind is Lined
}

// NewStop starts the brake's stop in a role, with a section of its own.
func (b *Brake) NewStop(role, title, intro string) *Stop {
	stop := &Stop{Brake: b, Role: role}
	b.Stops = append(b.Stops, stop)
	stop.Section = stop.named(b.Section(title, intro))
	return stop
}

// Main reports whether this stop gives the brake's plainly named results.
func (s *Stop) Main() bool { return s == s.Stops[0] }

// Repeats reports whether the stop runs through the duty. Any other is one stop, from cold.
func (s *Stop) Repeats() bool { return s.Role == schema.RoleService }

// Aspect tells the findings about a brake's further stop from those about its main one.
func (s *Stop) Aspect() string {
	if s.Main() {
		return ""
	}
	return s.Role + " stop"
}

// Begin starts another section about this stop.
func (s *Stop) Begin(title, intro string) calc.Section {
	if !s.Main() {
		title += ", in the " + s.Aspect()
	}
	return s.named(s.Brake.Section(title, intro))
}

func (s *Stop) named(section calc.Section) calc.Section {
	if s.Main() {
		return section
	}
	return section.Prefixed(s.Role + ".")
}

// SetDescentTime writes how long the duty's descent takes at a speed v.
func (s *Stop) SetDescentTime(v calc.Term) {
	H := calc.In("H", "descent", &s.Installation.Duty.Descent)
	s.DescentTime = s.Section.Let(units.Time, "", "time of the descent", "t_H = H/v", H, v)
}

// SetSecondStageEnergy records the work of a second stage, if the brake has one that joins in late.
func (s *Stop) SetSecondStageEnergy(value func() float64) {
	if c := s.Capacity.Control; c.Mode == schema.ModeTimed && c.FirstShare.Value < 1 {
		s.SecondStageEnergy = s.Section.Found(units.Energy, "", "second stage's energy for each unit", "E_II", value, s.Time)
		s.SecondStageEnergy.Note = "The integral of the second stage's torque times the speed, from t_II to standstill, by Gauss quadrature."
	}
}

func (s *Stop) finish() {
	const name, title = "cycleEnergy", "energy of one cycle for each unit"
	if s.DescentTime == nil {
		s.BrakingTime = s.Time
		s.CycleEnergy = s.Section.Let(units.Energy, name, title, "E_c = E", s.Energy)
	} else {
		s.BrakingTime = s.Section.Let(units.Time, "", "time on the brake in one cycle", "t_c = t_H + "+s.Time.Symbol, s.DescentTime, s.Time)
		s.CycleEnergy = s.Section.Let(units.Energy, name, title, "E_c = P_H*t_H + E", s.DescentPower, s.DescentTime, s.Energy)
	}
	if R := s.Capacity.Radius; R != nil {
		s.SlidingSpeed = s.Section.Let(units.Speed, "slidingSpeed", "peak sliding speed", "V = ω_max*R", s.PeakSpeed, R)
		if s.Capacity.Flat {
			s.SlidingSpeed.Note = "At the mean radius; the outer edge slides faster."
		}
	}
	s.refuseShortInterval()
}

// refuseShortInterval leaves other states alone: a hot brake that overruns its interval is judged as one that never rests.
func (s *Stop) refuseShortInterval() {
	t, interval := s.BrakingTime, &s.Installation.Duty.Interval
	if s.Repeats() && s.Book.Varied == 0 && t.Known() && units.Exceeds(t.Value, interval.Value) {
		enough := interval.Unit.Format(t.Value*(1+1e-3), units.Figures)
		s.Book.Errors.Add(interval.Field,
			fmt.Sprintf("the interval is shorter than the %s that brake %q takes to stop", s.Book.Show(t), s.Spec.Name),
			fmt.Sprintf("make it %s or more: it runs from the start of one cycle to the start of the next", enough))
	}
}

// Package brake is where machines and brake kinds meet without knowing each other.
// A kind gives a capacity and a friction surface; a machine gives a demand and a stop.
package brake

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Brake is one named brake under evaluation. Torques and energies are those of one unit.
type Brake struct {
	Spec         *schema.Brake
	Installation *schema.Installation
	Limits       *limits.Set
	Book         *calc.Book

	Friction, Units, Ratio, Efficiency, DeadTime, RiseTime calc.Term

	Kind     Kind
	Capacity Capacity
	Demand   Demand
	Stop     Stop

	response, slidingSpeed calc.Term
}

// A Kind is the model of one kind of brake. Making one fills the brake's Capacity.
type Kind interface {
	rule.Subject
	// TorqueAt works the torque again at another friction.
	TorqueAt(s calc.Section, f calc.Term) calc.Term
	// Size adds what the brake needs in order to meet its Demand.
	Size(s calc.Section)
	// Surface describes the rubbing face.
	Surface(s calc.Section) Surface
}

// Capacity is what a brake can do.
type Capacity struct {
	Torque        calc.Term
	UpperTorque   calc.Term // for where more is worse
	ReverseTorque calc.Term // turning the other way
	Pressure      calc.Term // the peak that the lining must bear
	Radius        calc.Term // at which it slides
	Control       Control

	Stronger []rule.Knob // inputs that raise the torque
	Gentler  []rule.Knob // inputs that lower the pressure
}

// Control is how the torque is applied. The zero value applies all of it at once.
type Control struct {
	Mode              string
	FirstShare, Delay calc.Term
}

// Demand is what a machine asks of a brake.
type Demand struct {
	Section calc.Section
	Torque  calc.Term
	Power   calc.Term // a hoist's load times its speed; nil for other machines
}

// A Stop is what a brake goes through from the trip to standstill.
type Stop struct {
	Section           calc.Section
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
}

// A Surface is the rubbing face that the heat model takes.
type Surface struct {
	Share                 calc.Term // of the unit's power that falls on it
	SweptArea, LiningArea calc.Term
	Form                  Form
}

// A Form is the sort of rotor.
type Form int

// The forms of rotor.
const (
	Rim  Form = iota // heated on one face and cooled behind
	Disc             // heated on both faces
	Pack             // heated on both faces, between facings too thin to take heat
)

// New starts the evaluation of a brake.
func New(spec *schema.Brake, in *schema.Installation, set *limits.Set, book *calc.Book) *Brake {
	return &Brake{
		Spec: spec, Installation: in, Limits: set, Book: book,
		Friction:   calc.In("f", "friction coefficient", &spec.Lining.Friction),
		Units:      calc.In("n_u", "number of units", &spec.Count),
		Ratio:      calc.In("i", "speed ratio", &spec.Ratio),
		Efficiency: calc.In("η", "drive efficiency", &spec.Efficiency),
		DeadTime:   calc.In("t_0", "dead time", &spec.DeadTime),
		RiseTime:   calc.In("τ", "rise time", &spec.RiseTime),
	}
}

// BrakeName returns the brake's name.
func (b *Brake) BrakeName() string { return b.Spec.Name }

// Section starts a section of the sheet for this brake.
func (b *Brake) Section(title, intro string) calc.Section {
	return b.Book.Section(b.Spec.Name, title, intro)
}

// Finish adds what follows from the capacity and the stop together, for any kind.
func (b *Brake) Finish() {
	s := b.Stop.Section
	deadTime := b.DeadTime
	if !b.Spec.DeadTime.Given() {
		deadTime = calc.Lacking(units.Time, "t_0", b.Spec.Field, "deadTime")
	}
	b.response = s.Let(units.Time, "responseTime", "time to two thirds of the force", "t_r = t_0 + τ*ln(3)", deadTime, b.RiseTime)
	b.slidingSpeed = s.Let(units.Speed, "slidingSpeed", "peak sliding speed", "V = ω_max*R", b.Stop.PeakSpeed, b.Capacity.Radius)
	if b.Spec.Disc != nil || b.Spec.MultiDisc != nil {
		b.slidingSpeed.Note = "At the mean radius; the outer edge slides faster."
	}
}

// SlidingSpeed returns the fastest sliding of the stop.
func (b *Brake) SlidingSpeed() calc.Term { return b.slidingSpeed }

// Stronger returns the inputs that raise the torque, with a better lining as the last resort.
func (b *Brake) Stronger() []rule.Knob {
	return append(append([]rule.Knob(nil), b.Capacity.Stronger...), rule.Better(&b.Spec.Lining.Friction))
}

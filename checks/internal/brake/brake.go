// Package brake is where machines and brake kinds meet without knowing each other.
// A kind gives a capacity and a friction surface; a machine gives a demand and stops.
package brake

import (
	"slices"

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
	// Stops has one for each role that stops the machine. The first gives the plainly named results.
	Stops []*Stop
	// Heater is nil unless the brake's heat can be followed.
	Heater Heater

	response calc.Term   // nil without a stop
	grippy   calc.Term   // the self-energising with a quarter more friction; nil unless the kind has any
	calmer   []rule.Knob // inputs that lower it
}

// A Kind is the model of one kind of brake. Making one fills the brake's Capacity.
// A model that embeds its Brake need define only the methods that it has a use for.
type Kind interface {
	rule.Subject
	// Size adds what the brake needs in order to meet its Demand, where there is one.
	Size(s calc.Section)
	// Endure adds what a stop means for this kind, and returns any subjects for its rules.
	Endure(stop *Stop) []rule.Subject
}

// Size adds nothing.
func (*Brake) Size(calc.Section) {}

// Endure adds nothing.
func (*Brake) Endure(*Stop) []rule.Subject { return nil }

// A Lined kind is described by its parts, and so has a lining that can be followed as it heats.
type Lined interface {
	// TorqueAt works the torque again at another friction.
	TorqueAt(s calc.Section, f calc.Term) calc.Term
	// Surface describes the rubbing face.
	Surface(s calc.Section) Surface
}

// Demand is what a machine asks of a brake.
type Demand struct {
	Section calc.Section
	Torque  calc.Term // nil where nothing is asked, and the rules on torque do not apply
	Reverse calc.Term // what it must give turning the other way too, or nil
	Power   calc.Term // a hoist's load times its speed; nil for other machines
	// MayReverse says that the machine may turn the other way, though the spec cannot show what it then asks.
	MayReverse bool
}

// New starts the evaluation of a brake.
func New(spec *schema.Brake, in *schema.Installation, set *limits.Set, book *calc.Book) *Brake {
	return &Brake{
		Spec: spec, Installation: in, Limits: set, Book: book,
		Friction:   calc.In("f", "friction coefficient", &spec.Lining.Friction),
		Units:      calc.In("n_u", "number of units", &spec.Count),
		Ratio:      calc.In("i", "speed ratio", &spec.Ratio),
		Efficiency: calc.In("η", "drive efficiency", &spec.Efficiency),
		DeadTime:   calc.In("t_0", "dead time", &spec.DeadTime),
		RiseTime:   calc.In("τ", "time constant of the rise", &spec.RiseTime),
	}
}

// BrakeName returns the brake's name.
func (b *Brake) BrakeName() string { return b.Spec.Name }

// Section starts a section of the sheet for this brake.
func (b *Brake) Section(title, intro string) calc.Section {
	return b.Book.Section(b.Spec.Name, title, intro)
}

// Geared reports whether a gear lies between a brake and the machine.
func Geared(b *schema.Brake) bool { return !units.Same(b.Ratio.Value, 1) }

// Finish adds what follows from the capacity, the demand and the stops together, and returns the subjects for the brake's rules.
func (b *Brake) Finish() []rule.Subject {
	subjects := []rule.Subject{b, b.Kind}
	if b.Demand.Torque != nil {
		b.Kind.Size(b.Demand.Section)
	}
	if len(b.Stops) > 0 {
		b.response = b.Stops[0].Section.Let(units.Time, "responseTime", "time to two thirds of the force",
			"t_r = t_0 + τ*ln(3)", b.StatedDeadTime(), b.RiseTime)
	}
	for _, stop := range b.Stops {
		stop.finish()
		subjects = append(subjects, stop)
		subjects = append(subjects, b.Kind.Endure(stop)...)
	}
	return subjects
}

// StatedDeadTime returns the dead time without its default, for a result that is little else.
func (b *Brake) StatedDeadTime() calc.Term {
	if !b.Spec.DeadTime.Given() {
		return calc.Lacking(units.Time, "t_0", b.Spec.Field, "deadTime")
	}
	return b.DeadTime
}

// SizeForce writes what a closing force F must be, where the torque is in proportion to it.
func (b *Brake) SizeForce(s calc.Section, F calc.Term) {
	s.Let(units.Force, "requiredForce", "required "+F.Title, "F_req = F*M_req/M", F, b.Demand.Torque, b.Capacity.Torque)
}

// Stronger returns the inputs that raise the torque, with a better lining as the last resort.
func (b *Brake) Stronger() []rule.Knob {
	return append(slices.Clone(b.Capacity.Stronger), rule.Better(&b.Spec.Lining.Friction))
}

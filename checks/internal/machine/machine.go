// Package machine gives each brake its demand and its stop, on a hoist, a vehicle or a shaft.
package machine

import (
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
)

// A Machine is the subject of the rules about the whole installation.
type Machine struct {
	Installation *schema.Installation
	Limits       *limits.Set
	Brakes       []*brake.Brake

	book     *calc.Book
	subjects []rule.Subject
	// drive works out the demands and the stops, once the brakes' capacities are known.
	drive func()
}

// New writes the machine's own figures onto the sheet, ahead of the brakes'.
func New(in *schema.Installation, book *calc.Book) *Machine {
	m := &Machine{Installation: in, book: book}
	s := book.Section("", "The machine", "")
	switch spec := &in.Machine; {
	case spec.Hoist != nil:
		m.drive = newHoist(m, spec.Hoist, s).drive
	case spec.Vehicle != nil:
		m.drive = newVehicle(m, spec.Vehicle, s).drive
	default:
		m.drive = m.driveShaft
	}
	m.Limits = limits.Resolve(in, "", s)
	return m
}

// Drive gives the brakes their demands and stops, and returns the subjects for the machine's rules.
func (m *Machine) Drive(brakes []*brake.Brake) []rule.Subject {
	m.Brakes, m.subjects = brakes, []rule.Subject{m}
	m.drive()
	return m.subjects
}

// BrakeName returns "", since the machine is the whole installation.
func (*Machine) BrakeName() string { return "" }

// noteLoads says so where a rule that is hardest on a light load has only a hoist's full one to go by.
func (m *Machine) noteLoads(o *rule.Outcome) *rule.Outcome {
	if hoist := m.Installation.Machine.Hoist; hoist != nil && !hoist.MinLoad.Given() {
		o.Note("only the full load is checked, for lack of machine.minLoad")
	}
	return o
}

// A travel is a stop over a distance: a hoist's on one brake, or a vehicle's on all.
type travel struct {
	brake                  string
	limits                 *limits.Set
	deceleration, distance calc.Term
	harder                 []rule.Knob
	hopeless               string // the remedy where no brake could do better
}

func (t *travel) BrakeName() string { return t.brake }

// A peak is the hardest that all the brakes together can stop the machine.
type peak struct {
	machine      *Machine
	deceleration calc.Term
	softer       []rule.Knob
}

func (*peak) BrakeName() string { return "" }

// harder returns the inputs that shorten a stop.
func harder(brakes ...*brake.Brake) (knobs []rule.Knob) {
	for _, b := range brakes {
		if d := b.Spec.Disc; d != nil && d.Control.Mode.Typed == schema.ModeTimed {
			knobs = append(knobs, rule.Raise(&d.Control.FirstStagePairs).InPairs().Size(), rule.Lower(&d.Control.Delay))
		}
		knobs = slices.Concat(knobs, b.Capacity.Stronger, []rule.Knob{rule.Lower(&b.Spec.DeadTime)})
	}
	return knobs
}

// softer returns the inputs that lower the peak deceleration.
func softer(brakes ...*brake.Brake) (knobs []rule.Knob) {
	for _, b := range brakes {
		if d := b.Spec.Disc; d != nil && d.Control.Staged() {
			knobs = append(knobs, rule.Raise(&d.Control.Delay), rule.Lower(&d.Control.FirstStagePairs).InPairs().Size())
		}
		knobs = append(knobs, rule.Reversed(b.Capacity.Stronger)...)
	}
	return knobs
}

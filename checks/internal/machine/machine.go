// Package machine is what every machine is: something that gives each brake its demand and its stops.
// It holds the rules for all of them.
package machine

import (
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Machine is the subject of the rules about the whole installation.
type Machine struct {
	Whole
	Installation *schema.Installation
	Book         *calc.Book
	// These are set between making a Model and driving it.
	Limits *limits.Set
	Brakes []motion.Marked

	subjects []rule.Subject
	speeds   []calc.Term // the fastest that the machine's shaft turns with the motors, in each stop
}

// A Model is one kind of machine. Making one writes the machine's own figures, ahead of the brakes'.
type Model interface {
	// Drive gives the brakes their demands and stops, once their capacities are known.
	Drive()
}

// Judge adds subjects for the rules.
func (m *Machine) Judge(subjects ...rule.Subject) { m.subjects = append(m.subjects, subjects...) }

// Run drives a model, adds what is the same on any machine, and returns the subjects for the rules.
func (m *Machine) Run(model Model) []rule.Subject {
	m.Judge(m)
	model.Drive()
	if motor := m.Installation.Machine.Motor(); motor != nil {
		m.Book.Assume(motor.Field)
		m.addMotor(motor)
	}
	m.addCounts()
	for _, b := range m.Brakes {
		m.addControl(b.Brake)
	}
	return m.subjects
}

// Hold writes what one unit must give to hold a load alone; load is the formula of its torque at the machine.
// It returns the static torque, which the drive's losses lessen.
func Hold(b *brake.Brake, s calc.Section, load string, operands ...calc.Term) calc.Term {
	return s.Let(units.Torque, "staticTorque", "static torque",
		"M_s = "+load+"*η/(n_u*i)", append(operands, b.Efficiency, b.Units, b.Ratio)...)
}

// Factored writes the torque that the holding factor asks for, and the factor that a torque reaches.
func Factored(b *brake.Brake, s calc.Section, name, symbol string, basis, torque calc.Term) calc.Term {
	K := b.Limits[limits.HoldingFactor].Term
	required := s.Let(units.Torque, name, "required torque", symbol+" = K*"+basis.Symbol, K, basis)
	required.Source = K.Source
	s.Let(units.Number, "holdingFactor", "holding factor", "K_a = "+torque.Symbol+"/"+basis.Symbol, torque, basis)
	return required
}

// Slope writes the angle of a gradient.
func Slope(s calc.Section, gradient *schema.Quantity) calc.Term {
	S := calc.In("S", "gradient", gradient)
	return s.Let(units.Angle, "", "angle of the gradient", "θ = atan(S)", S)
}

// Tripped writes the speed from which an emergency brake stops the machine.
func Tripped(stop *brake.Stop, speed calc.Term, symbol string) calc.Term {
	trip := &stop.Spec.Overspeed
	if h := stop.Installation.Machine.Hoist; h != nil && !trip.Given() && h.OverspeedTrip.Value > trip.Value {
		trip = &h.OverspeedTrip
	}
	if brake.Geared(stop.Spec) && stop.Installation.Machine.Motor().Given() {
		stop.Book.Suppose(stop.Spec.Role[0].Field, "the motor has parted from a geared emergency brake, which so takes none of its energy")
	}
	kv := calc.In("k_v", "overspeed at the trip", trip)
	return stop.Section.Let(speed.Kind, "", speed.Title+" at the overspeed trip", symbol+" = k_v*"+speed.Symbol, kv, speed)
}

// Roles returns those in which a brake stops a hoist or a shaft alone.
func Roles(b *brake.Brake) []string {
	return slices.DeleteFunc([]string{schema.RoleService, schema.RoleEmergency}, func(role string) bool { return !b.Spec.Has(role) })
}

// Package motion is the drive and the stop of anything that turns, written once for hoists, shafts and travel drives.
package motion

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Train is all that turns, referred to the machine's shaft.
type Train struct {
	load, motor calc.Term // J_L, and J_M or nil
	η           calc.Term // the gear's; nil where it makes no difference
	// The inertia that the load's side feels while it drives the gear, and while the motor does.
	overhauled, motoring calc.Term
}

// LoadSymbol returns the symbol for the inertia on the load's side of the gear.
func LoadSymbol(in *schema.Installation) string {
	if in.Machine.Motor().Given() {
		return "J_L"
	}
	return "J"
}

// NewTrain writes what the motors, if there are any, add to the inertia of the load's side.
func NewTrain(s calc.Section, in *schema.Installation, load calc.Term) Train {
	t, motor := undriven(load), in.Machine.Motor()
	if !motor.Given() {
		return t
	}
	n := calc.In("n_m", "number of motors", &motor.Count)
	J := calc.In("J_m", "motor's inertia", &motor.Inertia)
	i := calc.In("i_m", "motor's speed ratio", &motor.Ratio)
	t.motor = s.Let(units.Inertia, "", "motors' inertia at the machine", "J_M = n_m*J_m*i_m^2", n, J, i)
	t.η = gearEfficiency(in)
	if t.η == nil {
		t.overhauled = s.Let(units.Inertia, "", "whole inertia", "J = J_L + J_M", load, t.motor)
		t.motoring = t.overhauled
		return t
	}
	t.overhauled = s.Let(units.Inertia, "", "inertia while the load drives the gear", "J = J_L + J_M/η_g", load, t.motor, t.η)
	t.overhauled.Note = "The gear's losses resist the motion, and take nothing from the motor's own energy. " +
		"η_g is the highest efficiency of a geared brake."
	t.motoring = s.Let(units.Inertia, "", "inertia while the motor drives the gear", "J_x = J_L + η_g*J_M", load, t.motor, t.η)
	t.motoring.Note = "That is while Q·J_M + η_g·M_g·J_L < 0, where M_g is the geared brakes' torque, " +
		"and Q the load's less the other brakes'. A geared brake then gives η_g² of its torque at the machine."
	return t
}

// gearEfficiency returns the highest efficiency among the geared brakes, or nil if that is 1 or there are none.
func gearEfficiency(in *schema.Installation) calc.Term {
	var highest *schema.Quantity
	for i := range in.Brakes {
		if b := &in.Brakes[i]; brake.Geared(b) && (highest == nil || b.Efficiency.Value > highest.Value) {
			highest = &b.Efficiency
		}
	}
	if highest == nil || highest.Value == 1 {
		return nil
	}
	return calc.In("η_g", "gear's efficiency", highest)
}

func undriven(load calc.Term) Train { return Train{load: load, overhauled: load, motoring: load} }

// Parted returns the train with its motors cut off.
func (t Train) Parted() Train { return undriven(t.load) }

// Inertia returns the whole inertia, as it is while the load drives the gear.
func (t Train) Inertia() calc.Term { return t.overhauled }

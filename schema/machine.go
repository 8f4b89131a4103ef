package schema

// The kinds of machine.
const (
	KindCrane     = "crane"
	KindMineHoist = "mine-hoist"
	KindDrawworks = "drawworks"
	KindVehicle   = "vehicle"
	KindShaft     = "shaft"
)

// A Machine is what the brakes act on. The pointer that matches Kind is set.
type Machine struct {
	Field
	Kind    Text
	Hoist   *Hoist
	Vehicle *Vehicle
	Shaft   *Shaft
}

// A Hoist is a crane, mine hoist or drawworks.
type Hoist struct {
	Load, DrumDiameter, Reeving, Incline  Quantity
	Speed, Inertia, BalancedMass, MinLoad Quantity
	Motor                                 Motor
	Approach                              Approach
}

// A Motor is a hoist's motor.
type Motor struct {
	Field
	Inertia, Ratio Quantity
}

// Approach is how a hoist nears the end of its travel.
type Approach struct {
	Field
	Speed, Clearance Quantity
}

// A Vehicle has two axles.
type Vehicle struct {
	Mass, Wheelbase, CGToRearAxle, CGHeight Quantity
	FrontWheelRadius, RearWheelRadius       Quantity
	Adhesion, Speed                         Quantity
}

// A Shaft has a known demand.
type Shaft struct {
	Torque, Inertia, Speed Quantity
}

func (m *Machine) validate(errs *Errors) {
	switch {
	case m.Hoist != nil:
		errs.atMost(m.Hoist.MinLoad, m.Hoist.Load, "the lightest load is above the full load")
	case m.Vehicle != nil:
		errs.below(m.Vehicle.CGToRearAxle, m.Vehicle.Wheelbase, "the centre of gravity is not between the axles")
	}
}

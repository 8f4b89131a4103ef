package machine

import (
	"fmt"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A motored brake is a service brake, held against the motors' rated torque.
type motored struct {
	*brake.Brake
	factor calc.Term
}

// A runaway is the fastest that the motors turn in any stop.
type runaway struct {
	Whole
	motor  *schema.Motor
	speed  calc.Term
	slower []rule.Knob
}

// Reaches notes a speed of the machine's shaft that the motors reach with it.
func (m *Machine) Reaches(speed calc.Term, in string) {
	m.speeds = append(m.speeds, calc.As(speed, fmt.Sprint("ω_", len(m.speeds)+1), "peak speed "+in))
}

func (m *Machine) addMotor(motor *schema.Motor) {
	ratio := calc.In("i_m", "motor's speed ratio", &motor.Ratio)
	var slower []rule.Knob
	for _, b := range m.Brakes {
		if b.Spec.Has(schema.RoleService) && (motor.Power.Given() || b.Limits[limits.MotorTorqueFactor].Term != nil) {
			s := b.Demand.Section
			power := calc.In("P_m", "motor's rated power", &motor.Power)
			speed := calc.In("ω_m", "motor's rated speed", &motor.Speed)
			count := calc.In("n_m", "number of motors", &motor.Count)
			rated := s.Let(units.Torque, "", "motor's rated torque", "M_m = P_m/ω_m", power, speed)
			factor := s.Let(units.Number, "motorTorqueFactor", "brake's torque over the motors'",
				"K_m = M*n_u*i/(i_m*n_m*M_m)", b.Capacity.Torque, b.Units, b.Ratio, ratio, count, rated)
			m.Judge(&motored{b.Brake, factor})
		}
		for _, stop := range b.Stops {
			slower = append(slower, stop.Slower...)
		}
	}
	if motor.Given() {
		m.Book.Assume(motor.MaxSpeed.Field)
	}
	if motor.MaxSpeed.Given() && m.speeds != nil {
		s := m.Book.Section("", "The motor's speed", "A load that drives the machine speeds it up until the brakes overtake it.")
		fastest := s.Extreme("max", "", "fastest moment of any stop", "ω_x", m.speeds...)
		speed := s.Let(units.RotationalSpeed, "motor.peakSpeed", "motor's peak speed", "ω_M = i_m*"+fastest.Symbol, ratio, fastest)
		m.Judge(&runaway{motor: motor, speed: speed, slower: slower})
	}
}

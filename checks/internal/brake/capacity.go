package brake

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
)

// Capacity is what a brake can do.
type Capacity struct {
	Torque        calc.Term
	UpperTorque   calc.Term // for where more is worse
	ReverseTorque calc.Term // turning the other way; Torque itself unless that differs
	Pressure      calc.Term // the peak that the lining must bear; nil unless the kind is Lined
	Radius        calc.Term // at which it slides; likewise
	Flat          bool      // the face is not a drum's, so its outer edge slides faster than at Radius
	Control       Control
	Spring        Spring
	// Worn is the torque, in the direction that is asked for, once the wear allowance has let the spring out. It may be nil.
	Worn calc.Term
	// LetOut says that the state being evaluated is the worn one, and that the torques are already those of the lengthened spring.
	LetOut bool

	Stronger []rule.Knob // inputs that raise the torque
	Gentler  []rule.Knob // inputs that lower the pressure
}

// A Spring is what wear does to the force that closes a Lined brake, if a spring gives it. The torque is in proportion to that force.
type Spring struct {
	Force, Stiffness calc.Term
	// Travel is the formula of how far the spring lengthens for each unit of wear, with its Operands.
	Travel   string
	Operands []calc.Term
}

// SetTorque gives the brake one torque, the same either way and with no upper one.
func (c *Capacity) SetTorque(M calc.Term) { c.Torque, c.UpperTorque, c.ReverseTorque = M, M, M }

// Directional reports whether the torque depends on the way that the brake turns.
func (c *Capacity) Directional() bool { return c.ReverseTorque != c.Torque }

// Weakest writes the lesser of the torques of the two directions.
func (c *Capacity) Weakest(s calc.Section) calc.Term {
	if !c.Directional() {
		return c.Torque
	}
	return s.Extreme("min", "", "torque in the weaker direction", "M_w", c.Torque, c.ReverseTorque)
}

// Strongest writes the greater of the upper torques of the two directions.
func (c *Capacity) Strongest(s calc.Section) calc.Term {
	if !c.Directional() {
		return c.UpperTorque
	}
	return s.Extreme("max", "", "torque in the stronger direction", "M_x", c.UpperTorque, c.ReverseTorque)
}

// Control is how the torque is applied. The zero value applies all of it at once.
type Control struct {
	Mode              string
	FirstShare, Delay calc.Term
}

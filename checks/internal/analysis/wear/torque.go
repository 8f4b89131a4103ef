package wear

import (
	"fmt"
	"strings"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// maySlacken reports whether a spring closes a lined brake, or may. A weight, a hand or a piston follows the wear.
func maySlacken(b *brake.Brake) bool {
	_, lined := b.Kind.(brake.Lined)
	return lined && (b.Spec.Closing() == "" || b.Spec.Closing() == "spring" && b.Spec.FailSafe())
}

// lossRate writes the closing force that each unit of wear costs.
func lossRate(s calc.Section, spring brake.Spring) calc.Term {
	formula := strings.TrimSuffix("c_w = "+spring.Stiffness.Symbol+"*"+spring.Travel, "*1")
	return s.Let(units.Stiffness, "", "force lost for each unit of wear", formula, append(spring.Operands, spring.Stiffness)...)
}

// asked returns the torque in the weaker of the directions that the machine asks for.
func (m *Model) asked(s calc.Section) calc.Term {
	if m.Demand.Reverse != nil {
		return m.Capacity.Weakest(s)
	}
	return m.Capacity.Torque
}

// addTorque lets the closing spring out by the wear allowance, and finds how much wear the brake can take.
func (m *Model) addTorque(s calc.Section) {
	spec, c, torque := m.Spec, &m.Capacity, m.asked(s)
	if spec.SelfAdjusting.On() {
		if m.allowance.Known() {
			m.torque = s.Let(units.Torque, "wear.torque", "torque when worn", "M_v = "+torque.Symbol, torque)
			m.torque.Note = "The brake adjusts itself, so nothing is lost."
		}
		return
	}
	if spec.Closing() == "" {
		m.torque = calc.Lacking(units.Torque, "M_v", spec.Field, "applied")
		return
	}
	m.Book.Assume(spec.Lining.WearAllowance.Field)
	s.Intro = "As the linings wear, the closing spring lengthens and its force falls. The torque falls in proportion."
	F, loss := c.Spring.Force, lossRate(s, c.Spring)
	m.torque = s.Let(units.Torque, "wear.torque", "torque when worn",
		fmt.Sprintf("M_v = %s*max(0, 1 - c_w*w/%s)", torque.Symbol, F.Symbol), torque, loss, m.allowance, F)
	m.addSpan(loss)
	c.Worn = m.torque
	if m.Demand.Torque != nil {
		m.reserve = s.Let(units.Length, "wear.reserve", "wear at which the torque falls to the required one",
			fmt.Sprintf("w_max = %s*max(0, 1 - M_req/%s)/c_w", F.Symbol, torque.Symbol), F, m.Demand.Torque, torque, loss)
		m.reserve.Note = "The brake must be readjusted before this, and tolerances, fade or cases can lower it. " +
			"The checks hold only as far as the wear allowance."
	}
}

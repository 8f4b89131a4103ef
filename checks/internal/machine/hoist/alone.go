package hoist

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema/units"
)

// alone is one brake that holds and stops the hoist without the others.
type alone struct {
	motion.Marked // with no mark
	hoist         *hoist
	static        calc.Term
}

func (h *hoist) demand(b *brake.Brake) *alone {
	s := b.Section("Demand", "This brake must hold the load alone. The drive's losses help it.")
	if b.Spec.FailSafe() {
		b.Book.Assume(b.Spec.Applied.Field)
	}
	static := machine.Hold(b, s, "M_d", h.torque)
	basis := static
	if limits.BasisOf(b.Installation).Hoisting {
		s.Intro = "This brake must hold the load alone. The factor is on the torque that lifts the load, to which the drive's losses add."
		basis = s.Let(units.Torque, "hoistingTorque", "hoisting torque", "M_H = M_d/(η*n_u*i)", h.torque, b.Efficiency, b.Units, b.Ratio)
	}
	b.Demand = brake.Demand{Section: s, Torque: machine.Factored(b, s, "requiredTorque", "M_req", basis, b.Capacity.Torque)}
	b.Demand.MayReverse = h.spec.BalancedMass.Value > 0 // the other side may be the heavy one
	b.Demand.Power = s.Let(units.Power, "", "hoisting power", "P_h = G*v", h.weight, h.speed)
	h.addLinePull(b, s)
	h.m.Judge(&machine.Holding{Brake: b, Static: static})
	return &alone{motion.Marked{Brake: b}, h, static}
}

// downward returns the ramps with which a brake stops a lowered load, at its stated torque.
func downward(s calc.Section, b motion.Marked) []motion.Ramp {
	return b.Stages(s, b.AtMachine(s, b.Capacity.Torque, "M_b", "braking torque at the drum"), motion.Forward)
}

// upward returns the ramps with which a brake stops a raised load, at its stated torque.
func upward(s calc.Section, b motion.Marked) []motion.Ramp {
	return b.Stages(s, b.AtMachine(s, b.Capacity.ReverseTorque, "M_up", "raising torque at the drum"), motion.Raising)
}

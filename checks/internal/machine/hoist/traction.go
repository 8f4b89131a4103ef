package hoist

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema/units"
)

// ropes are those of a friction hoist, which grip the sheave only while their pulls differ by less than e^(μα).
type ropes struct {
	machine.Whole
	hoist *hoist

	μ, α                calc.Term
	lightMass           calc.Term
	ratio, staticFactor calc.Term
	limit               map[motion.Direction]calc.Term // the deceleration at which they slip
	allowed             map[motion.Direction]calc.Term
}

func (h *hoist) sheaveMass() calc.Term {
	return calc.In("m_s", "mass of one side's sheaves", &h.spec.Traction.SheaveMass)
}

func (h *hoist) newRopes() *ropes {
	s := h.m.Book.Section("", "Rope traction",
		"The ropes grip while the greater pull is less than E times the lesser. Braking adds to the pull of the side "+
			"that is going down. With a counterweight the empty state is often the worst. It is checked only if it is given as a case, "+
			"whose load is the counterweight's excess and whose balanced mass is twice the empty side.")
	r := &ropes{
		hoist: h,
		μ:     calc.In("μ", "rope's friction", &h.spec.Traction.Friction),
		α:     calc.In("α", "rope's wrap", &h.spec.Traction.WrapAngle),
	}
	ms, g := h.sheaveMass(), calc.Gravity
	E := s.Let(units.Number, "", "greatest ratio of the pulls", "E = exp(μ*α)", r.μ, r.α)
	B := s.Let(units.Mass, "", "mass of the light side", "m_B = m_b/2", h.balancedMass())
	A := s.Let(units.Mass, "", "mass of the heavy side", "m_A = m_B + G/g", B, h.weight, g)
	r.lightMass = B
	r.ratio = s.Let(units.Number, "traction.ratio", "ratio of the pulls at rest", "ρ_t = m_A/m_B", A, B)
	r.staticFactor = s.Let(units.Number, "traction.staticFactor", "static safety against slip", "K_s = m_B*(E - 1)*g/G", B, E, g, h.weight)
	r.limit = map[motion.Direction]calc.Term{
		motion.Forward: s.Let(units.Acceleration, "traction.loweringLimit", "deceleration at which the ropes slip, lowering",
			"a_sL = g*(E*m_B - m_A)/(E*(m_B + m_s) + m_A + m_s)", g, E, A, B, ms),
		motion.Raising: s.Let(units.Acceleration, "traction.raisingLimit", "deceleration at which the ropes slip, raising",
			"a_sR = g*(E*m_A - m_B)/(E*(m_A + m_s) + m_B + m_s)", g, E, A, B, ms),
	}
	share := h.m.Limits[limits.SlipShare].Term
	r.allowed = map[motion.Direction]calc.Term{
		motion.Forward: s.Let(units.Acceleration, "", "limit against slip, lowering", "a_L = x_s*a_sL", share, r.limit[motion.Forward]),
		motion.Raising: s.Let(units.Acceleration, "", "limit against slip, raising", "a_R = x_s*a_sR", share, r.limit[motion.Raising]),
	}
	for _, allowed := range r.allowed {
		allowed.Source = share.Source
	}
	return r
}

// limitAt works a slip limit again for another load, from its formula on the sheet.
func (r *ropes) limitAt(load float64, d motion.Direction) float64 {
	limit := r.limit[d]
	return limit.Formula.Evaluate(func(symbol string) float64 {
		if symbol == "m_A" {
			return r.lightMass.Value + load/units.Gravity
		}
		return limit.Operand(symbol).Value
	})
}

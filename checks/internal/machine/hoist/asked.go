package hoist

import (
	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema/units"
)

// addSettings writes the figures of the drive and the trips that codes bound.
func (h *hoist) addSettings(s calc.Section) {
	approach := h.approachSpeed()
	s.Offer("speed", h.speed)
	s.Offer("driveAcceleration", h.driveAcceleration())
	s.Offer("overspeedTrip", calc.In("k_o", "speed at the trip over the permitted speed", &h.spec.OverspeedTrip))
	s.Offer("approach.speed", approach)
	if s.Book.Asks("approach.speedShare") {
		V := calc.In("V", "speed permitted with persons", limits.BandSpeed(h.m.Installation, true))
		s.Let(units.Number, "approach.speedShare", "approach speed over the permitted speed", "x_a = v_a/V", approach, V)
	}
}

func (h *hoist) driveAcceleration() calc.Term {
	return calc.In("a_d", "drive's acceleration", &h.spec.DriveAcceleration)
}

func (h *hoist) addLinePull(b *brake.Brake, s calc.Section) {
	if s.Book.Asks("linePullFactor") {
		M := calc.As(b.Capacity.Torque, "M", b.Capacity.Torque.Title)
		pull := calc.In("P_r", "rated line pull", &h.spec.RatedLinePull)
		s.Let(units.Number, "linePullFactor", "factor on the rated line pull",
			"K_P = 2*M*n_u*i/(η*P_r*D_d)", M, b.Units, b.Ratio, b.Efficiency, pull, h.diameter)
	}
}

// addShares writes how near the ropes come to slipping, in the terms of several codes.
func (t *together) addShares() {
	r, s := t.hoist.ropes, t.section
	if r == nil {
		return
	}
	down, up := r.limit[motion.Forward], r.limit[motion.Raising]
	if down.Value <= 0 {
		down = calc.Undefined(units.Acceleration, down.Symbol, "the ropes slip at rest")
	}
	if s.Book.Asks("traction.driveShare") {
		s.Let(units.Number, "traction.driveShare", "drive's share of the slip limit",
			"x_d = a_d/min(a_sL, a_sR)", t.hoist.driveAcceleration(), down, up)
	}
	if s.Book.Asks("traction.brakingShare") {
		a1, a2 := calc.As(t.lowering, "a_1", t.lowering.Title), calc.As(t.upPeak, "a_2", t.upPeak.Title)
		s.Let(units.Number, "traction.brakingShare", "braking's share of the slip limit",
			"x_b = max(a_1/a_sL, a_2/a_sR)", a1, a2, down, up)
	}
	if s.Book.Asks("traction.cappedShare") {
		s.Let(units.Number, "traction.cappedShare", "ratio of the pulls over the greatest, with μ at most 0.25",
			"x_c = ρ_t/exp(min(μ, 0.25)*α)", r.ratio, r.μ, r.α)
	}
}

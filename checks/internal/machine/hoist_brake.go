package machine

import (
	"math"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A hoistBrake is one brake holding and stopping a hoist alone.
type hoistBrake struct {
	*brake.Brake
	hoist *hoist

	staticTorque, atDrum calc.Term
	downward             []ramp

	distance, dropLimit   calc.Term
	halfSpeed, leastSpeed calc.Term // nil without a least deceleration
	overwind              calc.Term
}

func (h *hoist) demand(b *brake.Brake) *hoistBrake {
	s := b.Section("Demand", "This brake must hold the load alone. The drive's losses help it.")
	static := s.Let(units.Torque, "staticTorque", "static torque", "M_s = M_d*η/(n_u*i)", h.full.torque, b.Efficiency, b.Units, b.Ratio)
	K := b.Limits[limits.HoldingFactor].Term
	b.Demand = brake.Demand{Section: s, Torque: s.Let(units.Torque, "requiredTorque", "required torque", "M_req = K*M_s", K, static)}
	b.Demand.Torque.Source = K.Source
	s.Let(units.Number, "holdingFactor", "holding factor", "K_a = M/M_s", b.Capacity.Torque, static)
	b.Demand.Power = s.Let(units.Power, "", "hoisting power", "P_h = G*v", h.full.weight, h.speed)
	return &hoistBrake{Brake: b, hoist: h, staticTorque: static}
}

func (hb *hoistBrake) leastDeceleration() limits.Limit { return hb.Limits[limits.MinDeceleration] }

// lower works the stop of the full load on its way down.
func (hb *hoistBrake) lower() *travel {
	h, b := hb.hoist, hb.Brake
	s := b.Section("The stop, lowering", "This brake acts alone. The load speeds up through the dead time; then the torque rises as 1 − exp(−t/τ). "+
		"J·dω/dt is the load's torque less the brake's, and is integrated in closed form.")
	hb.atDrum = atMachine(s, b, b.Capacity.Torque, "M_b", "braking torque at the drum", "")
	hb.downward = stages(s, b, hb.atDrum, false, "")
	p := h.spin(h.full, lowering, h.ω, hb.downward).stop(s, "stop.time", "stopping time", "b")
	hb.distance = p.distance(s, "stop.distance", "stopping distance", h.arm)
	mean := s.Let(units.Acceleration, "stop.deceleration", "mean deceleration", "a_m = v/t_b", h.speed, p.time)
	p.give(s, b, s.Let(units.Energy, "stop.energy", "energy for each unit", "E = η*(J*ω_0^2/2 + M_d*s_b/r)/n_u",
		b.Efficiency, h.full.inertia, h.ω, h.full.torque, hb.distance, h.arm, b.Units))
	b.Stop.Slower = []rule.Knob{rule.Lower(&h.spec.Speed), rule.Lower(&b.Spec.DeadTime)}

	if descent := &h.Installation.Duty.Descent; descent.Value > 0 {
		b.Stop.DescentTime = s.Let(units.Time, "", "time of the descent", "t_H = H/v", calc.In("H", "descent", descent), h.speed)
		b.Stop.DescentPower = s.Let(units.Power, "", "power of the descent for each unit", "P_H = M_s*i*ω_0", hb.staticTorque, b.Ratio, h.ω)
	}
	if h.Installation.Machine.Kind.Typed != schema.KindMineHoist && hb.Limits[limits.MaxStopDistance].Term == nil {
		hb.dropLimit = s.Let(units.Distance, "", "two seconds' travel", "s_2 = v*t_2", h.speed, calc.Constant(units.Time, "t_2", "two seconds", 2))
	}
	if hb.leastDeceleration().Term != nil {
		hb.lowerSlowly(s)
	}
	if s.Book.Illustrated && p.time.Known() {
		s.Figures = hb.figures(s.Aside(), p)
	}
	return &travel{brake: b.Spec.Name, limits: b.Limits, deceleration: mean, distance: hb.distance, harder: harder(b)}
}

func (hb *hoistBrake) lowerSlowly(s calc.Section) {
	h, least := hb.hoist, hb.leastDeceleration().Term
	ω := s.Let(units.RotationalSpeed, "", "half the drum speed", "ω_h = ω_0/2", h.ω)
	p := h.spin(h.full, lowering, ω, hb.downward).stop(s, "", "stopping time from half speed", "h")
	hb.halfSpeed = s.Let(units.Acceleration, "stop.halfSpeedDeceleration", "mean deceleration from half speed", "a_h = v/(2*t_h)", h.speed, p.time)

	// A stop from v in the time v/a is a stop from rest against a load heavier by J·a/r.
	heavier := h.full
	heavier.torque = calc.Constant(units.Torque, "", "", h.full.torque.Value+h.full.inertia.Value*least.Value/h.arm.Value)
	hb.leastSpeed = s.Found(units.Speed, "stop.leastSpeed", "least speed that meets the deceleration", "v_min", func() float64 {
		return least.Value * h.spin(heavier, lowering, calc.Constant(units.RotationalSpeed, "", "", 0), hb.downward).standstill()
	}, p.time, least)
	hb.leastSpeed.Note = "The speed whose stopping time, by the same equation, is v_min/a_min."
	if math.IsInf(hb.leastSpeed.Value, 1) {
		hb.leastSpeed.Undefined = "no initial speed meets the least deceleration"
	}
}

func (hb *hoistBrake) upward(s calc.Section) []ramp {
	c := hb.Capacity
	if c.ReverseTorque != c.Torque {
		return stages(s, hb.Brake, atMachine(s, hb.Brake, c.ReverseTorque, "M_up", "raising torque at the drum", ""), true, "")
	}
	if c.Control.Mode == schema.ModeTimed {
		return hb.downward
	}
	return stages(s, hb.Brake, hb.atDrum, true, "")
}

// approach finds the longest stop from the approach speed, either way and with either load.
func (hb *hoistBrake) approach() {
	h := hb.hoist
	s := hb.Section("Overwind", "This brake alone stops the hoist from the approach speed. The longest stop, either way, must fit the clearance.")
	ω := s.Let(units.RotationalSpeed, "", "drum speed at the approach", "ω_a = v_a/r", calc.In("v_a", "approach speed", &h.spec.Approach.Speed), h.arm)
	if !h.spec.Approach.Given() {
		hb.overwind = s.Let(units.Distance, "stop.overwindDistance", "", "s_ow = ω_a", ω, h.full.inertia)
		return
	}
	upward := hb.upward(s)
	var distances []calc.Term
	for _, l := range h.loadings {
		down := h.spin(l, lowering, ω, hb.downward).stop(s, "", "time, lowering"+l.words, "dn"+l.tag)
		distances = append(distances, down.distance(s, "", "distance, lowering"+l.words, h.arm))
		up := h.spin(l, raising, ω, upward).stop(s, "", "time, raising"+l.words, "up"+l.tag)
		distances = append(distances, up.distance(s, "", "distance, raising"+l.words, h.arm))
	}
	hb.overwind = greatest(s, "stop.overwindDistance", "longest stop from the approach", "s_ow", distances)
}

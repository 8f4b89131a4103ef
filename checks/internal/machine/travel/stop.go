package travel

import (
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// stop takes each brake's torque at the wheels.
func (t *travel) stop(atWheels []calc.Term) {
	s := t.m.Book.Section("", "The stop", "All brakes act together. After its dead time each torque rises as 1 − exp(−t/τ). "+
		"J·dω/dt is the load's torque less the brakes', and is integrated in closed form.")
	spin, own := t.spin, make([][]motion.Ramp, len(atWheels))
	for i, b := range t.m.Brakes {
		own[i] = b.Stages(s, atWheels[i], motion.Forward)
	}
	spin.Ramps = slices.Concat(own...)
	p := spin.Stop(s, "stop.time", "stopping time", "b")
	stopping := &machine.Stopping{
		Limits: t.m.Limits, Time: p.Time, Harder: machine.Harder(t.m.Brakes...), Softer: machine.Softer(t.m.Brakes...),
	}
	stopping.Distance = p.Distance(s, "stop.distance", "stopping distance", t.radius)
	stopping.Deceleration = spin.FullDeceleration(s, "stop.deceleration", "full deceleration", "a_b", t.radius)
	fastest := p.PeakSpeed(s)
	t.m.Reaches(fastest, "of the wheels")
	t.hardest(s, stopping)
	if s.Book.Illustrated && p.Time.Known() {
		s.Figures = motion.Figures(sheet.Axis{Label: "speed", Kind: units.Speed},
			sheet.Axis{Label: "torque at the wheels", Kind: units.Torque}, p.Trace("braking", t.radius.Value))
	}
	for i, b := range t.m.Brakes {
		stop := b.NewStop(schema.RoleService, "Share of the stop", "")
		p.Give(stop, own[i], fastest, " + F_d*s_b", t.driving, stopping.Distance)
		stop.Slower = []rule.Knob{rule.Lower(&t.spec.Speed)}
	}
	t.m.Judge(stopping)
}

// hardest finds what the upper torque does: the force on the rail, and the quickest stop.
func (t *travel) hardest(s calc.Section, stopping *machine.Stopping) {
	deceleration, quickest := stopping.Deceleration, stopping.Time
	hasStronger := func(b motion.Marked) bool {
		return b.Capacity.Directional() || b.Capacity.UpperTorque != b.Capacity.Torque
	}
	if slices.ContainsFunc(t.m.Brakes, hasStronger) {
		spin := t.spin
		for _, b := range t.m.Brakes {
			torque := b.AtMachine(s, b.Capacity.Strongest(s), "M_h", "greatest torque at the wheels")
			spin.Ramps = append(spin.Ramps, b.Stages(s, torque, motion.Forward)...)
		}
		deceleration = spin.FullDeceleration(s, "", "deceleration at the upper torque", "a_u", t.radius)
		if t.m.Limits[limits.MinStopTime].Term != nil {
			quickest = spin.Stop(s, "", "time of the quickest stop", "q").Time
		}
	}
	t.rail = s.Let(units.Force, "railForce", "force on the rail",
		"F_r = max(F_p, m*"+deceleration.Symbol+" + F_d)", t.parked, t.mass, deceleration, t.driving)
	stopping.Quickest = quickest
	t.m.Judge(&machine.Peak{Limits: t.m.Limits, Deceleration: deceleration, Softer: stopping.Softer})
}

package hoist

import (
	"math"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/machine"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A lowering is one brake's stop of the load on its way down.
type lowering struct {
	*machine.Stopping
	*alone
	spin  motion.Spin
	speed calc.Term // the load's, at the trip

	dropLimit             calc.Term // nil where another limit holds
	halfSpeed, leastSpeed calc.Term // nil without a least deceleration
}

// BrakeName returns the brake's name.
func (l *lowering) BrakeName() string { return l.Spec.Name }

func loweringInWords(role string) (title, intro string) {
	const rise = "The load speeds up through the dead time; then the torque rises as 1 − exp(−t/τ)."
	if role == schema.RoleEmergency {
		return "The emergency stop", "The drive has parted, so no motor holds the load back, and this brake is tripped by overspeed. " +
			"It acts alone, once, from cold. " + rise
	}
	return "The stop, lowering", "This brake acts alone. " + rise +
		" J·dω/dt is the load's torque less the brake's, and is integrated in closed form."
}

// lower works the brake's stop in a role. For an emergency stop it returns the peak deceleration.
func (a *alone) lower(role string) (peak calc.Term) {
	title, intro := loweringInWords(role)
	stop := a.NewStop(role, title, intro)
	h, s := a.hoist, stop.Section
	l := &lowering{alone: a, speed: h.speed, spin: h.spin(motion.Forward, h.ω, downward(s, a.Marked))}
	if !stop.Repeats() {
		l.speed = machine.Tripped(stop, h.speed, "v_e")
		l.spin.Train = h.train.Parted()
		l.spin.Speed = s.Let(units.RotationalSpeed, "", "drum speed at the overspeed trip", "ω_e = v_e/r", l.speed, h.arm)
	}
	p := l.spin.Stop(s, "stop.time", "stopping time", "b")
	l.Stopping = &machine.Stopping{Stop: stop, Limits: a.Limits, Time: p.Time, Harder: machine.Harder(a.Marked)}
	l.Distance = p.Distance(s, "stop.distance", "stopping distance", h.arm)
	l.Deceleration = s.Let(units.Acceleration, "stop.deceleration", "mean deceleration", "a_m = "+l.speed.Symbol+"/t_b", l.speed, p.Time)
	fastest := p.PeakSpeed(s)
	p.Give(stop, l.spin.Ramps, fastest, " + M_d*s_b/r", l.Distance, h.arm)
	l.addCourse(p, fastest)
	stop.Slower = []rule.Knob{rule.Lower(&h.spec.Speed), rule.Lower(&a.Spec.DeadTime)}
	if stop.Repeats() {
		l.descend()
		h.m.Reaches(fastest, "on brake "+a.Spec.Name)
	} else {
		peak = l.hardest(p)
		h.m.Reaches(l.spin.Speed, "as the drive parts, before brake "+a.Spec.Name+" acts")
	}
	l.addLimits(s)
	if s.Book.Illustrated && p.Time.Known() {
		s.Figures = l.figures(s.Aside(), p)
	}
	h.m.Judge(l, l.Stopping)
	return peak
}

func (l *lowering) descend() {
	h, s := l.hoist, l.Stop.Section
	descent := &l.Installation.Duty.Descent
	l.Book.Assume(descent.Field)
	if descent.Value > 0 {
		l.Stop.SetDescentTime(h.speed)
		l.Stop.DescentPower = s.Let(units.Power, "", "power of the descent for each unit", "P_H = M_s*i*ω_0", l.static, l.Ratio, h.ω)
	}
}

// hardest writes the peak deceleration of this stop at the upper torque.
func (l *lowering) hardest(p motion.Stopped) calc.Term {
	s, hard := l.Stop.Section, l.spin
	if c := l.Capacity; c.UpperTorque != c.Torque {
		hard.Ramps = l.Stages(s, l.AtMachine(s, c.UpperTorque, "M_h", "greatest torque at the drum"), motion.Forward)
		p = hard.Stop(s, "", "time of the hardest stop", "u")
	}
	peak := p.PeakDeceleration(s, "stop.peakDeceleration", "peak deceleration", l.hoist.arm)
	return calc.As(peak, "a_e", "peak deceleration of the emergency stop")
}

func (l *lowering) addLimits(s calc.Section) {
	h, set, v := l.hoist, l.Brake.Limits, l.speed.Symbol
	if l.Installation.Machine.Kind.Typed != schema.KindMineHoist && set[limits.MaxStopDistance].Term == nil {
		t2 := calc.Constant(units.Time, "t_2", "two seconds", 2)
		l.dropLimit = s.Let(units.Distance, "", "two seconds' travel", "s_2 = "+v+"*t_2", l.speed, t2)
	}
	least := set[limits.MinDeceleration].Term
	if least == nil {
		return
	}
	slow := l.spin
	slow.Speed = s.Let(units.RotationalSpeed, "", "half the drum speed", "ω_h = "+l.spin.Speed.Symbol+"/2", l.spin.Speed)
	p := slow.Stop(s, "", "stopping time from half speed", "h")
	l.halfSpeed = s.Let(units.Acceleration, "stop.halfSpeedDeceleration", "mean deceleration from half speed",
		"a_h = "+v+"/(2*t_h)", l.speed, p.Time)
	l.leastSpeed = s.Found(units.Speed, "stop.leastSpeed", "least speed that meets the deceleration", "v_min", func() float64 {
		return least.Value * l.spin.TimeAtMean(least.Value/h.arm.Value)
	}, p.Time, least)
	l.leastSpeed.Note = "The speed whose stopping time, by the same equation, is v_min/a_min."
	if math.IsInf(l.leastSpeed.Value, 1) {
		l.leastSpeed.Undefined = "no initial speed meets the least deceleration"
	}
}

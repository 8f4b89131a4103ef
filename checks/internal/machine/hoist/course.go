package hoist

import (
	"math"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema/units"
)

// addCourse writes the stop as mining codes measure it. fastest is the drum's peak speed.
func (l *lowering) addCourse(p motion.Stopped, fastest calc.Term) {
	h, s := l.hoist, l.Stop.Section
	falls := fastest.Operand("t_p")
	if falls == nil { // the stop has no value
		falls = calc.As(p.Time, "t_p", "")
	}
	s.Offer("stop.delay", calc.As(falls, "t_p", "time until the speed starts to fall"))
	if s.Book.Asks("stop.fallingDeceleration") {
		s.Let(units.Acceleration, "stop.fallingDeceleration", "mean deceleration while the speed falls",
			"a_f = r*"+fastest.Symbol+"/(t_b - t_p)", h.arm, fastest, p.Time, falls)
	}
	if trip := &h.spec.BackupTrip; s.Book.Asks("backupTrip.share") {
		delay := calc.In("t_B", "back-up trip's delay", &trip.Delay)
		room := calc.In("s_B", "distance to the arresting guides", &trip.Distance)
		v := s.Let(units.Speed, "", "speed at the back-up trip", "v_B = 1.15*v", h.speed)
		s.Let(units.Number, "backupTrip.share", "stop after the back-up trip over the room for it",
			"x_B = v_B*(v_B/(2*a_m) + t_B)/s_B", v, l.Deceleration, delay, room)
	}
	if s.Book.Asks("stop.leastFallingDeceleration") {
		l.scan(units.Acceleration, "stop.leastFallingDeceleration", "least mean deceleration while the speed falls",
			"a_fL", l.Capacity.Torque, func(c motion.Course) float64 { return -c.Falling * h.arm.Value })
	}
	if s.Book.Asks("stop.windowPeak") {
		l.scan(units.Acceleration, "stop.windowPeak", "peak deceleration within the window",
			"a_w", l.Capacity.UpperTorque, func(c motion.Course) float64 { return c.Peak * h.arm.Value })
	}
	if s.Book.Asks("stop.windowSpread") {
		l.scan(units.Number, "stop.windowSpread", "departure from the mean within the window",
			"x_w", l.Capacity.Torque, func(c motion.Course) float64 { return c.Spread })
	}
}

// scan writes the highest measure of the stop, either way and over the loads, without its sign. So a negated measure gives the least.
func (l *lowering) scan(kind units.Kind, name, title, symbol string, torque calc.Term, measure func(motion.Course) float64) {
	const steps, settling, mostOverrun = 32, 1.0, 2.0 // Czech Decree 415/2003 §22(7) and §2(w)
	h, aside := l.hoist, l.Stop.Section.Aside()
	full := l.AtMachine(aside, torque, "M_b", "braking torque at the drum")
	down, up := l.spin, l.spin
	down.Ramps = l.Stages(aside, full, motion.Forward)
	up.Direction, up.Ramps = motion.Raising, l.Stages(aside, full, motion.Raising)
	if l.Capacity.Directional() {
		up.Ramps = upward(aside, l.Marked)
	}
	operands := append(motion.Terms(slices.Concat(down.Ramps, up.Ramps)), l.Time, h.arm)
	G := h.weight.Value
	lightest := 1e-6 * G
	if q := &h.spec.MinLoad; q.Given() {
		operands = append(operands, calc.In("G_0", "lightest load", q))
		lightest = min(max(lightest, q.Value), G)
	}
	overrun := 0.0
	if q := &h.spec.Approach.Speed; q.Given() {
		operands = append(operands, h.approachSpeed())
		overrun = min(q.Value, mostOverrun)
	}
	worst := l.Stop.Section.Found(kind, name, title, symbol, func() float64 {
		most := math.Inf(-1)
		for i := range steps + 1 {
			ΔG := (lightest - G) * float64(i) / steps
			for _, p := range []motion.Spin{down, up} {
				course := p.Course(ΔG/G*h.torque.Value, h.inertiaOf(ΔG), l.DeadTime.Value+settling, overrun/h.arm.Value)
				most = max(most, measure(course))
			}
		}
		return math.Abs(most)
	}, operands...)
	worst.Note = "The worst of the same stop lowering and raising, at 33 loads from the lightest to the full one. " +
		"The window runs from 1 s after the dead time down to the overrun speed."
}

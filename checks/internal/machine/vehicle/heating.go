package vehicle

import (
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// A heating is a test of fade under Regulation (EU) 2015/68, Annex II: the brakes are heated, and then make the cold test again.
type heating struct {
	cold    test
	prefix  string
	section calc.Section
	trial   brake.Trial // with the energy of all the brakes
}

// addHeating writes the tests that follow the cold one. A catalogue brake has no model of its heat, and so leaves them out.
func (t test) addHeating() {
	book := t.machine.Book
	if book.Varied != 0 || slices.ContainsFunc(t.wheels, func(w *wheel) bool { return w.Heater == nil }) {
		return
	}
	if book.Asks("typeI.") {
		h := t.typeI()
		hot := h.stopHot(t.controlShare(h.section))
		cold := calc.As(t.mean, "a_0", "mean deceleration when cold")
		h.section.Let(units.Number, "retained", "hot result over the cold", "x_h = a_m/a_0", hot, cold)
	}
	if book.Asks("typeII.") {
		t.typeII().stopHot(calc.Constant(units.Number, "k_c", "share of the control force", 1))
	}
}

func (t test) newHeating(prefix, title, intro string) *heating {
	intro += " The brakes share the energy as they do the force. The hot stop starts from the peak bulk temperature, " +
		"and each lining has its least friction."
	return &heating{cold: t, prefix: prefix, section: t.machine.Book.Section("", title, intro).Prefixed(prefix)}
}

func (t test) typeI() *heating {
	h := t.newHeating("typeI.", "The Type-I test",
		"The vehicle brakes 20 times, once a minute, at 3 m/s² from 0.8 of its design speed to half of that.")
	s := h.section
	a := calc.Constant(units.Acceleration, "a_t", "deceleration", 3)
	energy := s.Let(units.Energy, "", "energy of one application",
		"E_t = "+t.inertial.Symbol+"*((0.8*v)^2 - (0.4*v)^2)/2", t.inertial, t.speed)
	time := s.Let(units.Time, "", "time of one application", "t_t = 0.4*v/a_t", t.speed, a)
	h.trial = brake.Trial{
		Energy: energy, Time: time, Ending: 0.5,
		Cycles:   calc.Constant(units.Count, "N_c", "applications", 20),
		Interval: calc.Constant(units.Time, "t_i", "interval", 60),
	}
	return h
}

func (t test) typeII() *heating {
	h := t.newHeating("typeII.", "The Type-II test", "The vehicle descends 6 % for 6 km at 30 km/h.")
	s := h.section
	length := calc.Constant(units.Distance, "s_t", "length of the descent", 6000)
	speed := kmPerHour("speed of the descent", 30)
	pull := s.Let(units.Force, "", "pull of the gradient", "F_g = m*g*sin(atan(0.06))", t.m, calc.Gravity)
	retarder := calc.In("F_R", "retarder's force", &t.spec.RetarderForce)
	if !t.spec.RetarderForce.Given() {
		retarder = calc.Constant(units.Force, "F_R", "retarder's force", 0)
		s.Book.Doubt(h.prefix, "no engine braking is counted, for lack of "+t.spec.RetarderForce.Path)
	}
	energy := s.Let(units.Energy, "", "energy of the descent", "E_t = (F_g - min(F_g, F_R))*s_t", pull, retarder, length)
	time := s.Let(units.Time, "", "time of the descent", "t_t = s_t/v", length, speed)
	h.trial = brake.Trial{Energy: energy, Time: time, Ending: 1}
	return h
}

// controlShare writes the least share of the full control force that gives the cold result.
// It is below 1 where the tyres limit every braked axle.
func (t test) controlShare(s calc.Section) calc.Term {
	k := s.Found(units.Number, "", "share of the control force used cold", "k_c", func() (share float64) {
		const risen = 1e9
		for _, w := range t.wheels {
			share = max(share, t.grip(w.front, risen))
		}
		return share
	}, t.deceleration)
	k.Note = "The greater, among the braked axles, of the force that the tyres pass over that of the brakes."
	return k
}

// stopHot heats each brake, stops the vehicle on a share of the control force, and returns the mean deceleration.
func (h *heating) stopHot(control calc.Term) calc.Term {
	hot := map[*wheel]calc.Term{}
	for _, w := range h.cold.wheels {
		hot[w] = h.heat(w, control)
	}
	h.section = h.section.Book.Section("", h.section.Title+": the hot stop", "").Prefixed(h.prefix)
	return h.cold.system.test(h.section, func(w *wheel) calc.Term { return hot[w] }).mean
}

// heat returns a brake's force at the tyres in the hot stop.
func (h *heating) heat(w *wheel, control calc.Term) calc.Term {
	s, cold := w.Section(h.section.Title, "").Prefixed(h.prefix), h.cold
	if !w.Spec.Cooling.Given() {
		s.Book.Doubt(h.prefix, "no cooling is counted, for lack of "+w.Spec.Cooling.Path)
	}
	all := forces(cold.wheels, stopping)
	share := s.Let(units.Number, "", "share of the energy for each unit",
		"x_E = "+w.force.Symbol+"/"+total(all)+"*η/n_u", append(all, w.Efficiency, w.Units)...)
	trial := h.trial
	trial.Energy = s.Let(units.Energy, "", "energy of the heating for each unit", "E_1 = x_E*E_t", share, trial.Energy)
	energy := s.Let(units.Energy, "", "energy of the hot stop for each unit",
		"E_2 = x_E*"+cold.inertial.Symbol+"*v^2/2", share, cold.inertial, cold.speed)
	time := s.Let(units.Time, "", "time of that stop at its full deceleration", "t_2 = v/a_b", cold.speed, cold.deceleration)
	surface, bulk := w.Heater.Heat(trial)
	single, _ := w.Heater.Heat(brake.Trial{Energy: energy, Time: time})
	solved := func(symbol, title string, t calc.Term) calc.Term {
		t = s.Found(t.Kind, "", title, symbol, func() float64 { return t.Value }, t)
		t.Note = "From the numerical solution of this brake's heat."
		return t
	}
	ambient := calc.In("T_a", "ambient temperature", &w.Installation.Duty.Ambient)
	limit := calc.In("T_lim", "lining's limit", &w.Spec.Lining.MaxTemperature)
	Th := solved("T_h", "peak surface temperature of the heating", surface)
	Tb := solved("T_b", "peak bulk temperature of the heating", bulk)
	Tc := solved("T_c", "peak surface temperature of the stop from cold", single)
	peak := s.Let(units.Temperature, "surfaceTemperature", "peak surface temperature",
		"T_s = max(T_h, T_b + (T_c - T_a))", Th, Tb, Tc, ambient)
	s.Let(units.Number, "heatShare", "rise in the heating over the lining's limit", "x_T = (T_h - T_a)/(T_lim - T_a)", Th, ambient, limit)
	full := w.atTyres(s, w.Heater.Faded(s, peak), "F_x", "force at the tyres when hot")
	return s.Let(units.Force, "", w.Titled("force in the hot stop"), "F_h"+w.Mark+" = k_c*"+full.Symbol, control, full)
}

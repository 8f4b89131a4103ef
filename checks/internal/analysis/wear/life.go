package wear

import (
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema/units"
)

// A lasting kind states the friction work of its life, and the inputs that add to it.
type lasting interface {
	Life() (calc.Term, []rule.Knob)
}

// An uneven kind has some linings that do more of the work than others.
type uneven interface {
	// Evenness writes the mean work on a lining over the greatest. It returns nil if all do the same.
	Evenness(calc.Section, *brake.Stop) calc.Term
}

// A tapered kind presses one end of its lining several times as hard as the other.
type tapered interface {
	Taper(calc.Section) calc.Term
}

func (m *Model) addLife(s calc.Section, stop *brake.Stop) {
	work := stop.CycleEnergy
	if work.Value == 0 {
		work = calc.Undefined(units.Energy, work.Symbol, "the machine stops before the brake does any work")
	}
	life, longer := m.lifeWork(s, stop)
	stops := s.Let(units.Number, "wear.stops", "life in stops", "N_w = E_life/E_c", life, work)
	stops.Note = "Every stop is taken to be as hard as this one."
	if !stop.Repeats() {
		return
	}
	interval := calc.In("t_i", "interval", &m.Installation.Duty.Interval)
	s.Let(units.ServiceTime, "wear.time", "life at this duty", "t_w = N_w*t_i", stops, interval)
	if kind, ok := m.Kind.(tapered); ok && stops.Known() {
		stops = s.Let(units.Number, "wear.tightEndStops", "life of the tight end, in stops", "N_t = k_t*N_w", kind.Taper(s), stops)
		s.Let(units.ServiceTime, "wear.tightEndTime", "life of the tight end at this duty", "t_t = N_t*t_i", stops, interval)
	}
	m.stops, m.longer = stops, slices.Concat(longer, stop.Slower)
}

// lifeWork writes the friction work that one unit can do before it must be readjusted, and returns the inputs that add to it.
func (m *Model) lifeWork(s calc.Section, stop *brake.Stop) (work calc.Term, longer []rule.Knob) {
	if kind, ok := m.Kind.(lasting); ok {
		return kind.Life()
	}
	lining := &m.Spec.Lining
	rate := calc.In("k_w", "wear rate", &lining.WearRate)
	if !calc.Known(rate, m.allowance) {
		s = s.Aside()
	}
	face := m.Kind.(brake.Lined).Surface(s)
	formula, operands := "E_life = w*A_l/(ξ*k_w)", []calc.Term{m.allowance, rate, face.LiningArea, face.Share}
	if kind, ok := m.Kind.(uneven); ok {
		if evenness := kind.Evenness(s, stop); evenness != nil {
			formula, operands = "E_life = k_e*w*A_l/(ξ*k_w)", append(operands, evenness)
		}
	}
	work = s.Let(units.Energy, "", "friction work that uses up the allowance", formula, operands...)
	return work, slices.Concat(m.Capacity.Gentler, []rule.Knob{{Input: &lining.WearRate, Bought: "material"}})
}

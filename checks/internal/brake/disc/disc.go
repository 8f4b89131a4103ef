// Package disc models a disc brake of spring-applied modules, after Volchenko et al.
package disc

import (
	"slices"
	"strings"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Model is a disc brake.
type Model struct {
	*brake.Brake
	spec *schema.Disc

	pad                                       pad
	pairs, firstPairs, totalForce, pairTorque calc.Term
	forces, stiffnesses                       spread

	requiredPairs, requiredFirst            calc.Term
	requiredByTorque, requiredFirstByTorque calc.Term
}

const sensesDirection = " That rests on the controls sensing the direction of travel, which is not verified here."

var controlInWords = map[string]string{
	schema.ModeTimed: " Under timed control the first stage acts on a trip, and the other pairs follow after the delay, either way.",
	schema.ModeSelective: " Under selective control all pairs act when lowering, " +
		"and only the first stage when raising, until standstill." + sensesDirection,
	schema.ModeCoasting: " Under coasting control all pairs act when lowering, and none when raising, until standstill." + sensesDirection,
}

// New works out a disc brake's capacity.
func New(b *brake.Brake) brake.Kind {
	spec := b.Spec.Disc
	m := &Model{Brake: b, spec: spec, pairs: calc.In("n", "pair count", &spec.Pairs)}
	s := b.Section("Torque of the disc brake", "Each module presses one pad on the disc, and each pad is one friction pair."+
		controlInWords[spec.Control.Mode.Typed])
	s.Source = "Disc brakes: Volchenko, Voznyi, Stadnyk and Vytvytskyi, " +
		"on vehicle disc brakes as dynamic models for the brakes of hoisting machines."
	c := &b.Capacity
	m.pad = newPad(s, spec)
	c.Radius, c.Flat = m.pad.radius, true

	greatest := calc.In("N", "force on each pad", &spec.Force)
	if spec.Modules == nil {
		m.totalForce = s.Let(units.Force, "", "force on all pads", "ΣN = n*N", m.pairs, greatest)
		c.Stronger = []rule.Knob{rule.Raise(&spec.Pairs).InPairs().Size(), rule.Raise(&spec.Force)}
		c.Spring = brake.Spring{Force: greatest, Stiffness: calc.In("c_s", "stiffness of a module", &spec.Stiffness), Travel: "1"}
	} else {
		m.addModules(s)
		m.totalForce, greatest = m.forces.sum, m.forces.greatest
		c.Stronger = []rule.Knob{rule.Raise(m.pad.outward)}
		c.Spring = brake.Spring{Force: m.forces.sum, Stiffness: m.stiffnesses.sum, Travel: "1"}
	}
	c.SetTorque(m.TorqueAt(s, b.Friction))
	m.pairTorque = s.Let(units.Torque, "pairTorque", "torque of one pair", "M_p = M/n", c.Torque, m.pairs)
	c.Pressure = m.pad.peakPressure(s, greatest)
	c.Gentler = slices.Concat(m.pad.larger, []rule.Knob{rule.Lower(&spec.Force)})

	c.Control.Mode = spec.Control.Mode.Typed
	m.firstPairs = m.pairs
	if spec.Control.Staged() {
		m.firstPairs = calc.In("n_I", "first-stage pair count", &spec.Control.FirstStagePairs)
		c.Control.FirstShare = s.Let(units.Number, "", "first stage's share of the torque", "x_I = n_I/n", m.firstPairs, m.pairs)
		c.Control.Delay = calc.In("t_d", "delay of the second stage", &spec.Control.Delay)
	}
	return m
}

// TorqueAt works the torque at a friction.
func (m *Model) TorqueAt(s calc.Section, f calc.Term) calc.Term {
	return s.Let(units.Torque, "torque", "torque", "M = "+f.Symbol+"*R*ΣN", f, m.Capacity.Radius, m.totalForce)
}

// Size finds the pairs needed.
func (m *Model) Size(s calc.Section) {
	byTorque := s.Let(units.Number, "pairsByTorque", "pairs needed for the torque", "n_M = M_req/M_p", m.Demand.Torque, m.pairTorque)
	needed := byTorque
	if m.Demand.Power != nil {
		ref := &m.spec.Reference
		G := calc.In("G_ref", "load on the reference axle", &ref.AxleLoad)
		v := calc.In("v_ref", "speed of the reference vehicle", &ref.Speed)
		byPower := s.Let(units.Number, "pairsByPower", "pairs needed for the power",
			"n_P = P_h/(G_ref*v_ref*n_u)", m.Demand.Power, G, v, m.Units)
		m.Book.Assume(ref.Field)
		if ref.Given() {
			needed = s.Let(units.Number, "", "pairs needed", "n_x = max(n_M, n_P)", byTorque, byPower)
		}
	}
	m.requiredPairs, m.requiredFirst = m.roundUp(s, needed)
	m.requiredByTorque, m.requiredFirstByTorque = m.roundUp(s.Aside(), byTorque)
}

// roundUp always rounds up. The paper's table rounds 32 of its counts down, which leaves the brake short.
func (m *Model) roundUp(s calc.Section, needed calc.Term) (all, first calc.Term) {
	all = s.Let(units.Count, "requiredPairs", "required pair count", "n_req = 2*ceil("+needed.Symbol+"/2)", needed)
	first = s.Let(units.Count, "requiredFirstStagePairs", "required first-stage count",
		"n_Ireq = 2*ceil(k_I*"+needed.Symbol+"/2)", m.Limits[limits.FirstStageShare].Term, needed)
	return all, first
}

// Endure finds the work that each pad does.
func (m *Model) Endure(stop *brake.Stop) []rule.Subject {
	const first, second = "stop.firstStagePadEnergy", "stop.secondStagePadEnergy"
	s, E, late := stop.Section, stop.Energy, stop.SecondStageEnergy
	if late == nil {
		each := s.Let(units.Energy, first, "energy for each pad", "E_p = E/n", E, m.pairs)
		if m.firstPairs.Value < m.pairs.Value {
			same := s.Let(units.Energy, second, "energy for each second-stage pad", "E_pII = E_p", each)
			same.Note = "Both stages act at once in this stop."
		}
		return nil
	}
	s.Let(units.Energy, first, "energy for each first-stage pad", "E_pI = (E - E_II)/n_I", E, late, m.firstPairs)
	s.Let(units.Energy, second, "energy for each second-stage pad", "E_pII = E_II/(n - n_I)", late, m.pairs, m.firstPairs)
	return nil
}

// Evenness writes the mean work on a pad over that of the hardest worked: one of the first stage, with the strongest spring.
func (m *Model) Evenness(s calc.Section, stop *brake.Stop) calc.Term {
	var factors []string
	operands := []calc.Term{stop.CycleEnergy, stop.Energy, m.pairs, m.firstPairs}
	if late := stop.SecondStageEnergy; late != nil {
		factors = append(factors, "E_c/(E_c - E + (E - E_II)*n/n_I)")
		operands = append(operands, late)
	}
	if m.spec.Modules != nil {
		factors = append(factors, "N_m/N_max")
		operands = append(operands, m.forces.mean, m.forces.greatest)
	}
	if factors == nil {
		return nil
	}
	return s.Let(units.Number, "", "mean work on a pad over the greatest", "k_e = "+strings.Join(factors, "*"), operands...)
}

// Surface describes one face of the disc.
func (m *Model) Surface(s calc.Section) brake.Surface {
	return brake.Surface{
		Form:       brake.Disc,
		Share:      calc.Constant(units.Number, "ξ", "share of the power on one face", 0.5),
		SweptArea:  s.Let(units.Area, "", "swept area of one face", "A = 2*π*R*w", m.Capacity.Radius, m.pad.width),
		LiningArea: s.Let(units.Area, "", "lining area on one face", "A_l = n/2*A_p", m.pairs, m.pad.area),
	}
}

package machine

import (
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// addCounts writes the counts of brakes that codes ask for. A case with a brake out of action has none.
func (m *Machine) addCounts() {
	if !m.Book.Asks("brakes.") || m.Installation.Depleted {
		return
	}
	s := m.Book.Section("", "The brakes fitted", "A holding brake is applied by spring or weight. A direct one has a speed ratio of 1.")
	direct := func(b *schema.Brake) bool { return !brake.Geared(b) }
	for _, c := range []struct {
		name, title, symbol string
		counts              func(*schema.Brake) bool
	}{
		{"brakes.count", "brakes", "n", func(*schema.Brake) bool { return true }},
		{"brakes.holding", "holding brakes", "n_h", (*schema.Brake).FailSafe},
		{"brakes.gearedHolding", "holding brakes on the drive", "n_g", func(b *schema.Brake) bool { return b.FailSafe() && !direct(b) }},
		{"brakes.direct", "direct brakes", "n_d", direct},
		{"brakes.directHolding", "direct holding brakes", "n_dh", func(b *schema.Brake) bool { return b.FailSafe() && direct(b) }},
		{"brakes.directRigid", "direct brakes other than bands", "n_r", func(b *schema.Brake) bool { return b.Band == nil && direct(b) }},
	} {
		if m.Book.Asks(c.name) {
			counted := slices.DeleteFunc(slices.Clone(m.Brakes), func(b motion.Marked) bool { return !c.counts(b.Spec) })
			s.Counted(c.name, "number of "+c.title, c.symbol, len(counted))
		}
	}
	if i := slices.IndexFunc(m.Brakes, func(b motion.Marked) bool { return b.Spec.Closing() == "" }); i >= 0 {
		why := "it needs " + m.Brakes[i].Spec.Applied.Path
		m.Book.Doubt("brakes.holding", why)
		m.Book.Doubt("brakes.directHolding", why)
	}
}

// addControl writes what codes ask of the way that a brake is worked.
func (m *Machine) addControl(b *brake.Brake) {
	if !m.Book.Asks("footForce") && !m.Book.Asks("handForce") && !m.Book.Asks("threeQuarterTime") {
		return
	}
	s := b.Section("The control", "")
	switch by := b.Spec.OperatedBy; {
	case by.Given():
		s.Offer(by.Typed+"Force", calc.In("F_c", "force on the control", &b.Spec.ControlForce))
	case !b.Spec.FailSafe() || m.Installation.Machine.Vehicle != nil:
		s.Offer("footForce", calc.Lacking(units.Force, "F_c", b.Spec.Field, "operatedBy"))
		s.Offer("handForce", calc.Lacking(units.Force, "F_c", b.Spec.Field, "operatedBy"))
	}
	if m.Book.Asks("threeQuarterTime") && b.Spec.Closing() != "hand" {
		s.Let(units.Time, "threeQuarterTime", "time to three quarters of the force",
			"t_75 = t_0 + τ*ln(4)", b.StatedDeadTime(), b.RiseTime)
	}
}

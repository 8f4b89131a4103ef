package shoe

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

type lever struct{ l, l1, a, c, η calc.Term }

func newLever(spec *schema.ShoeLever) lever {
	return lever{
		l:  calc.In("l", "lever length", &spec.Length),
		l1: calc.In("l_1", "height of the shoe's pivot", &spec.ShoePivot),
		a:  calc.In("a", "tie rod's arm", &spec.RodArm),
		c:  calc.In("c", "spring's arm", &spec.SpringArm),
		η:  calc.In("η_l", "lever efficiency", &spec.Efficiency),
	}
}

func (m *Model) addShoeForce(s calc.Section) {
	spring, v := &m.spec.Spring, m.lever
	m.stiffness = calc.In("c_s", "spring stiffness", &spring.Stiffness)
	m.freeLength = calc.In("L_0", "spring's free length", &spring.FreeLength)
	m.closedLength = calc.In("L", "spring's set length", &spring.SetLength)
	if spring.SetLength.Given() {
		m.springForce = s.Let(units.Force, "springForce", "spring force", "P = c_s*(L_0 - L)", m.stiffness, m.freeLength, m.closedLength)
	} else {
		m.springForce = s.Take("springForce", calc.In("P", "spring force", &spring.Force))
	}
	if spring.Given() {
		m.shoeForce = s.Let(units.Force, "shoeForce", "force on each shoe",
			"N = P*l*c*η_l/(l_1*a)", m.springForce, v.l, v.c, v.η, v.l1, v.a)
	} else {
		m.shoeForce = s.Take("shoeForce", calc.In("N", "force on each shoe", &m.spec.ShoeForce))
	}
	m.Capacity.Stronger = []rule.Knob{
		rule.Raise(&spring.Force).Size(), rule.Lower(&spring.SetLength).Size(), rule.Raise(&m.spec.ShoeForce).Size(),
	}
	if spring.SetLength.Given() {
		m.Capacity.Stronger = append(m.Capacity.Stronger, rule.Raise(&spring.Stiffness).Size())
	}
}

func (m *Model) sizeSpring(s calc.Section, requiredShoeForce calc.Term) {
	v := m.lever
	m.requiredSpringForce = s.Let(units.Force, "requiredSpringForce", "required spring force",
		"P_req = N_req*l_1*a/(l*c*η_l)", requiredShoeForce, v.l1, v.a, v.l, v.c, v.η)
	m.requiredSpringForce.Source = m.Demand.Torque.Source
	s.Let(units.Length, "requiredSetLength", "longest set length",
		"L_req = L_0 - P_req/c_s", m.freeLength, m.requiredSpringForce, m.stiffness)
}

func (m *Model) hasThruster() bool { return m.spec.Spring.Given() || m.spec.Thruster.Given() }

func (m *Model) sizeThruster(s calc.Section) {
	v, thruster := m.lever, &m.spec.Thruster
	arm := calc.In("b", "thruster's arm", &thruster.Arm)
	stroke := calc.In("h", "thruster's stroke", &thruster.Stroke)
	m.requiredStroke = s.Let(units.Length, "requiredThrusterStroke", "required thruster stroke",
		"h_req = 2*e*(l/l_1)*(b/a)", m.gap, v.l, v.l1, arm, v.a)
	m.usableStroke = s.Let(units.Length, "", "usable stroke", "h_u = 0.8*h", stroke)
	if allowance := &m.Spec.Lining.WearAllowance; allowance.Given() && !m.Spec.SelfAdjusting.On() {
		w := calc.In("w", "wear allowance", allowance)
		m.wornStroke = s.Let(units.Length, "wear.thrusterStroke", "thruster stroke required when worn",
			"h_w = 2*(e + w)*(l/l_1)*(b/a)", m.gap, w, v.l, v.l1, arm, v.a)
	}

	const name, title = "requiredThrusterForce", "required thruster force"
	m.openingLacks = rule.Lacked(m.Spec.Field, m.stiffness, m.gap)
	if m.openingLacks == "" {
		m.requiredThrusterForce = s.Let(units.Force, name, title,
			"F_req = (P + c_s*h_req*c/b)*c/(b*η_l)", m.springForce, m.stiffness, m.requiredStroke, v.c, arm, v.η)
		return
	}
	m.requiredThrusterForce = s.Let(units.Force, name, title, "F_req = P*c/(b*η_l)", m.springForce, v.c, arm, v.η)
	m.requiredThrusterForce.Note = "The spring's further compression on opening is left out."
}

func (m *Model) addSpringTravel(s calc.Section) {
	spring, v := &m.spec.Spring, m.lever
	if !spring.SetLength.Given() {
		m.closedLength = s.Let(units.Length, "", "spring's length with the brake closed",
			"L = L_0 - P/c_s", m.freeLength, m.springForce, m.stiffness)
	}
	m.openLength = s.Let(units.Length, "springOpenLength", "spring's length with the brake open",
		"L_o = L - 2*e*(l/l_1)*(c/a)", m.closedLength, m.gap, v.l, v.l1, v.c, v.a)
	if !spring.SolidLength.Given() {
		m.halfLength = s.Let(units.Length, "", "shortest length taken as safe", "L_h = L_0/2", m.freeLength)
	}
}

package wear

import (
	"fmt"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// addSpan asks for every rule to be judged with this brake worn.
func (m *Model) addSpan(loss calc.Term) {
	if m.Book.Wanted&calc.Wear == 0 || !m.torque.Known() {
		return
	}
	w := m.allowance.Input
	m.Book.Spans = append(m.Book.Spans, calc.Span{
		Range: calc.Wear, Input: w, Values: []float64{w.Value}, Terms: []calc.Term{loss},
		Words: func(wear float64) string {
			return fmt.Sprintf("%s of wear on brake %s", w.Unit.Format(wear, units.Figures), m.Spec.Name)
		},
	})
}

// letOut gives a brake its worn torques, where that is the state being evaluated.
func letOut(b *brake.Brake) {
	if b.Book.Varied&calc.Wear == 0 || !maySlacken(b) || b.Spec.Closing() == "" || b.Spec.SelfAdjusting.On() {
		return
	}
	c, w := &b.Capacity, allowanceOf(b)
	if !calc.Known(w, c.Spring.Stiffness, c.Spring.Force) {
		return
	}
	s := b.Section("Torque when worn", "The closing spring is let out by the wear allowance. The torque falls in proportion to its force.")
	F, loss := c.Spring.Force, lossRate(s, c.Spring)
	left := s.Let(units.Number, "", "share of the closing force that is left", "k_F = max(0, 1 - c_w*w/"+F.Symbol+")", loss, w, F)
	worn := map[calc.Term]calc.Term{} // torques that were one stay one
	for _, torque := range []*calc.Term{&c.Torque, &c.UpperTorque, &c.ReverseTorque} {
		M := *torque
		if worn[M] == nil {
			worn[M] = s.Let(units.Torque, M.Name, M.Title+" when worn", M.Symbol+" = k_F*M_new", left, calc.As(M, "M_new", M.Title))
			M.Name = ""
		}
		*torque = worn[M]
	}
	c.LetOut = true
}

package motion

import (
	"fmt"
	"strings"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Marked brake has a letter after the subscripts of its symbols, to tell them from other brakes' in one formula.
type Marked struct {
	*brake.Brake
	Mark string
}

// Mark gives each brake a letter, or an only brake none.
func Mark(brakes []*brake.Brake) []Marked {
	marked := make([]Marked, len(brakes))
	for i, b := range brakes {
		marked[i].Brake = b
		switch {
		case len(brakes) == 1:
		case i < 26:
			marked[i].Mark = string(rune('A' + i))
		default:
			marked[i].Mark = fmt.Sprint("Z", i)
		}
	}
	return marked
}

// Own returns one of the brake's terms with its mark.
func (b Marked) Own(t calc.Term) calc.Term {
	if b.Mark == "" {
		return t
	}
	symbol := t.Symbol + b.Mark
	if !strings.Contains(symbol, "_") {
		symbol = t.Symbol + "_" + b.Mark
	}
	return calc.As(t, symbol, t.Title+" of "+b.Spec.Name)
}

// Titled adds the brake's name to a title, if it has a mark.
func (b Marked) Titled(title string) string {
	if b.Mark == "" {
		return title
	}
	return title + " from " + b.Spec.Name
}

// AtMachine writes the torque with which all of the brake's units act on the drum, shaft or wheels.
func (b Marked) AtMachine(s calc.Section, torque calc.Term, symbol, title string) calc.Term {
	M, n, i, η := b.Own(torque), b.Own(b.Units), b.Own(b.Ratio), b.Own(b.Efficiency)
	return s.Let(units.Torque, "", b.Titled(title),
		symbol+b.Mark+" = "+M.Symbol+"*"+n.Symbol+"*"+i.Symbol+"/"+η.Symbol, M, n, i, η)
}

// Stages splits what the brake gives at the machine into ramps, by its control mode.
func (b Marked) Stages(s calc.Section, full calc.Term, d Direction) []Ramp {
	control := b.Capacity.Control
	whole := Ramp{full, b.Own(b.DeadTime), b.Own(b.RiseTime), brake.Geared(b.Spec)}
	switch {
	case control.Mode == schema.ModeCoasting && d == Raising:
		return nil
	case control.FirstShare == nil, control.FirstShare.Value == 1, control.Mode == schema.ModeSelective && d != Raising:
		return []Ramp{whole}
	}
	first, share, symbol := whole, b.Own(control.FirstShare), full.Symbol
	first.Full = s.Let(full.Kind, "", "first stage of the "+full.Title, symbol+"I = "+share.Symbol+"*"+symbol, share, full)
	if control.Mode == schema.ModeSelective {
		return []Ramp{first}
	}
	second, delay := whole, b.Own(control.Delay)
	second.Full = s.Let(full.Kind, "", "second stage of the "+full.Title, fmt.Sprintf("%[1]sII = %[1]s - %[1]sI", symbol), full, first.Full)
	second.Start = s.Let(units.Time, "", "start of the second stage",
		fmt.Sprintf("t_II%s = %s + %s", b.Mark, whole.Start.Symbol, delay.Symbol), whole.Start, delay)
	return []Ramp{first, second}
}

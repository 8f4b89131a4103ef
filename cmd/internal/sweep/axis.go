package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"brakelint.dev/schema/load"
	"brakelint.dev/schema/units"
)

// An axis is one input and the values that it takes.
type axis struct {
	path   string
	slot   load.Slot
	values []string
	unit   units.Unit // of the first value
}

// parseAxis reads FIELD=FROM..TO:STEP, or FIELD=A,B,C.
func parseAxis(spec *load.Spec, text string) (a axis, err error) {
	path, values, ok := strings.Cut(text, "=")
	if !ok || strings.TrimSpace(values) == "" {
		return a, errors.New("write FIELD=FROM..TO:STEP or FIELD=A,B,C, as in 'brakes.main.wrapAngle=40°..120°:10°'")
	}
	a.path = strings.TrimSpace(path)
	if a.slot, err = spec.Slot(a.path); err != nil {
		return a, err
	}
	numeric := a.slot.Kind != ""
	if numeric && strings.Contains(values, "..") {
		a.values, err = expand(values, a.slot.Kind)
	} else {
		a.values = list(values)
	}
	if err != nil || !numeric {
		return a, err
	}
	for _, value := range slices.Backward(a.values) { // to end on the first one's unit
		amount, err := parse(value, a.slot.Kind)
		if err != nil {
			return a, err
		}
		a.unit = amount.Unit
	}
	return a, nil
}

// list splits at semicolons if there are any, which leaves commas free to be decimal.
func list(text string) (values []string) {
	separator := ","
	if strings.Contains(text, ";") {
		separator = ";"
	}
	for value := range strings.SplitSeq(text, separator) {
		values = append(values, strings.TrimSpace(value))
	}
	return values
}

func parse(text string, kind units.Kind) (units.Amount, error) {
	amount, err := units.Parse(text, kind)
	if unitErr, ok := errors.AsType[*units.Error](err); ok && unitErr.Remedy != "" {
		err = fmt.Errorf("%w; %s", err, unitErr.Remedy)
	}
	return amount, err
}

// expand lists a range in the unit of its start. Without a step it takes ten steps, or for a count steps of one.
func expand(text string, kind units.Kind) (values []string, err error) {
	span, stepText, stepped := strings.Cut(text, ":")
	fromText, toText, _ := strings.Cut(span, "..")
	from, fromErr := parse(fromText, kind)
	to, toErr := parse(toText, kind)
	if err := cmp.Or(fromErr, toErr); err != nil {
		return nil, err
	}
	unit := from.Unit
	start := unit.FromSI(from.Value)
	length := unit.FromSI(to.Value) - start
	step := math.Abs(length) / 10
	if kind == units.Count || length == 0 {
		step = 1
	}
	if stepped {
		size, err := parse(stepText, kind)
		if err != nil {
			return nil, err
		}
		step = math.Abs(unit.FromSI(size.Value) - unit.FromSI(size.Unit.Offset)) // a step of temperature is a difference
	}
	steps := math.Floor(math.Abs(length)/step + 1e-9)
	switch {
	case from.Toleranced() || to.Toleranced():
		return nil, errors.New("a range cannot have a tolerance; list the values instead")
	case step == 0:
		return nil, errors.New("the step is zero; give one above zero")
	case steps >= mostPoints:
		return nil, errTooMany
	}
	for i := range int(steps) + 1 {
		number, _ := strconv.ParseFloat(strconv.FormatFloat(start+math.Copysign(step, length)*float64(i), 'f', 12, 64), 64)
		values = append(values, units.Renumber(fromText, units.Round(number, 12)))
	}
	return values, nil
}

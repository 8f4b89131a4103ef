package decode

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"brakelint.dev/schema"
	"brakelint.dev/schema/internal/shape"
	"brakelint.dev/schema/internal/tree"
	"brakelint.dev/schema/units"
)

func (d *decoder) text(s *shape.Shape, n *tree.Node, at schema.Field) schema.Text {
	switch {
	case n == nil && !at.Given() && s.Default != "":
		at.Origin, at.Typed = schema.Default, s.Default
	case n == nil:
	case n.Kind != tree.String && (n.Kind != tree.Number || s.Form != shape.Label):
		d.mismatch(s, n, at)
	case s.Words != nil && !slices.Contains(s.Words, n.Text):
		at.Pos = d.files.Position(n.Value)
		d.errs.Add(at, fmt.Sprintf("%.60q is not %s", n.Text, s.Expects()), schema.Suggest(n.Text, s.Words))
	default:
		at.Pos, at.Typed = d.files.Position(n.Value), n.Text
	}
	return schema.Text{Field: at}
}

func (d *decoder) flag(s *shape.Shape, n *tree.Node, at schema.Field) schema.Flag {
	switch {
	case n == nil:
	case strings.EqualFold(n.Text, "true") || strings.EqualFold(n.Text, "false"):
		at.Pos, at.Typed = d.files.Position(n.Value), strings.ToLower(n.Text)
	default:
		d.mismatch(s, n, at)
	}
	return schema.Flag{Text: schema.Text{Field: at}}
}

var noAmount = units.Amount{Value: math.NaN(), Min: math.NaN(), Max: math.NaN()}

func (d *decoder) quantity(s *shape.Shape, n *tree.Node, at schema.Field) schema.Quantity {
	q := schema.Quantity{Field: at, Amount: noAmount, Kind: s.Kind, Possible: s.Possible, Usual: s.Usual}
	switch {
	case n == nil && !at.Given() && s.Default != "":
		q.Origin, q.Typed, q.Amount = schema.Default, s.Default, s.Assumed
	case n == nil:
	case n.Kind == tree.Struct && s.Tolerance:
		d.threeValues(s, n, &q)
	case n.Kind == tree.String && slices.Contains(s.Words, n.Text):
		q.Pos, q.Typed = d.files.Position(n.Value), n.Text
	default:
		q.Pos, q.Typed = d.files.Position(n.Value), n.Text
		q.Amount = d.amount(s, n, at)
	}
	return q
}

var (
	commaDecimal = regexp.MustCompile(`^-?\d+,\d+$`)
	leadingZero  = regexp.MustCompile(`^-?0\d+$`)
)

// amount reads one number or quantity, and checks that all of its range is possible.
func (d *decoder) amount(s *shape.Shape, n *tree.Node, at schema.Field) units.Amount {
	if n.Kind != tree.String && (n.Kind != tree.Number || !s.Kind.Bare()) {
		d.mismatch(s, n, at)
		return noAmount
	}
	at.Pos = d.files.Position(n.Value)
	amount, err := units.Parse(n.Text, s.Kind)
	unitErr, _ := errors.AsType[*units.Error](err)
	notation := ""
	if err != nil {
		notation = units.Notation(n.Text, s.Kind)
	}
	quoted := n.Kind == tree.String && s.Kind.Bare() && !strings.Contains(n.Text, "±") && !strings.Contains(n.Text, "+")
	switch {
	case notation != "":
		d.errs.Add(at, fmt.Sprintf("expected %s, but found %.60q", s.Expects(), n.Text), notation)
	case quoted && commaDecimal.MatchString(n.Text) && err != nil:
		d.errs.Add(at, unitErr.Cause, cmp.Or(unitErr.Remedy, example(s, at)))
	case quoted && commaDecimal.MatchString(n.Text):
		d.errs.Add(at, n.Text+" has a decimal comma, so it is not a number", "use a decimal point: "+strings.Replace(n.Text, ",", ".", 1))
	case quoted && leadingZero.MatchString(n.Text):
		d.errs.Add(at, n.Text+" has a leading zero, which YAML reads as octal", "remove the zero")
	case quoted && s.Words != nil && err != nil:
		d.errs.Add(at, fmt.Sprintf("%.60q is neither a number nor %q", n.Text, s.Words[0]), schema.Suggest(n.Text, s.Words))
	case quoted && err == nil:
		d.errs.Add(at, fmt.Sprintf("expected %s, but found the text %.60q", s.Expects(), n.Text),
			fmt.Sprintf("write it without quotes, as in %s: %s", at.Name(), units.Round(amount.Value, 12)))
	case quoted, err == nil && amount.Toleranced() && !s.Tolerance:
		d.mismatch(s, n, at)
	case err != nil:
		d.errs.Add(at, unitErr.Cause, cmp.Or(unitErr.Remedy, example(s, at)))
	case !s.Possible.Contains(amount.Value):
		d.errs.Add(at, fmt.Sprintf("%s is out of range: it must be %s", n.Text, s.Possible.Describe(amount.Unit)), example(s, at))
	case !s.Possible.Contains(amount.Min) || !s.Possible.Contains(amount.Max):
		d.errs.Add(at, fmt.Sprintf("the tolerance of %s reaches an impossible value: it must stay %s", n.Text, s.Possible.Describe(amount.Unit)),
			"narrow it, or write its ends as {min: …, nominal: …, max: …}")
	default:
		return amount
	}
	return noAmount
}

// threeValues reads a tolerance written as {min, nominal, max}.
func (d *decoder) threeValues(s *shape.Shape, n *tree.Node, q *schema.Quantity) {
	end := *s
	end.Tolerance, end.Default, end.Words = false, "", nil
	form := &shape.Shape{}
	for _, name := range []string{"min", "nominal", "max"} {
		form.Fields = append(form.Fields, shape.Field{Name: name, Required: true, Shape: &end})
	}
	before := len(d.errs)
	d.checkFields(form, nil, n, q.Field)
	var ends []schema.Quantity
	var parts []schema.Text
	for _, f := range form.Fields {
		at, child := q.Field, n.Child(f.Name)
		at.Path += "." + f.Name
		if child != nil && child.Faults != nil {
			d.errs = append(d.errs, Errors(child.Faults, at.Path, d.files)...)
			child = nil
		}
		ends = append(ends, d.quantity(&end, child, at))
		parts = append(parts, schema.Text{Field: ends[len(ends)-1].Field})
	}
	low, nominal, high := ends[0].Value, ends[1].Value, ends[2].Value
	switch {
	case len(d.errs) > before || n.Faults != nil:
	case units.Exceeds(low, nominal), units.Exceeds(nominal, high):
		d.errs.Add(q.Field, "the tolerance is out of order", "make min ≤ nominal ≤ max")
	default:
		q.Amount = units.Amount{Value: nominal, Min: min(low, nominal), Max: max(high, nominal), Unit: ends[1].Unit}
		q.Parts, q.Typed = parts, schema.RangeText(parts)
	}
}

package report

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/equation"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema/units"
)

// figuresOf gives a typed value or a constant all its figures, if it has few.
func figuresOf(e *sheet.Entry, unit units.Unit, figures int) int {
	const few, all = 7, 11
	if (e.Input != nil || e.Operands == nil && e.Formula == nil) && unit.Format(e.Value, few) == unit.Format(e.Value, all) {
		return max(figures, few)
	}
	return figures
}

func quantity(e *sheet.Entry, system units.System, figures int) string {
	unit := plain.Scaled(e.Kind, system, e.Value)
	if e.Beyond() {
		return unbroken(sheet.Show(e.Kind, unit, e.Value, figures))
	}
	return unbroken(unit.Format(e.Value, figuresOf(e, unit, figures)))
}

// widest is the formulas' column in a PDF, in ems.
const widest = 38

// working returns a step's formula and then its numbers, on one line if they fit.
func (d *Document) working(e *sheet.Entry) string {
	tree := e.Formula.Tree()
	formula := equation.Equals(equation.Symbol(e.Symbol), equation.Formula(tree))
	if len(e.Formula) == 1 || slices.ContainsFunc(operandsOf(e), (*sheet.Entry).Beyond) {
		return d.math(formula)
	}
	numbers := equation.Equals(nil, substitution(e, tree, d.options.Units))
	between := "<br>"
	if formula.Box().Width+numbers.Box().Width < widest-1 {
		between = " "
	}
	return d.math(formula) + between + d.math(numbers)
}

// math returns the Markdown of some mathematics, and keeps its tree for the other renderings.
func (d *Document) math(n *equation.Node) string {
	n = n.Fit(widest)
	tex := strings.TrimSpace(n.TeX())
	d.formulas[tex] = n
	return markup.Math(tex)
}

// substitution sets a formula with its numbers, giving them figures enough to reach the result.
func substitution(e *sheet.Entry, tree *sheet.Expression, system units.System) *equation.Node {
	const mostFigures = 15
	figures := units.Figures
	for figures < mostFigures && !reproduces(e, tree, system, figures) {
		figures++
	}
	next := nextOperand(e, system, figures)
	return equation.Substitution(tree, func(string) string {
		text, _ := next()
		return text
	})
}

// nextOperand returns a function that gives what operandAt does for each of a formula's symbols in turn.
func nextOperand(e *sheet.Entry, system units.System, figures int) func() (string, float64) {
	i := -1
	return func() (string, float64) {
		for i++; e.Formula[i].Kind != sheet.Symbol; {
			i++
		}
		return operandAt(e, i, system, figures)
	}
}

var radians = units.Unit{Symbol: "rad", Scale: 1}

// operandAt returns the operand at an index as it is printed, and the SI value that the print stands for.
func operandAt(e *sheet.Entry, i int, system units.System, figures int) (string, float64) {
	operand := e.Operand(e.Formula[i].Text)
	unit := plain.Scaled(operand.Kind, system, operand.Value)
	if operand.Kind == units.Angle && e.Kind != units.Angle && !withinTrigonometry(e.Formula, i) {
		unit = radians
	}
	text := unit.Format(operand.Value, figuresOf(operand, unit, figures))
	return text, readBack(text, unit)
}

func readBack(text string, unit units.Unit) float64 {
	number, _ := strconv.ParseFloat(strings.TrimSpace(strings.TrimSuffix(text, unit.Symbol)), 64)
	return unit.ToSI(number)
}

func withinTrigonometry(f sheet.Formula, index int) bool {
	for depth, i := 0, index; i > 0; i-- {
		switch f[i].Text {
		case ")":
			depth++
		case "(":
			if depth--; depth < 0 && f[i-1].Text != "min" && f[i-1].Text != "max" {
				return f[i-1].Text == "sin" || f[i-1].Text == "cos" || f[i-1].Text == "tan"
			}
			depth = max(depth, 0)
		}
	}
	return false
}

// reproduces reports whether the printed numbers give the printed result, to one in its fourth figure.
func reproduces(e *sheet.Entry, tree *sheet.Expression, system units.System, figures int) bool {
	next := nextOperand(e, system, figures)
	redone := tree.Evaluate(func(string) float64 {
		_, value := next()
		return value
	})
	unit := plain.Scaled(e.Kind, system, e.Value)
	printed := unit.FromSI(readBack(unit.Format(e.Value, units.Figures), unit))
	lastPlace := math.Pow(10, math.Floor(math.Log10(math.Abs(printed)))-units.Figures+1)
	return math.Abs(unit.FromSI(redone)-printed) <= max(0.6*lastPlace, 1e-12)
}

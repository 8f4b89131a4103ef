// Package equation typesets the sheet's formulas: as TeX for Markdown, as MathML, and as glyphs and strokes for a PDF.
package equation

import (
	"cmp"
	"slices"
	"strings"

	"brakelint.dev/checks/sheet"
)

type kind int

const (
	row      kind = iota // its parts side by side
	stack                // its parts as lines
	symbol               // text is as in M_req
	quantity             // a number, and any unit after a space
	operator
	function // a name
	fraction
	power
	root
	fenced // text holds the two fences
)

// A Node is a piece of mathematics.
type Node struct {
	kind  kind
	text  string
	parts []*Node
}

// Symbol returns a name such as M_req.
func Symbol(name string) *Node { return &Node{kind: symbol, text: name} }

// Quantity returns a number with its unit.
func Quantity(text string) *Node { return &Node{kind: quantity, text: text} }

// Equals returns an equation. Without a left side it goes on from the line before.
func Equals(left, right *Node) *Node {
	if left == nil {
		return join(sign("="), right)
	}
	return join(left, sign("="), right)
}

func sign(text string) *Node { return &Node{kind: operator, text: text} }

func join(parts ...*Node) *Node {
	n := &Node{kind: row}
	for _, p := range parts {
		if p.kind == row {
			n.parts = append(n.parts, p.parts...)
		} else {
			n.parts = append(n.parts, p)
		}
	}
	return n
}

func fence(fences string, n *Node) *Node { return &Node{kind: fenced, text: fences, parts: []*Node{n}} }

// bare drops the brackets that a bar or a radical makes needless.
func bare(n *Node) *Node {
	if n.kind == fenced && n.text == "()" {
		return n.parts[0]
	}
	return n
}

// Formula sets an expression in symbols.
func Formula(x *sheet.Expression) *Node { return setter{"·", Symbol}.set(x) }

// Substitution sets an expression with a quantity for each symbol. It asks for them in their order.
func Substitution(x *sheet.Expression, value func(symbol string) string) *Node {
	return setter{"×", func(name string) *Node {
		text := value(name)
		if size, negative := strings.CutPrefix(text, "-"); negative {
			return fence("()", join(sign("−"), Quantity(size)))
		}
		return Quantity(text)
	}}.set(x)
}

type setter struct {
	times   string
	operand func(name string) *Node
}

func (s setter) set(x *sheet.Expression) *Node {
	var parts []*Node
	for _, operand := range x.Operands {
		parts = append(parts, s.set(operand))
	}
	switch x.Kind {
	case sheet.Symbol:
		return s.operand(x.Text)
	case sheet.Constant:
		return Quantity(x.Text)
	case sheet.Function:
		return apply(x.Text, parts)
	}
	switch x.Text {
	case "(":
		return fence("()", bare(parts[0]))
	case "/":
		return &Node{kind: fraction, parts: []*Node{bare(parts[0]), bare(parts[1])}}
	case "^":
		return raise(parts[0], bare(parts[1]))
	case "*":
		return join(parts[0], sign(s.times), parts[1])
	case "+":
		return join(parts[0], sign("+"), parts[1])
	}
	return join(slices.Insert(parts, len(parts)-1, sign("−"))...)
}

func raise(base, exponent *Node) *Node {
	if base.kind == row || base.kind == quantity && strings.ContainsAny(base.text, " °e") {
		base = fence("()", base)
	}
	return &Node{kind: power, parts: []*Node{base, exponent}}
}

func apply(name string, arguments []*Node) *Node {
	inner := bare(arguments[0])
	for _, next := range arguments[1:] {
		inner = join(inner, sign(","), bare(next))
	}
	switch name {
	case "sqrt":
		return &Node{kind: root, parts: []*Node{inner}}
	case "abs":
		return fence("||", inner)
	}
	return join(&Node{kind: function, text: name}, fence("()", inner))
}

// prefix reports whether the operator at an index of a row has no left operand, as a sign has.
func (n *Node) prefix(i int) bool { return i == 0 || n.parts[i-1].kind == operator }

// Fit returns the node with its lines broken at operators, so that it is at most so many ems wide if it can be.
func (n *Node) Fit(width float64) *Node {
	const fences, lead = 1.2, 2.5
	if n.Box().Width <= width {
		return n
	}
	fitted := &Node{kind: n.kind, text: n.text}
	room := width - fences
	if n.kind == row {
		room = width - lead
	}
	for _, p := range n.parts {
		fitted.parts = append(fitted.parts, p.Fit(room))
	}
	if n.kind != row {
		return fitted
	}
	lines := &Node{kind: stack}
	for rest := fitted.parts; len(rest) > 0; {
		end := (&Node{parts: rest}).lineEnd(width)
		lines.parts, rest = append(lines.parts, join(rest[:end]...)), rest[end:]
	}
	if len(lines.parts) == 1 {
		return fitted
	}
	return lines
}

// lineEnd returns how many of a row's parts make its first line. It breaks a product only where a term is too long.
func (n *Node) lineEnd(width float64) int {
	var atSum, atAny int
	for i := 1; i <= len(n.parts); i++ {
		last := i == len(n.parts)
		sum := last || n.parts[i-1].text == "," || !n.prefix(i) && (n.parts[i].text == "+" || n.parts[i].text == "−")
		if !sum && n.parts[i].text != "×" && n.parts[i].text != "·" {
			continue
		}
		if atAny > 0 && join(n.parts[:i]...).Box().Width > width {
			return cmp.Or(atSum, atAny)
		}
		atAny = i
		if sum {
			atSum = i
		}
	}
	return len(n.parts)
}

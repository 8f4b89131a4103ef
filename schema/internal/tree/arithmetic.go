package tree

import (
	"slices"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/token"
)

// mostOperands bounds one expression that is worked out without the sandbox.
const mostOperands = 64

// arithmetic reads a value such as 2 * 30 or "\(_load * 1.25) t". CUE itself works it out, which is safe
// once each fragment is written in its place: the result can be little longer than that text.
func (r *literalReader) arithmetic(n *Node, expr ast.Expr) bool {
	w := closer{literalReader: r}
	closed := w.close(expr, false)
	if closed == nil {
		return false
	}
	if r.context == nil {
		r.context = newContext()
	}
	v := r.context.BuildExpr(closed)
	if v.Kind()&(cue.NumberKind|cue.StringKind) == 0 {
		return false
	}
	n.Kind, n.Text = scalarOf(v)
	n.Value = spanOf(expr)
	return true
}

// A closer makes an expression closed, by writing each fragment in the place of its name.
type closer struct {
	*literalReader
	operands int
}

// close returns an expression with no references, or nil if it is more than arithmetic and interpolation.
// Text is no operand, since CUE repeats text that is multiplied.
func (w *closer) close(expr ast.Expr, operand bool) ast.Expr {
	if w.operands++; w.operands > mostOperands || w.budget < 0 {
		return nil
	}
	switch e := expr.(type) {
	case *ast.BasicLit:
		if kind, _, ok := scalar(e); ok && (kind == Number || kind == String && !operand) {
			w.budget -= len(e.Value)
			return e
		}
	case *ast.Ident:
		if values := w.fragments[e.Name]; len(values) == 1 {
			return w.close(values[0], operand)
		}
	case *ast.ParenExpr:
		if x := w.close(e.X, operand); x != nil {
			return &ast.ParenExpr{X: x}
		}
	case *ast.BinaryExpr:
		if e.Op == token.ADD || e.Op == token.SUB || e.Op == token.MUL || e.Op == token.QUO {
			if x, y := w.close(e.X, true), w.close(e.Y, true); x != nil && y != nil {
				return &ast.BinaryExpr{X: x, Op: e.Op, Y: y}
			}
		}
	case *ast.Interpolation:
		if !operand {
			return w.interpolation(e)
		}
	}
	return nil
}

func (w *closer) interpolation(e *ast.Interpolation) ast.Expr {
	parts := slices.Clone(e.Elts) // text and expressions in turn
	for i, part := range parts {
		if text, ok := part.(*ast.BasicLit); ok && i%2 == 0 {
			w.budget -= len(text.Value)
		} else if parts[i] = w.close(part, false); parts[i] == nil {
			return nil
		}
	}
	return &ast.Interpolation{Elts: parts}
}

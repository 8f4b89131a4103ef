package calc

import "brakelint.dev/schema"

// A Range is a set of things that vary while a machine is in service.
type Range uint8

// The ranges.
const (
	Loads     Range = 1 << iota // a hoist's, from the lightest to the full one
	Frictions                   // a lining's, from ambient to its peak temperature
	Wear                        // the linings', from new to the end of their allowance
)

// A Span is a model's request to be evaluated again at other values of an input.
// A model computes one state; it only says where the others that matter lie.
type Span struct {
	Range  Range
	Input  *schema.Quantity
	Values []float64 // apart from the stated one; there may be none
	Terms  []Term    // what the values rest on
	Words  func(value float64) string
}

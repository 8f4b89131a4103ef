package limits

import "brakelint.dev/schema"

// A Basis is the torque of a hoist that its holding factor multiplies.
type Basis struct {
	Hoisting bool
	// Code is the source of a code's call for the hoisting torque, or "" if none makes it.
	Code string
}

// BasisOf returns the basis in force: the spec's own, or else the profile's.
func BasisOf(in *schema.Installation) (b Basis) {
	const hoisting = "hoisting"
	for c := range all(in) {
		if c.Limits.HoldingBasis.Typed == hoisting && inForce(c, in, "") {
			b = Basis{Hoisting: true, Code: Source(c, in)}
		}
	}
	if own := in.Limits.HoldingBasis; own.Given() {
		b.Hoisting = own.Typed == hoisting
	}
	return b
}

// Loosened reports whether the spec sets aside the basis of its code.
func (b Basis) Loosened() bool { return b.Code != "" && !b.Hoisting }

package brake

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/schema/units"
)

// A Surface is the rubbing face that the heat model takes.
type Surface struct {
	Share                 calc.Term // of the unit's power that falls on it
	SweptArea, LiningArea calc.Term
	Form                  Form
}

// OnRim returns the surface of a drum, which takes all of its unit's power on one face.
func OnRim(swept, lining calc.Term) Surface {
	ξ := calc.Constant(units.Number, "ξ", "share of the power on the rim", 1)
	return Surface{Form: Rim, Share: ξ, SweptArea: swept, LiningArea: lining}
}

// A Form is the sort of rotor.
type Form int

// The forms of rotor.
const (
	Rim  Form = iota // heated on one face and cooled behind
	Disc             // heated on both faces
	Pack             // heated on both faces, between facings too thin to take heat
)

// Skrypnyk is the source of the band's model, and of the heat's.
const Skrypnyk = "Band brakes and heat: Skrypnyk, on the energy loading of the band-block brakes of drawworks."

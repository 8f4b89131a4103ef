package vehicle

import (
	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// Parking is the rule vehicle/parking.
var Parking = rule.New(sheet.Rule{
	ID:      "vehicle/parking",
	Title:   "Parking on a slope",
	Summary: "The parking brakes hold the vehicle on the required gradient, facing either way.",
	Why:     "A brake that holds its wheels is not enough: facing downhill, load leaves the rear axle, and its tyres may slide.",
	Formula: "parking.gradient ≥ limits.parkingGradient",
	Limit:   "18 %, from Regulation (EU) 2015/68, Annex II 3.1.3.1. A machine.gradient that is not held warns.",
	Remedy:  "Strengthen the parking brake. Where the tyres slide first, brake both axles.",
	Example: "tractor",
	Avoid:   `brakes: hand: ratedTorque: "370 N·m"`,
	Prefer:  `brakes: hand: ratedTorque: "460 N·m"`,
}, holdsParked)

func holdsParked(p *parking) *rule.Outcome {
	o := p.machine.Limits[limits.ParkingGradient].Check(p.gradient).Vital()
	if p.θ != nil && o.Holds() {
		if own := rule.AtLeast(p.gradient, calc.In("S", "machine's own gradient", &p.spec.Gradient)); own.Broken() {
			o = own.Warning()
		}
	}
	for _, w := range p.wheels {
		o.Mend(w.Capacity.Stronger...)
	}
	if !p.byBrakes {
		o.Note("the tyres or an axle give way before the brakes do").
			Remedy("brake both axles, or lower the centre of gravity; a stronger brake will not help")
	}
	return o
}

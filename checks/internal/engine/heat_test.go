package engine_test

import (
	"fmt"
	"math"
	"testing"
)

// heated is a disc on the winder. One unit gives 9.6 kN·m.
const heated = winder + `brakes: b: {kind: "disc", pairs: 8, force: "6 kN", meanRadius: "0.5 m", padArea: "110 cm²", trackWidth: "80 mm"}
	brakes: b: lining: {friction: 0.4, conductivity: "0.7 W/(m·K)", density: "2100 kg/m³", specificHeat: "900 J/(kg·K)"}
	brakes: b: rotor: {conductivity: "45 W/(m·K)", density: "7800 kg/m³", specificHeat: "480 J/(kg·K)"}
	duty: ambient: "30 °C"
	`

const (
	λ, capacity, liningProduct = 45.0, 7800.0 * 480, 0.7 * 2100 * 900
	swept, overlap             = 2 * π * 0.5 * 0.08, 4 * 0.011 / swept
)

var rotorShare = 1 / (1 + overlap*sqrt(liningProduct)/sqrt(λ*capacity))

func heatedStop() (time, energy, slidingSpeed float64) {
	c := integrate(winderInertia, winderLoad, 5, ramp{48e3, 0.2, 0})
	return c.time, 0.4 * c.work[0], 2 * c.fastest * 0.5
}

func TestStepsOfTheRubbingFace(t *testing.T) {
	w := work(t, heated+`brakes: b: lining: {hardness: "200 MPa", spotDiameter: "0.02 mm"}
		brakes: b: lining: fade: [{temperature: "10 °C", friction: 0.39}, {temperature: "610 °C", friction: 0.09}]
		brakes: b: rotor: {thickness: "30 mm", modulus: "200 GPa", expansion: "12e-6 1/K", poisson: 0.3}
		duty: {stops: 3, interval: "70 s"}`)
	time, energy, V := heatedStop()
	const a, p = λ / capacity, 6000 / 0.011
	flash := (1 + math.Sqrt2/2) * 0.4 * V * 200e6 * 2e-5 / (4*0.7 + sqrt(π*V*2e-5*λ*capacity))
	faded := 0.39 - 0.0005*(w.value("b:T_s")-10)
	w.near(stepped, steps{
		"b:thermal.overlap": overlap, "b:thermal.rotorHeatShare": rotorShare, "b:thermal.fourier": a * time / square(0.015),
		"b:thermal.penetration": 1.73 * sqrt(a*time), "b:meanPressure": p, "b:thermal.pv": p * V, "b:thermal.heatFlux": 0.4 * p * V,
		"b:thermal.flashRise": flash, "b:T_max": w.value("b:T_s") + flash, "b:thermal.stress": 200e9 * 12e-6 * w.value("b:ΔT") / 0.7,
		"b:thermal.frictionWork": 3 * energy, "b:thermal.intoLining": 3 * energy * (1 - rotorShare),
		"b:f_a": 0.38, "b:thermal.fadedFriction": faded, "b:thermal.fadedTorque": faded * 0.5 * 48e3,
	})
	w.near(1e-4, steps{"b:ΣQ": 3 * energy})
	work(t, heated+`brakes: b: {rotor: thickness: "30 mm", cooling: rotorHeatShare: 0.7}`).has(steps{"b:γ_0": rotorShare})
	work(t, bench+`{kind: "shoe", drumDiameter: "500 mm", wrapAngle: "80°", shoeForce: "9 kN"}`).has(steps{"b:δ_max": 0.05})
}

func TestStepsOfAFacedRotor(t *testing.T) {
	w := work(t, heated+`brakes: b: {lining: thickness: "12 mm", cooling: {convection: "60 W/(m²·K)", rotorHeatShare: "resistance"}}
		brakes: b: rotor: {thickness: "30 mm", layers: [
			{thickness: "2 mm", conductivity: "300 W/(m·K)", density: "8900 kg/m³", specificHeat: "390 J/(kg·K)"},
			{thickness: "3 mm", conductivity: "20 W/(m·K)", density: "7900 kg/m³", specificHeat: "500 J/(kg·K)"}]}`)
	const rotor, lining = 1 / (0.002/300 + 0.003/20 + 0.01/λ + 1.0/60), 1 / (0.012/0.7 + 1.0/60)
	w.has(steps{
		"b:δ_b": 0.01, "b:thermal.rotorHeatShare": rotor / (rotor + lining), "b:γ_0": 1 / (1 + overlap*sqrt(liningProduct/(300*8900*390))),
	})
}

// The estimates are the classical ones for a slab: Carslaw and Jaeger's half-space, and the parabola of a slab that heats as a whole.
func TestStepsOfTheEstimatesOfTemperature(t *testing.T) {
	time, energy, _ := heatedStop()
	rubbing, perArea := time-0.2, rotorShare/2/swept
	for _, c := range []struct {
		depth, descent float64
		deep           bool
	}{{0.03, 0, true}, {0.004, 0, false}, {0.03, 45, true}, {0.004, 45, false}} {
		spec := heated + fmt.Sprintf(`brakes: b: rotor: thickness: "%g m", duty: {stops: 3, interval: "70 s"}
			brakes: b: cooling: {convection: "60 W/(m²·K)", matteArea: "0.7 m²"}`, 2*c.depth)
		power := 30e3 * sin(50*degree) * 3 * 0.4
		if c.descent > 0 {
			spec += fmt.Sprintf(`, duty: descent: "%g m"`, c.descent)
		}
		w := work(t, spec)
		bulk, rise := w.value("b:T_b"), perArea*(energy+power*c.descent/3)/(capacity*c.depth)

		// A flux that falls evenly to zero heats a half-space most at half time.
		flux := 2 * perArea * energy / rubbing
		surface := bulk - rise + 2*flux*sqrt(rubbing/2/(π*λ*capacity))*(1-1.0/3)
		switch skin := flux * c.depth / (3 * λ); {
		case c.descent > 0 && c.deep:
			surface = bulk - rise + 2*perArea*power/λ*sqrt(λ/capacity*15/π)
		case c.descent > 0:
			surface = bulk + perArea*power*c.depth/(3*λ)
		case !c.deep:
			left := skin / (2 * rise) // the share of the time that is left when skin·left − rise·left² peaks
			surface = bulk + skin*left - rise*left*left
		}

		radiation := w.value("b:h_r")
		kept := math.Exp(-70 * ((1-overlap)*swept*(60+0.3*radiation) + 0.35*(60+0.8*radiation)) / (swept * c.depth * capacity))
		w.near(stepped, steps{"b:ΔT_1": rise, "b:T_f": surface, "b:x_c": kept, "b:T_e": 30 + rise*(1+kept+kept*kept)})
	}
	work(t, heated+`brakes: b: {rotor: thickness: "30 mm", cooling: {convection: "0 W/(m²·K)", polishedEmissivity: 0}}
		duty: {stops: 3, interval: "70 s"}`).near(stepped, steps{"b:T_e": 30 + 3*perArea*energy/(capacity*0.015)})
}

// hottestInASpot returns the peak rise of the rotor under a round spot of unit flux that slides over it. It sums the steady field of a
// moving point source, exp(−k·(r − x))/(2π·λ·r) with k = V/2a, along each ray from a point on the spot's axis.
func hottestInASpot(radius, speed float64) (peak float64) {
	const points, rays = 50, 500
	for i := range points + 1 {
		x, sum := radius*float64(i)/points, 0.0
		for j := range rays {
			sin, cos := math.Sincos((float64(j) + 0.5) * π / rays)
			length, decay := x*cos+sqrt(square(radius)-square(x*sin)), speed*capacity/(2*λ)*(1-cos)
			sum -= math.Expm1(-decay*length) / decay
		}
		peak = max(peak, sum/(rays*λ))
	}
	return peak
}

// The spot stands still on the lining, where its centre rises by q·radius/λ. The two bodies share the heat so that their peaks agree.
func TestTheFlashIsNearThatOfAMovingSpot(t *testing.T) {
	_, _, V := heatedStop()
	for _, c := range []struct{ péclet, least, most float64 }{{1, 1, 2.5}, {12, 1, 1.05}, {16, 0.85, 1}, {100, 0.85, 1}, {2000, 0.85, 1}} {
		d := c.péclet * λ / (capacity * V)
		w := work(t, heated+fmt.Sprintf(`brakes: b: {rotor: thickness: "30 mm", lining: {hardness: "20 MPa", spotDiameter: "%g m"}}`, d))
		exact := 0.4 * 20e6 * V / (1/hottestInASpot(d/2, V) + 0.7/(d/2))
		if ratio := w.value("b:thermal.flashRise") / exact; !(ratio >= c.least && ratio <= c.most) {
			t.Errorf("at V·d/a = %g, the flash is %.3f of the moving spot's", c.péclet, ratio)
		}
	}
}

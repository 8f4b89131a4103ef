package thermal

import (
	"math"
	"math/rand/v2"
	"testing"
)

const λ, ρc = 45.0, 3.6e6

func steel(thickness float64) layer { return layer{thickness, []row{{tableStart, λ, ρc}}} }

func near(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got/want-1) <= within) {
		t.Errorf("%s = %.6g, want %.6g", what, got, want)
	}
}

// fallingFlux returns the rise of an insulated slab's face under q·(1 − t/end), by its Fourier series.
func fallingFlux(q, end, depth, t float64) float64 {
	fo, foEnd := λ/ρc*t/(depth*depth), λ/ρc*end/(depth*depth)
	sum := fo - fo*fo/(2*foEnd) + (1-fo/foEnd)/3 + 1/(45*foEnd)
	for n := 1.0; n < 2000; n++ {
		μ := n * n * math.Pi * math.Pi
		sum -= 2 / μ * (1 + 1/(μ*foEnd)) * math.Exp(-μ*fo)
	}
	return q * depth / λ * sum
}

func TestSlabMatchesTheClosedFormUnderAFallingFlux(t *testing.T) {
	const q = 1e6
	for _, depth := range []float64{0.002, 0.01, 0.03, 0.1} {
		for _, end := range []float64{0.1, 1, 10, 60} {
			c, peak := &cycle{}, 0.0
			c.addStop([]float64{0, end}, func(t float64) float64 { return q * (1 - t/end) })
			for i := 1.0; i <= 200; i++ {
				peak = max(peak, fallingFlux(q, end, depth, end*i/200))
			}
			h := newSlab([]layer{steel(depth)}, end, 20, boundary{}, boundary{}).start(c).runTo(1)
			near(t, "surface", h.surface, peak, 0.003)
			near(t, "bulk", h.bulk, q*end/2/(ρc*depth), 1e-9)
		}
	}
}

func TestTwoLayersConductInSeries(t *testing.T) {
	const q, h = 1e4, 200
	c := &cycle{}
	c.addPhase(5e4, func(float64) float64 { return q })
	facing := layer{0.005, []row{{tableStart, 2, 2e6}}}
	near(t, "surface", newSlab([]layer{facing, steel(0.02)}, 10, 20, boundary{}, boundary{1, h, 0}).start(c).runTo(1).surface,
		q*(0.005/2+0.02/λ+1.0/h), 1e-3)
}

func TestRadiationSettlesWhereStefansLawSays(t *testing.T) {
	const q, air = 2e4, 293.15
	c := &cycle{}
	c.addPhase(2e3, func(float64) float64 { return q })
	want := math.Pow(q/(0.8*stefanBoltzmann)+air*air*air*air, 0.25) - air
	near(t, "surface", newSlab([]layer{steel(0.002)}, 10, 20, boundary{1, 0, 0.8}, boundary{}).start(c).runTo(1).surface, want, 1e-3)
}

// The duties range from a thin disc that cools between stops to a thick faced rim that takes hundreds of them to warm through.
func TestLeapingOverCyclesMatchesRunningThemAll(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	for trial := range 120 {
		depth, stop, cycles := between(0.002, 0.1), between(0.2, 60), int(between(3, 2000))
		rest, h, ε := stop*between(0.01, 300), between(1, 300)*float64(min(trial%7, 1)), random.Float64()*float64(min(trial%5, 1))
		layers := []layer{steel(depth)}
		if trial%3 == 0 {
			layers[0].rows = append(layers[0].rows, row{200, 0.9 * λ, 1.1 * ρc}, row{600, 0.6 * λ, 1.6 * ρc})
		}
		if trial%4 == 0 {
			layers = append([]layer{{0.002, []row{{tableStart, between(0.5, 300), 2e6}}}}, layers...)
		}
		// The flux is one that would warm the rotor by some hundreds of kelvin.
		q := 2 * between(50, 1500) * (ρc*depth/float64(cycles) + (h+20*ε)*(stop+rest)) / stop
		start := func() *history {
			c := &cycle{}
			c.addStop([]float64{0, stop}, func(t float64) float64 { return q * (1 - t/stop) })
			c.addRest(rest)
			return newSlab(layers, stop, 20, boundary{0.6, h, ε / 3}, boundary{1, h, ε}).start(c)
		}
		all, leapt := start(), start().runTo(cycles)
		for range cycles {
			all.runCycle()
		}
		near(t, "surface", leapt.surface, all.surface, 1e-3)
		near(t, "bulk", leapt.bulk, all.bulk, 1e-3)
		near(t, "mean surface", leapt.meanSurface, all.meanSurface, 1e-3)
		near(t, "heat accounted for", leapt.stored()+leapt.convected+leapt.radiated, all.stored()+all.convected+all.radiated, 2e-3)
	}
}

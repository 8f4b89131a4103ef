package thermal

import "slices"

// A cycle is the steps of one descent, stop and rest.
type cycle struct {
	steps   []step
	braking int     // how many of the steps come before the rest
	pulse   float64 // how long the stop's heat flows
}

// addPhase adds steps that start short, since the face heats as √t after a change of flux.
func (c *cycle) addPhase(length float64, flux func(t float64) float64) {
	const gauss = 0.28867513459481287 // 1/(2√3)
	count := 24.0
	if flux(length/2) == 0 {
		count = 3
	}
	c.steps = slices.Grow(c.steps, int(count))
	for i := 0.0; i < count; i++ {
		start, end := length*i*i/(count*count), length*(i+1)*(i+1)/(count*count)
		middle, dt := (start+end)/2, end-start
		early, late := flux(middle-gauss*dt), flux(middle+gauss*dt)
		mean, half := (early+late)/2, (late-early)/(4*gauss)
		c.steps = append(c.steps, step{length: dt, from: mean - half, to: mean + half})
	}
	c.braking = len(c.steps)
}

func (c *cycle) addStop(breaks []float64, flux func(t float64) float64) {
	for i := 1; i < len(breaks); i++ {
		start, length := breaks[i-1], breaks[i]-breaks[i-1]
		c.addPhase(length, func(t float64) float64 { return flux(start + t) })
		if flux(start+length/2) > 0 {
			c.pulse += length
		}
	}
}

func (c *cycle) addRest(length float64) {
	const growth, fewestSteps = 1.8, 8
	for left, dt := length, max(c.pulse/4, length*1e-9); left > length*1e-12; dt *= growth {
		dt = min(dt, length/fewestSteps, left)
		c.steps = append(c.steps, step{length: dt})
		left -= dt
	}
}

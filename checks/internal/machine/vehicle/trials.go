package vehicle

import (
	"math"
	"slices"

	"brakelint.dev/checks/internal/calc"
	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// level returns the system on a level road, at another speed.
func (y *system) level(speed calc.Term) *system {
	v := *y.vehicle
	v.θ = nil
	v.speed = calc.As(speed, "v", speed.Title)
	level := *y
	level.vehicle = &v
	return &level
}

func (v *vehicle) designSpeed() calc.Term {
	return calc.In("v", "design speed", limits.BandSpeed(v.machine.Installation, false))
}

func kmPerHour(title string, speed float64) calc.Term {
	return calc.Constant(units.Speed, "v", title, speed/3.6)
}

// A test is a stop that a code prescribes.
type test struct {
	*roll
	distance, mean calc.Term
}

func (y *system) test(s calc.Section, of func(*wheel) calc.Term) (t test) {
	front, rear := y.axleForces(s, of)
	t.roll = y.newRoll(s, front, rear, of)
	_, t.distance, t.mean = t.measure(s)
	return t
}

func (y *system) testSection(prefix, title string) calc.Section {
	intro := "The " + y.role + " brakes stop the vehicle on the level, with the engine disconnected."
	return y.machine.Book.Section("", title, intro).Prefixed(prefix)
}

// addColdTest writes the system's stop under Regulation (EU) 2015/68, Annex II.
func (y *system) addColdTest() {
	book, speed := y.machine.Book, y.designSpeed()
	switch {
	case y.wheels == nil:
	case y.role == schema.RoleSecondary && book.Asks("secondary0."):
		y.level(speed).test(y.testSection("secondary0.", "The secondary test"), stopping)
	case y.role == schema.RoleParking && book.Asks("parking0."):
		s := y.testSection("parking0.", "The parking brake's test")
		most := calc.As(kmPerHour("", 30), "v_30", "30 km/h")
		speed = s.Let(units.Speed, "", "speed of the test", "v_t = min(v, v_30)", speed, most)
		y.level(speed).test(s, stopping)
	case y.role == schema.RoleService && (book.Asks("type0.") || book.Asks("typeI")):
		y.level(speed).test(y.testSection("type0.", "The Type-0 test"), stopping).addHeating()
	}
}

func (y *system) addServiceTests() {
	book := y.machine.Book
	if book.Asks("residual.") && y.machine.Installation.Depleted {
		y.level(kmPerHour("speed of the test", 40)).test(y.testSection("residual.", "The test with a circuit failed"), stopping)
	}
	if book.Asks("gradient.serviceShare") && y.θ != nil {
		y.park("service.", "Holding on the service brakes").addShare("gradient.serviceShare")
	}
	if book.Asks("brakedAxles") || book.Asks("adhesion.") {
		y.addAxles(book.Section("", "The axles", ""))
	}
	if book.Asks("stopTable.share") {
		y.addStopTables()
	}
}

// addAxles writes how much of the road's adhesion each axle uses in moderate braking.
func (y *system) addAxles(s calc.Section) {
	front, rear := y.axleForces(s, stopping)
	braked := present(front, rear)
	s.Counted("brakedAxles", "number of braked axles", "n_a", len(braked))
	if !s.Book.Asks("adhesion.") {
		return
	}
	var Φ, Fr float64 // the front share of the braking, and the rear's force
	if rear != nil {
		Fr = rear.Value
	}
	if front != nil {
		Φ = front.Value / (front.Value + Fr)
	}
	most := func(name, title, symbol string, of func(z, kf, kr float64) float64) {
		greatest := s.Found(units.Number, name, title, symbol, func() float64 {
			a, b, h, L := y.a.Value, y.b.Value, y.h.Value, y.L.Value
			worst := math.Inf(-1)
			for i := range 151 {
				z := 0.15 + 0.001*float64(i)
				kf, kr := Φ*z*L/(b+z*h), (1-Φ)*z*L/max(a-z*h, 1e-9)
				worst = max(worst, of(z, kf, kr))
			}
			return worst
		}, slices.Concat(braked, y.geometry())...)
		greatest.Note = "The greatest for z from 0.15 to 0.30, where k_f = Φ·z·L/(b + z·h), " +
			"k_r = (1 − Φ)·z·L/(a − z·h), and Φ is the front share of the braking."
	}
	most("adhesion.excess", "adhesion used above the braking rate", "Δ_k", func(z, kf, kr float64) float64 { return max(kf, kr) - z })
	most("adhesion.frontShortfall", "front adhesion used below the braking rate", "Δ_f", func(z, kf, _ float64) float64 { return z - kf })
}

// addStopTables sets the stop from each speed of a code's table against its distance there.
func (y *system) addStopTables() {
	s := y.machine.Book.Section("", "The table of stops",
		"The service brakes stop the vehicle on the level. Each distance includes the driver's reaction.")
	top, mass := y.designSpeed(), calc.In("m_g", "gross mass", limits.GrossMass(y.spec))
	table := sheet.Table{Header: []string{"Speed", "Stopping distance", "Allowed"}}
	share, operands := math.NaN(), []calc.Term{top, mass}
	for c := range y.machine.Installation.Clauses() {
		row := slices.IndexFunc(c.StopTable.Rows, func(r schema.StopRow) bool { return !units.Exceeds(mass.Value, r.UpToMass.Value) })
		for i := range c.StopTable.Speeds {
			speed := calc.In("v", "speed", &c.StopTable.Speeds[i])
			if row < 0 || units.Exceeds(speed.Value, top.Value) {
				break
			}
			stop := y.level(speed).test(s.Aside(), stopping).distance
			operands = append(operands, stop)
			allowed := c.StopTable.Rows[row].Distances[i]
			distance := stop.Value + speed.Value*c.StopTable.Reaction.Value
			if !(distance/allowed.Value < share) {
				share = distance / allowed.Value
			}
			table.Rows = append(table.Rows, []string{speed.Input.Typed, allowed.Unit.Format(distance, units.Figures), allowed.Typed})
		}
	}
	if table.Rows == nil {
		return
	}
	worst := s.Found(units.Number, "stopTable.share", "greatest distance over the table's",
		"x_T", func() float64 { return share }, operands...)
	if worst.Known() {
		s.Tables = []sheet.Table{table}
	}
}

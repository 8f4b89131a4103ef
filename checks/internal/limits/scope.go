package limits

import (
	"cmp"
	"slices"

	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

// A Scope says whether a clause's conditions hold in one state of an installation.
type Scope struct {
	// Reaches says that the clause is for such a machine, and Here that it is for this state of it.
	Reaches, Here bool
	// Unknown is a field that would say whether it reaches the machine, or "".
	Unknown string
}

// Applies reports whether the clause holds here, or may.
func (s Scope) Applies() bool { return s.Reaches && s.Here }

// ScopeOf returns a clause's scope. A toleranced speed or mass counts in every band that it touches.
func ScopeOf(c *schema.Clause, in *schema.Installation) Scope {
	s := scopeOf(c, in, func(q *schema.Quantity) (low, high float64) { return min(q.Min, q.Value), max(q.Max, q.Value) })
	s.Reaches = s.Reaches && slices.ContainsFunc(in.Brakes, func(b schema.Brake) bool { return ForKind(c, b.Kind.Typed) })
	return s
}

// ForKind reports whether a clause is for a kind of brake, or with "" for the whole installation.
func ForKind(c *schema.Clause, kind string) bool {
	return (!c.Brake.Given() || c.Brake.Typed == kind) && (!c.OtherThan.Given() || kind != "" && c.OtherThan.Typed != kind)
}

// An extent gives the values of an input that count.
type extent func(*schema.Quantity) (low, high float64)

func nominal(q *schema.Quantity) (low, high float64) { return q.Value, q.Value }

func scopeOf(c *schema.Clause, in *schema.Installation, of extent) Scope {
	if c.Machine.Given() && c.Machine.Typed != in.Machine.Kind.Typed {
		return Scope{}
	}
	h := in.Machine.Hoist
	s := Scope{
		Reaches: agrees(c.Traction, h != nil && h.Traction.Given()),
		Here: agrees(c.Unclutched, h != nil && h.Unclutched.On()) && agrees(c.Depleted, in.Depleted) &&
			(!c.InCase.Given() || c.InCase.Typed == in.Case),
	}
	s.require(!c.MinHoldingBrakes.Given() || holdingBrakes(in) >= c.MinHoldingBrakes.Value)
	s.require(!c.MaxHoldingBrakes.Given() || holdingBrakes(in) <= c.MaxHoldingBrakes.Value)
	s.hoist(c, in)
	s.vehicle(c, in.Machine.Vehicle)
	s.mass(c, &in.Machine, of)
	s.speed(c, in, of)
	return s
}

func agrees(condition schema.Flag, fact bool) bool {
	return !condition.Given() || condition.On() == fact
}

func (s *Scope) require(holds bool) { s.Reaches = s.Reaches && holds }

// ask requires a fact that the spec may not give.
func (s *Scope) ask(f schema.Field, holds bool) {
	if f.Known() {
		s.require(holds)
	} else {
		s.Unknown = f.Path
	}
}

func (s *Scope) hoist(c *schema.Clause, in *schema.Installation) {
	h := in.Machine.Hoist
	if h == nil {
		s.require(!c.Carries.Given() && !c.ControlBraking.Given() && !c.Balanced.Given() && !c.Counterweight.Given() && !c.Bucket.Given())
		return
	}
	carries, balanced := h.Carries.Typed, h.BalancedMass.Value > 0
	if carries == "" && in.Machine.Kind.Typed == schema.KindMineHoist {
		carries = "persons"
	}
	s.require(!c.Carries.Given() || c.Carries.Typed == carries || c.Carries.Typed == "material" && carries != "persons")
	s.require(!c.ControlBraking.Given() || c.ControlBraking.Typed == cmp.Or(h.ControlBraking.Typed, "power"))
	s.require(agrees(c.Balanced, balanced))
	switch {
	case !c.Counterweight.Given():
	case !balanced && !h.Counterweight.Given():
		s.require(!c.Counterweight.On())
	default:
		s.ask(h.Counterweight.Field, agrees(c.Counterweight, h.Counterweight.On()))
	}
	if c.Bucket.Given() {
		s.ask(h.Bucket.Field, c.Bucket.Typed == h.Bucket.Typed || c.Bucket.Typed == "any" && h.Bucket.Typed != "none")
	}
}

func (s *Scope) vehicle(c *schema.Clause, v *schema.Vehicle) {
	if s.require(v != nil || !c.CoupledAxles.Given()); v != nil && c.CoupledAxles.Given() {
		s.ask(v.CoupledAxles.Field, agrees(c.CoupledAxles, v.CoupledAxles.On()))
	}
}

func (s *Scope) mass(c *schema.Clause, m *schema.Machine, of extent) {
	var mass *schema.Quantity
	switch {
	case !c.AboveMass.Given():
		return
	case m.Vehicle != nil:
		mass = GrossMass(m.Vehicle)
	case m.Travel != nil:
		mass = &m.Travel.Mass
	default:
		s.Unknown = "a gross mass, which this machine does not have"
		return
	}
	_, high := of(mass)
	s.require(units.Exceeds(high, c.AboveMass.Value))
}

func (s *Scope) speed(c *schema.Clause, in *schema.Installation, of extent) {
	if !c.AboveSpeed.Given() && !c.FromSpeed.Given() && !c.UpToSpeed.Given() && !c.BelowSpeed.Given() {
		return
	}
	speed := BandSpeed(in, c.ByManRiding.On())
	if speed == nil {
		s.Unknown = "a speed of travel, which a shaft does not have"
		return
	}
	low, high := of(speed)
	if c.ByManRiding.On() && in.Machine.Hoist != nil {
		least := leastBand(in.Machine.Hoist.Persons.Value)
		low, high = max(low, least), max(high, least)
	}
	s.ask(speed.Field, (!c.AboveSpeed.Given() || units.Exceeds(high, c.AboveSpeed.Value)) && !units.Exceeds(c.FromSpeed.Value, high) &&
		!units.Exceeds(low, c.UpToSpeed.Value) && (!c.BelowSpeed.Given() || units.Exceeds(c.BelowSpeed.Value, low)))
}

// leastBand returns the speed as which a crowded conveyance counts, by § 6(3) of the Austrian Bergpolizeiverordnung für die Seilfahrt.
func leastBand(persons float64) float64 {
	switch {
	case persons > 20:
		return 4 * (1 + 1e-6)
	case persons > 10:
		return 4
	}
	return 0
}

func holdingBrakes(in *schema.Installation) (n float64) {
	for i := range in.Brakes {
		if in.Brakes[i].FailSafe() {
			n++
		}
	}
	return n
}

// BandSpeed returns the input that picks a band of limits, or nil if the machine has none. A slower case stays in its base's band.
func BandSpeed(in *schema.Installation, manRiding bool) *schema.Quantity {
	switch h, v := in.Machine.Hoist, in.Machine.Vehicle; {
	case v != nil && v.MaxSpeed.Given():
		return &v.MaxSpeed
	case v != nil:
		return &v.Speed
	case in.Machine.Travel != nil:
		return &in.Machine.Travel.Speed
	case h == nil:
		return nil
	case manRiding && h.ManRidingSpeed.Given():
		return &h.ManRidingSpeed
	case h.BaseSpeed.Value > h.Speed.Value:
		return &h.BaseSpeed
	}
	return &in.Machine.Hoist.Speed
}

// GrossMass returns the input that picks a vehicle's class.
func GrossMass(v *schema.Vehicle) *schema.Quantity {
	if v.GrossMass.Value > v.Mass.Value {
		return &v.GrossMass
	}
	return &v.Mass
}

// A Step is a value of an input above which another limit holds.
type Step struct {
	Input *schema.Quantity
	At    float64
}

// Steps returns those of an installation's limits.
func Steps(in *schema.Installation) (steps []Step) {
	for c := range all(in) {
		if c.Machine.Given() && c.Machine.Typed != in.Machine.Kind.Typed {
			continue
		}
		for _, edge := range []*schema.Quantity{&c.AboveSpeed, &c.UpToSpeed} {
			if speed := BandSpeed(in, c.ByManRiding.On()); speed != nil && edge.Given() {
				steps = append(steps, Step{speed, edge.Value})
			}
		}
	}
	return steps
}

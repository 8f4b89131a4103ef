package schema

import (
	"fmt"

	"brakelint.dev/schema/units"
)

// The roles of a brake.
const (
	RoleService   = "service"
	RoleEmergency = "emergency"
	RoleSecondary = "secondary"
	RoleParking   = "parking"
)

// Has reports whether the brake has a role.
func (b *Brake) Has(role string) bool {
	return len(b.Role) == 0 && role == RoleService || among(b.Role, role)
}

// Has reports whether any brake has a role.
func (in *Installation) Has(role string) bool {
	for i := range in.Brakes {
		if in.Brakes[i].Has(role) {
			return true
		}
	}
	return false
}

func (in *Installation) validateRoles(errs *Errors) {
	readable := len(in.Brakes) > 0
	for i := range in.Brakes {
		b := &in.Brakes[i]
		for k, role := range b.Role {
			readable = readable && role.Typed != ""
			if role.Typed != "" && among(b.Role[:k], role.Typed) {
				errs.Add(role.Field, fmt.Sprintf("the role %q is given twice", role), "remove one")
			}
			in.Machine.validateRole(b, role, errs)
		}
		if readable && in.Idle(b.Overspeed.Field, func(state *Installation) bool { return state.hasAs(b.Name, RoleEmergency) }) {
			errs.unused(b.Overspeed.Field, "only an emergency brake is tripped by overspeed", `add role: "emergency", or remove it`)
		}
	}
	if readable && !in.Has(RoleService) {
		errs.Add(in.Brakes[0].Role[0].Field, "no brake is a service brake",
			`give one the role "service"; a brake may have several, as in role: ["service", "emergency"]`)
	}
}

func (in *Installation) hasAs(brake, role string) bool {
	i := in.brakeIndex(brake)
	return i >= 0 && in.Brakes[i].Has(role)
}

func (m *Machine) validateRole(b *Brake, role Text, errs *Errors) {
	roles := `"service"`
	switch {
	case m.Vehicle != nil:
		roles = `"service", "secondary" or "parking"`
	case m.Travel == nil:
		roles = `"service" or "emergency"`
	}
	emergency := role.Typed == RoleEmergency
	switch {
	case role.Typed == "" || role.Typed == RoleService:
	case emergency && m.Hoist == nil && m.Shaft == nil, !emergency && m.Vehicle == nil:
		errs.Add(role.Field, fmt.Sprintf("a brake on a machine of the kind %q cannot have the role %q", m.Kind, role), "use "+roles)
	case emergency && m.Hoist != nil && (units.Exceeds(b.Ratio.Value, 1) || units.Exceeds(1, b.Ratio.Value)):
		errs.Add(role.Field, "an emergency brake must hold the drum when the drive parts, and this one has a ratio of "+b.Ratio.Typed,
			"make it a service brake, or remove ratio if it acts on the drum")
	}
}

package machine

import (
	"cmp"
	"slices"

	"brakelint.dev/checks/internal/brake"
	"brakelint.dev/checks/internal/machine/motion"
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

// Role is the rule machine/role.
var Role = rule.NewForEach(sheet.Rule{
	ID:      "machine/role",
	Title:   "Roles of the brakes",
	Warns:   true,
	Summary: "Each brake's role is clear.",
	Why: "A vehicle's hand brake that states no role is taken as a parking brake, so that it cannot make up for a weak " +
		"foot brake. A hoist's drum brake that states none is judged with the drive intact, though it may be there for " +
		"when the drive parts. A brake that needs pressure holds nothing once the machine is switched off.",
	Formula: "a brake whose purpose is in doubt states its role",
	Limit:   "None.",
	Remedy:  "Give the brake its role.",
	Source:  "project default",
	Example: "tractor",
	Avoid:   `// without brakes.hand.role`,
	Prefer:  `brakes: hand: role: ["secondary", "parking"]`,
}, role).AsBuilt()

func role(m *Machine) (outcomes []*rule.Outcome) {
	geared := slices.ContainsFunc(m.Brakes, func(b motion.Marked) bool { return brake.Geared(b.Spec) })
	var stated *schema.Text
	for _, b := range m.Brakes {
		switch roles := b.Spec.Role; {
		case roles != nil && roles[0].Given():
			stated = cmp.Or(stated, &roles[0])
		case roles != nil:
			o := rule.That(false, "brake %s has no role and is applied by %s, so it is taken as a parking brake, and plays no part in the stop",
				b.Spec.Name, b.Spec.Closing())
			outcomes = append(outcomes, o.About(b.Spec.Path).At(b.Spec.Field).Remedy(`add role: "parking", or the roles that it has`))
		case m.Installation.Machine.Hoist != nil && geared && !brake.Geared(b.Spec):
			o := rule.That(false, "brake %s acts on the drum and has no role, so it is judged with the drive intact", b.Spec.Name)
			outcomes = append(outcomes, o.About(b.Spec.Path).At(b.Spec.Field).
				Remedy(`add role: "emergency" if it is there for when the drive parts, or else role: "service"`))
		}
	}
	outcomes = append(outcomes, m.unattended()...)
	if outcomes == nil && stated != nil {
		return []*rule.Outcome{rule.That(true, "no brake's role is in doubt").At(stated.Field)}
	}
	return outcomes
}

// unattended warns of brakes that are counted on to hold a machine which stands without its power or its driver.
func (m *Machine) unattended() (outcomes []*rule.Outcome) {
	in := &m.Installation.Machine
	anyFailSafe := slices.ContainsFunc(m.Brakes, func(b motion.Marked) bool { return b.Spec.FailSafe() })
	for _, b := range m.Brakes {
		closing := b.Spec.Closing()
		opens := closing == "pressure" || closing == "hand" && in.Vehicle == nil
		holds := b.Spec.Has(schema.RoleParking) ||
			in.Travel != nil && b.Demand.Torque != nil && b.Demand.Torque.Value > 0 ||
			in.Shaft != nil && in.Shaft.LoadTorque.Value > 0 && !anyFailSafe
		if opens && holds {
			o := rule.That(false, "brake %s is counted on to hold the machine at rest, but is applied by %s", b.Spec.Name, closing)
			outcomes = append(outcomes, o.About(b.Spec.Applied.Path).At(b.Spec.Applied.Field).
				Remedy("hold the machine with a spring, a weight or a latch"))
		}
	}
	return outcomes
}

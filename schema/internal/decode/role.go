package decode

import "brakelint.dev/schema"

// inferParking takes a vehicle's hand or spring brake for a parking brake where it states no role, and another is applied by pressure.
// It must not make up for a weak foot brake.
func inferParking(in *schema.Installation) {
	hasFootBrake := false
	for i := range in.Brakes {
		hasFootBrake = hasFootBrake || in.Brakes[i].Closing() == "pressure"
	}
	for i := range in.Brakes {
		b := &in.Brakes[i]
		stated := b.Applied.Typed != "" || b.Band != nil && b.Band.Lever.Given()
		if in.Machine.Vehicle != nil && hasFootBrake && b.Role == nil && stated && b.Closing() != "pressure" {
			role := schema.Field{Path: schema.Join(b.Path, "role"), Pos: b.Pos, Origin: schema.Default, Typed: schema.RoleParking}
			b.Role = []schema.Text{{Field: role}}
		}
	}
}

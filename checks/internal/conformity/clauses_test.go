package conformity_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"brakelint.dev/checks/internal/limits"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
	"brakelint.dev/schema/load"
)

// An edge is an edit with one blank, a value for it that meets some clauses, and one that does not.
type edge struct {
	clauses, design, edit string
	good, bad             string
}

const (
	torque   = `, brakes: a: ratedTorque: "%s kN·m"`
	speed    = `, machine: speed: "%s m/s"`
	drive    = `, machine: driveAcceleration: "%s m/s²"`
	trip     = `, machine: overspeedTrip: %s`
	applied  = `, brakes: a: applied: "%s"`
	material = `, machine: carries: "material"`
	persons  = `, machine: carries: "persons"`
	slow     = `, machine: speed: "2 m/s"`
	medium   = `, machine: speed: "3 m/s"`
	fast     = `, machine: speed: "5 m/s"`
	loose    = `, cases: "loose-drum": {machine: unclutched: true, brakes: a: ratedTorque: "%s kN·m"}`
	second   = `, brakes: b: {kind: "rated", applied: "spring", deadTime: "0 s", ratedTorque: "45 kN·m"}`
	room     = `, machine: approach: {speed: "2 m/s", clearance: "%s m"}` // 40 kN·m stops 2 m/s in 2/3 m
	heat     = `, duty: interval: "1 h", brakes: a: {maxPower: "1 MW", maxEnergy: "%s kJ"}`
	axles    = `, brakes: a: ratedTorque: "%[1]s kN·m", brakes: b: ratedTorque: "%[1]s kN·m"`
	crawl    = `, machine: speed: "25 km/h"`
	hand     = `, brakes: h: {kind: "rated", role: ["secondary", "parking"], axle: "rear", deadTime: "0 s", ratedTorque: "%s kN·m"}`
	fading   = `, #fade: [{temperature: "20 °C", friction: 0.4}, {temperature: "21 °C", friction: %[1]s},
		{temperature: "1100 °C", friction: %[1]s}]
		brakes: a: lining: fade: #fade, brakes: b: lining: fade: #fade`
	bearing = `, brakes: a: lining: maxTemperature: "%[1]s °C", brakes: b: lining: maxTemperature: "%[1]s °C"`
	heavy   = `, machine: {speed: "50 km/h", grossMass: "13 t", retarderForce: "0 N"}`
)

// On the drum a brake of M kN·m has a factor of M/10, and gives (M ∓ 10)/10 m/s² lowering and raising.
// On the sheave it gives (M ∓ 10)/30, and the ropes slip at 3.248 m/s² lowering. On the tractor each axle's M gives M/5.
var edges = map[string][]edge{
	"osha-1910.179": {
		{"f-1-i f-2-iii", "crane", `, brakes: a: ratio: 2` + applied, "spring", "hand"},
		{"f-2-i-a", "crane", `, brakes: a: efficiency: 0.8` + torque, "15.63", "15.62"},
		{"f-2-i-b", "crane", `, machine: controlBraking: "mechanical", brakes: a: efficiency: 0.8` + torque, "12.51", "12.49"},
		{"f-2-i-c", "crane", second + `, brakes: a: efficiency: 0.8` + torque, "12.51", "12.49"},
		{"f-2-ii", "crane", heat, "667", "666"}, // 500 kJ of motion, and 10 kN over 50/3 m
		{"f-2-vi", "crane", second + `, machine: carries: "hot-metal"` + applied, "spring", "hand"},
		{"f-4-i", "travel", `, brakes: a: {operatedBy: "foot", controlForce: "%s N"}`, "311", "312"},
		{"f-4-vii", "travel", torque, "0.834", "0.833"}, // 1/12 m/s² on 10 t
		{"f-4-ix", "travel", heat, "5.01", "4.99"},
	},
	"osha-1917.45": {
		{"f-13-i f-13-i-place j-2", "crane", persons + `, brakes: a: ratio: 2` + applied, "spring", "hand"},
		{"f-13-iii-a", "crane", torque, "12.51", "12.49"},
		{"f-13-iii-b", "crane", `, machine: controlBraking: "mechanical", brakes: a: efficiency: 0.8` + torque, "12.51", "12.49"},
		{"f-13-iii-c", "crane", second + `, brakes: a: efficiency: 0.8` + torque, "12.51", "12.49"},
	},
	"osha-1926.800": {
		{"t-4-i-means", "drum", "%s", second, ""},
		{"t-4-i-pull", "drum", `, machine: ratedLinePull: "20 kN"` + torque, "30.01", "30"},
		{"t-4-vii", "drum", `, machine: bucket: "unguided"` + speed, "1.016", "1.017"},
		{"t-4-viii", "drum", `, machine: bucket: "guided"` + speed, "3.048", "3.049"},
		{"t-3-i-brakes", "drum", applied, "weight", "pressure"},
	},
	"cz-415-2003": {
		{"22-1 22-10", "drum", applied, "weight", "pressure"},
		{"22-4-persons", "drum", torque, "30", "29.99"},
		{"22-4-material", "drum", material + torque, "25", "24.99"},
		{"22-4-unclutched 22-6", "drum", loose, "15", "14.99"},
		{"22-5-factor", "sheave", torque, "20", "19.99"},
		{"22-5-rope-change", "sheave", loose, "15", "14.99"},
		{"10-15", "sheave", `, cases: "heavy-load": machine: load: "12 kN"` + torque, "30", "29.99"},
		{"22-7-mean", "drum", `, brakes: a: deadTime: "0.5 s"` + torque, "28.01", "27.99"},
		{"22-7-peak", "drum", torque, "39.99", "40.01"},
		{"22-5-deceleration", "sheave", torque, "55.01", "54.99"},
		{"21-2", "sheave", torque, "92.8", "92.9"},
		{"21-2-drive", "sheave", drive, "2.76", "2.762"},
		{"21-1", "sheave", `, machine: load: "%s kN"`, "46.8", "46.9"},
		{"22-11-disc", "discs", `, brakes: a: deadTime: "%s s"`, "0.6", "0.601"},
		{"22-11-other", "drum", `, brakes: a: {deadTime: "%s s", riseTime: "1 s"}`, "0.412", "0.413"}, // 0.7 + ln(3/4)
		{"22-14", "drum", `, brakes: a: riseTime: "%s s"`, "0.3", "2"},
		{"19-4", "drum", drive, "1", "1.01"},
		{"25-4", "drum", medium + trip, "1.15", "1.16"},
		{"25-4-slow", "drum", slow + trip, "1.3", "1.31"},
		{"annex-5-b-3", "drum", `, machine: backupTrip: {delay: "1 s", distance: "%s m"}`, "33.55", "33.53"}, // 11.5·(11.5/6 + 1)
		{"92-1", "drum", torque, "20", "19.99"},
	},
	"pl-2017-1118": {
		{"567-2-1", "drum", torque, "30", "29.99"},
		{"567-2-2", "drum", material + torque, "25", "24.99"},
		{"567-2-3", "drum", torque, "20", "19.99"},
		{"567-3", "sheave", material + `, machine: counterweight: true` + torque, "30", "29.99"},
		{"567-4-1-a", "drum", torque, "25.01", "24.99"},
		{"567-4-1-b", "sheave", `, machine: traction: friction: 0.1` + torque, "46.01", "45.99"},
		{"567-4-2", "drum", torque, "39.99", "40.01"},
		{"565-2", "drum", drive, "1.2", "1.21"},
		{"565-3", "sheave", drive, "2.76", "2.762"},
		{"538-2-5", "drum", torque, "10.01", "10"},
		{"538-2-5-slip", "sheave", torque, "107.4", "107.5"},
		{"587-1-2", "drum", speed, "12", "12.01"},
		{"611-1", "drum", `, machine: bucket: "guided"` + speed, "6", "6.01"},
	},
	"at-14-1968": {
		{"41-1-persons", "drum", medium + torque, "30", "29.99"},
		{"41-1-persons", "drum", slow + `, machine: persons: 11` + torque, "30", "29.99"},
		{"41-1-persons-slow", "drum", slow + torque, "20", "19.99"},
		{"41-1-goods", "drum", material + torque, "30", "29.99"},
		{"41-1-goods-friction", "sheave", material + torque, "30", "29.99"},
		{"41-1-goods-medium", "drum", material + `, machine: manRidingSpeed: "4 m/s"` + torque, "20", "19.99"},
		{"41-1-goods-slow", "drum", material + slow + torque, "15", "14.99"},
		{"41-2-service", "drum", torque, "30.01", "29.99"},
		{"41-2-safety", "drum", `, brakes: a: safetyBrake: true` + torque, "22.01", "21.99"},
		{"41-3-factor", "sheave", material + torque, "20", "19.99"},
		{"41-3-slip", "sheave", torque, "107.4", "107.5"},
		{"41-4", "drum", loose, "15", "14.99"},
		{"41-6", "sheave", `, machine: {traction: friction: 0.4, load: "%s kN"}`, "74", "74.1"},
		{"3-2", "drum", speed, "10", "10.01"},
		{"32-3", "drum", room, "0.667", "0.666"},
		{"33-2", "drum", trip, "1.2", "1.21"},
		{"34", "drum", fast + room, "0.834", "0.833"},
		{"34", "drum", `, machine: approach: {speed: "2 m/s", clearance: "9 m"}` + speed, "4", "3.99"},
		{"35-1", "drum", fast + trip, "1.25", "1.26"},
		{"36-1", "drum", `, machine: overspeedTrip: 1.2` + room, "0.834", "0.833"},
		{"39-1", "drum", applied, "weight", "pressure"},
		{"40-1", "drum", `, brakes: a: ratio: %s`, "1", "2"},
	},
	"nb-96-105": {
		{"190-1", "drum", "%s", second, ""},
		{"190-2-a 191-1", "drum", torque, "10.01", "10"},
		{"192-1-least", "drum", torque, "25.01", "24.99"},
		{"192-1-most", "drum", torque, "26.99", "27.01"},
		{"199-3-e", "drum", room, "0.667", "0.666"},
		{"190-3-a", "drum", `, brakes: a: ratio: %s`, "1", "2"},
		{"190-3-b", "drum", applied, "weight", "pressure"},
	},
	"us-30cfr-57": {
		{"19004", "drum", torque, "10.01", "9.99"},
		{"19006", "drum", applied, "weight", "pressure"},
		{"19061", "drum", speed, "12.7", "12.71"},
		{"19062-normal", "drum", drive, "1.828", "1.829"},
		{"19062-emergency", "drum", torque, "38.76", "38.77"},
		{"19076", "drum", `, machine: bucket: "guided"` + speed, "2.54", "2.55"},
	},
	"us-30cfr-57.14101": {
		{"a-1", "tractor", `, machine: gradient: "10 %%"` + axles, "2.44", "2.439"}, // m·g·sin θ is 4879 N
		{"a-2", "tractor", `, machine: gradient: "10 %%"` + hand, "4.88", "4.878"},
		{"b-2", "tractor", `, machine: speed: "10.5 mph"` + axles, "4.24", "4.238"}, // 34 ft less 1 s of travel asks 1.6957 m/s²
	},
	"ec-96-63": {{"service", "tractor", axles, "11.19", "11.18"}},
	"eu-2015-68": {
		{"i-2-2-1-6", "tractor", `, brakes: a: axle: "%s"`, "front", "rear"},
		{"type-0-slow", "tractor", crawl + axles, "8.88", "8.87"},
		{"type-0", "tractor", axles, "12.51", "12.49"},
		{"type-0", "tractor", `, brakes: a: deadTime: "%[1]s s", brakes: b: deadTime: "%[1]s s"`, "0.579",
			"0.58"}, // 18.308 m less 11.871 m, at 11.11 m/s
		{"service-force", "tractor",
			`, brakes: b: {operatedBy: "foot", controlForce: "600 N"}, brakes: a: {operatedBy: "hand", controlForce: "%s N"}`, "400", "401"},
		{"secondary-slow parking-stop", "tractor", crawl + hand, "7.51", "7.49"},
		{"secondary", "tractor", hand, "11.01", "10.99"},
		{"secondary-force", "tractor", fmt.Sprintf(hand, "12") + `, brakes: h: {operatedBy: "foot", controlForce: "%s N"}`, "600", "601"},
		{"type-i", "lined", bearing, "900", "25"},
		{"type-i-hot-slow", "lined", crawl + fading, "0.241", "0.239"}, // 60 % of the cold 0.4
		{"type-i-hot", "lined", fading, "0.308", "0.307"},              // 4 of 5.2 m/s²
		{"type-ii", "lined", heavy + bearing, "900", "25"},
		{"type-ii-hot", "lined", heavy + fading, "0.254", "0.253"},
		{"parking", "tractor", hand, "8.69", "8.68"},
		{"parking-towing", "tractor", `, machine: trailerMass: "5 t"` + hand, "11.69", "11.68"},
		{"residual", "tractor",
			`, machine: speed: "61 km/h", cases: failed: without: ["b"], brakes: a: {operatedBy: "foot", controlForce: "700 N"}` + torque,
			"6.51", "6.49"},
		{"adhesion", "tractor", torque, "10.34", "10.32"}, // at z = 0.3 the rear uses 0.38 with a front share of 0.4427
		{"response", "tractor", `, brakes: a: {riseTime: "0.1 s", deadTime: "%s s"}`, "0.461", "0.462"},
	},
}

func TestEachComputedClauseOnBothSidesOfItsLimit(t *testing.T) {
	for _, p := range load.Profiles() {
		tried := []string{"i-2-2-1-6-slow"} // any spec has a braked axle
		for _, e := range edges[p.Name] {
			for id := range strings.FieldsSeq(e.clauses) {
				tried = append(tried, id)
				t.Run(p.Name+"/"+id, func(t *testing.T) { tryEdge(t, p.Name, id, e) })
			}
		}
		for c := range (&schema.Installation{Code: p}).Clauses() {
			if (c.Rules != nil || c.Results != nil || limits.SetsLimits(c)) && !slices.Contains(tried, c.ID) {
				t.Errorf("clause %s of %s has no test", c.ID, p.Name)
			}
		}
	}
}

func tryEdge(t *testing.T, profile, id string, e edge) {
	good := clause(t, judge(t, e.design, profile, fmt.Sprintf(e.edit, e.good)), id)
	if good.Status != sheet.Met && !strings.HasPrefix(good.Why, "its figures hold") {
		t.Errorf("with %s it is %s: %s %+v", e.good, good.Status, good.Why, good.Finding)
	}
	r := judge(t, e.design, profile, fmt.Sprintf(e.edit, e.bad))
	bad := clause(t, r, id)
	if len(bad.Results) == 1 && bad.Results[0].OrOpen.Given() && bad.Rules == nil {
		if bad.Status != sheet.Open || !strings.Contains(bad.Why, bad.Results[0].OrOpen.Typed) {
			t.Errorf("with %s it is %s, and should be open: %s", e.bad, bad.Status, bad.Why)
		}
		return
	}
	failing := func(f sheet.Finding) bool { return f.Status == sheet.Fail && slices.Contains(bad.Rules, f.Rule) }
	if bad.Status != sheet.NotMet || !slices.ContainsFunc(r.Findings, failing) {
		t.Errorf("with %s it is %s, by %v: %s %+v", e.bad, bad.Status, bad.Rules, bad.Why, bad.Finding)
	}
}

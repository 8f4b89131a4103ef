package report_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report"
	"brakelint.dev/schema/units"
)

// evaluateCone evaluates a cone brake that lacks the data for several rules, with more fields of its installation.
func evaluateCone(t *testing.T, fields string) []*checks.Result {
	const spec = `installation: cone: {
		machine: {kind: "shaft", torque: "300 N·m", inertia: "12 kg·m²", speed: "900 rpm"}
		brakes: main: {
			kind: "cone", deadTime: "0.1 s", outerDiameter: "330 mm", innerDiameter: "290 mm", halfAngle: "22°", force: "3 kN"
			lining: {material: "moulded-rigid", friction: 0.35}
			rotor: {material: "grey-iron-20", thickness: "12 mm"}
		}
		%s
	}`
	path := filepath.Join(t.TempDir(), "cone.cue")
	if err := os.WriteFile(path, fmt.Appendf(nil, spec, fields), 0o666); err != nil {
		t.Fatal(err)
	}
	return evaluate(t, units.SI, path)
}

func TestASummaryDoesNotPassACheckThatOneCaseLeavesUnchecked(t *testing.T) {
	// The library gives this lining a limit on heat flux but none on temperature, and the base's lining the reverse.
	const relined = `cases: relined: brakes: main: lining: material: "paper-in-oil"`
	const waiver = `, waivers: [{rule: "thermal/bulk-temperature", reason: "tested", approvedBy: "Chief", expires: "2099-01-01"}]`
	text, _ := report.New(evaluateCone(t, relined+waiver), report.Options{Summary: true}).Markdown()
	for rule, want := range map[string]string{
		"thermal/surface-temperature": "NOT CHECKED", "thermal/heat-flux": "NOT CHECKED",
		"thermal/bulk-temperature": "WAIVED", "brake/pressure": "PASS",
	} {
		rows := regexp.MustCompile(`(?m)^\| \*\*([A-Z ]+)\*\* .*\(`+rule+`\)`).FindAllStringSubmatch(string(text), -1)
		if len(rows) != 1 || rows[0][1] != want {
			t.Errorf("%s has the rows %q, want one that is %s", rule, rows, want)
		}
	}
}

func TestAWaiverDoesNotMakeARuleChecked(t *testing.T) {
	var waivers []string
	for _, f := range evaluateCone(t, "")[0].Findings {
		if f.Status == sheet.Skipped {
			waivers = append(waivers, fmt.Sprintf(`{rule: %q, reason: "no data", approvedBy: "Chief", expires: "2099-01-01"}`, f.Rule))
		}
	}
	results := evaluateCone(t, "waivers: ["+strings.Join(waivers, ", ")+"]")
	if n := results[0].Counts; n.Skipped > 0 || n.Waived == 0 {
		t.Fatalf("the waivers leave %+v", n)
	}
	text, _ := report.New(results, report.Options{}).Markdown()
	if strings.Contains(string(text), "No rule was left unchecked.") {
		t.Error("the report says that no rule was left unchecked")
	}
}

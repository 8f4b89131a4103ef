package format_test

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"brakelint.dev/checks"
	"brakelint.dev/checks/compare"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/format"
	"brakelint.dev/schema"
	"brakelint.dev/schema/units"
)

var place = schema.Position{File: "my specs/кран,1.cue", Line: 7, Column: 9, Width: 4, Text: "\tforce: 1792"}

// sample has a finding of each status, and one input error.
func sample() *checks.Run {
	text := func(typed string) schema.Text { return schema.Text{Field: schema.Field{Typed: typed}} }
	finding := func(rule string, status sheet.Status, margin float64) sheet.Finding {
		return sheet.Finding{
			Rule: rule, Brake: "main", Status: status, Message: "100% {short}", Remedy: "raise it", Pos: place,
			Comparison: &sheet.Comparison{Actual: 1 + margin, Limit: 1, Kind: units.Force, Relation: sheet.AtLeast, Margin: margin},
		}
	}
	r := &checks.Result{ID: "hoist", Pos: place, Verdict: checks.VerdictFail, Findings: []sheet.Finding{
		finding("stop/halts", sheet.Pass, 0.5), finding("stop/drop", sheet.Warn, -0.9), finding("brake/pressure", sheet.Fail, -0.1),
		finding("brake/torque", sheet.Fail, -0.2), finding("thermal/pv", sheet.Waived, -0.3),
		{Rule: "thermal/fade", Brake: "main", Status: sheet.Skipped, Message: "not checked", Pos: place},
	}}
	r.Findings[4].Waiver = &schema.Waiver{Reason: text("type-tested"), ApprovedBy: text("Chief"), Expires: text("2099-01-01")}
	return &checks.Run{Results: []*checks.Result{r},
		Unreadable: schema.Errors{{Pos: schema.Position{File: "gone.cue"}, Cause: "no such file", Remedy: "check it"}}}
}

// large has that many failures, each in an installation of its own.
func large(n int) *checks.Run {
	run, one := &checks.Run{}, sample().Results[0]
	for i := range n {
		run.Results = append(run.Results, &checks.Result{ID: fmt.Sprint("hoist-", i), Verdict: checks.VerdictFail,
			Installation: &schema.Installation{}, Findings: one.Findings[2:3]})
	}
	return run
}

func printed(t *testing.T, name string, run *checks.Run) string {
	data, err := format.Run(name, run, format.Options{RepositoryPath: func(file string) string { return "top/" + file }})
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func requireInOrder(t *testing.T, text string, parts ...string) {
	t.Helper()
	rest := text
	for _, part := range parts {
		var found bool
		if _, rest, found = strings.Cut(rest, part); !found {
			t.Fatalf("no %q, or not in its place, in:\n%.3000s", part, text)
		}
	}
}

func TestText(t *testing.T) {
	text := printed(t, "text", sample())
	requireInOrder(t, text, "gone.cue: error", "кран,1.cue:7:9: fail brake/pressure", "  7 | force: 1792\n    |        ^^^^\n",
		"remedy: raise it", "warn stop/drop", "waived by Chief", "FAIL  hoist")
	coloured, _ := format.Run("text", sample(), format.Options{Colour: true})
	if strings.Contains(text, "\x1b") || !strings.Contains(string(coloured), "\x1b[1;31mfail\x1b[0m") {
		t.Error("colour must come when asked for, and only then")
	}
}

func TestJSON(t *testing.T) {
	for _, count := range []int{0, 1, 3} {
		var got struct {
			FormatVersion int
			Errors        []struct{ Message string }
			Installations []struct {
				Findings []struct{ Actual, Margin float64 }
			}
		}
		err := json.Unmarshal([]byte(printed(t, "json", large(count))), &got)
		if err != nil || got.FormatVersion != 1 || got.Errors == nil || len(got.Installations) != count {
			t.Errorf("%d installations: %v %+v", count, err, got)
		}
	}
	requireInOrder(t, printed(t, "json", sample()), `"verdict": "invalid"`, `"message": "no such file; check it"`, `"line": 1`,
		`"rule": "brake/torque"`, `"actual": 0.8`, `"unit": "N"`, `"margin": -0.2`, `"column": 9`, `"approvedBy": "Chief"`)
}

func TestSARIF(t *testing.T) {
	text := printed(t, "sarif", sample())
	requireInOrder(t, text, `"$schema"`, `"shortDescription"`, `"fullDescription"`, `"help"`, `"columnKind": "unicodeCodePoints"`,
		`"ruleId": "input/invalid"`, `"ruleId": "brake/torque"`, "100% {{short}}", `"uri": "top/my%20specs/%D0%BA`,
		`"endLine": 7`, `"endColumn": 13`, `"brakelint/v1"`, `"level": "warning"`)
	if strings.Contains(text, "thermal/pv") {
		t.Error("GitHub would show the waived finding as open")
	}
	requireInOrder(t, printed(t, "sarif", &checks.Run{}), `"results": []`)
	if text := printed(t, "sarif", large(25_003)); strings.Count(text, `"ruleId"`) != 25_000 || !strings.Contains(text, "3 less severe") {
		t.Error("results are not capped at 25,000")
	}
}

func TestGitHub(t *testing.T) {
	requireInOrder(t, printed(t, "github", sample()), "::error file=top/gone.cue,line=1",
		"::error file=top/my specs/кран%2C1.cue,line=7,endLine=7,col=9,endColumn=13,title=brake/torque::top/my specs/кран,1.cue:7:9: ", "100%25",
		"brake/pressure", "::warning ", "::notice ", "type-tested")
	run := large(13)
	run.Results[0].ID = strings.Repeat("é", 5000)
	text := printed(t, "github", run)
	_, message, _ := strings.Cut(strings.Split(text, "\n")[0][2:], "::")
	if strings.Count(text, "::error") != 10 || !strings.Contains(text, "3 more errors") || utf8.RuneCountInString(message) > 4096 {
		t.Errorf("%.2000s", text)
	}
}

func TestGitLabFingerprintsAreUniqueAndOutliveAMove(t *testing.T) {
	type issue struct{ Fingerprint, Severity string }
	issues := func(line int) (all []issue) {
		run := sample()
		run.Unreadable = append(run.Unreadable, run.Unreadable[0])
		for i := range run.Results[0].Findings {
			run.Results[0].Findings[i].Pos.Line = line
		}
		if err := json.Unmarshal([]byte(printed(t, "gitlab", run)), &all); err != nil {
			t.Fatal(err)
		}
		return all
	}
	before, after, seen, severities := issues(7), issues(70), map[string]bool{}, ""
	for i, got := range before {
		if seen[got.Fingerprint] || got != after[i] {
			t.Errorf("fingerprint %d repeats or moves", i)
		}
		seen[got.Fingerprint], severities = true, severities+got.Severity+" "
	}
	if severities != "blocker blocker critical critical minor info " {
		t.Error(severities)
	}
	requireInOrder(t, printed(t, "gitlab", &checks.Run{}), "[]")
}

func TestJUnit(t *testing.T) {
	var got struct {
		Tests    int `xml:"tests,attr"`
		Failures int `xml:"failures,attr"`
		Errors   int `xml:"errors,attr"`
		Skipped  int `xml:"skipped,attr"`
	}
	text := printed(t, "junit", sample())
	if err := xml.Unmarshal([]byte(text), &got); err != nil || fmt.Sprint(got) != "{7 2 1 2}" {
		t.Errorf("%v %+v", err, got)
	}
	requireInOrder(t, text, `<error message="no such file`, `name="hoist: stop/halts (main)"`,
		`<failure message="hoist, brake main: 100% {short}`, `">top/my specs`, "{short}", "<skipped")
}

func TestMarkdownFitsAComment(t *testing.T) {
	requireInOrder(t, printed(t, "markdown", sample()), "<!-- brakelint-check -->", "INVALID", "no such file", "brake/torque",
		"**waived**", "| hoist | **fail**")
	diff, _ := format.Diff("markdown", compare.Runs(&checks.Run{}, large(5000)), format.Options{})
	for _, text := range []string{printed(t, "markdown", large(5000)), string(diff)} {
		if len(text) > 65_536 || !strings.Contains(text, "left out") {
			t.Errorf("%d bytes", len(text))
		}
	}
}

func TestNoFormatLetsTextDriveATerminalOrARunner(t *testing.T) {
	const hostile = "::stop-commands::x\n::error::y\r\x1b[2J\u009b\u202e ##[group] <b>"
	run := sample()
	r := run.Results[0]
	r.ID, run.Unreadable[0].Pos = hostile, schema.Position{File: hostile, Line: 1, Column: 1, Text: hostile}
	for i := range r.Findings {
		r.Findings[i].Message, r.Findings[i].Brake, r.Findings[i].Pos = hostile, hostile, run.Unreadable[0].Pos
	}
	for _, name := range format.Names() {
		for line := range strings.Lines(printed(t, name, run)) {
			ours := name == "github" && strings.Contains(line[:min(len(line), 16)], " file=")
			if strings.ContainsAny(line, "\r\x1b\u009b\u202e") || strings.Contains(line, "##[") ||
				strings.HasPrefix(strings.TrimSpace(line), "::") && !ours {
				t.Errorf("%s prints %q", name, line)
			}
		}
	}
}

func TestGitLabSeesAWaivedFindingThatComesToFail(t *testing.T) {
	fingerprint := func(status sheet.Status) string {
		run := &checks.Run{Results: []*checks.Result{{ID: "a", Findings: []sheet.Finding{{Rule: "brake/torque", Status: status}}}}}
		data, _ := format.Run("gitlab", run, format.Options{})
		return regexp.MustCompile(`"fingerprint": .*`).FindString(string(data))
	}
	if failed := fingerprint(sheet.Fail); failed == "" || failed == fingerprint(sheet.Waived) || failed == fingerprint(sheet.Warn) {
		t.Errorf("a failure's %s is not its own", failed)
	}
}

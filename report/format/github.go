package format

import (
	"bytes"
	"fmt"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/report/internal/plain"
)

// GitHub's limits on a step's annotations.
const (
	githubMostOfEach = 10
	githubLongest    = 4096
)

var (
	githubData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
	githubCommands = [...]string{notice: "notice", warning: "warning", failure: "error", invalid: "error"}
)

func writeGitHub(b *bytes.Buffer, run *checks.Run, o Options) error {
	count := map[string]int{}
	for _, a := range alerts(run, o) {
		command, p := githubCommands[a.level], a.pos
		if count[command]++; count[command] > githubMostOfEach {
			continue
		}
		// The log shows only the message, so it repeats the place.
		message := githubData.Replace(plain.Line(fmt.Sprintf("%s: %s: %s", p, a.rule, a.text)))
		file, title := githubProperty.Replace(plain.Line(p.File)), githubProperty.Replace(plain.Line(plain.Clip(a.rule, 200)))
		fmt.Fprintf(b, "::%s file=%s,line=%d,endLine=%[3]d,col=%d,endColumn=%d,title=%s::%s\n",
			command, file, p.Line, p.Column, p.Column+p.Width, title, plain.Clip(message, githubLongest))
	}
	t := terminal{out: b}
	for _, command := range []string{"error", "warning", "notice"} {
		if left := count[command] - githubMostOfEach; left > 0 {
			t.line("%s not shown, since GitHub shows only %d", plain.Count(left, "more "+command), githubMostOfEach)
		}
	}
	skipped := 0
	for _, r := range run.Results {
		skipped += r.Counts.Skipped
	}
	t.line("%s; %s not checked", totals(run), plain.Count(skipped, "rule"))
	return nil
}

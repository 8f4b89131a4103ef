package format

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/report/internal/markup"
	"brakelint.dev/report/internal/plain"
)

// commentSize is what a pull-request comment holds, less room to say what was left out.
const commentSize = 65_536 - 600

// quoted returns text for a comment, where an @name would otherwise notify someone.
func quoted(text string) string {
	return strings.ReplaceAll(markup.Escape(plain.Clip(text, 1000)), "@", "@&#8203;")
}

// fitted returns the first rows that fit in a number of bytes, and how many do not.
func fitted(rows [][]string, room int) ([][]string, int) {
	for i, row := range rows {
		if room -= len(strings.Join(row, " | ")) + len("|  |\n"); room < 0 {
			return rows[:i], len(rows) - i
		}
	}
	return rows, 0
}

func addFitted(p *markup.Page, header []string, rows [][]string, room int, noun string) {
	shown, left := fitted(rows, room)
	p.Table(header, shown)
	if left > 0 {
		p.Block("%s left out, for lack of room.", plain.Count(left, "more "+noun))
	}
}

func writeMarkdown(b *bytes.Buffer, run *checks.Run, o Options) error {
	var p markup.Page
	p.Block("<!-- brakelint-check -->")
	p.Block("## brakelint: %s", strings.ToUpper(string(run.Verdict())))
	p.Block("%s.", totals(run))

	var problems, verdicts [][]string
	for _, a := range alerts(run, o) {
		status := "error"
		if a.finding != nil {
			status = string(a.finding.Status)
		}
		where := fmt.Sprintf("%s:%d", a.pos.File, a.pos.Line)
		problems = append(problems, []string{"**" + status + "**", markup.Code(a.rule), quoted(a.text), markup.Code(where)})
	}
	addFitted(&p, []string{"Status", "Rule", "Finding", "Where"}, problems, commentSize*2/3, "finding")

	order := []checks.Verdict{checks.VerdictInvalid, checks.VerdictFail, checks.VerdictPass}
	worstFirst := func(a, b *checks.Result) int { return slices.Index(order, a.Verdict) - slices.Index(order, b.Verdict) }
	for _, r := range slices.SortedStableFunc(slices.Values(run.Results), worstFirst) {
		row := []string{quoted(r.ID), "**" + string(r.Verdict) + "**", "", caveats(r)}
		if r.Tightest != nil {
			row[2] = margin(r.Tightest) + " " + quoted(governing(r, r.Tightest))
		} else if r.Verdict == checks.VerdictInvalid {
			row[3] = "nothing was checked"
		}
		verdicts = append(verdicts, row)
	}
	addFitted(&p, []string{"Installation", "Verdict", "Tightest margin", "Findings"}, verdicts, commentSize-p.Len(), "installation")
	b.WriteString(p.String())
	return nil
}

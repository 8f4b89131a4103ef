package format

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/plain"
	"brakelint.dev/schema"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuite struct {
	XMLName xml.Name `xml:"testsuite"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name    string       `xml:"name,attr"`
	Class   string       `xml:"classname,attr"`
	File    string       `xml:"file,attr"`
	Line    int          `xml:"line,attr"`
	Failure *junitDetail `xml:"failure"`
	Error   *junitDetail `xml:"error"`
	Skipped *junitDetail `xml:"skipped"`
	Output  string       `xml:"system-out,omitempty"`
}

// A junitDetail says it twice, since some readers show only the attribute and others only the body.
type junitDetail struct {
	Message string `xml:"message,attr"`
	Body    string `xml:",chardata"`
}

func (c *junitCounts) add(more junitCounts) {
	c.Tests += more.Tests
	c.Failures += more.Failures
	c.Errors += more.Errors
	c.Skipped += more.Skipped
}

// A junitWriter fills one suite.
type junitWriter struct {
	Options
	suite junitSuite
	names map[string]int
}

// junitFrame puts the errors that belong to no installation in a suite of their own.
func junitFrame(run *checks.Run, tally junitCounts, o Options) (f frame, err error) {
	var input piece
	if len(run.Unreadable) > 0 {
		input, err = junitPiece(&checks.Result{ID: "input", Errors: run.Unreadable}, run.Strict, o)
		tally.add(input.tally)
	}
	f.head = fmt.Sprintf(`%s<testsuites name="brakelint" tests="%d" failures="%d" errors="%d" skipped="%d">%s`,
		xml.Header, tally.Tests, tally.Failures, tally.Errors, tally.Skipped, input.data)
	f.tail = "\n</testsuites>\n"
	return f, err
}

func junitPiece(r *checks.Result, strict bool, o Options) (piece, error) {
	w := junitWriter{Options: o, suite: junitSuite{Name: plain.Text(r.ID)}, names: map[string]int{}}
	for _, err := range r.Errors {
		c, detail := w.newCase(invalidInput+" "+err.Path, err.Pos, errorText(err, o))
		c.Error = detail
		w.add(c)
	}
	for i := range r.Findings {
		w.addFinding(r.ID, &r.Findings[i], strict)
	}
	data, err := xml.MarshalIndent(w.suite, "  ", "  ")
	data = bytes.ReplaceAll(data, []byte("##"), []byte("#&#35;")) // a CI runner takes ##[ for a command
	return piece{data: append([]byte("\n"), data...), tally: w.suite.junitCounts}, err
}

func (w *junitWriter) addFinding(id string, f *sheet.Finding, strict bool) {
	c, detail := w.newCase(f.Name()+" "+f.Subject, f.Pos, findingText(id, f))
	switch {
	case f.Status.Fails(strict):
		c.Failure = detail
	case f.Status == sheet.Waived || f.Status == sheet.Skipped:
		c.Skipped = detail
	case f.Status == sheet.Warn:
		c.Output = "warning: " + detail.Body
	}
	w.add(c)
}

func (w *junitWriter) newCase(name string, pos schema.Position, text string) (junitCase, *junitDetail) {
	suite, p := w.suite.Name, w.inRepository(pos)
	name = suite + ": " + plain.Text(strings.TrimSpace(name))
	if w.names[name]++; w.names[name] > 1 {
		name += fmt.Sprintf(" (%d)", w.names[name])
	}
	return junitCase{Name: name, Class: suite, File: plain.Text(p.File), Line: p.Line},
		&junitDetail{text, plain.Text(p.String()) + ": " + text}
}

func (w *junitWriter) add(c junitCase) {
	w.suite.Cases = append(w.suite.Cases, c)
	w.suite.Tests++
	switch {
	case c.Failure != nil:
		w.suite.Failures++
	case c.Error != nil:
		w.suite.Errors++
	case c.Skipped != nil:
		w.suite.Skipped++
	}
}

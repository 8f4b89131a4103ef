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

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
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

type junitWriter struct {
	Options
	junitSuites
	names map[string]int
}

func writeJUnit(b *bytes.Buffer, run *checks.Run, o Options) error {
	w := junitWriter{Options: o, junitSuites: junitSuites{Name: "brakelint"}, names: map[string]int{}}
	if len(run.Unreadable) > 0 {
		w.addSuite("input", run.Unreadable)
	}
	for _, r := range run.Results {
		w.addSuite(r.ID, r.Errors)
		for i := range r.Findings {
			w.addFinding(r.ID, &r.Findings[i], run.Strict)
		}
	}
	data, err := xml.MarshalIndent(w.junitSuites, "", "  ")
	fmt.Fprintf(b, "%s%s\n", xml.Header, bytes.ReplaceAll(data, []byte("##"), []byte("#&#35;")))
	return err
}

func (w *junitWriter) addSuite(name string, errs schema.Errors) {
	w.Suites = append(w.Suites, junitSuite{Name: plain.Text(name)})
	for _, err := range errs {
		c, detail := w.newCase(invalidInput+" "+err.Path, err.Pos, errorText(err, w.Options))
		c.Error = detail
		w.add(c)
	}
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
	suite, p := w.Suites[len(w.Suites)-1].Name, w.inRepository(pos)
	name = suite + ": " + plain.Text(strings.TrimSpace(name))
	if w.names[name]++; w.names[name] > 1 {
		name += fmt.Sprintf(" (%d)", w.names[name])
	}
	return junitCase{Name: name, Class: suite, File: plain.Text(p.File), Line: p.Line}, &junitDetail{text, plain.Text(p.String()) + ": " + text}
}

func (w *junitWriter) add(c junitCase) {
	suite := &w.Suites[len(w.Suites)-1]
	suite.Cases = append(suite.Cases, c)
	for _, counts := range []*junitCounts{&suite.junitCounts, &w.junitCounts} {
		switch counts.Tests++; {
		case c.Failure != nil:
			counts.Failures++
		case c.Error != nil:
			counts.Errors++
		case c.Skipped != nil:
			counts.Skipped++
		}
	}
}

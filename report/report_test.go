package report_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"html"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"brakelint.dev/checks"
	"brakelint.dev/report"
	"brakelint.dev/schema/load"
	"brakelint.dev/schema/units"
)

func evaluate(t testing.TB, system units.System, paths ...string) (results []*checks.Result) {
	l := new(load.Loader)
	found, errs := l.Find(paths...)
	for _, unit := range found {
		specs, more := l.Load(unit)
		errs = append(errs, more...)
		for _, spec := range specs {
			in, more := spec.Decode()
			if errs = append(errs, more...); in != nil {
				r := checks.Evaluate(in, checks.Options{Date: time.Unix(0, 0), Units: system, Illustrated: true, Remedies: true})
				results, errs = append(results, r), append(errs, r.Errors...)
			}
		}
	}
	if errs != nil || results == nil {
		t.Fatalf("%d results, errors %v", len(results), errs)
	}
	return results
}

func write(t testing.TB, path string) *report.Document {
	return report.New(evaluate(t, units.SI, path), report.Options{Version: "test"})
}

func TestTheFirstPageQualifiesAPass(t *testing.T) {
	text, _ := write(t, "testdata/awkward.cue").Markdown()
	front, _, _ := strings.Cut(string(text), "\n## ")
	for _, words := range []string{"Verdict: PASS", "1 finding waived", "1 limit loosened", "rules not checked", "The governing check is",
		"Assumed:", "To be signed by:"} {
		if !strings.Contains(front, words) {
			t.Errorf("the first page lacks %q:\n%s", words, front)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	d := write(t, "testdata/awkward.cue")
	page, err := d.HTML()
	if err != nil {
		t.Fatal(err)
	}
	allowed := strings.Fields(`html head meta title style body h1 h2 h3 h4 p blockquote strong em code pre ul ol li
		table thead tbody tr th td br small sub a svg rect polyline text
		math mrow mi mn mo mtext msub msup mfrac msqrt mtable mtr mtd`)
	for _, m := range regexp.MustCompile(`<(\w+)([^>]*)>`).FindAllStringSubmatch(string(page), -1) {
		tag, attributes := m[1], m[2]
		strayLink := tag == "a" && attributes != ` href="https://example.com/a"` && !strings.HasPrefix(attributes, ` href="#`)
		if !slices.Contains(allowed, tag) || strayLink || strings.Contains(attributes, " on") {
			t.Errorf("the page has the tag %s", m[0])
		}
	}
	const typed = "<script>alert(1)</script> **bold** `code` [link](javascript:x) ![i](x.png) a|b _u_ &amp; #1 \\ ~~s~~ <sub>"
	shown := html.UnescapeString(string(page))
	for _, words := range []string{"<h1>Title " + typed + "</h1>", "Reason " + typed + " ", "<em>emphasis</em>", "<h4>A heading</h4>",
		`<h2 id="4-calculation">4 Calculation</h2>`, `\u001b[31mred\u202e`} {
		if !strings.Contains(shown, words) {
			t.Errorf("the page lacks %q", words)
		}
	}
	markdown, figures := d.Markdown()
	if tags := regexp.MustCompile(`<(?:img|script|div|i|b|a)\b|[^\\]\]\((?i:javascript|data):|\x1b`).FindAll(markdown, -1); tags != nil {
		t.Errorf("the Markdown has %q", tags)
	}
	for _, f := range figures {
		var err error
		for decoder := xml.NewDecoder(bytes.NewReader(f.Data)); err == nil; {
			_, err = decoder.Token()
		}
		if !errors.Is(err, io.EOF) || bytes.Contains(f.Data, []byte("<script")) || !slices.Contains(report.FigureNames(markdown), f.Name) {
			t.Errorf("%s: %v", f.Name, err)
		}
	}
}

func TestTheSameInputGivesTheSameBytes(t *testing.T) {
	render := func(path string) []byte {
		d := write(t, path)
		markdown, _ := d.Markdown()
		page, _ := d.HTML()
		pdf, _, _ := d.PDF()
		return slices.Concat(markdown, page, pdf)
	}
	const path = "../examples/failing/redundant-constraints.cue"
	if absolute, _ := filepath.Abs(path); !bytes.Equal(render(path), render(absolute)) {
		t.Error("two reports of one spec differ")
	}
}

func tool(t *testing.T, name string, args ...string) string {
	if _, err := exec.LookPath(name); err != nil {
		t.Skipf("%s is not installed", name)
	}
	out, err := exec.Command(name, args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, out)
	}
	return string(out)
}

func savePDF(t *testing.T, d *report.Document) (path string, lacking []rune) {
	data, lacking, err := d.PDF()
	path = filepath.Join(t.TempDir(), "report.pdf")
	if err := errors.Join(err, os.WriteFile(path, data, 0o666)); err != nil {
		t.Fatal(err)
	}
	return path, lacking
}

var wordBox = regexp.MustCompile(`<word xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)">(.*)</word>`)

func TestPDFsAreSoundAndKeepWithinTheirMargins(t *testing.T) {
	for _, source := range []string{"../examples", "testdata"} {
		path, lacking := savePDF(t, write(t, source))
		if want := map[string]string{"testdata": "机起重😀"}[source]; string(lacking) != want {
			t.Errorf("%s: the font lacks %q, want %q", source, lacking, want)
		}
		tool(t, "qpdf", "--check", path)
		words := wordBox.FindAllStringSubmatch(tool(t, "pdftotext", "-bbox", path, "-"), -1)
		for _, m := range words {
			left, _ := strconv.ParseFloat(m[1], 64)
			right, _ := strconv.ParseFloat(m[3], 64)
			if bottom, _ := strconv.ParseFloat(m[4], 64); left < 48 || right > 595.3-50 || bottom > 842-24 {
				t.Errorf("%s: %q is at %v", source, m[5], m[1:5])
			}
		}
		if len(words) < 1000 {
			t.Errorf("%s: only %d words", source, len(words))
		}
	}
}

func TestAPDFHasItsFurnitureAndEveryScript(t *testing.T) {
	path, _ := savePDF(t, report.New(evaluate(t, units.SI, "testdata/awkward.cue"), report.Options{Letter: true}))
	text := tool(t, "pdftotext", path, "-")
	pages := strconv.Itoa(strings.Count(text, "\f"))
	for _, words := range []string{"page 1 of " + pages, "page " + pages + " of " + pages, "Очень", "Ωμέγα", "[U+8D77]",
		"<script>alert(1)</script>"} {
		if !strings.Contains(text, words) {
			t.Errorf("the PDF lacks %q", words)
		}
	}
	structure := tool(t, "qpdf", "--json", path)
	if !strings.Contains(structure, `"title": "4 Calculation"`) || !regexp.MustCompile(`612[.0]*,\s*792`).MatchString(structure) {
		t.Error("the PDF lacks its bookmarks, or is not on Letter paper")
	}
}

func TestASummaryTakesAtMostTwoPages(t *testing.T) {
	for _, r := range evaluate(t, units.US, "../examples", "testdata") {
		path, _ := savePDF(t, report.New([]*checks.Result{r}, report.Options{Summary: true, Letter: true, Units: units.US}))
		if text := tool(t, "pdftotext", path, "-"); strings.Count(text, "\f") > 2 || !strings.Contains(text, "SHA-256") {
			t.Errorf("the summary of %s has %d pages, or no signatures", r.ID, strings.Count(text, "\f"))
		}
	}
}

func TestEachBrakeAndMachineIsSketchedAndEachFigureIsReferredTo(t *testing.T) {
	for _, r := range evaluate(t, units.SI, "../examples") {
		text, figures := report.New([]*checks.Result{r}, report.Options{}).Markdown()
		sketches := slices.DeleteFunc(figures, func(f report.File) bool { return !strings.Contains(f.Name, "sketch") })
		undrawable := func(f report.File) bool { return bytes.Contains(f.Data, []byte("NaN")) }
		if len(sketches) <= len(r.Installation.Brakes) || slices.ContainsFunc(sketches, undrawable) {
			t.Errorf("%s has %d sketches, or one that cannot be drawn", r.ID, len(sketches))
		}
		referred := 0
		for _, m := range regexp.MustCompile(`ee Figures?\x{a0}(\d+)(?: \w+ (\d+))?\.`).FindAllSubmatch(text, -1) {
			first, _ := strconv.Atoi(string(m[1]))
			last, _ := strconv.Atoi(string(m[2]))
			referred += max(first, last) - first + 1
		}
		if drawn := bytes.Count(text, []byte("![Figure")); referred != drawn {
			t.Errorf("%s refers to %d of its %d figures", r.ID, referred, drawn)
		}
	}
}

func TestLargeQuantitiesTakeALargerUnit(t *testing.T) {
	text, _ := write(t, "../examples/friction-hoist.cue").Markdown()
	if want := "1.21\u00a0MN·m"; !bytes.Contains(text, []byte(want)) { // 14 × 0.4 × 90 kN × 2.4 m
		t.Errorf("the report lacks %s", want)
	}
}

func BenchmarkPDF(b *testing.B) {
	for b.Loop() {
		if _, _, err := write(b, "../examples/crane.cue").PDF(); err != nil {
			b.Fatal(err)
		}
	}
}

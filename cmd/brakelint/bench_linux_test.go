package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

// A bench is a folder of specs in which built programs are timed. make bench names their folder in TOOLS.
type bench struct {
	*testing.B
	dir string
}

func newBench(b *testing.B) bench {
	if os.Getenv("TOOLS") == "" {
		b.Skip("run make bench")
	}
	w := bench{b, b.TempDir()}
	w.time("brakelint", "schema", "--install")
	return w
}

func (b bench) time(tool string, args ...string) (elapsed time.Duration, megabytes float64) {
	cmd := exec.Command(filepath.Join(os.Getenv("TOOLS"), tool), args...)
	cmd.Dir, cmd.Stderr = b.dir, os.Stderr
	start := time.Now()
	if err := cmd.Run(); err != nil && (tool == "cue" || cmd.ProcessState.ExitCode() != exitFail) {
		b.Fatal(tool, err)
	}
	return time.Since(start), float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024
}

// medians runs some commands in turn, so that a busy moment slows them alike, and returns milliseconds.
func (b bench) medians(rounds int, commands ...[]string) (all []float64) {
	times := make([][]time.Duration, len(commands))
	for range rounds {
		for i, c := range commands {
			elapsed, _ := b.time(c[0], c[1:]...)
			times[i] = append(times[i], elapsed)
		}
	}
	for _, t := range times {
		slices.Sort(t)
		all = append(all, t[rounds/2].Seconds()*1e3)
	}
	return all
}

func (b bench) write(name, text string) string {
	if err := os.WriteFile(filepath.Join(b.dir, name), []byte(text), 0o666); err != nil {
		b.Fatal(err)
	}
	return name
}

func (b bench) example(name string) string {
	text, err := os.ReadFile(root + "/examples/" + name + ".cue")
	if err != nil {
		b.Fatal(err)
	}
	return string(text)
}

var (
	passing     = []string{"crane", "mine-hoist", "drawworks", "vehicle", "shaft"}
	failing     = []string{"even-pairs", "spring-force", "heat", "pair-limit", "redundant-constraints"}
	declaration = regexp.MustCompile(`(?m)^installation: "[^"]*": `)
)

// spec writes an example under a number, importing the schema.
func (b bench) spec(n int, example string) string {
	head := fmt.Sprintf(`installation: "s%d": schema.#Installation & `, n)
	text := "import \"brakelint.dev/schema\"\n" + declaration.ReplaceAllLiteralString(b.example(example), head)
	return b.write(fmt.Sprintf("s%d.cue", n), text)
}

// mixed writes the passing examples in turn, with every tenth spec a failing one.
func (b bench) mixed(count int) (names []string) {
	for n := range count {
		example := passing[n%len(passing)]
		if n%10 == 9 {
			example = "failing/" + failing[n/10%len(failing)]
		}
		names = append(names, b.spec(n, example))
	}
	return names
}

func (b bench) besideCueVet(rounds int, files ...string) {
	ms := b.medians(rounds, append([]string{"brakelint", "check"}, files...), append([]string{"cue", "vet", "-c"}, files...))
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ms[0], "ms-brakelint")
	b.ReportMetric(ms[1], "ms-cue-vet")
	b.ReportMetric(ms[0]/ms[1], "ratio")
}

// BenchmarkStart gives the floor under the time for one spec.
func BenchmarkStart(b *testing.B) {
	w := newBench(b)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(w.medians(101, []string{"brakelint", "--version"})[0], "ms")
}

func BenchmarkOneSpec(b *testing.B) {
	for _, example := range append(passing, "failing/spring-force", "failing/heat") {
		b.Run(example, func(b *testing.B) {
			w := newBench(b)
			w.besideCueVet(101, w.spec(0, example))
		})
	}
	for _, c := range [][2]string{{"arithmetic", "2 * 30"}, {"comprehension", "[for n in [30] {2 * n}][0]"}} {
		b.Run(c[0], func(b *testing.B) {
			w := newBench(b)
			text := "import \"brakelint.dev/schema\"\ninstallation: [string]: schema.#Installation\n" +
				strings.Replace(w.example("crane"), "stops: 60", "stops: "+c[1], 1)
			w.besideCueVet(101, w.write("s.cue", text))
		})
	}
}

func BenchmarkThousandSpecs(b *testing.B) {
	w := newBench(b)
	w.besideCueVet(5, w.mixed(1000)...)
}

func BenchmarkTenThousandSpecs(b *testing.B) {
	w := newBench(b)
	names := w.mixed(10_000)
	ms := w.medians(3, append([]string{"brakelint", "check"}, names[:1000]...), []string{"brakelint", "check"})
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ms[1], "ms")
	b.ReportMetric(ms[1]/ms[0], "times-1000")
	for _, name := range []string{"text", "json", "sarif", "junit"} {
		_, megabytes := w.time("brakelint", "check", "--format", name)
		b.ReportMetric(megabytes, "MB-"+name)
	}
}

// BenchmarkGrowth adds some number of one part to a crane.
func BenchmarkGrowth(b *testing.B) {
	const (
		brake = `brakes: b%d: {kind: "rated", ratio: 20, efficiency: 0.9, applied: "spring", deadTime: "0.3%02[1]d s", ratedTorque: "1400 N·m"}`
		// So many brakes together stop any lighter drum too hard.
		heavy = `installation: "bay-2-hoist": {limits: maxStopDistance: "5 m"
			machine: {kind: "crane", load: "16 t", drumDiameter: "500 mm", reeving: 2, speed: "24 m/min", inertia: "40 t·m²"}}` + "\n"
	)
	for _, c := range []struct {
		name, base, part string
		counts           []int
	}{
		{"cases", "", `cases: c%[1]d: machine: load: "15.%[1]d t"`, []int{0, 6, 64}},
		{"brakes", heavy, brake, []int{3, 30}},
		{"brakes that no remedy helps", "", brake, []int{30}},
		{"clauses", "", `standard: {title: "T", clauses: c%[1]d: {requirement: "R", kind: "calculate", limits: holdingFactor: 1.0%[1]d}}`,
			[]int{30, 300}},
	} {
		for _, count := range c.counts {
			b.Run(fmt.Sprint(count, " ", c.name), func(b *testing.B) {
				w := newBench(b)
				text := cmp.Or(c.base, w.example("crane"))
				for i := range count {
					text += `installation: "bay-2-hoist": ` + fmt.Sprintf(c.part, i) + "\n"
				}
				_, megabytes := w.time("brakelint", "check", w.write("s.cue", text))
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(w.medians(21, []string{"brakelint", "check", "s.cue"})[0], "ms")
				b.ReportMetric(megabytes, "MB")
			})
		}
	}
}

// chain returns a spec whose linkage is a ladder of four-bars.
func (b bench) chain(joints int) string {
	text := b.example("shaft") + "installation: \"tkg-400\": brakes: main: linkage: {unit: \"mm\", joints: {\n"
	pin := func(name string, i int, from, to string, y int) {
		text += fmt.Sprintf("%s%d: {type: \"revolute\", links: [%q, %q], at: [%d, %d, 0], axis: [0, 0, 1]}\n", name, i, from, to, 100*i+y/7, y)
	}
	for i := range (joints + 2) / 3 {
		crank, rod := fmt.Sprint("crank", i), fmt.Sprint("rod", i)
		if pin("A", i, "frame", crank, 0); i > 0 {
			pin("B", i, crank, rod, 200)
			pin("C", i, rod, fmt.Sprint("crank", i-1), 250)
		}
	}
	return b.write("s.cue", text+"}}\n")
}

func BenchmarkCommands(b *testing.B) {
	stops := func(n string) func(bench) []string {
		return func(b bench) []string {
			return []string{"check", b.write("s.cue", strings.Replace(b.example("crane"), "stops: 60", "stops: "+n, 1))}
		}
	}
	for _, c := range []struct {
		name string
		args func(bench) []string
	}{
		{"60 stops", stops("60")},
		{"600 stops", stops("600")},
		{"100000 stops", stops("100000")},
		{"19 joints", func(b bench) []string { return []string{"check", b.chain(19)} }},
		{"190 joints", func(b bench) []string { return []string{"check", b.chain(190)} }},
		{"8 tolerances", func(b bench) []string { return []string{"check", b.spec(0, "tolerances")} }},
		{"PDF", func(b bench) []string { return []string{"report", b.spec(0, "crane"), "-o", "s.pdf"} }},
		{"size", func(b bench) []string { return []string{"size", b.spec(0, "failing/heat")} }},
		{"sweep of 1000", func(b bench) []string {
			return []string{"sweep", b.spec(0, "crane"), "--vary", "machine.load=10 t..19.99 t:0.01 t"}
		}},
	} {
		b.Run(c.name, func(b *testing.B) {
			w := newBench(b)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(w.medians(21, append([]string{"brakelint"}, c.args(w)...))[0], "ms")
		})
	}
}

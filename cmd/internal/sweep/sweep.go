// Package sweep evaluates one installation over ranges of its inputs.
package sweep

import (
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/cmd/internal/batch"
	"brakelint.dev/cmd/internal/progress"
	"brakelint.dev/schema/load"
)

const mostPoints = 100_000

var errTooMany = fmt.Errorf("the sweep has more than the limit of %d points; use larger steps", mostPoints)

// A Sweep is every combination of some inputs' values. The last input changes fastest.
type Sweep struct {
	spec    *load.Spec
	options checks.Options
	axes    []axis
	columns []column
	points  []point
}

type point struct {
	values []float64 // by column, in SI; NaN where there is none
	result *checks.Result
}

// Plan reads what to vary and what to show. base is the spec's own result.
func Plan(spec *load.Spec, base *checks.Result, vary, show []string, o checks.Options) (*Sweep, error) {
	s, count := &Sweep{spec: spec, options: o}, 1
	for _, text := range vary {
		a, err := parseAxis(spec, text)
		switch {
		case err != nil:
			return nil, fmt.Errorf("--vary %s: %w", text, err)
		case slices.ContainsFunc(s.axes, func(other axis) bool { return other.path == a.path }):
			return nil, fmt.Errorf("--vary names %s twice; give all its values in one", a.path)
		case count*len(a.values) > mostPoints:
			return nil, errTooMany
		}
		s.axes = append(s.axes, a)
		count *= len(a.values)
	}
	s.points = make([]point, count)
	// A varied input may bring in results that the spec alone lacks.
	if first := s.evaluate(0); first.Sheet != nil {
		base = first
	}
	var err error
	s.columns, err = columns(base, show, o.Units)
	return s, err
}

// at returns the value of each axis at a point.
func (s *Sweep) at(index int) []string {
	values := make([]string, len(s.axes))
	for i, a := range slices.Backward(s.axes) {
		values[i] = a.values[index%len(a.values)]
		index /= len(a.values)
	}
	return values
}

func (s *Sweep) evaluate(index int) *checks.Result {
	spec := s.spec
	for i, value := range s.at(index) {
		spec = spec.With(s.axes[i].slot, value)
	}
	return batch.Evaluate(spec, s.options)
}

// Run evaluates every point, and returns the worst verdict. terminal shows progress, and may be nil.
func (s *Sweep) Run(terminal io.Writer) checks.Verdict {
	meter := progress.Start(terminal, "evaluated")
	defer meter.Stop()
	meter.Expect(len(s.points))
	run := checks.Run{Results: make([]*checks.Result, len(s.points))}
	var workers sync.WaitGroup
	stride := runtime.GOMAXPROCS(0)
	for first := range stride {
		workers.Go(func() {
			for i := first; i < len(s.points); i += stride {
				r := s.evaluate(i)
				for _, c := range s.columns {
					s.points[i].values = append(s.points[i].values, c.read(r))
				}
				run.Results[i] = r.Brief(func(status sheet.Status) bool { return status == sheet.Fail })
				s.points[i].result = run.Results[i]
				meter.Step()
			}
		})
	}
	workers.Wait()
	return run.Verdict()
}

package checks_test

import (
	"testing"

	"brakelint.dev/checks/internal/spectest"
	"brakelint.dev/examples"
	"brakelint.dev/schema"
)

func benchmark(b *testing.B, in *schema.Installation) {
	b.ReportAllocs()
	for b.Loop() {
		spectest.Evaluate(b, in)
	}
}

func BenchmarkEvaluate(b *testing.B) {
	for _, kind := range examples.Kinds() {
		b.Run(kind, func(b *testing.B) { benchmark(b, spectest.Edited(b, kind)) })
	}
}

func BenchmarkEightTolerances(b *testing.B) {
	benchmark(b, spectest.File(b, "../examples/tolerances.cue", "bay-2-worst-case"))
}

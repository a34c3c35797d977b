package cli

import (
	"io"
	"testing"
)

// BenchmarkClassroomProblem shows what a run allocates: on a small problem, touching fresh memory is most of its time.
func BenchmarkClassroomProblem(b *testing.B) {
	b.Setenv("OPTISTEP_HOME", b.TempDir())
	for _, example := range []string{"products", "first-phase", "whole-machines", "warehouses", "roads", "saddle", "golden-cuts"} {
		b.Run(example, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if status := Main([]string{"solve", example, "--lang", "en"}, nil, io.Discard, io.Discard); status != 0 {
					b.Fatal(status)
				}
			}
		})
	}
}

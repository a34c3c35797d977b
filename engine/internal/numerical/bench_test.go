package numerical_test

import (
	"runtime"
	"testing"

	"optistep/engine"
)

// longRun creeps along the valley until the limit of 10,000 iterations.
const longRun = "gradient step-rule=halving eps=1e-12"

func BenchmarkKeepingALongRun(b *testing.B) {
	for b.Loop() {
		run, _ := engine.Start(specOf(b, valley, longRun))
		if result, err := run.Result(); err != nil || result.Iterations != 10000 {
			b.Fatal(result.Iterations, err)
		}
		var memory runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&memory)
		b.ReportMetric(float64(memory.HeapAlloc)/1e6, "MB-kept")
		run.Close()
	}
}

func BenchmarkPlotsOfTheLastIteration(b *testing.B) {
	_, steps := walked(b, valley, longRun)
	for b.Loop() {
		for _, o := range steps[len(steps)-2].Objects {
			if o.Plot != nil {
				o.Plot()
			}
		}
	}
}

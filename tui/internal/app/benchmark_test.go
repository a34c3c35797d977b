package app_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"optistep/internal/launch"
	"optistep/internal/source"
	"optistep/lessons"
	"optistep/tui/internal/apptest"
)

// dense returns a problem with no zero in its matrix.
func dense(rows, cols int) string {
	r := rand.New(rand.NewPCG(1, 1))
	var out strings.Builder
	for i := range rows + 1 {
		terms := make([]string, cols)
		for j := range terms {
			terms[j] = fmt.Sprintf("%dx%d", 1+r.IntN(99), j+1)
		}
		if i == 0 {
			fmt.Fprintf(&out, "max %s\n", strings.Join(terms, " + "))
		} else {
			fmt.Fprintf(&out, "%s <= %d\n", strings.Join(terms, " + "), 5000+r.IntN(500))
		}
	}
	return out.String()
}

func denseTable(n int) string {
	r := rand.New(rand.NewPCG(1, 1))
	numbers := func() string {
		return strings.Trim(fmt.Sprint(r.Perm(n)), "[]")
	}
	text := "transport\nsupply " + strings.Repeat("7 ", n) + "\ndemand " + strings.Repeat("7 ", n) + "\ncosts\n"
	for range n {
		text += numbers() + "\n"
	}
	return text
}

// press times what a key costs: the update and the view.
func press(u *apptest.User, key string) time.Duration {
	start := time.Now()
	u.Update(apptest.Key(key))
	u.View()
	return time.Since(start)
}

// walk steps to the answer and back, over and over on fresh runs, and reports the mean and the 99th percentile of a key press.
func walk(b *testing.B, first launch.Screen) {
	var times []time.Duration
	for b.Loop() {
		u := apptest.Start(b, apptest.Setup{First: first, Width: 140, Height: 40})
		steps := 0
		for ; !strings.Contains(u.Screen(), "[Answer]"); steps++ {
			times = append(times, press(u, "right"))
		}
		for range steps {
			times = append(times, press(u, "left"))
		}
		u.Close()
		u.Store.Flush()
	}
	slices.Sort(times)
	var sum time.Duration
	for _, t := range times {
		sum += t
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(sum.Seconds()*1000/float64(len(times)), "mean-ms/key")
	b.ReportMetric(times[len(times)*99/100].Seconds()*1000, "p99-ms/key")
}

func BenchmarkKeyOnSixByTwelve(b *testing.B) {
	for _, method := range []string{"simplex", "tableau"} {
		b.Run(method, func(b *testing.B) { walk(b, apptest.Run(b, dense(6, 6), method)) })
	}
}

func BenchmarkKeyOnEveryMethod(b *testing.B) {
	seen := map[string]bool{}
	for _, example := range lessons.Examples() {
		s, _ := source.FromExample(example)
		if m, _, _ := s.Spec.Resolve(); !seen[m.ID] {
			seen[m.ID] = true
			b.Run(m.ID, func(b *testing.B) { walk(b, launch.Stepper{Source: s}) })
		}
	}
}

// diet turns a dense problem round, so that its slacks are dual feasible and no plan.
var diet = strings.NewReplacer("max", "min", "<=", ">=").Replace

var large = []struct{ method, problem string }{
	{"simplex", dense(100, 100)},
	{"tableau", dense(100, 100)},
	{"dual-simplex", dense(100, 100)}, // with the dual start
	{"dual-tableau", diet(dense(100, 100))},
	{"bounded", diet(dense(100, 100))}, // with a first phase
	{"transport", denseTable(100)},
}

func BenchmarkKeyOnHundredByHundred(b *testing.B) {
	for _, c := range large {
		b.Run(c.method, func(b *testing.B) { walk(b, apptest.Run(b, c.problem, c.method)) })
	}
}

// BenchmarkMemoryOnHundredByHundred reports all that the process took from the system; run it alone.
func BenchmarkMemoryOnHundredByHundred(b *testing.B) {
	for _, c := range large {
		b.Run(c.method, func(b *testing.B) {
			walk(b, apptest.Run(b, c.problem, c.method))
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys)/(1<<20), "MB")
		})
	}
}

func BenchmarkJumpInTenThousandIterations(b *testing.B) {
	u := apptest.Start(b, apptest.Setup{First: apptest.Run(b, kleeMinty(14), ""), Width: 140, Height: 40}).Press("end").Sees("limit")
	var longest time.Duration
	for b.Loop() {
		for _, key := range []string{"home", "down", "end", "up", "up", "left"} {
			longest = max(longest, press(u, key))
		}
	}
	b.ReportMetric(longest.Seconds()*1000, "max-ms/jump")
}

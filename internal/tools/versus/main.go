// Versus times `optistep solve --brief` against `glpsol --exact` on the MPS files of a folder.
//
//	go build -o optistep . && go run ./internal/tools/versus ./optistep FOLDER
//
// It runs whole processes in turn and takes the median wall time of each. With -cpu it takes the processor
// time of all threads instead, which holds steadier on a busy machine.
// Problems without an optimum are listed but not counted.
package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"
	"time"
)

func main() {
	runs := flag.Int("runs", 5, "how many times to run each program on each problem")
	method := flag.String("method", "simplex", "the method of optistep")
	cpu := flag.Bool("cpu", false, "compare processor time instead of wall time")
	flag.Parse()
	log.SetFlags(0)
	if flag.NArg() != 2 || *runs < 1 {
		log.Fatal("usage: versus [-runs N] [-method ID] [-cpu] OPTISTEP FOLDER")
	}
	files, err := filepath.Glob(filepath.Join(flag.Arg(1), "*.mps"))
	if err != nil || len(files) == 0 {
		log.Fatalf("no .mps files in %s", flag.Arg(1))
	}

	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(table, "problem\tstatus\toptistep, ms\tglpsol, ms\tratio\t")
	var logSum, worst float64
	counted := 0
	for _, file := range files {
		solve := []string{flag.Arg(0), "solve", file, "--brief", "--method", *method}
		status := statusOf(solve)
		var own, other []time.Duration
		for range *runs {
			own, other = append(own, cost(solve, *cpu)), append(other, cost([]string{"glpsol", "--exact", "--mps", file}, *cpu))
		}
		ours, theirs := median(own), median(other)
		ratio := ours.Seconds() / theirs.Seconds()
		name := strings.TrimSuffix(filepath.Base(file), ".mps")
		fmt.Fprintf(table, "%s\t%s\t%.1f\t%.1f\t%.2f\t\n", name, status, 1000*ours.Seconds(), 1000*theirs.Seconds(), ratio)
		if status == "optimal" {
			logSum, worst, counted = logSum+math.Log(ratio), max(worst, ratio), counted+1
		}
	}
	table.Flush()
	fmt.Printf("%d problems with an optimum: geometric mean %.2f×, worst %.2f×\n", counted, math.Exp(logSum/float64(counted)), worst)
}

// statusOf returns how a run of optistep ends.
func statusOf(solve []string) string {
	command := exec.Command(solve[0], append(solve[1:], "--format", "json")...)
	command.Stderr = os.Stderr
	output, err := command.Output()
	var answer struct{ Status string }
	if err == nil {
		err = json.Unmarshal(output, &answer)
	}
	if err != nil {
		log.Fatalf("%s: %v", command, err)
	}
	return answer.Status
}

// cost runs a command and returns the wall time or the processor time that it took.
func cost(args []string, cpu bool) time.Duration {
	command, start := exec.Command(args[0], args[1:]...), time.Now()
	if err := command.Run(); err != nil {
		log.Fatalf("%s: %v", command, err)
	}
	if cpu {
		return command.ProcessState.UserTime() + command.ProcessState.SystemTime()
	}
	return time.Since(start)
}

func median(times []time.Duration) time.Duration {
	return slices.Sorted(slices.Values(times))[len(times)/2]
}

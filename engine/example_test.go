package engine_test

import (
	"fmt"
	"log"

	"optistep/engine"
	"optistep/engine/problem"
)

// A run is lazy, is read in any order, branches at a choice, and is rebuilt from its spec.
func Example() {
	p, err := problem.Parse("products", []byte("max 3x1 + 5x2\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18"))
	if err != nil {
		log.Fatal(err)
	}
	run, err := engine.Start(engine.Spec{Problem: p, Method: "simplex"})
	if err != nil {
		log.Fatal(err)
	}
	defer run.Close()

	// Forward to the first choice; nothing after it is computed yet.
	at := 0
	s, _ := run.At(at)
	for s.Choice == nil {
		at++
		s, _ = run.At(at)
	}
	_, ended := run.Known()
	fmt.Println(s.Choice.Name, s.Choice.Candidates(), "takes", s.Choice.Chosen, "- ended:", ended)

	// Back to the step before.
	before, _ := run.At(at - 1)
	fmt.Println("u1 =", before.Object("u").Cell(0, 0))

	// Down the other path.
	branch, err := run.Branch(at, "x1")
	if err != nil {
		log.Fatal(err)
	}
	defer branch.Close()

	// The spec alone rebuilds that path.
	again, err := engine.Start(branch.Spec())
	if err != nil {
		log.Fatal(err)
	}
	defer again.Close()
	for _, r := range []*engine.Run{run, again} {
		result, _ := r.Result()
		fmt.Println(result.Status, result.Objective, result.X, "in", result.Iterations, "iterations")
	}
	// Output:
	// enter [x1 x2] takes x2 - ended: false
	// u1 = 0
	// optimal 36 [2 6] in 3 iterations
	// optimal 36 [2 6] in 4 iterations
}

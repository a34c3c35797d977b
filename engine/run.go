package engine

import (
	"context"
	"iter"
	"maps"
	"math"
	"slices"
	"sync"

	"optistep/engine/step"
	"optistep/internal/i18n"
)

// Run is a solution that can be read in any order. Steps are computed when
// they are first asked for, and kept. It is safe for concurrent use: steps
// already computed can be read while another goroutine computes more.
type Run struct {
	spec   Spec
	cancel context.CancelFunc

	computing sync.Mutex // held around next and stop
	next      func() (*step.Step, bool)
	stop      func()

	mu     sync.Mutex // guards the rest
	steps  []*step.Step
	ended  bool
	result step.Result
	err    error
}

// Start begins a run and computes its first step. Close the run when done with it.
func Start(spec Spec) (*Run, error) {
	m, _, err := spec.resolve()
	if err != nil {
		return nil, err
	}
	spec.Method, spec.Options, spec.Choices = m.ID, maps.Clone(spec.Options), slices.Clone(spec.Choices)
	ctx, cancel := context.WithCancel(context.Background())
	r := &Run{spec: spec, cancel: cancel}
	r.next, r.stop = iter.Pull(func(yield func(*step.Step) bool) {
		result, err := Walk(ctx, spec, yield)
		r.mu.Lock()
		defer r.mu.Unlock()
		r.ended, r.result, r.err = true, result, err
	})
	if _, ok := r.At(0); !ok {
		r.Close()
		return nil, r.err
	}
	return r, nil
}

// Spec returns what rebuilds this run, on this branch.
func (r *Run) Spec() Spec {
	spec := r.spec
	spec.Options, spec.Choices = maps.Clone(spec.Options), slices.Clone(spec.Choices)
	return spec
}

// At returns step i, counted from 0, computing up to it if need be.
// It returns false when the run has no such step.
func (r *Run) At(i int) (*step.Step, bool) {
	for i >= 0 {
		steps, ended := r.Known()
		if i < len(steps) {
			return steps[i], true
		}
		if ended {
			break
		}
		r.advance(len(steps))
	}
	return nil, false
}

// Known returns the steps computed so far, and whether they are all.
func (r *Run) Known() (steps []*step.Step, ended bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clip(r.steps), r.ended
}

// advance computes the step with the given index, unless another goroutine just has.
func (r *Run) advance(index int) {
	r.computing.Lock()
	defer r.computing.Unlock()
	if steps, _ := r.Known(); len(steps) > index {
		return
	}
	s, ok := r.next()
	if !ok {
		return
	}
	r.mu.Lock()
	r.steps = append(r.steps, s)
	r.mu.Unlock()
	if s.ID == step.AnswerID {
		r.next() // lets the method return, so that the end is known with the last step
	}
}

// Result computes the run to its end and returns how it ended.
func (r *Run) Result() (step.Result, error) {
	r.At(math.MaxInt)
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.result, r.err
}

// Branch returns a new run that is the same before step i and takes the
// option with the given label there. An illegal label is refused with the reason.
func (r *Run) Branch(i int, label string) (*Run, error) {
	s, ok := r.At(i)
	if !ok || s.Choice == nil {
		return nil, saidNoChoice.Err(i18n.N(i + 1))
	}
	spec := r.Spec()
	spec.Choices = nil
	steps, _ := r.Known()
	for _, earlier := range steps[:i] {
		if c := earlier.Choice; c != nil {
			spec.Choices = append(spec.Choices, step.Pick{Name: c.Name, Label: c.Chosen})
		}
	}
	spec.Choices = append(spec.Choices, step.Pick{Name: s.Choice.Name, Label: label})
	branch, err := Start(spec)
	if err != nil {
		return nil, err
	}
	if _, ok := branch.At(i); !ok {
		defer branch.Close()
		_, err := branch.Result()
		return nil, err
	}
	return branch, nil
}

// Close stops the computing. The steps computed so far stay readable.
func (r *Run) Close() {
	r.cancel()
	r.computing.Lock()
	defer r.computing.Unlock()
	r.stop()
}

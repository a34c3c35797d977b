// Package report prints a run for people and for programs. It reads steps and knows no method.
package report

import (
	"bufio"
	"context"
	"io"

	"optistep/engine"
	"optistep/engine/step"
	"optistep/internal/i18n"
)

// Report is a solved run that is ready to be written.
type Report struct {
	Spec   engine.Spec
	Method engine.Method
	Result step.Result
	// Title names the problem. It may be empty.
	Title i18n.Text
	Style i18n.Style
	// Brief leaves out everything but the answer.
	Brief bool
}

// New solves the run once without steps, so that bad input is refused before a line is written.
func New(ctx context.Context, spec engine.Spec) (*Report, error) {
	method, _, err := spec.Resolve()
	if err != nil {
		return nil, err
	}
	result, err := engine.Solve(ctx, spec)
	if err != nil {
		return nil, err
	}
	return &Report{Spec: spec, Method: method, Result: result, Title: i18n.Raw(spec.Problem.Title)}, nil
}

// writer writes one format. It ignores write errors: the buffer keeps the first.
type writer interface {
	begin()
	step(section)
	end()
}

// Write writes the report, running the method again and keeping no step.
func (r *Report) Write(ctx context.Context, to io.Writer, format Format) error {
	out := bufio.NewWriterSize(to, 1<<13)
	w := format.writer(r, out)
	w.begin()
	if !r.Brief {
		d := digest{whole: format.forPrograms}
		var held *step.Step // each step is written when the next is known
		_, err := engine.Walk(ctx, r.Spec, func(s *step.Step) bool {
			if held != nil {
				w.step(d.section(held, s))
			}
			held = s
			_, err := out.Write(nil)
			return err == nil
		})
		if _, failed := out.Write(nil); failed != nil {
			return failed
		}
		if err != nil {
			return err
		}
		w.step(d.section(held, nil))
	}
	w.end()
	return out.Flush()
}

package stage

import (
	"slices"

	"optistep/engine/step"
)

// Veiled returns a step's objects with what the step found hidden, for a room to work out.
// Figures are those of the step before, which may be nil.
func Veiled(s, before *step.Step) []*step.Object {
	var objects []*step.Object
	for _, shared := range s.Objects {
		o := *shared
		var old *step.Object
		if before != nil && before.Depth == s.Depth {
			old = before.Object(o.Name)
		}
		switch {
		case !o.IsFigure():
			o.Marks = seenMarks(o, old, old != nil && before.Phase == s.Phase && before.Iteration == s.Iteration)
			objects = append(objects, new(veil(o, old, s.ID == step.AnswerID)))
		case old != nil:
			objects = append(objects, old)
		}
	}
	return objects
}

// seenMarks returns the marks that give nothing away. Within an iteration they are those of
// the step before, from which the room goes on: the entering cell, when it is asked for the cycle.
func seenMarks(o step.Object, old *step.Object, sameIteration bool) []step.Mark {
	marks := o.Marks
	if sameIteration && old.Rows == o.Rows && old.Cols == o.Cols {
		if marks = old.Marks; o.Role != step.Computed {
			return marks
		}
	}
	return slices.DeleteFunc(slices.Clone(marks), func(m step.Mark) bool { return m.Kind != step.Struck })
}

func veil(o step.Object, old *step.Object, all bool) step.Object {
	if o.Transport != nil && old != nil && old.Transport != nil && old.Rows == o.Rows && old.Cols == o.Cols {
		o.Transport = old.Transport
	}
	if o.Role != step.Computed && !all {
		return o
	}
	// What is built up bit by bit keeps the bits that the room has seen.
	seen := old != nil && !all && old.Role != step.Awaited && old.Rows <= o.Rows && old.Cols == o.Cols &&
		(o.Kind == step.KindFormula || o.Kind == step.KindTransport || o.Kind == step.KindMatrix && old.Rows < o.Rows || hasBlank(old))
	cell := o.Cell
	o.Cell = func(i, j int) step.Value {
		if v := cell(i, j); v.IsBlank() || seen && i < old.Rows && old.Cell(i, j).Equal(v) {
			return v
		}
		return step.Label("?")
	}
	return o
}

func hasBlank(o *step.Object) bool {
	for j := 0; o.Kind == step.KindVector && j < o.Cols; j++ {
		if o.Cell(0, j).IsBlank() {
			return true
		}
	}
	return false
}

// HasFinding reports whether a step has anything to hide.
func HasFinding(s *step.Step) bool {
	return s.Choice != nil || s.ID == step.AnswerID ||
		slices.ContainsFunc(s.Objects, func(o *step.Object) bool { return o.Role == step.Computed && !o.IsFigure() })
}

package stage

import (
	"slices"

	"optistep/engine/step"
)

// Veiled returns a step's objects with what the step found hidden, for a room to work out.
// Figures are those of the step before, which may be nil.
func Veiled(s, before *step.Step) []step.Object {
	var objects []step.Object
	for _, o := range s.Objects {
		var old *step.Object
		if before != nil && before.Depth == s.Depth {
			old = before.Object(o.Name)
		}
		switch {
		case !o.IsFigure():
			objects = append(objects, veil(o, old, s.ID == step.AnswerID))
		case old != nil:
			objects = append(objects, *old)
		}
	}
	return objects
}

func veil(o step.Object, old *step.Object, all bool) step.Object {
	o.Marks = slices.DeleteFunc(slices.Clone(o.Marks), func(m step.Mark) bool { return m.Kind != step.Struck })
	if o.Transport != nil && old != nil && old.Transport != nil && old.Rows == o.Rows && old.Cols == o.Cols {
		o.Transport = old.Transport
	}
	if o.Role != step.Computed && !all {
		return o
	}
	// What is built up bit by bit keeps the bits that the room has seen.
	seen := old != nil && !all && old.Role != step.Awaited && old.Rows <= o.Rows && old.Cols == o.Cols &&
		(o.Kind == step.KindFormula || o.Kind == step.KindTransport || hasBlank(old))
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
		slices.ContainsFunc(s.Objects, func(o step.Object) bool { return o.Role == step.Computed && !o.IsFigure() })
}

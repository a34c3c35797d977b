package check

import (
	"slices"

	"optistep/engine/num"
	"optistep/engine/step"
	"optistep/internal/i18n"
	"optistep/internal/judge"
)

// illegalPivot finds the illegal choice, not written down, that a wrong basis or tableau comes of:
// the student's basis differs from the method's in one variable, which the iteration before refused.
func (m *marking) illegalPivot(f *finding) (judge.Diagnosis, bool) {
	own, right := f.value.bases()
	extra := slices.DeleteFunc(slices.Clone(own), func(label string) bool { return hasLabel(right, label) })
	missing := slices.DeleteFunc(slices.Clone(right), func(label string) bool { return hasLabel(own, label) })
	if f.answer || len(extra) != 1 || len(missing) != 1 || f.index < 1 || f.index >= len(m.iterations) {
		return judge.Diagnosis{}, false
	}
	before := m.iterations[f.index-1]
	for at := before.from; at < before.to; at++ {
		choice := m.steps[at].Choice
		if choice == nil || slices.ContainsFunc(m.findings, func(e *finding) bool { return e.choice != nil && e.at == at }) {
			continue
		}
		for _, pair := range [][2]string{{extra[0], missing[0]}, {missing[0], extra[0]}} {
			if option, ok := judge.FindOption(choice.Options(), pair[1]); ok && !option.Legal() && judge.SameLabel(pair[0], choice.Chosen) {
				label := i18n.S(option.Label)
				return judge.Diagnosis{ID: option.Slip, Why: i18n.Join(" ", saidComesOf.With(label), option.Refusal, saidLegal.With(i18n.Names(choice.Candidates())))}, true
			}
		}
	}
	return judge.Diagnosis{}, false
}

func hasLabel(labels []string, label string) bool {
	return slices.ContainsFunc(labels, func(other string) bool { return judge.SameLabel(label, other) || judge.SameLabel(other, label) })
}

// bases returns the basic variables of the student and of the method, where the value shows them.
func (r *reading) bases() (own, right []string) {
	switch {
	case r.Kind == step.KindTableau && len(r.ColLabels) == r.Cols:
		for j := 1; j < r.Cols; j++ {
			if r.isUnit(func(i int) step.Value { return r.grid[i][j].Value }) {
				own = append(own, r.ColLabels[j])
			}
			if r.isUnit(func(i int) step.Value { return r.Cells[i][j] }) {
				right = append(right, r.ColLabels[j])
			}
		}
	case r.Task.Unordered && r.Rows == 1:
		for c, v := range r.All() {
			own, right = append(own, r.entry(c).Text), append(right, v.String())
		}
	}
	return own, right
}

// isUnit reports whether a column holds one 1 and otherwise zeros.
func (r *reading) isUnit(cell func(row int) step.Value) bool {
	ones := 0
	for i := range r.Rows {
		if v := cell(i); v.Equal(step.Exact(num.Int(1))) {
			ones++
		} else if !v.Equal(step.Exact(num.Rat{})) {
			return false
		}
	}
	return ones == 1
}

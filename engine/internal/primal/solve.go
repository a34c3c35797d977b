// Package primal holds the primal simplex method in its two notations, with the
// first phase, and the rewriting of a problem to the canonical form.
package primal

import (
	"optistep/engine/internal/lp"
	"optistep/engine/internal/trace"
	"optistep/engine/num"
	"optistep/engine/problem"
	"optistep/engine/step"
)

// Settings choose a variant of the method. The zero value is the course's default.
type Settings struct {
	// Tableau writes full tableaux instead of the inverse matrix and the potentials.
	Tableau bool
}

// Solve solves a linear programme from its `basis` or `start`, if it has one; only those can give an error.
func Solve(t *trace.T, p *problem.Problem, settings Settings) (*lp.Solution, error) {
	return SolveForm(t, lp.Canonical(p, lp.Shape{}), settings), nil
}

// SolveForm solves a canonical form, whatever its problem says about a start.
// The solution's form may have some rows multiplied by −1.
func SolveForm(t *trace.T, f *lp.Form, settings Settings) *lp.Solution {
	s := FirstPhase(t, f, settings)
	if s.Status == step.Infeasible {
		return s
	}
	return Continue(t, s.Form, s.Tableau, settings)
}

// FirstPhase finds a basic plan (status Done) or proves that there is none (Infeasible).
// The solution's form may have some rows multiplied by −1.
func FirstPhase(t *trace.T, f *lp.Form, settings Settings) *lp.Solution {
	var flips, bare []int
	for i, b := range f.B {
		if b.Sign() < 0 {
			flips = append(flips, i)
		}
	}
	f = f.Flipped(flips)
	basis, costs := f.UnitColumns(), make(num.Vector, f.N())
	for i, j := range basis {
		if j < 0 {
			basis[i], bare, costs = len(costs), append(bare, i), append(costs, num.Int(-1))
		}
	}
	tab, _ := lp.NewTableau(f.WithUnitColumns(bare), basis)
	tab, _ = climb(t, tab.WithCosts(costs, num.Rat{}))
	if tab.Objective().Sign() < 0 {
		return f.Infeasible(tab, tab.Potentials())
	}
	for i := 0; i < tab.M(); i++ {
		if tab.Basic(i) < f.N() {
			continue
		}
		if j := tab.FirstNonzero(i, f.N()); j >= 0 {
			tab = tab.Pivot(i, j)
		} else {
			tab = tab.DropRow(i)
			i--
		}
	}
	return f.At(step.Done, tab.Narrowed(f.N()).WithCosts(f.C, f.Constant))
}

// Continue goes on from a feasible tableau that grew out of the form.
func Continue(t *trace.T, f *lp.Form, from *lp.Tableau, settings Settings) *lp.Solution {
	tab, column := climb(t, from)
	if column >= 0 {
		return f.Unbounded(tab, column)
	}
	return f.Optimal(tab)
}

func climb(t *trace.T, tab *lp.Tableau) (*lp.Tableau, int) {
	for {
		t.Iterate()
		j := tab.FirstNegative()
		if j < 0 {
			return tab, -1
		}
		rows := tab.Blocking(j)
		if len(rows) == 0 {
			return tab, j
		}
		best := rows[0]
		for _, i := range rows {
			if tab.Basic(i) < tab.Basic(best) {
				best = i
			}
		}
		tab = tab.Pivot(best, j)
	}
}

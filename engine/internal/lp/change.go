package lp

import (
	"slices"

	"optistep/engine/num"
	"optistep/engine/problem"
)

// draft returns a copy of the tableau, with a system and a list of rows of its own, to be changed.
func (t *Tableau) draft() *Tableau {
	next, system := *t, *t.System
	next.System, next.rows = &system, slices.Clone(t.rows)
	return &next
}

// WithCosts returns the tableau of the same basis for the objective c′x + constant.
func (t *Tableau) WithCosts(c num.Vector, constant num.Rat) *Tableau {
	next := t.draft()
	next.C, next.Constant, next.penalty = slices.Clone(c), constant, nil
	next.rows = append(next.rows[:t.M()], t.priced(c, constant))
	return next
}

// WithPenalty returns the tableau whose costs are C + M·penalty, for a symbol M
// larger than any number. Estimate and Objective go on to give the part without M;
// Cell, EstimateSign, FirstNegative and MostNegative take M into account.
func (t *Tableau) WithPenalty(penalty num.Vector) *Tableau {
	next := t.draft()
	next.penalty = slices.Clone(penalty)
	next.rows = append(next.rows[:t.M()+1], t.priced(penalty, num.Rat{}))
	return next
}

// WithRight returns the tableau of the same basis for other right sides.
func (t *Tableau) WithRight(b num.Vector) *Tableau {
	next := t.draft()
	next.B = slices.Clone(b)
	values := t.Express(b)
	values = append(values, t.C.Pick(t.basis).Dot(values).Add(t.Constant))
	next.penalty, next.rows = nil, next.rows[:len(values)]
	for i, value := range values {
		next.rows[i] = newRow(value, t.rows[i].entries())
	}
	return next
}

// AddRow adds the constraint a′x + s = b with a new variable s ≥ 0 as the last
// column, basic in the last row. The coefficients may be nonzero in basic columns too.
func (t *Tableau) AddRow(a num.Vector, b num.Rat, name string) *Tableau {
	next := t.draft()
	slack := problem.Term{Variable: t.N(), Coefficient: num.Int(1)}
	terms := append(Sparse(a), slack)
	next.moveColumns(slack.Variable, 1)
	next.rows = slices.Insert(next.rows[:t.M()+1], t.M(), next.reduced(newRow(b, terms)))
	next.Names, next.C, next.penalty = with(t.Names, name), with(t.C, num.Rat{}), nil
	next.Rows, next.B, next.Origins = with(t.Rows, terms), with(t.B, b), with(t.Origins, Added)
	next.basis, next.probes = with(next.basis, slack.Variable), with(next.probes, slack)
	if slices.ContainsFunc(t.probes, func(p problem.Term) bool { return p.Variable < len(a) && !a[p.Variable].IsZero() }) {
		next, _ = NewTableau(next.System, next.basis) // that probe no longer stands alone
	}
	return next
}

// Home returns the row of the system in which the basic variable of row i
// stands, given that it stands in one only, as a slack or an artificial variable does.
func (t *Tableau) Home(i int) int {
	j := t.basis[i]
	if k := slices.IndexFunc(t.probes, func(p problem.Term) bool { return p.Variable == j }); k >= 0 {
		return k
	}
	return slices.IndexFunc(t.Column(j), func(a num.Rat) bool { return !a.IsZero() })
}

// DropRow removes row i with its basic variable and the constraint that brought
// that variable in: a cut whose slack is basic, or a dependent row with its
// artificial variable. Later columns move one to the left. Other added rows that
// mention the variable are rewritten without it.
func (t *Tableau) DropRow(i int) *Tableau {
	next := t.draft()
	j, home := t.basis[i], t.Home(i)
	next.Rows, next.B, next.Origins = without(t.Rows, home), without(t.B, home), without(t.Origins, home)
	next.rows, next.basis, next.probes = without(t.rows, i), without(t.basis, i), without(t.probes, home)
	if j >= t.N() {
		return next
	}
	definition := newRow(t.B[home], t.Rows[home]).unit(j)
	for k, terms := range next.Rows {
		r := newRow(next.B[k], terms).eliminate(definition, j).moved(j+1, -1)
		next.Rows[k], next.B[k] = r.entries(), r.at(right)
	}
	next.Names, next.C = without(t.Names, j), without(t.C, j)
	// The probes of rewritten rows may no longer stand alone, so solve afresh.
	for k, basic := range next.basis {
		if basic > j {
			next.basis[k]--
		}
	}
	solved, _ := NewTableau(next.System, next.basis)
	if t.penalty != nil {
		return solved.WithPenalty(without(t.penalty, j))
	}
	return solved
}

// moveColumns renumbers the columns of a draft from the given one on.
func (t *Tableau) moveColumns(from, by int) {
	t.basis, t.probes = slices.Clone(t.basis), slices.Clone(t.probes)
	for i := range t.basis {
		if t.basis[i] >= from {
			t.basis[i] += by
		}
		if t.probes[i].Variable >= from {
			t.probes[i].Variable += by
		}
	}
	for i, r := range t.rows {
		t.rows[i] = r.moved(from, by)
	}
}

// Narrowed returns the tableau of the first n columns, such as those that are
// not artificial. The others must not be basic.
func (t *Tableau) Narrowed(n int) *Tableau {
	next := t.draft()
	next.Names, next.C = t.Names[:n:n], t.C[:n:n]
	next.Rows = tabulate(t.M(), func(i int) []problem.Term {
		terms := t.Rows[i]
		for len(terms) > 0 && terms[len(terms)-1].Variable >= n {
			terms = terms[:len(terms)-1]
		}
		return slices.Clip(terms)
	})
	return next.WithCosts(next.C, t.Constant)
}

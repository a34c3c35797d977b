package lp

import (
	"slices"

	"optistep/engine/num"
	"optistep/engine/problem"
)

// draft is a tableau that is being changed. It has a system and a list of rows of its own.
type draft struct {
	Tableau
	rows []*row
}

func (t *Tableau) draft() *draft {
	d, system := &draft{*t, slices.Clone(t.rows())}, *t.System
	d.System = &system
	return d
}

// done prices the draft's costs and returns it as a tableau.
func (d *draft) done() *Tableau {
	t, rows := d.Tableau, d.rows[:d.M()]
	rows = append(rows, t.priced(rows, t.C, t.Constant))
	if t.penalty != nil {
		rows = append(rows, t.priced(rows, t.penalty, num.Rat{}))
	}
	return t.hold(rows, d.store.keeper)
}

// WithCosts returns the tableau of the same basis for the objective c′x + constant.
func (t *Tableau) WithCosts(c num.Vector, constant num.Rat) *Tableau {
	d := t.draft()
	d.C, d.Constant, d.penalty = slices.Clone(c), constant, nil
	return d.done()
}

// WithPenalty returns the tableau whose costs are C + M·penalty, for a symbol M
// larger than any number. Estimate and Objective go on to give the part without M;
// Cell, EstimateSign, FirstNegative and MostNegative take M into account.
func (t *Tableau) WithPenalty(penalty num.Vector) *Tableau {
	d := t.draft()
	d.penalty = slices.Clone(penalty)
	return d.done()
}

// WithRight returns the tableau of the same basis for other right sides.
func (t *Tableau) WithRight(b num.Vector) *Tableau {
	d := t.draft()
	d.B = slices.Clone(b)
	for i, value := range t.Express(b) {
		if !value.Equal(t.Value(i)) {
			d.rows[i] = newRow(value, d.rows[i].entries())
		}
	}
	return d.done()
}

// AddRow adds the constraint a′x + s = b with a new variable s ≥ 0 as the last
// column, basic in the last row. The coefficients may be nonzero in basic columns too.
func (t *Tableau) AddRow(a num.Vector, b num.Rat, name string) *Tableau {
	d := t.draft()
	slack := problem.Term{Variable: t.N(), Coefficient: num.Int(1)}
	terms := append(Sparse(a), slack)
	d.moveColumns(slack.Variable, 1)
	d.hideProbes(a)
	d.rows = append(d.rows[:t.M()], d.reduced(d.rows, newRow(b, terms)))
	d.Names, d.C, d.penalty = with(t.Names, name), with(t.C, num.Rat{}), nil
	d.Rows, d.B, d.Origins = with(t.Rows, terms), with(t.B, b), with(t.Origins, Added)
	d.basis, d.probes = with(d.basis, slack.Variable), with(d.probes, slack)
	return d.done()
}

// hideProbes replaces each probe that a new row mentions, and that so no longer stands alone, by a hidden copy.
func (d *draft) hideProbes(a num.Vector) {
	var originals []int
	for k, probe := range d.probes {
		if probe.Variable < len(a) && !a[probe.Variable].IsZero() {
			d.probes[k].Variable, originals = d.width+len(originals), append(originals, probe.Variable)
		}
	}
	for i, r := range d.rows[:d.M()] {
		d.rows[i] = r.withCopies(originals, d.width)
	}
	d.width += len(originals)
}

// moveColumns renumbers the columns from the given one on.
func (d *draft) moveColumns(from, by int) {
	d.basis, d.probes, d.width = slices.Clone(d.basis), slices.Clone(d.probes), d.width+by
	for i := range d.basis {
		if d.basis[i] >= from {
			d.basis[i] += by
		}
		if d.probes[i].Variable >= from {
			d.probes[i].Variable += by
		}
		d.rows[i] = d.rows[i].moved(from, by)
	}
}

// Home returns the row of the system that brought in the basic variable of
// row i, which is a slack or an artificial variable: the first that mentions it.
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
	d := t.draft()
	j, home := t.basis[i], t.Home(i)
	d.Rows, d.B, d.Origins = without(t.Rows, home), without(t.B, home), without(t.Origins, home)
	d.rows, d.basis, d.probes, d.penalty = without(d.rows, i), without(t.basis, i), without(t.probes, home), nil
	d.moveColumns(j+1, -1)
	if j >= t.N() {
		return d.done()
	}
	d.Names, d.C = without(t.Names, j), without(t.C, j)
	for k, terms := range d.Rows {
		if len(terms) > 0 && terms[len(terms)-1].Variable >= j {
			r := newRow(d.B[k], terms).eliminate(newRow(t.B[home], t.Rows[home]).unit(j), j).moved(j+1, -1)
			d.Rows[k], d.B[k] = r.entries(), r.at(right)
		}
	}
	if t.probes[home].Variable == j {
		return d.done()
	}
	// Rewritten rows have another inverse, and may have lost their probes.
	solved, _ := NewTableau(d.System, d.basis)
	return solved
}

// Narrowed returns the tableau of the first n columns, such as those that are
// not artificial. The others must not be basic.
func (t *Tableau) Narrowed(n int) *Tableau {
	d := t.draft()
	d.Names, d.C, d.penalty = t.Names[:n:n], t.C[:n:n], nil
	d.Rows = tabulate(t.M(), func(i int) []problem.Term {
		terms := t.Rows[i]
		for len(terms) > 0 && terms[len(terms)-1].Variable >= n {
			terms = terms[:len(terms)-1]
		}
		return slices.Clip(terms)
	})
	return d.done()
}

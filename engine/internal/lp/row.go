package lp

import (
	"cmp"
	"slices"

	"optistep/engine/num"
	"optistep/engine/problem"
)

// right is the column in which a row keeps its right side.
const right = -1

// row is an immutable sparse row of fractions.
type row struct{ terms []problem.Term }

// newRow makes a row of a right side and of terms in the order of their columns.
func newRow(b num.Rat, terms []problem.Term) *row {
	if !b.IsZero() {
		terms = slices.Concat([]problem.Term{{Variable: right, Coefficient: b}}, terms)
	}
	return &row{terms}
}

func (r *row) at(j int) num.Rat {
	k, found := slices.BinarySearchFunc(r.terms, j, func(t problem.Term, j int) int { return cmp.Compare(t.Variable, j) })
	if !found {
		return num.Rat{}
	}
	return r.terms[k].Coefficient
}

func (r *row) sign(j int) int { return r.at(j).Sign() }

// entries returns the terms without the right side.
func (r *row) entries() []problem.Term {
	if len(r.terms) > 0 && r.terms[0].Variable == right {
		return r.terms[1:]
	}
	return r.terms
}

// unit returns the row divided by its entry in column j.
func (r *row) unit(j int) *row {
	k := r.at(j).Inv()
	return &row{tabulate(len(r.terms), func(i int) problem.Term {
		return problem.Term{Variable: r.terms[i].Variable, Coefficient: r.terms[i].Coefficient.Mul(k)}
	})}
}

// eliminate clears column j by subtracting a multiple of a row that has 1 there.
func (r *row) eliminate(pivot *row, j int) *row {
	k := r.at(j).Neg()
	if k.IsZero() {
		return r
	}
	a, b := r.terms, pivot.terms
	sum := make([]problem.Term, 0, len(a)+len(b))
	for len(b) > 0 {
		if len(a) > 0 && a[0].Variable < b[0].Variable {
			sum, a = append(sum, a[0]), a[1:]
			continue
		}
		term := problem.Term{Variable: b[0].Variable, Coefficient: k.Mul(b[0].Coefficient)}
		if len(a) > 0 && a[0].Variable == term.Variable {
			term.Coefficient, a = term.Coefficient.Add(a[0].Coefficient), a[1:]
		}
		if b = b[1:]; !term.Coefficient.IsZero() {
			sum = append(sum, term)
		}
	}
	return &row{append(sum, a...)}
}

// moved returns the row with the columns from the given one on moved by a distance.
func (r *row) moved(from, by int) *row {
	terms := slices.Clone(r.terms)
	for k := range terms {
		if terms[k].Variable >= from {
			terms[k].Variable += by
		}
	}
	return &row{terms}
}

package lp

import (
	"math/big"
	"slices"

	"optistep/engine/num"
)

// Basis returns the basic column of each row.
func (t *Tableau) Basis() []int { return slices.Clone(t.basis) }

// Basic returns the basic column of row i.
func (t *Tableau) Basic(i int) int { return t.basis[i] }

// BasisNames returns the name of the basic variable of each row.
func (t *Tableau) BasisNames() []string { return t.NamesOf(t.basis) }

// RowOf returns the row in which column j is basic, or −1.
func (t *Tableau) RowOf(j int) int { return slices.Index(t.basis, j) }

// At returns an entry of B⁻¹A.
func (t *Tableau) At(i, j int) num.Rat { return t.rows()[i].at(j) }

// Sign returns the sign of At(i, j) without making a fraction of it.
func (t *Tableau) Sign(i, j int) int { return t.rows()[i].sign(j) }

// Value returns the value of the basic variable of row i.
func (t *Tableau) Value(i int) num.Rat { return t.At(i, right) }

// ValueSign returns the sign of Value(i).
func (t *Tableau) ValueSign(i int) int { return t.Sign(i, right) }

// Estimate returns Δ_j = u′A_j − c_j.
func (t *Tableau) Estimate(j int) num.Rat { return t.At(t.M(), j) }

// Objective returns c′x + Constant at the basic solution.
func (t *Tableau) Objective() num.Rat { return t.At(t.M(), right) }

// EstimateSign returns the sign of Δ_j. A multiple of M in it decides.
func (t *Tableau) EstimateSign(j int) int {
	if t.penalty != nil && t.Sign(t.M()+1, j) != 0 {
		return t.Sign(t.M()+1, j)
	}
	return t.Sign(t.M(), j)
}

// Values returns x_B = B⁻¹b.
func (t *Tableau) Values() num.Vector { return tabulate(t.M(), t.Value) }

// Estimates returns Δ for all columns.
func (t *Tableau) Estimates() num.Vector { return tabulate(t.N(), t.Estimate) }

// Z returns B⁻¹A_j, the current column j.
func (t *Tableau) Z(j int) num.Vector {
	return tabulate(t.M(), func(i int) num.Rat { return t.At(i, j) })
}

// Mu returns e_i′B⁻¹A, the current row i.
func (t *Tableau) Mu(i int) num.Vector {
	return tabulate(t.N(), func(j int) num.Rat { return t.At(i, j) })
}

// Plan returns the basic solution over all columns.
func (t *Tableau) Plan() num.Vector {
	x := make(num.Vector, t.N())
	for i, j := range t.basis {
		x[j] = t.Value(i)
	}
	return x
}

// Edge returns the change of the basic solution per unit of the nonbasic column j.
func (t *Tableau) Edge(j int) num.Vector {
	d := make(num.Vector, t.N())
	d[j] = num.Int(1)
	for i, basic := range t.basis {
		d[basic] = t.At(i, j).Neg()
	}
	return d
}

// Inverse returns an entry of B⁻¹: i is a row of the tableau, k a row of the system.
func (t *Tableau) Inverse(i, k int) num.Rat {
	return t.At(i, t.probes[k].Variable).Div(t.probes[k].Coefficient)
}

// InverseRow returns row i of B⁻¹.
func (t *Tableau) InverseRow(i int) num.Vector {
	return tabulate(t.M(), func(k int) num.Rat { return t.Inverse(i, k) })
}

// Express returns B⁻¹v.
func (t *Tableau) Express(v num.Vector) num.Vector {
	terms := Sparse(v)
	return tabulate(t.M(), func(i int) (sum num.Rat) {
		for _, term := range terms {
			sum = sum.Add(t.Inverse(i, term.Variable).Mul(term.Coefficient))
		}
		return sum
	})
}

// Potential returns an entry of u′ = c_B′B⁻¹.
func (t *Tableau) Potential(k int) num.Rat { return t.multiplier(t.M(), t.C, k) }

// Potentials returns u′ = c_B′B⁻¹.
func (t *Tableau) Potentials() num.Vector { return tabulate(t.M(), t.Potential) }

// multiplier reads the potential of row k off a row of estimates for the costs c.
func (t *Tableau) multiplier(estimates int, c num.Vector, k int) num.Rat {
	probe := t.probes[k]
	u := t.At(estimates, probe.Variable)
	if probe.Variable < t.N() {
		u = u.Add(c[probe.Variable])
	}
	return u.Div(probe.Coefficient)
}

// FirstNonzero returns the first of the columns before the given one with a nonzero entry in row i, or −1.
func (t *Tableau) FirstNonzero(i, before int) int {
	for j := range before {
		if t.Sign(i, j) != 0 {
			return j
		}
	}
	return -1
}

// Feasible reports whether no basic variable is negative.
func (t *Tableau) Feasible() bool {
	return !slices.ContainsFunc(t.rows()[:t.M()], func(r *row) bool { return r.sign(right) < 0 })
}

// Degenerate reports whether a basic variable is zero.
func (t *Tableau) Degenerate() bool {
	return slices.ContainsFunc(t.rows()[:t.M()], func(r *row) bool { return r.sign(right) == 0 })
}

// FirstNegative returns the first column with a negative estimate, or −1 when the basis is dual feasible.
func (t *Tableau) FirstNegative() int {
	for j := range t.N() {
		if t.EstimateSign(j) < 0 {
			return j
		}
	}
	return -1
}

// MostNegative returns the first column with the least estimate if that is negative, else −1.
func (t *Tableau) MostNegative() int {
	estimates, best := t.rows()[t.M():], -1
	// less compares the multiples of M first. Entries of one row have one denominator.
	less := func(j, k int) bool {
		var x, y big.Int
		for _, r := range slices.Backward(estimates) {
			if order := r.numerator(j).big(&x).Cmp(r.numerator(k).big(&y)); order != 0 {
				return order < 0
			}
		}
		return false
	}
	for j := range t.N() {
		if t.EstimateSign(j) < 0 && (best < 0 || less(j, best)) {
			best = j
		}
	}
	return best
}

// Blocking is the ratio test: it returns the rows with a positive entry in column j
// at which value/entry is least. There are none when nothing limits the column.
func (t *Tableau) Blocking(j int) []int {
	var rows []int
	for i := range t.M() {
		if t.Sign(i, j) > 0 {
			rows = append(rows, i)
		}
	}
	return t.LeastRatios(rows, right, j)
}

// LeastRatios returns those of the rows at which At(i, over)/At(i, under) is least. The divisors must be positive.
func (t *Tableau) LeastRatios(rows []int, over, under int) []int {
	all := t.rows()
	var least []int
	var x, y, own, best big.Int
	for _, i := range rows {
		order := -1
		if least != nil { // a row's denominator cancels in its ratio
			r, b := all[i], all[least[0]]
			own.Mul(r.numerator(over).big(&x), b.numerator(under).big(&y))
			order = own.Cmp(best.Mul(b.numerator(over).big(&x), r.numerator(under).big(&y)))
		}
		switch {
		case order < 0:
			least = append(least[:0], i)
		case order == 0:
			least = append(least, i)
		}
	}
	return least
}

package core

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// Multipliers estimates the Kuhn–Tucker multipliers at x, and returns the residual: how far they are
// from proving x stationary. They make ‖∇F + Σ λ·∇g‖² + Σ (λ·g)² least with λ ≥ 0 for inequalities,
// so no tolerance has to say which rows are active.
func (m *Model) Multipliers(x Vector) (multipliers Vector, residual float64) {
	n, count := m.N(), len(m.Rows)
	target := append(m.F.Gradient(x).Times(-1), make(Vector, count)...)
	var columns Matrix
	var owners []int
	for i, row := range m.Rows {
		column := append(slices.Clone(row.Gradient(x)), make(Vector, count)...)
		if !column.Finite() {
			continue
		}
		if row.Equation { // a multiplier of either sign is the difference of two
			columns, owners = append(columns, column, column.Times(-1)), append(owners, i, ^i)
		} else {
			column[n+i] = min(row.Value(x), 0) / x.Scale()
			columns, owners = append(columns, column), append(owners, i)
		}
	}
	multipliers = make(Vector, count)
	if !target.Finite() {
		return multipliers, math.Inf(1)
	}
	weights := NonnegativeFit(columns, target)
	for k, i := range owners {
		if i < 0 {
			multipliers[^i] -= weights[k]
		} else {
			multipliers[i] += weights[k]
		}
	}
	return multipliers, columns.Combine(target, weights.Times(-1)).Norm()
}

// NonnegativeFit returns the weights ≥ 0 whose combination of the columns is nearest
// to the target, by the active-set method of Lawson and Hanson.
func NonnegativeFit(columns Matrix, target Vector) Vector {
	const useless = 1e-12 // the cosine below which a column cannot shorten the residual
	weights := make(Vector, len(columns))
	var used []int
	for range 3 * len(columns) {
		rest := columns.Combine(target, weights.Times(-1))
		best, most := -1, useless*target.Norm()
		for k, column := range columns {
			if pull := column.Dot(rest) / column.Norm(); pull > most && !slices.Contains(used, k) {
				best, most = k, pull
			}
		}
		if best < 0 {
			break
		}
		for used = append(used, best); len(used) > 0; {
			fit, ok := leastSquares(columns, used, target)
			if !ok {
				return weights
			}
			share, first := 1.0, -1
			for at, k := range used {
				if reach := weights[k] / (weights[k] - fit[at]); fit[at] < 0 && reach < share {
					share, first = reach, at
				}
			}
			for at, k := range used {
				weights[k] += share * (fit[at] - weights[k])
			}
			if first < 0 {
				break
			}
			weights[used[first]] = 0
			used = slices.Delete(used, first, first+1)
		}
	}
	return weights
}

func leastSquares(columns Matrix, used []int, target Vector) (Vector, bool) {
	if len(used) > len(target) {
		return nil, false
	}
	a := BuildMatrix(len(target), len(used), func(i, at int) float64 { return columns[used[at]][i] })
	fit := make(Vector, len(used))
	err := mat.NewVecDense(len(fit), fit).SolveVec(a.dense(), mat.NewVecDense(len(target), target))
	return fit, err == nil
}

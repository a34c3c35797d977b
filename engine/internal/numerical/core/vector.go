// Package core is what the numerical methods share: a problem in floating point,
// the run with its table and plots, the one line search, and the examination of
// the point where a run stops.
//
// Every method minimises Model.F, which is −f for a problem of maximum. Pages
// always speak of the user's own f.
package core

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"optistep/engine/step"
	"optistep/internal/i18n"
)

// cancelled is the share of its terms below which a sum is rounding alone, about
// ten units of the last place. Such a sum is written as 0, as it is on paper.
const cancelled = 2e-15

// Vector is a point or a direction. No method changes one once it is made.
type Vector []float64

// settle returns a sum, or 0 when it is only the rounding of terms of the given total size.
func settle(sum, size float64) float64 {
	if math.Abs(sum) <= cancelled*size && Finite(size) {
		return 0
	}
	return sum
}

// Finite reports whether a number is neither NaN nor infinite.
func Finite(v float64) bool { return v-v == 0 }

// Build returns the vector of entry(0), …, entry(n−1).
func Build(n int, entry func(j int) float64) Vector {
	v := make(Vector, n)
	for j := range v {
		v[j] = entry(j)
	}
	return v
}

// Unit returns the unit vector of axis j.
func Unit(n, j int) Vector {
	v := make(Vector, n)
	v[j] = 1
	return v
}

// Plus returns v + k·w.
func (v Vector) Plus(k float64, w Vector) Vector {
	return Build(len(v), func(j int) float64 {
		shift := float64(k * w[j]) // the conversion forbids a fused operation, whose rounding differs between processors
		return settle(v[j]+shift, math.Abs(v[j])+math.Abs(shift))
	})
}

// Minus returns v − w.
func (v Vector) Minus(w Vector) Vector { return v.Plus(-1, w) }

// Times returns k·v.
func (v Vector) Times(k float64) Vector { return floats.ScaleTo(make(Vector, len(v)), k, v) }

// Dot returns v′w.
func (v Vector) Dot(w Vector) float64 {
	var sum, size float64
	for j := range v {
		term := float64(v[j] * w[j])
		sum, size = sum+term, size+math.Abs(term)
	}
	return settle(sum, size)
}

// Norm returns the Euclidean length.
func (v Vector) Norm() float64 { return floats.Norm(v, 2) }

// Largest returns the greatest absolute value of an entry.
func (v Vector) Largest() float64 { return floats.Norm(v, math.Inf(1)) }

// Scale is the size against which a distance from the point is large or small.
func (v Vector) Scale() float64 { return 1 + v.Largest() }

// Finite reports whether every entry is finite.
func (v Vector) Finite() bool {
	return !slices.ContainsFunc(v, func(e float64) bool { return !Finite(e) })
}

// Text writes the vector for a sentence.
func (v Vector) Text() i18n.Text {
	entries := make([]Num, len(v))
	for j, e := range v {
		entries[j] = Num(e)
	}
	return i18n.Tuple(entries)
}

func (v Vector) String() string { return v.Text().String() }

// Num is a number as an argument of a phrase. A long run keeps many, and it is a tenth of the size of a step.Value.
type Num float64

// Text writes the number for a sentence.
func (n Num) Text() i18n.Text { return step.Float(float64(n)).Text() }

func (n Num) String() string { return n.Text().String() }

// Matrix is a list of rows. No method changes one once it is made.
type Matrix []Vector

// BuildMatrix returns the matrix of the given entries.
func BuildMatrix(rows, cols int, entry func(i, j int) float64) Matrix {
	m := make(Matrix, rows)
	for i := range m {
		m[i] = Build(cols, func(j int) float64 { return entry(i, j) })
	}
	return m
}

// Identity returns the unit matrix.
func Identity(n int) Matrix {
	m := make(Matrix, n)
	for i := range m {
		m[i] = Unit(n, i)
	}
	return m
}

// Apply returns m·v.
func (m Matrix) Apply(v Vector) Vector {
	return Build(len(m), func(i int) float64 { return m[i].Dot(v) })
}

// Combine returns v + Σ weights[i]·m[i].
func (m Matrix) Combine(v, weights Vector) Vector {
	for i, row := range m {
		v = v.Plus(weights[i], row)
	}
	return v
}

// Plus returns m + k·other.
func (m Matrix) Plus(k float64, other Matrix) Matrix {
	sum := make(Matrix, len(m))
	for i := range m {
		sum[i] = m[i].Plus(k, other[i])
	}
	return sum
}

// PlusOuter returns m + k·u·v′.
func (m Matrix) PlusOuter(k float64, u, v Vector) Matrix {
	sum := make(Matrix, len(m))
	for i := range m {
		sum[i] = m[i].Plus(k*u[i], v)
	}
	return sum
}

// Times returns k·m.
func (m Matrix) Times(k float64) Matrix {
	scaled := make(Matrix, len(m))
	for i := range m {
		scaled[i] = m[i].Times(k)
	}
	return scaled
}

// Finite reports whether every entry is finite.
func (m Matrix) Finite() bool {
	return !slices.ContainsFunc(m, func(row Vector) bool { return !row.Finite() })
}

func (m Matrix) dense() *mat.Dense { return mat.NewDense(len(m), len(m[0]), slices.Concat(m...)) }

func (m Matrix) symmetric() *mat.SymDense { return mat.NewSymDense(len(m), slices.Concat(m...)) }

// Eigen returns the eigenvalues of a finite symmetric matrix in rising order, and a unit eigenvector for each.
func (m Matrix) Eigen() (values Vector, vectors Matrix) {
	var eigen mat.EigenSym
	if !eigen.Factorize(m.symmetric(), true) {
		return make(Vector, len(m)), Identity(len(m))
	}
	var columns mat.Dense
	eigen.VectorsTo(&columns)
	values = eigen.Values(nil)
	size := values.Largest()
	for i := range values {
		values[i] = settle(values[i], size)
	}
	return values, BuildMatrix(len(m), len(m), func(i, j int) float64 { return settle(columns.At(j, i), 1) })
}

// Inverse returns the inverse of a square matrix, which the caller knows to have one.
func (m Matrix) Inverse() Matrix {
	var inverse mat.Dense
	_ = inverse.Inverse(m.dense()) // the error only warns of a poor condition
	return BuildMatrix(len(m), len(m), inverse.At)
}

// dependent is the share of a vector's length below which what is left of it after projection counts as nothing.
const dependent = 1e-8

// Reject returns the part of v that is square to all the orthonormal rows.
func (m Matrix) Reject(v Vector) Vector {
	for range 2 { // the second pass removes the rounding of the first
		v = m.Combine(v, m.Apply(v).Times(-1))
	}
	return v
}

// Extend adds to orthonormal rows the unit vector along the part of v that is square to them all.
// It returns false, and the rows as they are, when v depends on them.
func (m Matrix) Extend(v Vector) (Matrix, bool) {
	rest := m.Reject(v)
	if rest.Norm() <= dependent*v.Norm() {
		return m, false
	}
	return append(slices.Clip(m), rest.Times(1/rest.Norm())), true
}

// Complete adds unit vectors to orthonormal rows until there are n of them.
func (m Matrix) Complete(n int) Matrix {
	for j := 0; j < n && len(m) < n; j++ {
		m, _ = m.Extend(Unit(n, j))
	}
	return m
}

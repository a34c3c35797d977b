package core

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

const (
	// innerPrecision is the relative length of a Newton step at which an inner minimisation
	// ends. It lies far below any eps that the outer method can meet.
	innerPrecision = 1e-9
	// innerIterations is many times what Newton's method needs where a minimum exists.
	innerIterations = 300
	// ridge is the relative growth of the diagonal that lets a semidefinite Hessian be factorised.
	ridge = 1e-14
	// slightCurvature is the share of the greatest eigenvalue below which another counts as zero.
	slightCurvature = 1e-8
	// nudge is the relative move that leaves a saddle.
	nudge = 1e-3
)

// Minimise is Newton's method with a line search, made safe for any curvature. It solves the
// inner problems of other methods, and calls moved, which may be nil, at each new point.
func Minimise(f Function, x Vector, moved func(Probe)) (Vector, Outcome) {
	value, g, far := f.Value(x), f.Gradient(x), horizon*x.Scale()
	for range innerIterations {
		if !Finite(value) || !g.Finite() {
			return x, Edge
		}
		l, escape := safeNewton(f.Hessian(x), g)
		if l.Largest() <= innerPrecision*x.Scale() && !above(value-g.Dot(l), value) || g.Dot(l) >= 0 {
			aside, ok := leave(f, x, value, escape)
			if !ok {
				return x, Bottom
			}
			x, value, g = aside, f.Value(aside), f.Gradient(aside)
			continue
		}
		found := NewRay(f, x, value, g, l, math.Inf(1)).Search()
		switch {
		case found.Outcome == Endless || found.X.Largest() > far:
			return found.X, Endless
		case found.Outcome == Edge || found.X.Minus(x).Largest() == 0:
			return found.X, found.Outcome
		}
		if x, value, g = found.X, found.Value, found.Gradient; moved != nil {
			moved(found.Probe)
		}
	}
	return x, Unsettled
}

// newtonStep solves H·l = −g for a positive semidefinite H.
func newtonStep(h Matrix, g Vector) (Vector, bool) {
	if !h.Finite() {
		return nil, false
	}
	a := h.symmetric()
	for j := range g {
		if a.SetSym(j, j, h[j][j]*(1+ridge)); h[j][j] == 0 && g[j] == 0 && h[j].Largest() == 0 {
			a.SetSym(j, j, 1) // the function does not depend on this variable
		}
	}
	var cholesky mat.Cholesky
	if !cholesky.Factorize(a) {
		return nil, false
	}
	l := make(Vector, len(g))
	_ = cholesky.SolveVecTo(mat.NewVecDense(len(l), l), mat.NewVecDense(len(g), g.Times(-1))) // it only warns of a poor condition
	return l, l.Finite()
}

// safeNewton returns Newton's direction with every eigenvalue made positive,
// and a direction of negative curvature if there is one.
func safeNewton(h Matrix, g Vector) (l, escape Vector) {
	if l, ok := newtonStep(h, g); ok {
		return l, nil
	}
	if !h.Finite() {
		return g.Times(-1), nil
	}
	values, vectors := h.Eigen()
	least := slightCurvature * values.Largest()
	if least == 0 {
		return g.Times(-1), nil
	}
	if values[0] < -least {
		escape = vectors[0]
	}
	weights := Build(len(g), func(i int) float64 { return -vectors[i].Dot(g) / max(math.Abs(values[i]), least) })
	return vectors.Combine(make(Vector, len(g)), weights), escape
}

// leave steps off a stationary point along a direction of negative curvature.
func leave(f Function, x Vector, value float64, escape Vector) (Vector, bool) {
	if escape == nil {
		return nil, false
	}
	for _, side := range []float64{1, -1} {
		if y := x.Plus(side*nudge*x.Scale(), escape); f.Value(y) < value {
			return y, true
		}
	}
	return nil, false
}

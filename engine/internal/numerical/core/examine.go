package core

import (
	"math"
	"slices"

	"optistep/internal/i18n"
)

// A stop test only says that a method has stopped moving. What follows looks at the point
// itself, with evaluations that are not charged to the method.

const (
	// Feasible is the relative violation that rounding alone explains.
	Feasible = 1e-9
	// firstLook is the relative distance at which a walk from the point begins; it doubles up to lastLook.
	firstLook = 1e-5
	lastLook  = 1e6
	// pairedAxes is up to how many eigenvectors are also walked along in pairs.
	pairedAxes = 6
	// driftSteps Newton steps reach any minimum that exists, even a flat one, well enough to
	// shrink to the share driftShare of the first step.
	driftSteps = 100
	driftShare = 0.1
	// decisive is how many times its pull must exceed the residual for a constraint to count as holding the point.
	decisive = 10
)

// examine says what kind of point the run has stopped at, or why it is no solution.
func (r *Run) examine() (finding i18n.Text, multipliers Vector, failure *Failure) {
	if violation := r.Violation(r.X); violation > max(r.Eps, Feasible*r.X.Scale()) {
		return finding, nil, Fail("outside", saidOutside.With(r.X, Num(violation)))
	}
	multipliers, residual := r.Multipliers(r.X)
	if !Finite(residual) {
		return saidNothingBetter.With(), multipliers, nil
	}
	face := r.face(multipliers, residual)
	if len(face.axes) == 0 {
		return saidHeldFast.With(r.Extremum()), multipliers, nil
	}
	values, axes := Vector(nil), Identity(len(face.axes))
	origin := make(Vector, len(face.axes))
	if h := face.Hessian(origin); h.Finite() {
		values, axes = h.Eigen()
	}
	if failure := r.lookAround(face, values, axes); failure != nil {
		return finding, nil, failure
	}
	switch firm := values != nil && values[0] > slightCurvature*values.Largest(); {
	case len(r.Rows) > 0:
		return saidKuhnTucker.With(r.Extremum()), multipliers, nil
	case !firm:
		return saidNothingBetter.With(), multipliers, nil
	case r.Curvature != nil:
		return saidGlobal.With(r.Extremum(), r.OwnEigenvalues(values), Either(r.Model, wordPositive, wordNegative)), nil, nil
	}
	return saidLocal.With(r.Extremum(), r.OwnEigenvalues(values), Either(r.Model, wordPositive, wordNegative)), nil, nil
}

// OwnEigenvalues writes the eigenvalues of the Hessian of f, given those of F.
func (m *Model) OwnEigenvalues(values Vector) Vector {
	return Build(len(values), func(i int) float64 { return float64(short(m.Sign * values[i])) })
}

// face is the Lagrange function on the directions that the holding constraints leave free,
// in coordinates along its axes. It is undefined where another constraint is broken.
// Without constraints it is F about the current point.
type face struct {
	Function
	axes  Matrix
	point func(z Vector) Vector
}

func (r *Run) face(multipliers Vector, residual float64) face {
	x, least := r.X, decisive*residual+Feasible*r.F.Gradient(r.X).Norm()
	var normals Matrix
	var others []Row
	for i, row := range r.Rows {
		if normal := row.Gradient(x); row.Equation && normal.Finite() || multipliers[i]*normal.Norm() > least {
			normals, _ = normals.Extend(normal)
		} else {
			others, multipliers[i] = append(others, row), 0
		}
	}
	axes, lagrange := normals.Complete(r.N())[len(normals):], r.Lagrange(multipliers)
	point := func(z Vector) Vector { return axes.Combine(x, z) }
	return face{axes: axes, point: point, Function: Function{
		Value: func(z Vector) float64 {
			y := point(z)
			if slices.ContainsFunc(others, func(row Row) bool { return row.Violation(y) > row.Violation(x) }) {
				return math.NaN()
			}
			return lagrange.Value(y)
		},
		Gradient: func(z Vector) Vector { return axes.Apply(lagrange.Gradient(point(z))) },
		Hessian: func(z Vector) Matrix {
			h, reduced := lagrange.Hessian(point(z)), make(Matrix, len(axes))
			for i, axis := range axes {
				reduced[i] = axes.Apply(h.Apply(axis))
			}
			return reduced
		},
	}}
}

// Lagrange returns F + Σ λ·g.
func (m *Model) Lagrange(multipliers Vector) Function {
	return Charged(m.F, m.Rows, func(i int, g float64) (float64, float64, float64) {
		if multipliers[i] == 0 {
			return 0, 0, 0
		}
		return multipliers[i] * g, multipliers[i], 0
	})
}

// Charge is what row i adds to a function where its value is g, with the first two derivatives by g.
type Charge func(i int, g float64) (value, slope, bend float64)

// Charged returns f plus a charge for each row.
func Charged(f Function, rows []Row, charge Charge) Function {
	return Function{
		Value: func(x Vector) float64 {
			sum := 0.0
			for i, row := range rows {
				value, _, _ := charge(i, row.Value(x))
				sum += value
			}
			if !Finite(sum) {
				return sum
			}
			return f.Value(x) + sum
		},
		Gradient: func(x Vector) Vector {
			sum := f.Gradient(x)
			for i, row := range rows {
				if _, slope, _ := charge(i, row.Value(x)); slope != 0 {
					sum = sum.Plus(slope, row.Gradient(x))
				}
			}
			return sum
		},
		Hessian: func(x Vector) Matrix {
			sum := f.Hessian(x)
			for i, row := range rows {
				_, slope, bend := charge(i, row.Value(x))
				if bend != 0 {
					normal := row.Gradient(x)
					sum = sum.PlusOuter(bend, normal, normal)
				}
				if slope != 0 && !row.Linear() {
					sum = sum.Plus(slope, row.Hessian(x))
				}
			}
			return sum
		},
	}
}

// lookAround walks downhill from the point along the eigenvectors. A convex function can gain no more
// than ‖∇F‖ for each unit of the way, so a greater gain shows a saddle, whatever eps was.
func (r *Run) lookAround(f face, values Vector, axes Matrix) *Failure {
	origin := make(Vector, len(axes))
	value, g, scale := f.Value(origin), f.Gradient(origin), r.X.Scale()
	level := g.Largest() == 0 && values != nil && values.Largest() == 0 && r.Curvature == nil
	for _, way := range ways(axes) {
		last := value
		for distance := firstLook * scale; ; distance *= 2 {
			z := way.Times(distance)
			next := f.Value(z)
			level = level && (next == value || distance > nudge*scale)
			if above(next, last) {
				break
			}
			if last = min(last, next); above(value-2*g.Norm()*distance, next) {
				return r.falseStop(values, f.point(z).Minus(r.X))
			}
			if distance > lastLook*scale {
				if above(value, next) && g.Dot(way) < 0 && r.Curvature == nil {
					return Fail("runaway", saidFlattens.With(r.X, r.Extremum()))
				}
				break
			}
		}
	}
	switch {
	case drifts(f.Function, origin, scale):
		return Fail("runaway", saidFlattens.With(r.X, r.Extremum()))
	case level && f.Value(axes[0].Times(nudge*scale)) == value && !r.polynomial():
		return Fail("plateau", saidPlateau.With(r.X))
	}
	return nil
}

func (m *Model) polynomial() bool {
	_, ok := m.Formula.Degree()
	return ok
}

// ways lists the axes and the diagonals between the first of them, both ways each.
func ways(axes Matrix) Matrix {
	all := slices.Clone(axes)
	for i := range min(len(axes), pairedAxes) {
		for j := range i {
			all = append(all, axes[i].Plus(1, axes[j]).Times(math.Sqrt2/2), axes[i].Minus(axes[j]).Times(math.Sqrt2/2))
		}
	}
	return append(all, all.Times(-1)...)
}

// falseStop names a stationary point that is not the extremum sought.
func (r *Run) falseStop(values, shift Vector) *Failure {
	way := r.OwnEigenvalues(shift.Times(r.Sign / shift.Largest()))
	mend, zero := saidLeaveAlong.With(way, r.Improves()), slightCurvature*values.Largest()
	switch {
	case len(r.Rows) > 0:
		return Fail("saddle", saidFalseKuhnTucker.With(r.X, r.Extremum()), mend)
	case values == nil || values[0] >= -zero:
		return Fail("saddle", saidInflection.With(r.X, r.Extremum()), mend)
	case values[len(values)-1] < -zero:
		return Fail("opposite", saidOpposite.With(r.X, Either(r.Model, wordMaximum, wordMinimum), r.Extremum(), r.OwnEigenvalues(values)), mend)
	case values[len(values)-1] > zero:
		return Fail("saddle", saidSaddle.With(r.X, r.Extremum(), r.OwnEigenvalues(values)), mend)
	}
	return Fail("saddle", saidInflection.With(r.X, r.Extremum()), mend)
}

// drifts reports whether Newton's steps from z go on downhill without getting shorter, as they do along an asymptote.
func drifts(f Function, z Vector, scale float64) bool {
	var first, length float64
	value := f.Value(z)
	for k := range driftSteps {
		l, ok := newtonStep(f.Hessian(z), f.Gradient(z))
		if length = l.Norm(); !ok || length <= firstLook*scale {
			return k > 1 && f.Gradient(z).Largest() < 1/widest && z.Norm() > nudge*scale && value == f.Value(z.Times(2))
		}
		if k == 0 {
			first = length
		}
		for above(f.Value(z.Plus(1, l)), value) {
			if l = l.Times(0.5); l.Norm() <= firstLook*scale {
				return false
			}
		}
		z = z.Plus(1, l)
		value = f.Value(z)
	}
	return length > driftShare*first && z.Norm() > first*driftSteps*driftShare
}

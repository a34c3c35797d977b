package engine

import (
	"optistep/engine/internal/conditions"
	"optistep/engine/internal/dual"
	"optistep/engine/internal/dual/bounded"
	"optistep/engine/internal/dual/duality"
	"optistep/engine/internal/dual/parametric"
	"optistep/engine/internal/dual/sensitivity"
	"optistep/engine/internal/graphical"
	"optistep/engine/internal/integer"
	"optistep/engine/internal/method"
	"optistep/engine/internal/network"
	"optistep/engine/internal/numerical/constrained"
	"optistep/engine/internal/numerical/interval"
	"optistep/engine/internal/numerical/unconstrained"
	"optistep/engine/internal/pareto"
	"optistep/engine/internal/primal"
	"optistep/engine/internal/quadratic"
	"optistep/engine/internal/transport"
	"optistep/internal/lazy"
)

// catalogue lists the methods in the order of the course. A family is put together when a search first reaches it.
var catalogue = []family{
	{familyLinear, &lazy.Value[[]*method.Def]{Make: func() []*method.Def {
		return []*method.Def{
			primal.Canonical, primal.Simplex, primal.Tableau,

			duality.Method, dual.Simplex, dual.Tableau, dual.Start, bounded.Method, sensitivity.Method, parametric.Method,

			graphical.Method, integer.Gomory, integer.BranchAndBound,
		}
	}}},
	{familyTransport, &lazy.Value[[]*method.Def]{Make: func() []*method.Def {
		return []*method.Def{
			transport.Method,
			network.Method,
		}
	}}},
	{familyQuadratic, &lazy.Value[[]*method.Def]{Make: func() []*method.Def {
		return []*method.Def{
			quadratic.Support, quadratic.Primitive, quadratic.Coordinate, quadratic.Nonnegative, quadratic.Wolfe,
			conditions.Extremum, conditions.Lagrange, conditions.KKT, conditions.Improve, pareto.Pareto,
		}
	}}},
	{familyNumerical, &lazy.Value[[]*method.Def]{Make: func() []*method.Def {
		return []*method.Def{
			interval.Dichotomy(), interval.Golden(), interval.Fibonacci(),
			unconstrained.HookeJeeves(), unconstrained.Rosenbrock(), unconstrained.Gradient(), unconstrained.Steepest(), unconstrained.Newton(),
			unconstrained.FletcherReeves(), unconstrained.Broyden(), unconstrained.DFP(), unconstrained.BFGS(),
			constrained.Zoutendijk(), constrained.Rosen(), constrained.ConditionalGradient(), constrained.GradientProjection(),
			constrained.Linearization(), constrained.Barrier(), constrained.Penalty(), constrained.Regularization(),
		}
	}}},
}

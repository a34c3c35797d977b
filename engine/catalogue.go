package engine

import (
	"optistep/engine/internal/conditions"
	"optistep/engine/internal/dual"
	"optistep/engine/internal/graphical"
	"optistep/engine/internal/integer"
	"optistep/engine/internal/method"
	"optistep/engine/internal/network"
	"optistep/engine/internal/pareto"
	"optistep/engine/internal/primal"
	"optistep/engine/internal/quadratic"
	"optistep/engine/internal/transport"
)

// catalogue lists the methods in the order of the course.
var catalogue = []family{
	{familyLinear, []*method.Def{
		primal.Canonical, primal.Simplex, primal.Tableau,

		dual.Simplex, dual.Tableau, dual.Start,

		graphical.Method, integer.Gomory, integer.BranchAndBound,
	}},
	{familyTransport, []*method.Def{
		transport.Method,
		network.Method,
	}},
	{familyQuadratic, []*method.Def{
		quadratic.Support, quadratic.Primitive, quadratic.Coordinate, quadratic.Nonnegative, quadratic.Wolfe,
		conditions.Extremum, conditions.Lagrange, conditions.KKT, conditions.Improve, pareto.Pareto,
	}},
	{familyNumerical, []*method.Def{
		// numerical
	}},
}

package expr

import (
	"slices"

	"optistep/engine/num"
)

// The effort that a gradient or a Hessian may take, in nodes looked at: about a second.
const (
	maxDerivingEffort = 40_000_000
	effortOfNewNode   = 40
)

// Gradient returns the derivatives by the first count variables, simplified.
// It returns an error when they would be too long to work with.
// The derivative of |u| is undefined where u = 0.
func (n *Node) Gradient(count int) ([]*Node, error) {
	effort := 0
	return n.Simplify().partials(0, count, &effort)
}

// Hessian returns the symmetric matrix of second derivatives, given the gradient.
// It returns an error when they would be too long to work with.
func Hessian(gradient []*Node) ([][]*Node, error) {
	effort := 0
	hessian := make([][]*Node, len(gradient))
	for i, partial := range gradient {
		row, err := partial.partials(i, len(gradient), &effort)
		if err != nil {
			return nil, err
		}
		for j := range i {
			row[j] = hessian[j][i]
		}
		hessian[i] = row
	}
	return hessian, nil
}

// partials returns count derivatives, of which those before the first are left nil.
func (n *Node) partials(first, count int, effort *int) ([]*Node, error) {
	used := map[int]bool{}
	n.Contains(func(part *Node) bool {
		if part.Op == Var {
			used[part.Index] = true
		}
		return false
	})
	partials := make([]*Node, count)
	for j := first; j < count; j++ {
		if partials[j] = zeroNode; !used[j] {
			continue
		}
		size, derived := n.forecast(j)
		if *effort += size + effortOfNewNode*derived; *effort > maxDerivingEffort {
			return nil, saidTooLarge.Err()
		}
		partials[j] = n.derivative(j).shortest()
	}
	return partials, nil
}

// forecast returns the size of the expression and about that of its derivative before simplifying.
func (n *Node) forecast(j int) (size, derived int) {
	if n.Op == Var && n.Index == j {
		return 1, 1
	}
	size, varying := 1, 0
	for _, arg := range n.Args {
		s, d := arg.forecast(j)
		size, derived, varying = size+s, derived+d, varying+min(d, 1)
	}
	if n.Op != Add && n.Op != Neg {
		derived += varying * size
	}
	return size, min(derived, maxDerivingEffort)
}

func (n *Node) derivative(j int) *Node {
	if n.Op == Var && n.Index == j {
		return oneNode
	}
	var terms []*Node
	for i, arg := range n.Args {
		if inner := arg.derivative(j); !inner.IsZero() {
			terms = append(terms, n.chain(i, inner))
		}
	}
	if len(terms) == 0 {
		return zeroNode
	}
	return Sum(terms...)
}

// chain returns the derivative by argument i, times the derivative of that argument.
func (n *Node) chain(i int, inner *Node) *Node {
	u := n.Args[0]
	switch n.Op {
	case Add:
		return inner
	case Neg:
		return Negate(inner)
	case Mul:
		return Product(slices.Replace(slices.Clone(n.Args), i, i+1, inner)...)
	case Div:
		if i == 0 {
			return Quotient(inner, n.Args[1])
		}
		return Product(Number(unity.Neg()), u, inner, Power(n.Args[1], Number(num.Int(-2))))
	case Pow:
		if i == 0 {
			return Product(n.Args[1], inner, Power(u, Difference(n.Args[1], oneNode)))
		}
		return Product(n, inner, Apply(Ln, u))
	case Sqrt:
		return Quotient(Product(Number(oneHalf()), inner), n)
	case Exp:
		return Product(inner, n)
	case Ln:
		return Quotient(inner, u)
	case Sin:
		return Product(inner, Apply(Cos, u))
	case Cos:
		return Negate(Product(inner, Apply(Sin, u)))
	}
	return Quotient(Product(inner, n), u)
}

package expr

import (
	"math"
	"math/big"
	"slices"

	"optistep/engine/num"
)

// maxExactBits bounds the numbers of exact evaluation, so that a tower of powers cannot fill the memory.
const maxExactBits = 1 << 14

// Eval returns the value at x. It is NaN or infinite outside the domain.
// An odd root of a negative number is real, as it is on paper.
func (n *Node) Eval(x []float64) float64 {
	switch n.Op {
	case Const:
		return n.Value.Float64()
	case Var:
		return x[n.Index]
	case Pi:
		return math.Pi
	}
	v := n.Args[0].Eval(x)
	switch n.Op {
	case Add:
		for _, arg := range n.Args[1:] {
			v += arg.Eval(x)
		}
		return v
	case Mul:
		for _, arg := range n.Args[1:] {
			v *= arg.Eval(x)
		}
		return v
	case Div:
		return v / n.Args[1].Eval(x)
	case Pow:
		return floatPower(v, n.Args[1], x)
	case Neg:
		return -v
	case Sqrt:
		return math.Sqrt(v)
	case Exp:
		return math.Exp(v)
	case Ln:
		return math.Log(v)
	case Sin:
		return math.Sin(v)
	case Cos:
		return math.Cos(v)
	}
	return math.Abs(v)
}

func floatPower(base float64, exponent *Node, x []float64) float64 {
	k := exponent.Eval(x)
	if k == 2 {
		return base * base
	}
	if base < 0 && k != math.Trunc(k) {
		if fraction, ok := exponent.Exact(nil); ok {
			if p, q, small := fraction.Parts(); small && q%2 == 1 {
				return math.Pow(-1, float64(p%2)) * math.Pow(-base, k)
			}
		}
	}
	return math.Pow(base, k)
}

// Exact returns the value at x as a fraction. It returns false when the value
// is undefined, is not plainly a fraction or is enormous, and when the
// expression has a variable that x lacks: Exact(nil) is the value of a constant.
func (n *Node) Exact(x num.Vector) (num.Rat, bool) {
	switch n.Op {
	case Const:
		return n.Value, true
	case Var:
		if n.Index < len(x) {
			return x[n.Index], true
		}
		return num.Rat{}, false
	case Pi:
		return num.Rat{}, false
	}
	v, ok := n.Args[0].Exact(x)
	if ok && len(n.Args) == 1 {
		return exactFunction(n.Op, v)
	}
	for i := 1; ok && i < len(n.Args); i++ {
		var w num.Rat
		switch w, ok = n.Args[i].Exact(x); {
		case !ok, n.Op == Div && w.IsZero():
			ok = false
		case n.Op == Add:
			v = v.Add(w)
		case n.Op == Mul:
			v = v.Mul(w)
		case n.Op == Div:
			v = v.Div(w)
		default:
			v, ok = exactPower(v, w)
		}
		ok = ok && fits(v)
	}
	return v, ok
}

func exactFunction(function Op, a num.Rat) (num.Rat, bool) {
	switch function {
	case Neg:
		return a.Neg(), true
	case Abs:
		return a.Abs(), true
	case Sqrt:
		return exactPower(a, oneHalf())
	case Exp, Cos:
		return unity, a.IsZero()
	case Ln:
		return num.Rat{}, a.Equal(unity)
	case Sin:
		return num.Rat{}, a.IsZero()
	}
	return a, true // a sum or a product of one argument
}

// exactPower returns a^k when that is a fraction of moderate size.
func exactPower(a, k num.Rat) (num.Rat, bool) {
	if k.Equal(unity) {
		return a, true
	}
	p, q, small := k.Parts()
	if !small || max(p, -p, q) > maxExactBits || a.IsZero() && p < 0 || a.Sign() < 0 && q%2 == 0 {
		return num.Rat{}, false
	}
	if int64(bitSize(a)-1)*max(p, -p) > maxExactBits*q {
		return num.Rat{}, false
	}
	if q > 1 {
		size := a.Abs().Big()
		root := num.FromBig(new(big.Rat).SetFrac(wholeRoot(size.Num(), q), wholeRoot(size.Denom(), q)))
		if !root.Pow(int(q)).Equal(a.Abs()) {
			return num.Rat{}, false
		}
		a = root.Mul(num.Int(int64(a.Sign())))
	}
	return a.Pow(int(p)), true
}

// wholeRoot returns the whole part of the root of degree q, bit by bit.
func wholeRoot(a *big.Int, q int64) *big.Int {
	root, power := new(big.Int), new(big.Int)
	if q == 2 {
		return root.Sqrt(a)
	}
	for bit := a.BitLen() / int(q); bit >= 0; bit-- {
		if power.Exp(root.SetBit(root, bit, 1), big.NewInt(q), nil).Cmp(a) > 0 {
			root.SetBit(root, bit, 0)
		}
	}
	return root
}

func bitSize(a num.Rat) int {
	r := a.Big()
	return max(r.Num().BitLen(), r.Denom().BitLen())
}

func fits(a num.Rat) bool {
	_, _, small := a.Parts()
	return small || bitSize(a) <= maxExactBits
}

// Contains reports whether the expression or any part of it passes the test.
func (n *Node) Contains(test func(part *Node) bool) bool {
	return test(n) || slices.ContainsFunc(n.Args, func(arg *Node) bool { return arg.Contains(test) })
}

// Uses reports whether the variable with the given index stands in the expression.
func (n *Node) Uses(index int) bool {
	return n.Contains(func(part *Node) bool { return part.Op == Var && part.Index == index })
}

// Size counts the numbers, variables and operations as they would be written out.
func (n *Node) Size() int {
	size := 1
	for _, arg := range n.Args {
		size += arg.Size()
	}
	return size
}

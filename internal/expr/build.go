package expr

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"optistep/engine/num"
)

// The constructors in this file simplify: they fold numbers, gather like terms
// and join powers of one base. What they return equals the plain formula
// wherever that is defined, and may be defined in more places: x/x is 1.

var (
	unity    = num.One()
	zeroNode = &Node{Op: Const}
	oneNode  = &Node{Op: Const, Value: num.One()}
)

func oneHalf() num.Rat { return num.Frac(1, 2) }

// Number returns a constant.
func Number(a num.Rat) *Node { return &Node{Op: Const, Value: a} }

// Variable returns the variable with the given place and name.
func Variable(index int, name string) *Node { return &Node{Op: Var, Index: index, Name: name} }

// IsZero reports whether the expression is the constant 0.
func (n *Node) IsZero() bool { return n.Op == Const && n.Value.IsZero() }

// Negate returns −a.
func Negate(a *Node) *Node {
	if a.Op != Add {
		return Product(Number(unity.Neg()), a)
	}
	return Sum(mapped(a.Args, Negate)...)
}

// Difference returns a − b.
func Difference(a, b *Node) *Node { return Sum(a, Negate(b)) }

// Quotient returns a/b.
func Quotient(a, b *Node) *Node { return Product(a, Power(b, Number(unity.Neg()))) }

// Sum adds the terms. Like terms gather where the first of them stood.
func Sum(terms ...*Node) *Node {
	var gathered []factored
	places := map[string]int{}
	var gather func(n *Node)
	gather = func(n *Node) {
		if n.Op == Add {
			for _, arg := range n.Args {
				gather(arg)
			}
			return
		}
		if n.IsZero() {
			return
		}
		term := factorize(n)
		key := factored{unity, term.factors}.node().key()
		if i, ok := places[key]; ok {
			gathered[i].scale = gathered[i].scale.Add(term.scale)
		} else {
			places[key], gathered = len(gathered), append(gathered, term)
		}
	}
	gather(&Node{Op: Add, Args: terms})
	var args []*Node
	for _, term := range gathered {
		if !term.scale.IsZero() {
			args = append(args, term.node())
		}
	}
	return joined(Add, args, zeroNode)
}

// Product multiplies the factors.
func Product(factors ...*Node) *Node { return factorize(&Node{Op: Mul, Args: factors}).node() }

// Power returns base^exponent.
func Power(base, exponent *Node) *Node { return Product(&Node{Op: Pow, Args: []*Node{base, exponent}}) }

// Apply returns one of the functions Sqrt, Exp, Ln, Sin, Cos and Abs of a.
func Apply(function Op, a *Node) *Node {
	n := &Node{Op: function, Args: []*Node{a}}
	switch {
	case a.Op == Const:
		if value, ok := n.Exact(nil); ok {
			return Number(value)
		}
	case function == Ln && a.Op == Exp, function == Exp && a.Op == Ln:
		return a.Args[0]
	}
	return n
}

// Simplify returns the expression as the constructors would have built it.
func (n *Node) Simplify() *Node { return n.Substitute(func(v *Node) *Node { return v }) }

// Substitute puts an expression in the place of each variable, and simplifies.
func (n *Node) Substitute(replace func(variable *Node) *Node) *Node {
	args := mapped(n.Args, func(arg *Node) *Node { return arg.Substitute(replace) })
	switch n.Op {
	case Const, Pi:
		return n
	case Var:
		return replace(n)
	case Add:
		return Sum(args...)
	case Mul:
		return Product(args...)
	case Div:
		return Quotient(args[0], args[1])
	case Pow:
		return Power(args[0], args[1])
	case Neg:
		return Negate(args[0])
	}
	return Apply(n.Op, args[0])
}

// factored is a number times powers of distinct bases.
type factored struct {
	scale   num.Rat
	factors []raised
}

type raised struct {
	base     *Node
	exponent num.Rat
	key      string
}

func factorize(n *Node) factored {
	f := factored{scale: unity}
	f.multiply(n, unity)
	f.merge()
	// |u|² is u², so that the derivative of |u|³ is defined at u = 0.
	for i, r := range f.factors {
		if r.base.Op == Abs && r.exponent.IsInt() && r.exponent.Cmp(unity) > 0 {
			even := r.exponent.Mul(oneHalf()).Floor().Mul(num.Int(2))
			f.factors[i].exponent = r.exponent.Sub(even)
			f.multiply(r.base.Args[0], even)
		}
	}
	f.merge()
	return f
}

// multiply multiplies by n^k. Only a whole k reaches inside n: (x²)^(1/2) is not x.
func (f *factored) multiply(n *Node, k num.Rat) {
	switch {
	case n.Op == Const:
		if value, ok := exactPower(n.Value, k); ok && fits(f.scale) {
			f.scale = f.scale.Mul(value)
			return
		}
	case !k.IsInt():
	case n.Op == Mul:
		for _, arg := range n.Args {
			f.multiply(arg, k)
		}
		return
	case n.Op == Div:
		f.multiply(n.Args[0], k)
		f.multiply(n.Args[1], k.Neg())
		return
	case n.Op == Neg:
		if !k.Mul(oneHalf()).IsInt() {
			f.scale = f.scale.Neg()
		}
		f.multiply(n.Args[0], k)
		return
	case n.Op == Sqrt:
		f.multiply(n.Args[0], k.Mul(oneHalf()))
		return
	case n.Op == Pow && n.Args[1].Op == Const:
		f.multiply(n.Args[0], k.Mul(n.Args[1].Value))
		return
	}
	f.factors = append(f.factors, raised{n, k, n.key()})
}

// merge orders the factors, numbers first and then variables, and joins those of one base.
func (f *factored) merge() {
	slices.SortStableFunc(f.factors, func(a, b raised) int {
		return cmp.Or(cmp.Compare(a.base.rank(), b.base.rank()), cmp.Compare(a.base.Index, b.base.Index), cmp.Compare(a.key, b.key))
	})
	var merged []raised
	for _, r := range f.factors {
		if last := len(merged) - 1; last >= 0 && merged[last].key == r.key {
			merged[last].exponent = merged[last].exponent.Add(r.exponent)
		} else {
			merged = append(merged, r)
		}
	}
	f.factors = slices.DeleteFunc(merged, func(r raised) bool { return r.exponent.IsZero() })
}

func (n *Node) rank() int {
	if strings.HasPrefix(n.Name, "λ") {
		return 1 // a multiplier stands where a constant would: 2λ1·x1
	}
	if i := slices.Index([]Op{Const, Pi, Var, Add}, n.Op); i >= 0 {
		return i
	}
	return int(Abs + n.Op)
}

func (f factored) node() *Node {
	if f.scale.IsZero() || len(f.factors) == 0 {
		return Number(f.scale)
	}
	var above, below []*Node
	for _, r := range f.factors {
		if r.exponent.Sign() > 0 {
			above = append(above, r.node())
		} else {
			below = append(below, r.node())
		}
	}
	size := f.scale.Abs()
	if len(below) > 0 && !size.IsInt() {
		below = slices.Insert(below, 0, Number(size.Denom()))
		size = size.Mul(size.Denom())
	}
	if !size.Equal(unity) {
		above = slices.Insert(above, 0, Number(size))
	}
	n := joined(Mul, above, oneNode)
	if len(below) > 0 {
		n = &Node{Op: Div, Args: []*Node{n, joined(Mul, below, oneNode)}}
	}
	if f.scale.Sign() < 0 {
		n = &Node{Op: Neg, Args: []*Node{n}}
	}
	return n
}

// node returns the base raised to the size of the exponent.
func (r raised) node() *Node {
	switch size := r.exponent.Abs(); {
	case size.Equal(unity):
		return r.base
	case size.Equal(oneHalf()):
		return &Node{Op: Sqrt, Args: []*Node{r.base}}
	default:
		return &Node{Op: Pow, Args: []*Node{r.base, Number(size)}}
	}
}

func joined(op Op, args []*Node, empty *Node) *Node {
	switch len(args) {
	case 0:
		return empty
	case 1:
		return args[0]
	}
	return &Node{Op: op, Args: args}
}

func mapped(nodes []*Node, change func(*Node) *Node) []*Node {
	changed := make([]*Node, len(nodes))
	for i, n := range nodes {
		changed[i] = change(n)
	}
	return changed
}

// key is the same for two expressions just when they are built alike.
func (n *Node) key() string {
	var out strings.Builder
	var write func(n *Node)
	write = func(n *Node) {
		out.WriteByte('a' + byte(n.Op))
		switch n.Op {
		case Const:
			out.WriteString(n.Value.String())
		case Var:
			out.WriteString(strconv.Itoa(n.Index))
		}
		for _, arg := range n.Args {
			write(arg)
		}
		out.WriteByte(')')
	}
	write(n)
	return out.String()
}

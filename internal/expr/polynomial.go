package expr

import (
	"cmp"
	"maps"
	"slices"

	"optistep/engine/num"
)

// Bounds on opening brackets: the degree, and the products of two terms.
const (
	maxDegree       = 32
	maxProducts     = 100_000
	maxTidyProducts = 200 // where the aim is only a shorter formula
)

// Quadratic is Constant + c′x + ½x′Dx with a symmetric D.
type Quadratic struct {
	Constant num.Rat
	C        num.Vector
	D        num.Matrix
}

// Quadratic recognises a polynomial of degree at most 2 in count variables, however it is written.
func (n *Node) Quadratic(count int) (Quadratic, bool) {
	p, ok := (&expansion{products: maxProducts}).open(n)
	if !ok || p.degree() > 2 {
		return Quadratic{}, false
	}
	q := Quadratic{C: make(num.Vector, count), D: num.Zeros(count, count)}
	for m, a := range p {
		switch v := []rune(m); len(v) {
		case 0:
			q.Constant = a
		case 1:
			q.C[v[0]] = a
		default:
			q.D[v[0]][v[1]] = a
			q.D[v[1]][v[0]] = q.D[v[1]][v[0]].Add(a)
		}
	}
	return q, true
}

// At returns the value at x.
func (q Quadratic) At(x num.Vector) num.Rat {
	return q.Constant.Add(q.C.AddScaled(oneHalf(), q.D.MulVec(x)).Dot(x))
}

// Gradient returns c + Dx.
func (q Quadratic) Gradient(x num.Vector) num.Vector { return q.C.AddScaled(unity, q.D.MulVec(x)) }

// Scale returns k times the function.
func (q Quadratic) Scale(k num.Rat) Quadratic {
	scaled := Quadratic{q.Constant.Mul(k), q.C.Scale(k), make(num.Matrix, len(q.D))}
	for i, row := range q.D {
		scaled.D[i] = row.Scale(k)
	}
	return scaled
}

// Affine returns coefficients′x + constant for variables with the given names.
func Affine(coefficients num.Vector, constant num.Rat, names []string) *Node {
	var terms []*Node
	for j, a := range coefficients {
		if !a.IsZero() {
			terms = append(terms, Product(Number(a), Variable(j, names[j])))
		}
	}
	return Sum(append(terms, Number(constant))...)
}

// Degree returns the degree of a polynomial with rational coefficients.
// It returns false for anything else, and for a polynomial too large to open.
func (n *Node) Degree() (int, bool) {
	p, ok := (&expansion{products: maxProducts}).open(n)
	return p.degree(), ok
}

// Monomial is a coefficient times a power of each variable.
type Monomial struct {
	Coefficient num.Rat
	Powers      []int
}

// Monomials returns the terms of a polynomial in count variables, or false as Degree does.
func (n *Node) Monomials(count int) ([]Monomial, bool) {
	p, ok := (&expansion{products: maxProducts}).open(n)
	var terms []Monomial
	for _, m := range slices.Sorted(maps.Keys(p)) {
		term := Monomial{p[m], make([]int, count)}
		for _, index := range m {
			term.Powers[index]++
		}
		terms = append(terms, term)
	}
	return terms, ok
}

// Expand opens the brackets of a polynomial. Anything else is returned as it is.
func (n *Node) Expand() *Node { return n.expand(maxProducts) }

func (n *Node) expand(products int) *Node {
	e := &expansion{products: products}
	p, ok := e.open(n)
	if !ok {
		return n
	}
	monomials := slices.SortedFunc(maps.Keys(p), func(a, b string) int {
		return cmp.Or(len([]rune(b))-len([]rune(a)), cmp.Compare(a, b))
	})
	terms := make([]*Node, len(monomials))
	for i, m := range monomials {
		factors := []*Node{Number(p[m])}
		for _, index := range m {
			factors = append(factors, e.variables[index])
		}
		terms[i] = Product(factors...)
	}
	return joined(Add, terms, zeroNode)
}

// shortest opens the brackets where that makes the formula shorter.
func (n *Node) shortest() *Node {
	if opened := n.expand(maxTidyProducts); opened.Size() < n.Size() {
		return opened
	}
	return n
}

// polynomial maps monomials to nonzero coefficients. A monomial is the
// indices of its variables as sorted runes, each as often as its power says.
type polynomial map[string]num.Rat

func (p polynomial) degree() int {
	degree := 0
	for m := range p {
		degree = max(degree, len([]rune(m)))
	}
	return degree
}

func (p polynomial) add(monomial string, a num.Rat) bool {
	sum := p[monomial].Add(a)
	if p[monomial] = sum; sum.IsZero() {
		delete(p, monomial)
	}
	return fits(sum)
}

// expansion opens brackets until it has used up its products.
type expansion struct {
	products  int
	variables map[rune]*Node
}

func (e *expansion) open(n *Node) (polynomial, bool) {
	p := polynomial{}
	switch n.Op {
	case Var:
		if e.variables == nil {
			e.variables = map[rune]*Node{}
		}
		e.variables[rune(n.Index)] = n
		return p, p.add(string(rune(n.Index)), unity)
	case Add, Neg:
		for _, arg := range n.Args {
			term, ok := e.open(arg)
			for m, a := range term {
				if n.Op == Neg {
					a = a.Neg()
				}
				ok = ok && p.add(m, a)
			}
			if !ok {
				return nil, false
			}
		}
		return p, true
	case Mul:
		return e.multiply(polynomial{"": unity}, 1, n.Args...)
	case Div:
		if divisor, ok := n.Args[1].Exact(nil); ok && !divisor.IsZero() {
			return e.multiply(polynomial{"": divisor.Inv()}, 1, n.Args[0])
		}
	case Pow:
		exponent, ok := n.Args[1].Exact(nil)
		if k, d, small := exponent.Parts(); ok && small && d == 1 && 0 <= k && k <= maxDegree {
			return e.multiply(polynomial{"": unity}, int(k), n.Args[0])
		}
	}
	value, ok := n.Exact(nil)
	return p, ok && p.add("", value)
}

// multiply returns p times each factor to the given power.
func (e *expansion) multiply(p polynomial, power int, factors ...*Node) (polynomial, bool) {
	for _, factor := range factors {
		q, ok := e.open(factor)
		for i := 0; ok && i < power; i++ {
			p, ok = e.times(p, q)
		}
		if !ok {
			return nil, false
		}
	}
	return p, true
}

func (e *expansion) times(p, q polynomial) (polynomial, bool) {
	// A product of two single terms is free: there are no more of them than the text holds.
	if e.products -= max(len(p)*len(q)-1, 0); e.products < 0 || p.degree()+q.degree() > maxDegree {
		return nil, false
	}
	product := polynomial{}
	for m, a := range p {
		for k, b := range q {
			indices := []rune(m + k)
			slices.Sort(indices)
			if !product.add(string(indices), a.Mul(b)) {
				return nil, false
			}
		}
	}
	return product, true
}

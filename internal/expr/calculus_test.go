package expr

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/diff/fd"

	"optistep/engine/num"
)

func plain(op Op, args ...*Node) *Node { return &Node{Op: op, Args: args} }
func whole(n int64) *Node              { return Number(num.Int(n)) }
func xAt(j int) *Node                  { return Variable(j, "x"+strconv.Itoa(j+1)) }

// randomFormula draws an unsimplified expression in three variables from the given operations.
func randomFormula(r *rand.Rand, depth int, ops ...Op) *Node {
	if depth == 0 || r.IntN(6) == 0 {
		if r.IntN(3) == 0 {
			return Number(num.Frac(r.Int64N(9)-4, 1+r.Int64N(2)))
		}
		return xAt(r.IntN(3))
	}
	part := func() *Node { return randomFormula(r, depth-1, ops...) }
	switch op := ops[r.IntN(len(ops))]; op {
	case Pi:
		return plain(Pi)
	case Add, Mul, Div:
		return plain(op, part(), part())
	case Pow:
		if r.IntN(5) == 0 {
			return plain(Pow, plain(Add, plain(Abs, part()), whole(1)), part())
		}
		return plain(Pow, part(), Number(num.Frac(r.Int64N(7)-2, 1+r.Int64N(3))))
	default:
		return plain(op, part())
	}
}

var everyOp = []Op{Pi, Add, Add, Add, Mul, Mul, Mul, Div, Pow, Pow, Neg, Sqrt, Exp, Ln, Sin, Cos, Abs}

// tame reports whether every part of the formula has a moderate value, and no root or logarithm sits on its edge.
func tame(n *Node, x []float64) bool {
	return !n.Contains(func(part *Node) bool {
		edgy := part.Op == Sqrt || part.Op == Pow || part.Op == Abs || part.Op == Ln
		return !(math.Abs(part.Eval(x)) < 50) || edgy && math.Abs(part.Args[0].Eval(x)) < 0.05
	})
}

func near(a, b, tolerance float64) bool { return math.Abs(a-b) <= tolerance*(1+math.Abs(a)) }

func TestDerivativesAgreeWithFiniteDifferences(t *testing.T) {
	r, compared := rand.New(rand.NewPCG(1, 7)), 0
	central := &fd.Settings{Formula: fd.Central, Step: 1e-7}
	for range 3000 {
		f := randomFormula(r, 4, everyOp...)
		x := []float64{4*r.Float64() - 1, 4*r.Float64() - 1, 4*r.Float64() - 1}
		if !tame(f, x) {
			continue
		}
		compared++
		if simple := f.Simplify(); !near(f.Eval(x), simple.Eval(x), 1e-9) {
			t.Fatalf("%v simplifies to %v, which differs at %v", f, simple, x)
		}
		gradient, err := f.Gradient(3)
		if err != nil {
			t.Fatal(err)
		}
		hessian, err := Hessian(gradient)
		if err != nil {
			t.Fatal(err)
		}
		for i, want := range fd.Gradient(nil, f.Eval, x, central) {
			if got := gradient[i].Eval(x); !near(want, got, 1e-4) {
				t.Fatalf("∂/∂x%d of %v at %v: %v = %v, want %v", i+1, f, x, gradient[i], got, want)
			}
			for j, want := range fd.Gradient(nil, gradient[i].Eval, x, central) {
				if got := hessian[i][j].Eval(x); !near(want, got, 1e-4) {
					t.Fatalf("∂²/∂x%d∂x%d of %v at %v: %v, want %v", i+1, j+1, f, x, got, want)
				}
			}
		}
	}
	if compared < 1000 {
		t.Fatalf("only %d formulas were compared", compared)
	}
}

func TestExactValuesAndQuadraticsAgreeWithFloats(t *testing.T) {
	r, quadratics := rand.New(rand.NewPCG(2, 7)), 0
	for range 3000 {
		f := randomFormula(r, 3, Add, Add, Mul, Mul, Neg, Div, Pow, Sqrt)
		x := num.Vector{num.Frac(r.Int64N(9)-4, 2), num.Int(r.Int64N(9)), num.Frac(r.Int64N(9), 4)}
		value, ok := f.Exact(x)
		if ok && tame(f, x.Floats()) && !near(value.Float64(), f.Eval(x.Floats()), 1e-9) {
			t.Fatalf("%v at %v: exactly %v, but %v in floats", f, x, value, f.Eval(x.Floats()))
		}
		if q, is := f.Quadratic(3); is {
			quadratics++
			opened, _ := f.Expand().Exact(x)
			if !ok || !q.At(x).Equal(value) || !opened.Equal(value) || !q.D[0][1].Equal(q.D[1][0]) {
				t.Fatalf("%v is not %v", f, q)
			}
		}
	}
	if quadratics < 500 {
		t.Fatalf("only %d quadratics were recognised", quadratics)
	}
}

func TestDerivativesReadAsAPersonWritesThem(t *testing.T) {
	x1, x2, two := xAt(0), xAt(1), whole(2)
	valley := Sum(Product(whole(100), Power(Difference(x2, Power(x1, two)), two)), Power(Difference(whole(1), x1), two))
	for _, c := range []struct {
		f           *Node
		first, next string
	}{
		{valley, "400x1³ − 400x1x2 + 2x1 − 2", "1200x1² − 400x2 + 2"},
		{Product(whole(3), Power(Difference(x1, whole(1)), whole(4))), "12(x1 − 1)³", "36(x1 − 1)²"},
		{Quotient(Product(x1, x1, x2), whole(4)), "(1/2)x1x2", "(1/2)x2"},
		{Apply(Sqrt, x1), "1/(2·sqrt(x1))", "-1/(4x1^(3/2))"},
		{Product(x1, Apply(Ln, x1)), "ln(x1) + 1", "1/x1"},
		{Apply(Exp, Product(whole(-2), x1)), "-2·exp(-2x1)", "4·exp(-2x1)"},
		{Power(Apply(Abs, x1), whole(3)), "3x1·abs(x1)", "6·abs(x1)"},
	} {
		gradient, _ := c.f.Gradient(2)
		hessian, _ := Hessian(gradient)
		if first, next := gradient[0].Text().String(), hessian[0][0].Text().String(); first != c.first || next != c.next {
			t.Errorf("%v: got %s and %s, want %s and %s", c.f, first, next, c.first, c.next)
		}
	}
}

func TestHugeFormulasAreRefused(t *testing.T) {
	tower, product, sum := plain(Add, xAt(0), whole(2)), plain(Mul), plain(Add)
	for range 50 {
		tower = plain(Pow, tower, whole(30))
	}
	for j := range 1500 {
		product.Args = append(product.Args, plain(Add, xAt(0), whole(int64(j))))
		sum.Args = append(sum.Args, xAt(j))
	}
	if _, ok := tower.Exact(num.Ints(1)); ok {
		t.Error("a tower of powers was evaluated exactly")
	}
	for _, f := range []*Node{tower, product, plain(Pow, sum, whole(20))} {
		if _, ok := f.Degree(); ok {
			t.Error("a huge polynomial was opened")
		}
	}
	if _, err := product.Gradient(1); err == nil {
		t.Error("a huge product was differentiated")
	}
}

// RandomFormula lends random formulas to the tests that need the reader of problems.
func RandomFormula(r *rand.Rand) *Node { return randomFormula(r, 3, everyOp...) }

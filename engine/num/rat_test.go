package num

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// awkward returns a fraction whose parts are small, or lie near the limits of a machine word, or beyond.
func awkward(r *rand.Rand) *big.Rat {
	part := func() *big.Int {
		edges := []int64{0, 0, 0, 1 << 31, 3037000500, 1 << 62, math.MaxInt64}
		n := new(big.Int).Add(big.NewInt(edges[r.IntN(len(edges))]), big.NewInt(int64(r.IntN(13)-6)))
		if r.IntN(10) == 0 {
			n.Mul(n, n)
		}
		if r.IntN(2) == 0 {
			n.Neg(n)
		}
		return n
	}
	denominator := part()
	if denominator.Sign() == 0 || r.IntN(3) == 0 {
		denominator.SetInt64(1)
	}
	return new(big.Rat).SetFrac(part(), denominator)
}

func TestArithmeticAgreesWithBigRat(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 30000 {
		x, y := awkward(r), awkward(r)
		a, b := FromBig(x), FromBig(y)
		check := func(op string, got Rat, want *big.Rat) {
			t.Helper()
			if got.String() != want.RatString() || !got.Equal(FromBig(want)) {
				t.Fatalf("%s %s %s = %s, want %s", a, op, b, got, want.RatString())
			}
		}
		check("+", a.Add(b), new(big.Rat).Add(x, y))
		check("-", a.Sub(b), new(big.Rat).Sub(x, y))
		check("*", a.Mul(b), new(big.Rat).Mul(x, y))
		if y.Sign() != 0 {
			check("/", a.Div(b), new(big.Rat).Quo(x, y))
		}
		check("floor", a.Floor(), new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())))
		if a.Cmp(b) != x.Cmp(y) || a.Sign() != x.Sign() || a.IsInt() != x.IsInt() {
			t.Fatalf("%s and %s compare wrongly", a, b)
		}
		if part := a.FracPart(); part.Sign() < 0 || part.Cmp(Int(1)) >= 0 || !a.Sub(part).IsInt() {
			t.Fatalf("{%s} = %s", a, part)
		}
	}
}

func TestDotAgreesWithBigRat(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range 2000 {
		var v, w Vector
		want := new(big.Rat)
		for range r.IntN(8) {
			x, y := awkward(r), awkward(r)
			if r.IntN(4) == 0 {
				x, y = new(big.Rat).Neg(want), big.NewRat(1, 1) // the sum passes through zero
			}
			v, w = append(v, FromBig(x)), append(w, FromBig(y))
			want.Add(want, new(big.Rat).Mul(x, y))
		}
		if got := v.Dot(w); got.String() != want.RatString() || !got.Equal(FromBig(want)) {
			t.Fatalf("%v·%v = %s, want %s", v, w, got, want.RatString())
		}
	}
}

func TestDecimal(t *testing.T) {
	for want, a := range map[string]Rat{
		"100": Int(100), "2.5": Frac(5, 2), "-0.6667": Frac(-2, 3), "0.00000333": Frac(1, 300000), "10": Frac(999999, 100000),
	} {
		if got := a.Decimal(4); got != want {
			t.Errorf("%s is written %s, want %s", a, got, want)
		}
	}
}

func TestInverseAndDeterminant(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	singular := 0
	for range 300 {
		n := 1 + r.IntN(4)
		a, b := Zeros(n, n), Zeros(n, n)
		for i := range n * n {
			a[i/n][i%n], b[i/n][i%n] = Int(int64(r.IntN(3)-1)), Frac(int64(r.IntN(9)-4), 3)
		}
		if !a.Mul(b).Det().Equal(a.Det().Mul(b.Det())) {
			t.Fatalf("det(AB) ≠ det A · det B for %v, %v", a, b)
		}
		inverse, ok := a.Inverse()
		if ok == a.Det().IsZero() {
			t.Fatalf("%v has determinant %s, and an inverse: %v", a, a.Det(), ok)
		}
		if !ok {
			singular++
			continue
		}
		for i, row := range a.Mul(inverse) {
			if !row.Equal(Identity(n)[i]) {
				t.Fatalf("%v is no inverse of %v", inverse, a)
			}
		}
	}
	if singular == 0 {
		t.Error("no singular matrix was tried")
	}
}

func BenchmarkSmallFractions(b *testing.B) {
	x, y, z := Frac(7, 3), Frac(-5, 12), Frac(11, 4)
	for b.Loop() {
		x.Sub(y.Mul(z))
	}
}

// Package num holds exact fractions, and vectors and matrices of them.
package num

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// Rat is an immutable fraction in lowest terms. The zero value is 0.
//
// It lives in two machine words while it fits and in a big.Rat after that.
// Compare with Cmp or Equal: == is wrong for large values.
type Rat struct {
	n   int64    // numerator, never math.MinInt64, so that it can be negated
	dm1 int64    // denominator minus one, so that the zero value is 0/1
	big *big.Rat // set only when the value does not fit the two words
}

// Int returns n as a fraction.
func Int(n int64) Rat {
	if n == math.MinInt64 {
		return Rat{big: new(big.Rat).SetInt64(n)}
	}
	return Rat{n: n}
}

// One returns 1.
func One() Rat { return Rat{n: 1} }

// Frac returns n/d. It panics when d is zero.
func Frac(n, d int64) Rat { return Int(n).Div(Int(d)) }

// FromBig returns the value of r, which the caller may go on changing.
func FromBig(r *big.Rat) Rat { return adopt(new(big.Rat).Set(r)) }

// adopt takes r over and shrinks it to two words when it fits.
func adopt(r *big.Rat) Rat {
	if n, d := r.Num(), r.Denom(); n.IsInt64() && d.IsInt64() && n.Int64() != math.MinInt64 {
		return Rat{n: n.Int64(), dm1: d.Int64() - 1}
	}
	return Rat{big: r}
}

// Big returns the value as a new big.Rat.
func (a Rat) Big() *big.Rat { return new(big.Rat).Set(a.wide()) }

// wide returns the value as a big.Rat that must not be changed.
func (a Rat) wide() *big.Rat {
	if a.big != nil {
		return a.big
	}
	return big.NewRat(a.n, a.dm1+1)
}

// Add returns a + b.
func (a Rat) Add(b Rat) Rat {
	switch {
	case a.IsZero():
		return b
	case b.IsZero():
		return a
	case a.big == nil && b.big == nil:
		if sum, ok := addSmall(a, b); ok {
			return sum
		}
	}
	return addWide(a.wide(), b.wide())
}

func addSmall(a, b Rat) (Rat, bool) {
	if a.dm1|b.dm1 == 0 {
		n, ok := add64(a.n, b.n)
		return Rat{n: n}, ok
	}
	ad, bd := a.dm1+1, b.dm1+1
	g := gcd(ad, bd)
	left, ok1 := mul64(a.n, bd/g)
	right, ok2 := mul64(b.n, ad/g)
	n, ok3 := add64(left, right)
	if !ok1 || !ok2 || !ok3 {
		return Rat{}, false
	}
	h := gcd(n, g)
	d, ok := mul64(ad/g, bd/h)
	return Rat{n: n / h, dm1: d - 1}, ok
}

// Sub returns a − b.
func (a Rat) Sub(b Rat) Rat { return a.Add(b.Neg()) }

// Mul returns a·b.
func (a Rat) Mul(b Rat) Rat {
	if a.IsZero() || b.IsZero() {
		return Rat{}
	}
	if a.big == nil && b.big == nil {
		g, h := gcd(a.n, b.dm1+1), gcd(b.n, a.dm1+1)
		n, ok1 := mul64(a.n/g, b.n/h)
		d, ok2 := mul64((a.dm1+1)/h, (b.dm1+1)/g)
		if ok1 && ok2 {
			return Rat{n: n, dm1: d - 1}
		}
	}
	return mulWide(a.wide(), b.wide())
}

// Div returns a/b. It panics when b is zero.
func (a Rat) Div(b Rat) Rat { return a.Mul(b.Inv()) }

// Inv returns 1/a. It panics when a is zero.
func (a Rat) Inv() Rat {
	switch {
	case a.big != nil:
		return adopt(new(big.Rat).Inv(a.big))
	case a.n > 0:
		return Rat{n: a.dm1 + 1, dm1: a.n - 1}
	case a.n < 0:
		return Rat{n: -a.dm1 - 1, dm1: -a.n - 1}
	}
	panic("num: division by zero")
}

// Neg returns −a.
func (a Rat) Neg() Rat {
	if a.big != nil {
		return Rat{big: new(big.Rat).Neg(a.big)}
	}
	return Rat{n: -a.n, dm1: a.dm1}
}

// Abs returns |a|.
func (a Rat) Abs() Rat {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Pow returns a to the power k. It panics when a is zero and k is negative.
func (a Rat) Pow(k int) Rat {
	if k < 0 {
		return a.Inv().Pow(-k)
	}
	power := Int(1)
	for ; k > 0; k >>= 1 {
		if k&1 == 1 {
			power = power.Mul(a)
		}
		if k > 1 {
			a = a.Mul(a)
		}
	}
	return power
}

// Floor returns the largest integer that is not above a.
func (a Rat) Floor() Rat {
	if a.big != nil {
		return adopt(new(big.Rat).SetInt(new(big.Int).Div(a.big.Num(), a.big.Denom())))
	}
	q := a.n / (a.dm1 + 1)
	if a.n < 0 && a.dm1 > 0 {
		q--
	}
	return Int(q)
}

// Ceil returns the least integer that is not below a.
func (a Rat) Ceil() Rat { return a.Neg().Floor().Neg() }

// FracPart returns a − ⌊a⌋, which lies in [0, 1) for negative numbers too.
func (a Rat) FracPart() Rat { return a.Sub(a.Floor()) }

// Denom returns the denominator, a positive integer.
func (a Rat) Denom() Rat {
	if a.big != nil {
		return adopt(new(big.Rat).SetInt(a.big.Denom()))
	}
	return Rat{n: a.dm1 + 1}
}

// Sign returns −1, 0 or 1.
func (a Rat) Sign() int {
	if a.big != nil {
		return a.big.Sign()
	}
	return cmp.Compare(a.n, 0)
}

// IsZero reports whether a is 0.
func (a Rat) IsZero() bool { return a.big == nil && a.n == 0 }

// IsInt reports whether a is a whole number.
func (a Rat) IsInt() bool {
	if a.big != nil {
		return a.big.IsInt()
	}
	return a.dm1 == 0
}

// Cmp returns the sign of a − b.
func (a Rat) Cmp(b Rat) int {
	if a.big == nil && b.big == nil {
		left, ok1 := mul64(a.n, b.dm1+1)
		right, ok2 := mul64(b.n, a.dm1+1)
		if ok1 && ok2 {
			return cmp.Compare(left, right)
		}
	}
	if a.Sign() != b.Sign() {
		return cmp.Compare(a.Sign(), b.Sign())
	}
	return a.wide().Cmp(b.wide())
}

// Equal reports whether a and b are the same number.
func (a Rat) Equal(b Rat) bool {
	if a.big == nil || b.big == nil {
		return a == b
	}
	return a.big.Cmp(b.big) == 0
}

// Parts returns the numerator and the denominator, and whether both fit an int64.
func (a Rat) Parts() (n, d int64, ok bool) { return a.n, a.dm1 + 1, a.big == nil }

// Float64 returns the floating-point number nearest to a, up to rounding.
func (a Rat) Float64() float64 {
	switch {
	case a.big == nil && a.dm1 == 0:
		return float64(a.n) // formulas ask this of each constant at each point of a plot
	case a.big == nil:
		return float64(a.n) / float64(a.dm1+1)
	}
	f, _ := a.big.Float64()
	return f
}

func add64(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (sum > a) == (b > 0) && sum != math.MinInt64
}

func mul64(a, b int64) (int64, bool) {
	hi, lo := bits.Mul64(magnitude(a), magnitude(b))
	return a * b, hi == 0 && lo <= math.MaxInt64
}

func magnitude(a int64) uint64 { return uint64(max(a, -a)) }

// gcd returns the greatest common divisor of a and a positive b.
func gcd(a, b int64) int64 {
	x, y := uint64(b), magnitude(a)
	for y != 0 && x != 1 {
		x, y = y, x%y
	}
	return int64(x)
}

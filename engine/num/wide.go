package num

import "math/big"

// A big.Rat reduces every result by the greatest common divisor of its two full-sized parts, which costs
// far more than the arithmetic. These functions cancel the smaller factors first (Knuth, vol. 2, §4.5.1).

// reduced returns n/d, which must be in lowest terms with d > 0. It takes both numbers over.
func reduced(n, d *big.Int) Rat {
	r := new(big.Rat).SetInt64(1) // gives it a denominator of its own, which Denom then refers to
	r.Num().SetBits(n.Bits())
	r.Denom().SetBits(d.Bits())
	if n.Sign() < 0 {
		r.Num().Neg(r.Num())
	}
	return adopt(r)
}

func isOne(x *big.Int) bool { return x.IsInt64() && x.Int64() == 1 }

// cancel returns x/g, y/g and g, the greatest common divisor of x and y > 0. It may return x and y themselves.
func cancel(x, y *big.Int) (xg, yg, g *big.Int) {
	if g = y; !isOne(y) {
		g = new(big.Int).GCD(nil, nil, x, y)
	}
	if isOne(g) {
		return x, y, g
	}
	return new(big.Int).Quo(x, g), new(big.Int).Quo(y, g), g
}

func product(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }

func addWide(a, b *big.Rat) Rat {
	ad, bd, common := cancel(a.Denom(), b.Denom())
	n := product(a.Num(), bd)
	n, rest, _ := cancel(n.Add(n, product(b.Num(), ad)), common)
	return reduced(n, product(product(ad, bd), rest))
}

func mulWide(a, b *big.Rat) Rat {
	an, bd, _ := cancel(a.Num(), b.Denom())
	bn, ad, _ := cancel(b.Num(), a.Denom())
	return reduced(product(an, bn), product(ad, bd))
}

// dotWide returns sum + v′w. It keeps one common denominator, which the terms of a basic solution
// mostly divide, and reduces only at the end.
func dotWide(sum *big.Rat, v, w Vector) Rat {
	n, d := new(big.Int).Set(sum.Num()), new(big.Int).Set(sum.Denom())
	var top, bottom, scale, rest big.Int
	for i, a := range v {
		if a.IsZero() || w[i].IsZero() {
			continue
		}
		x, y := a.wide(), w[i].wide()
		top.Mul(x.Num(), y.Num())
		if scale.QuoRem(d, bottom.Mul(x.Denom(), y.Denom()), &rest); rest.Sign() != 0 {
			own, lacking, _ := cancel(d, &bottom)
			scale.Set(own)
			n.Mul(n, lacking)
			d.Mul(d, lacking)
		}
		n.Add(n, top.Mul(&top, &scale))
	}
	n, d, _ = cancel(n, d)
	return reduced(n, d)
}

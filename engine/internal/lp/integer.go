package lp

import (
	"math/big"
	"math/bits"
)

// This file holds the arithmetic of the innermost loop. Its numbers are a few
// words long, and at that size the calls, checks and long division of math/big
// cost several times more than the multiplications themselves.

// natural is a magnitude in the layout of big.Int.Bits: least word first, no leading zeros.
type natural []big.Word

// integer is a view of a signed number. It owns nothing.
type integer struct {
	abs      natural
	negative bool
}

func (x integer) sign() int {
	switch {
	case len(x.abs) == 0:
		return 0
	case x.negative:
		return -1
	}
	return 1
}

// big points z at the number. z must then only be read.
func (x integer) big(z *big.Int) *big.Int {
	if z.SetBits(x.abs[:len(x.abs):len(x.abs)]); x.negative {
		z.Neg(z)
	}
	return z
}

func viewOf(x *big.Int) integer { return integer{x.Bits(), x.Sign() < 0} }

func (x natural) isOne() bool { return len(x) == 1 && x[0] == 1 }

func (x natural) trimmed() natural {
	for len(x) > 0 && x[len(x)-1] == 0 {
		x = x[:len(x)-1]
	}
	return x
}

// addMul adds x·y to z, which is longer than x, and drops a carry out of z.
func addMul(z, x natural, y big.Word) {
	var carry uint
	low := z[:len(x)]
	for i, word := range x {
		hi, lo := bits.Mul(uint(word), uint(y))
		lo, c := bits.Add(lo, uint(low[i]), 0)
		hi, _ = bits.Add(hi, 0, c)
		lo, c = bits.Add(lo, carry, 0)
		carry, _ = bits.Add(hi, 0, c)
		low[i] = big.Word(lo)
	}
	for i := len(x); carry != 0 && i < len(z); i++ {
		var sum uint
		sum, carry = bits.Add(uint(z[i]), carry, 0)
		z[i] = big.Word(sum)
	}
}

// subMul subtracts x·y from z, which is no shorter than x, and reports whether that wrapped below zero.
func subMul(z, x natural, y big.Word) (wrapped bool) {
	var borrow uint
	low := z[:len(x)]
	for i, word := range x {
		hi, lo := bits.Mul(uint(word), uint(y))
		lo, c := bits.Add(lo, borrow, 0)
		hi, _ = bits.Add(hi, 0, c)
		lo, c = bits.Sub(uint(low[i]), lo, 0)
		borrow, _ = bits.Add(hi, 0, c)
		low[i] = big.Word(lo)
	}
	for i := len(x); borrow != 0 && i < len(z); i++ {
		var difference uint
		difference, borrow = bits.Sub(uint(z[i]), borrow, 0)
		z[i] = big.Word(difference)
	}
	return borrow != 0
}

// sumSize is the room that productSum needs.
func sumSize(a, p, b, q integer) int { return max(len(a.abs)+len(p.abs), len(b.abs)+len(q.abs)) + 1 }

// productSum returns a·p + b·q in z, which holds sumSize zeros.
func productSum(z natural, a, p, b, q integer) integer {
	if len(a.abs) == 0 {
		a, p, b, q = b, q, a, p
	}
	if len(a.abs) < len(p.abs) {
		a, p = p, a // the longer factor makes the inner loop
	}
	if len(b.abs) < len(q.abs) {
		b, q = q, b
	}
	for i, word := range p.abs {
		addMul(z[i:], a.abs, word)
	}
	negative, wrapped := a.negative != p.negative, false
	alike := negative == (b.negative != q.negative)
	for i, word := range q.abs {
		if alike {
			addMul(z[i:], b.abs, word)
		} else if subMul(z[i:], b.abs, word) {
			wrapped = true
		}
	}
	if wrapped {
		var borrow, word uint
		for i := range z {
			word, borrow = bits.Sub(0, uint(z[i]), borrow)
			z[i] = big.Word(word)
		}
	}
	return integer{z.trimmed(), negative != wrapped}
}

// divisor divides numbers that it is expected to divide exactly. It works from
// the low words up, by the inverse of its odd part modulo the word size
// (Jebelean's method), which needs no trial quotients.
type divisor struct {
	odd     natural
	twos    uint // the divisor is odd·2^twos
	inverse big.Word
}

func (d *divisor) set(g *big.Int) {
	d.twos = g.TrailingZeroBits()
	d.odd = append(d.odd[:0], g.Bits()...)
	d.odd, _ = shiftDown(d.odd, g.Bits(), d.twos)
	d.inverse = d.odd[0] // right in 3 bits; each round of Newton's method doubles that
	for range 5 {
		d.inverse *= 2 - d.odd[0]*d.inverse
	}
}

// divide returns x/d in z, which is as long as x, or false when there is a remainder. x is not zero.
func (d *divisor) divide(z, x natural) (natural, bool) {
	z, exact := shiftDown(z, x, d.twos)
	size := len(z) - len(d.odd) + 1
	if !exact || size < 1 {
		return nil, false
	}
	for i := range size {
		word := z[i] * d.inverse
		if subMul(z[i:], d.odd, word) {
			return nil, false
		}
		z[i] = word // the subtraction has just cleared this place
	}
	return z[:size].trimmed(), len(z[size:].trimmed()) == 0
}

// shiftDown returns x/2^s in z, or false when there is a remainder. x is not zero.
func shiftDown(z, x natural, s uint) (natural, bool) {
	for ; s >= bits.UintSize; s -= bits.UintSize {
		if x[0] != 0 {
			return nil, false
		}
		x = x[1:]
	}
	if x[0]&(1<<s-1) != 0 {
		return nil, false
	}
	last := len(x) - 1
	z = z[:len(x)]
	for i := range last {
		z[i] = x[i]>>s | x[i+1]<<1<<(bits.UintSize-1-s)
	}
	z[last] = x[last] >> s
	return z.trimmed(), true
}

// gcd sets z to the greatest common divisor of two numbers that are not zero.
func gcd(z *big.Int, x, y natural) *big.Int {
	if len(x) < len(y) {
		x, y = y, x
	}
	if len(y) > 1 {
		var a, b big.Int
		return z.GCD(nil, nil, integer{abs: x}.big(&a), integer{abs: y}.big(&b))
	}
	a, b := uint(y[0]), uint(0)
	for i := len(x) - 1; i >= 0; i-- {
		_, b = bits.Div(b, uint(x[i]), a)
	}
	for b != 0 {
		a, b = b, a%b
	}
	return z.SetUint64(uint64(a))
}

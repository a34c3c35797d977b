package lp

import (
	"math"
	"math/big"
	"slices"
	"sync"
)

// bench is the scratch space of the operations on rows.
type bench struct {
	raw, reduced row
	factors      natural
	common       big.Int
	divisor      divisor
}

var benches = sync.Pool{New: func() any { return new(bench) }}

// unit returns the row divided by its entry in column j.
func (r *row) unit(j int) *row {
	w := benches.Get().(*bench)
	defer benches.Put(w)
	pivot := r.numerator(j)
	w.raw.reset()
	w.raw.add(denominator, integer{abs: pivot.abs})
	for k := 1; k < len(r.cells); k++ {
		x := r.number(k)
		w.raw.add(r.cells[k].column, integer{x.abs, x.negative != pivot.negative})
	}
	return w.lowestTerms(pivot.abs)
}

// eliminate clears column j by subtracting a multiple of a row that has 1 there.
func (r *row) eliminate(pivot *row, j int) *row {
	q := r.numerator(j)
	if q.sign() == 0 {
		return r
	}
	w := benches.Get().(*bench)
	defer benches.Put(w)
	// With p/q in lowest terms, the new row is r·p − pivot·q over r's denominator times p.
	p, q := w.cancel(pivot.number(0), q)
	q.negative = !q.negative
	w.raw.reset()
	for k, l := 0, 1; k < len(r.cells) || l < len(pivot.cells); {
		var a, b integer
		column := int32(math.MaxInt32)
		if l < len(pivot.cells) {
			column = pivot.cells[l].column
		}
		if k < len(r.cells) && r.cells[k].column <= column {
			column, a = r.cells[k].column, r.number(k)
			k++
		}
		if l < len(pivot.cells) && pivot.cells[l].column == column {
			b = pivot.number(l)
			l++
		}
		w.raw.take(column, productSum(w.raw.room(sumSize(a, p, b, q)), a, p, b, q))
	}
	// No factor of p divides all of pivot·q, so what can be cancelled divides the old denominator.
	return w.lowestTerms(r.number(0).abs)
}

// cancel divides two numbers by their greatest common divisor.
func (w *bench) cancel(p, q integer) (integer, integer) {
	if natural(gcd(&w.common, p.abs, q.abs).Bits()).isOne() {
		return p, q
	}
	w.divisor.set(&w.common)
	w.factors = slices.Grow(w.factors[:0], len(p.abs)+len(q.abs))[:len(p.abs)+len(q.abs)]
	first, second := w.factors[:len(p.abs)], w.factors[len(p.abs):]
	p.abs, _ = w.divisor.divide(first, p.abs)
	q.abs, _ = w.divisor.divide(second, q.abs)
	return p, q
}

// lowestTerms returns the raw row divided by the common factor of its entries, given a multiple of that factor.
// It tries to divide by the multiple, and lowers it at each entry that leaves a remainder.
func (w *bench) lowestTerms(multiple natural) *row {
	raw, result := &w.raw, &w.raw
	gcd(&w.common, multiple, raw.number(len(raw.cells)-1).abs)
	for result == raw && !natural(w.common.Bits()).isOne() {
		w.divisor.set(&w.common)
		result = &w.reduced
		result.reset()
		result.words = slices.Grow(result.words, len(raw.words))
		for k, c := range raw.cells {
			x := raw.number(k)
			quotient, exact := w.divisor.divide(result.words[len(result.words):cap(result.words)], x.abs)
			if !exact {
				gcd(&w.common, w.common.Bits(), x.abs)
				result = raw
				break
			}
			result.take(c.column, integer{quotient, x.negative})
		}
	}
	return &row{slices.Clone(result.cells), slices.Clone(result.words)}
}

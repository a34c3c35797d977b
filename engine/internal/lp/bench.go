package lp

import (
	"math"
	"math/big"
	"slices"
	"sync"

	"optistep/engine/num"
)

// bench is where a row is built, with scratch space for the arithmetic.
type bench struct {
	row
	common, p, q, spare scratch
	// places holds, by column, one more than the index of the entry in the row that dots multiplies by.
	places []int32
}

var benches = sync.Pool{New: func() any { return new(bench) }}

func newBench() *bench    { return benches.Get().(*bench) }
func (w *bench) release() { benches.Put(w) }

// begin starts a row of at most so many entries of so many words.
func (w *bench) begin(width, entries int) {
	w.width, w.cells, w.words = width, slices.Grow(w.cells[:0], entries), slices.Grow(w.words[:0], width*entries)
}

// next returns the cleared words of the next entry, for take.
func (w *bench) next() residue {
	z := w.words[len(w.words) : len(w.words)+w.width]
	clear(z)
	return residue(z)
}

// take makes an entry of the number that lies in the next words, unless it is zero.
func (w *bench) take(column int, x integer) {
	if len(x.abs) > 0 {
		w.cells = append(w.cells, newCell(column, x.negative))
		w.words = w.words[:len(w.words)+w.width]
	}
}

// addWhole makes an entry of a whole number, and widens the row if it must.
func (w *bench) addWhole(column int, a num.Rat) {
	n, _, small := a.Parts()
	if size := max(n, -n); small && uint64(size) <= math.MaxUint {
		z := natural(w.next())
		z[0] = big.Word(size)
		w.take(column, integer{z.trimmed(), n < 0})
		return
	}
	x := viewOf(a.Big().Num())
	if len(x.abs) > w.width {
		narrow := w.row
		w.width, w.words = len(x.abs), make(natural, len(x.abs)*len(w.cells), len(x.abs)*cap(w.cells))
		for k := range w.cells {
			copy(w.padded(k), narrow.padded(k))
		}
	}
	copy(w.next(), x.abs)
	w.take(column, x)
}

// finish returns the row, as narrow as it can be and, if asked, without the factors 2 common to its entries.
func (w *bench) finish(halve bool) *row {
	all := natural(w.spare.zeros(w.width)) // the bits of all entries together
	for i := range all {
		for k := i; k < len(w.words); k += len(all) {
			all[i] |= w.words[k]
		}
	}
	twos := 0
	if halve {
		twos = all.twos()
	}
	r := &row{cells: slices.Clone(w.cells), bits: all.trimmed().bitLen() - twos}
	r.width = wordsFor(r.bits)
	r.words = make(natural, r.width*len(r.cells))
	// Word by word rather than entry by entry, to keep the inner loop long.
	shift := uint(twos) % wordBits
	for i := range r.width {
		from := i + twos/wordBits
		for k, to := from, i; to < len(r.words); k, to = k+w.width, to+r.width {
			r.words[to] = w.words[k] >> shift
			if from+1 < w.width {
				r.words[to] |= w.words[k+1] << 1 << (wordBits - 1 - shift)
			}
		}
	}
	return r
}

// combine returns a·p + b·q in lowest terms, over a's denominator times p. It is
// given an odd multiple of the odd part of what the entries will have in common.
//
// It works modulo a power of two that holds every entry, and there multiplies by
// the inverse of that multiple. A result that is short enough to be
// multiplied back without wrapping round is the exact quotient. One that is not
// belongs to an entry that the multiple does not divide: the multiple is lowered
// by it and the work begins again, which mostly happens at the first entries.
func (w *bench) combine(a *row, p integer, b *row, q integer, odd natural) *row {
	size := max(a.bits+p.abs.bitLen(), b.bits+q.abs.bitLen()) + 1
	for {
		pass := pass{a: a, b: b, p: p, q: q, divisor: newOddDivisor(odd), longest: size + 1 - odd.bitLen()}
		var column int
		var whole bool
		if width := wordsFor(size + 2); width <= quadWords {
			column, whole = w.narrowPass(&pass)
		} else {
			column, whole = w.widePass(&pass, width)
		}
		if whole {
			return w.finish(true)
		}
		odd = w.common.oddGCD(odd, w.spare.products(a.numerator(column), p, b.numerator(column), q).abs)
	}
}

// pass is one try at (a·p + b·q)/divisor. It stops at the column whose result has more bits than the longest allowed.
type pass struct {
	a, b    *row
	p, q    integer
	divisor oddDivisor
	longest int
}

// columnAt returns the column of entry k, or one beyond all others past the last entry.
func columnAt(cells []cell, k int) int {
	if k < len(cells) {
		return cells[k].column()
	}
	return math.MaxInt32
}

func (w *bench) widePass(job *pass, width int) (column int, whole bool) {
	a, b := job.a, job.b
	w.begin(width, len(a.cells)+len(b.cells))
	for k, l := 0, 1; k < len(a.cells) || l < len(b.cells); {
		inA, inB, z := columnAt(a.cells, k), columnAt(b.cells, l), w.next()
		if column = min(inA, inB); inA == column {
			z.add(a.number(k), job.p)
			k++
		}
		if inB == column {
			z.add(b.number(l), job.q)
			l++
		}
		if !job.divisor.abs.isOne() {
			z.divide(job.divisor)
		}
		x := z.signed()
		if x.abs.bitLen() > job.longest {
			return column, false
		}
		w.take(column, x)
	}
	return 0, true
}

// narrowPass divides the two multipliers once instead of dividing every entry.
func (w *bench) narrowPass(job *pass) (column int, whole bool) {
	a, b := job.a, job.b
	p, q, tooLong := job.multipliers(job.p), job.multipliers(job.q), quadAbove(job.longest)
	w.begin(quadWords, len(a.cells)+len(b.cells))
	cells, words, count := w.cells[:cap(w.cells)], w.words[:cap(w.words)], 0
	for k, l := 0, 1; k < len(a.cells) || l < len(b.cells); {
		var z quad
		inA, inB := columnAt(a.cells, k), columnAt(b.cells, l)
		if column = min(inA, inB); inA == column {
			z = z.plus(quadOf(a.padded(k)), &p[a.cells[k]&1])
			k++
		}
		if inB == column {
			z = z.plus(quadOf(b.padded(l)), &q[b.cells[l]&1])
			l++
		}
		negative := z.w3 >> (wordBits - 1)
		z = z.negatedIf(-negative)
		if z.w0&tooLong.w0|z.w1&tooLong.w1|z.w2&tooLong.w2|z.w3&tooLong.w3 != 0 {
			return column, false
		}
		cells[count] = cell(2*column + int(negative))
		*(*[quadWords]big.Word)(words[count*quadWords:]) = [...]big.Word{big.Word(z.w0), big.Word(z.w1), big.Word(z.w2), big.Word(z.w3)}
		if z.w0|z.w1|z.w2|z.w3 != 0 {
			count++
		}
	}
	w.cells, w.words = cells[:count], words[:count*quadWords]
	return 0, true
}

// multipliers returns x/divisor for positive entries and its negative for the others.
func (job *pass) multipliers(x integer) [2]quad {
	var words [quadWords]big.Word
	copy(words[:], x.abs)
	residue(words[:]).divide(job.divisor)
	z := quadOf(words[:])
	if x.negative {
		return [...]quad{z.negatedIf(math.MaxUint), z}
	}
	return [...]quad{z, z.negatedIf(math.MaxUint)}
}

// dots returns, by index, the sum of the products of the numerators of one row with those of each other.
// A nil row counts as zero.
func dots(r *row, others []*row) *row {
	w := newBench()
	defer w.release()
	longest := 0
	for _, other := range others {
		if other != nil {
			longest = max(longest, other.width)
		}
	}
	w.begin(r.width+longest+1, len(others))
	w.places = append(w.places[:0], make([]int32, max(r.cells[len(r.cells)-1].column()+1, 0))...)
	for k, c := range r.cells {
		if c.column() >= 0 {
			w.places[c.column()] = int32(k + 1)
		}
	}
	for i, other := range others {
		if other == nil {
			continue
		}
		z := w.next()
		if len(other.cells) > searchRatio*len(r.cells) {
			z.addDot(r, other)
		} else {
			for l, c := range other.cells {
				if j := uint(c.column()); j < uint(len(w.places)) && w.places[j] > 0 {
					z.add(r.number(int(w.places[j]-1)), other.number(l))
				}
			}
		}
		w.take(i, z.signed())
	}
	return w.finish(false)
}

// searchRatio is how many times longer a row must be for searching it to beat reading it through.
const searchRatio = 8

// addDot adds the products of the numerators of two rows, of which at most one has a right side.
func (z residue) addDot(short, long *row) {
	for k, l := 1, 1; k < len(short.cells); k++ {
		var found bool
		if l, found = long.find(short.cells[k].column(), l); found {
			z.add(short.number(k), long.number(l))
		}
	}
}

package lp

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"optistep/engine/num"
	"optistep/engine/problem"
)

// The columns that a row has besides those of the variables.
const (
	denominator = -2
	right       = -1
)

// row is an immutable sparse row of fractions: whole numbers over one positive
// denominator, with no factor common to them all. The denominator is entry 0.
// The words of all entries lie in one slice, so a row is two allocations
// that the garbage collector need not look into.
type row struct {
	cells []cell
	words natural
}

// cell is a nonzero entry of a row.
type cell struct {
	column int32
	// end is twice the index just past the entry's words, plus one if it is negative.
	end uint32
}

func (r *row) number(k int) integer {
	start, end := uint32(0), r.cells[k].end
	if k > 0 {
		start = r.cells[k-1].end
	}
	return integer{r.words[start>>1 : end>>1], end&1 == 1}
}

// room returns size zeros past the words of a row that is being built.
func (r *row) room(size int) natural {
	r.words = slices.Grow(r.words, size)
	z := r.words[len(r.words) : len(r.words)+size]
	clear(z)
	return z
}

// take makes an entry of a number that lies at the start of the room, unless it is zero.
func (r *row) take(column int32, x integer) {
	if len(x.abs) == 0 {
		return
	}
	r.words = r.words[:len(r.words)+len(x.abs)]
	end := uint32(len(r.words)) << 1
	if x.negative {
		end++
	}
	r.cells = append(r.cells, cell{column, end})
}

// add makes an entry of a copy of a number.
func (r *row) add(column int32, x integer) {
	copy(r.room(len(x.abs)), x.abs)
	r.take(column, x)
}

func (r *row) reset() { r.cells, r.words = r.cells[:0], r.words[:0] }

// size is about how many bytes the row takes.
func (r *row) size() int { return 48 + 8*len(r.cells) + bits.UintSize/8*len(r.words) }

// newRow makes a row of a right side and of terms in the order of their columns.
func newRow(b num.Rat, terms []problem.Term) *row {
	all := make([]problem.Term, 0, len(terms)+2)
	all = append(all, problem.Term{Variable: denominator, Coefficient: num.Int(1)}, problem.Term{Variable: right, Coefficient: b})
	all = append(all, terms...)
	scale := num.Int(1)
	for _, term := range all {
		if !term.Coefficient.IsInt() {
			scale = scale.Mul(scale.Mul(term.Coefficient).Denom())
		}
	}
	r := &row{cells: make([]cell, 0, len(all)), words: make(natural, 0, len(all))}
	var whole big.Int
	for _, term := range all {
		a := term.Coefficient.Mul(scale)
		if n, _, small := a.Parts(); small {
			r.add(int32(term.Variable), viewOf(whole.SetInt64(n)))
		} else {
			r.add(int32(term.Variable), viewOf(a.Big().Num()))
		}
	}
	return r
}

// numerator returns the whole number in column j.
func (r *row) numerator(j int) integer {
	low, high := 0, len(r.cells)
	for low < high {
		if middle := (low + high) >> 1; int(r.cells[middle].column) < j {
			low = middle + 1
		} else {
			high = middle
		}
	}
	if low == len(r.cells) || int(r.cells[low].column) != j {
		return integer{}
	}
	return r.number(low)
}

func (r *row) sign(j int) int { return r.numerator(j).sign() }

func (r *row) at(j int) num.Rat { return fraction(r.numerator(j), r.number(0)) }

func fraction(n, d integer) num.Rat {
	small := func(x integer) bool { return len(x.abs) == 1 && uint64(x.abs[0]) <= math.MaxInt64 }
	switch {
	case n.sign() == 0:
		return num.Rat{}
	case small(n) && small(d):
		return num.Frac(int64(n.sign())*int64(n.abs[0]), int64(d.abs[0]))
	}
	return num.FromBig(new(big.Rat).SetFrac(n.big(new(big.Int)), d.big(new(big.Int))))
}

// entries returns the terms without the right side.
func (r *row) entries() (terms []problem.Term) {
	for k, c := range r.cells {
		if c.column >= 0 {
			terms = append(terms, problem.Term{Variable: int(c.column), Coefficient: fraction(r.number(k), r.number(0))})
		}
	}
	return terms
}

// moved returns the row with the columns from the given one on moved by a distance.
func (r *row) moved(from, by int) *row {
	cells := slices.Clone(r.cells)
	for k := range cells {
		if int(cells[k].column) >= from {
			cells[k].column += int32(by)
		}
	}
	return &row{cells, r.words}
}

// withCopies returns the row with copies of the given columns at its end, numbered from the given one on.
func (r *row) withCopies(columns []int, from int) *row {
	wide := &row{slices.Clip(r.cells), slices.Clip(r.words)}
	for k, j := range columns {
		wide.add(int32(from+k), r.numerator(j))
	}
	return wide
}

package lp

import (
	"slices"

	"optistep/engine/num"
	"optistep/engine/problem"
)

// Tableau is a system solved for a basis: B⁻¹A and B⁻¹b, with the estimates
// Δ = u′A − c. Rows and columns count from 0 and hold the constraints and the
// variables only. A tableau never changes: Pivot and the other changes return a
// new one that shares what it can, so a step keeps a snapshot by keeping the pointer.
type Tableau struct {
	// System is the data that the tableau solves: t.A(i, j) is the given entry, t.At(i, j) the current one.
	*System
	basis []int
	// probes holds, for each row of the system, a column that appears in that row
	// alone. B⁻¹ and the potentials are read off them. A row without such a column
	// gets a hidden one, numbered from N on.
	probes []problem.Term
	// width counts the columns, hidden ones included.
	width int
	// penalty holds the multiples of M in the costs, or nil.
	penalty num.Vector
	store   *store
}

// NewTableau solves a system for a basis, which lists a column for each row. It returns false when that is singular.
func NewTableau(s *System, basis []int) (*Tableau, bool) {
	t := probed(s)
	rows, ok := rebased(t.rows(), t.basis, basis)
	if !ok {
		return nil, false
	}
	t.basis = slices.Clone(basis)
	return t.hold(rows, t.store.keeper), true
}

// rebased takes rows from one basis to another, or returns false when that is singular.
func rebased(rows []*row, from, to []int) ([]*row, bool) {
	from = slices.Clone(from)
	for _, j := range to {
		if slices.Contains(from, j) {
			continue
		}
		i := spareRow(rows, from, j, to)
		if i < 0 {
			return nil, false
		}
		rows, from[i] = pivoted(rows, i, j), j
	}
	ordered := slices.Clone(rows)
	for i, j := range to {
		if from[i] != j {
			ordered[i] = rows[slices.Index(from, j)]
		}
	}
	return ordered, true
}

// AnyBasis finds a basis. It takes as many of the preferred columns as are
// independent, then unit columns, then the first that will do, and drops the rows that
// depend on others: see Origins. If the equations contradict each other, it returns
// multipliers with u′A = 0 and u′b < 0, and a tableau that is good only for Form.Infeasible.
func AnyBasis(s *System, preferred []int) (t *Tableau, contradiction num.Vector) {
	t = probed(s)
	for k, j := range preferred {
		kept := slices.Concat(preferred[:k], slices.DeleteFunc(slices.Clone(preferred[k:]), func(j int) bool { return t.RowOf(j) < 0 }))
		if i := spareRow(t.rows(), t.basis, j, kept); i >= 0 && t.RowOf(j) < 0 {
			t = t.Pivot(i, j)
		}
	}
	for i := 0; i < t.M(); i++ {
		if t.basis[i] < t.N() {
			continue
		}
		switch j := t.FirstNonzero(i, t.N()); {
		case j >= 0:
			t = t.Pivot(i, j)
		case t.ValueSign(i) != 0:
			return t, t.InverseRow(i).Scale(num.Int(-int64(t.ValueSign(i))))
		default:
			t = t.DropRow(i)
			i--
		}
	}
	return t, nil
}

// probed returns the tableau whose basis is made of the probes.
func probed(s *System) *Tableau {
	t := &Tableau{System: s, basis: s.loneColumns(func(num.Rat) bool { return true }), width: s.N()}
	rows := make([]*row, s.M(), s.M()+1)
	for i, terms := range s.Rows {
		probe := problem.Term{Variable: t.basis[i]}
		if probe.Variable >= 0 {
			probe.Coefficient = s.A(i, probe.Variable)
		} else {
			probe = problem.Term{Variable: t.width, Coefficient: num.Int(1)}
			terms, t.basis[i] = with(terms, probe), t.width
			t.width++
		}
		t.probes, rows[i] = append(t.probes, probe), newRow(s.B[i], terms).unit(probe.Variable)
	}
	return t.hold(append(rows, t.priced(rows, s.C, s.Constant)), new(keeper))
}

// spareRow returns a row in which column j can replace a basic column that is not to be kept, or −1.
// It takes the last such column, so hidden ones go first.
func spareRow(rows []*row, basis []int, j int, keep []int) int {
	spare := -1
	for i, basic := range basis {
		if (spare < 0 || basic > basis[spare]) && rows[i].sign(j) != 0 && !slices.Contains(keep, basic) {
			spare = i
		}
	}
	return spare
}

// priced returns the row of estimates for the given costs.
func (t *Tableau) priced(rows []*row, c num.Vector, constant num.Rat) *row {
	return t.reduced(rows, newRow(constant, signed(Sparse(c), -1)))
}

// reduced clears the basic columns of a row.
func (t *Tableau) reduced(rows []*row, r *row) *row {
	for i, j := range t.basis {
		r = r.eliminate(rows[i], j)
	}
	return r
}

// Pivot returns the tableau in which column j is basic in row i. The entry there must not be zero.
func (t *Tableau) Pivot(i, j int) *Tableau {
	next := *t
	next.basis = slices.Clone(t.basis)
	next.basis[i] = j
	return next.follow(pivoted(t.rows(), i, j), t)
}

// pivoted is the rectangle rule. Rows with a zero in column j are shared, not copied.
func pivoted(rows []*row, i, j int) []*row {
	pivot := rows[i].unit(j)
	return tabulate(len(rows), func(k int) *row {
		if k == i {
			return pivot
		}
		return rows[k].eliminate(pivot, j)
	})
}

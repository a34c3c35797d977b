package box

import (
	"slices"

	"optistep/engine/internal/lp"
	"optistep/engine/internal/show"
	"optistep/engine/internal/trace"
	"optistep/engine/num"
	"optistep/engine/step"
	"optistep/internal/i18n"
)

// Limit is how far a move can go before a variable reaches a bound.
type Limit struct {
	Column int
	Side   Side
	Length num.Rat
}

// Meets returns the limit that variable j sets when it changes at the given rate, if it sets one.
// A variable that is outside its bounds sets one only where it comes back to them.
func (b *Basis) Meets(j int, rate num.Rat) (Limit, bool) {
	side, outside := Towards(rate.Sign()), b.Excess(j).Sign()
	if outside != 0 {
		side = Towards(outside)
	}
	bound := b.Bound(j, side)
	if rate.IsZero() || !bound.Finite || outside == rate.Sign() {
		return Limit{}, false
	}
	return Limit{j, side, bound.Value.Sub(b.X[j]).Div(rate)}, true
}

// Nearest returns those of the limits that have the least length.
func Nearest(limits []Limit) (nearest []Limit) {
	for _, l := range limits {
		switch {
		case nearest == nil || l.Length.Cmp(nearest[0].Length) < 0:
			nearest = []Limit{l}
		case l.Length.Equal(nearest[0].Length):
			nearest = append(nearest, l)
		}
	}
	return nearest
}

// First returns the column of the first of the nearest limits or, by Bland's rule, the least of their columns.
func First(limits []Limit, bland bool) int {
	columns := nearestColumns(limits)
	if bland {
		return slices.Min(columns)
	}
	return columns[0]
}

func nearestColumns(limits []Limit) (columns []int) {
	for _, l := range Nearest(limits) {
		columns = append(columns, l.Column)
	}
	return columns
}

// SayTie names the variables that share the nearest limit. It is empty when one has it alone.
func (b *Basis) SayTie(limits []Limit) i18n.Text { return b.tie(nearestColumns(limits)) }

func (b *Basis) tie(columns []int) i18n.Text {
	if len(columns) < 2 {
		return i18n.Text{}
	}
	return saidTie.With(b.Listed(columns))
}

// PrimalStep is the ratio test for a nonbasic variable that starts to move.
type PrimalStep struct {
	*Basis
	Column int
	// Sense is 1 when the variable rises and −1 when it falls.
	Sense int
	// Direction is the change of X per unit of the step.
	Direction num.Vector
	// Limits are those of the basic variables in the order of the rows, then the moving variable's own.
	Limits []Limit
}

// PrimalStep makes the ratio test for a column that moves in the given sense.
func (b *Basis) PrimalStep(column, sense int) *PrimalStep {
	s := &PrimalStep{Basis: b, Column: column, Sense: sense, Direction: b.Edge(column)}
	if sense < 0 {
		s.Direction = s.Direction.Scale(num.Int(-1))
	}
	for _, j := range append(b.Basis(), column) {
		if limit, ok := b.Meets(j, s.Direction[j]); ok {
			s.Limits = append(s.Limits, limit)
		}
	}
	return s
}

// Take returns the basis at the limit. At the moving variable's own limit only the plan changes.
func (s *PrimalStep) Take(l Limit) *Basis {
	if l.Column == s.Column {
		return s.Flip(s.Column, l.Side)
	}
	return s.Exchange(s.RowOf(l.Column), s.Column, l.Side)
}

// AddOtherOptimum puts a second optimal plan in the result of an optimal basis, if it finds one.
// With two-sided bounds it looks only along the edges of this basis.
func (b *Basis) AddOtherOptimum(t *trace.T, f *lp.Form, result *step.Result) {
	if b.Canonical() {
		if other := f.OtherOptimum(t, b.Tableau); other != nil {
			t.Meet(step.ManyOptima)
			other.AddTo(result)
		}
		return
	}
	for _, j := range b.Indifferent() {
		for _, sense := range []int{1, -1} {
			if !b.CanMove(j, sense) {
				continue
			}
			s, length := b.PrimalStep(j, sense), num.Int(1)
			if s.Limits != nil {
				length = Nearest(s.Limits)[0].Length
			}
			if !length.IsZero() {
				t.Meet(step.ManyOptima)
				other := show.Vector("other_optimum", "x̄", f.Problem.Names(), f.Point(b.X.AddScaled(length, s.Direction)))
				result.Objects, result.Notes = append(result.Objects, other.Aside().Object), append(result.Notes, noteOther.With(i18n.S(b.Names[j])))
				return
			}
		}
	}
}

package problem

import (
	"cmp"
	"slices"

	"optistep/engine/problem/internal/names"
	"optistep/engine/problem/internal/wording"
	"optistep/internal/expr"
	"optistep/internal/input"
)

// readChain reads one relation or a chain of them as constraints.
func (a *algebra) readChain(c wording.Clause) error {
	sides := make([]*expr.Node, len(c.Sides))
	simple := true // every side is a number or one variable
	for i, side := range c.Sides {
		if side.Infinity() != 0 {
			return side.Fault(saidInfinite.With(), mendInfinite.With())
		}
		var err error
		if sides[i], err = a.names.Parse(side); err != nil {
			return err
		}
		simple = simple && (sides[i].Op == expr.Var || !a.hasVariable(sides[i]))
	}
	if len(sides) > 2 {
		between := len(sides) == 3 && !a.hasVariable(sides[0]) && !a.hasVariable(sides[2])
		if !simple && !between || slices.Min(c.Relations) != slices.Max(c.Relations) {
			return c.Unclear()
		}
	}
	for i, relation := range c.Relations {
		if err := a.addConstraint(c, sides[i], Relation(relation), sides[i+1]); err != nil {
			return err
		}
	}
	return nil
}

// addConstraint keeps the side with the variables on the left, and moves variables there from the right.
func (a *algebra) addConstraint(c wording.Clause, left *expr.Node, relation Relation, right *expr.Node) error {
	if !a.hasVariable(left) {
		left, relation, right = right, -relation, left
	}
	if !a.hasVariable(left) {
		return c.Fault(saidNoVariable.With(), mendNoVariable.With())
	}
	difference := &expr.Node{Op: expr.Add, Args: []*expr.Node{left, {Op: expr.Neg, Args: []*expr.Node{right}}}}
	f, err := function(difference, c.Span)
	if err != nil {
		return err
	}
	constraint := Constraint{Name: c.Label, Relation: relation}
	switch {
	case f.Linear():
		constraint.Right, f.Constant = f.Constant.Neg(), constraint.Right
		if at := slices.IndexFunc(f.Terms, a.isParameter); at >= 0 {
			constraint.Slope = f.Terms[at].Coefficient.Neg()
			f.Terms = slices.Delete(f.Terms, at, at+1)
		}
	case a.usesParameter(difference):
		return c.Fault(saidParameterPlace.With(expr.Quoted(a.Parameter.Name)), mendParameterPlace.With())
	case right.Op == expr.Const:
		f.Expr, constraint.Right = left, right.Value
	}
	constraint.Left = f
	a.Constraints = append(a.Constraints, constraint)
	return input.Constraints.Check(len(a.Constraints), c.Span)
}

func (a *algebra) isParameter(t Term) bool {
	return a.parameter != nil && t.Variable == a.parameter.Index
}

// ParseConstraint reads one more constraint on the problem's variables, such as "x1 + x2 <= 7".
func (p *Problem) ParseConstraint(text string) (Constraint, error) {
	line := input.Typed(text).Clean()
	a := &algebra{reader: newReader(line), names: names.New()}
	for j, v := range p.Variables {
		a.names.Declare(v.Name)
		if added, err := a.names.Add(v.Name, line); err != nil || added.Index != j {
			return Constraint{}, line.Fault(saidOddNames.With(), mendOddNames.With())
		}
	}
	a.names.Closed = true
	clauses, err := wording.Clauses(wording.Tidy(line))
	if err == nil && (len(clauses) != 1 || len(clauses[0].Relations) != 1 || clauses[0].Traits != 0) {
		err = line.Fault(saidOneConstraint.With(), mendNoRelation.With())
	}
	if err == nil {
		err = a.readChain(clauses[0])
	}
	if err != nil {
		return Constraint{}, input.Unplaced(err)
	}
	sortTerms(a.Constraints[0].Left.Terms)
	return a.Constraints[0], nil
}

func sortTerms(terms []Term) {
	slices.SortFunc(terms, func(a, b Term) int { return cmp.Compare(a.Variable, b.Variable) })
}

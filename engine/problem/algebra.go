package problem

import (
	"cmp"
	"slices"
	"strings"

	"optistep/engine/problem/internal/names"
	"optistep/engine/problem/internal/wording"
	"optistep/internal/expr"
	"optistep/internal/input"
)

// algebra reads a problem that is written with formulas, or with matrices and perhaps some formulas.
type algebra struct {
	*reader
	names        *names.Table
	parameter    *names.Variable
	declarations []declaration // applied when all variables are known
	fromMatrices bool
}

func (r *reader) readAlgebra(matrices bool) error {
	a := &algebra{reader: r, names: names.New(), fromMatrices: matrices}
	a.dropBullets()
	clauses, err := a.clauses()
	if err != nil {
		return err
	}
	if matrices {
		clauses, err = a.readMatrices(clauses)
	} else {
		clauses, err = a.readOrder(a.joinObjective(clauses))
	}
	if err != nil {
		return err
	}
	if err := a.learn(clauses); err != nil {
		return err
	}
	for _, c := range clauses {
		if err := a.readClause(c); err != nil {
			return err
		}
	}
	if len(a.Objectives) == 0 {
		return a.text.Trim().Fault(saidNoObjective.With(), mendObjective.With())
	}
	a.noteLineStarts(clauses)
	if err := a.finishVariables(clauses); err != nil {
		return err
	}
	return a.readPoints()
}

// clauses joins the lines that a long formula runs over, and cuts them into clauses.
func (a *algebra) clauses() ([]wording.Clause, error) {
	var clauses []wording.Clause
	for i := 0; i < len(a.lines); i++ {
		first, related := a.lines[i], wording.HasRelation(a.lines[i].Text)
		objective := wording.SenseIn(first) != 0
		for i+1 < len(a.lines) && a.adjacent(i) && goesOn(a.lines[i], a.lines[i+1], related, objective) {
			i++
			related = related || wording.HasRelation(a.lines[i].Text)
		}
		found, err := wording.Clauses(wording.Tidy(a.clean.Cover(first, a.lines[i])))
		if err != nil {
			return nil, err
		}
		if clauses = append(clauses, found...); len(clauses) > wording.MaxClauses() {
			return nil, input.Constraints.Check(len(clauses), first)
		}
	}
	return clauses, nil
}

// adjacent reports whether only white space stands between a line and the next.
func (a *algebra) adjacent(i int) bool {
	return a.clean.Cover(a.lines[i].End(), a.lines[i+1].To(0)).Trim().Text == ""
}

// goesOn reports whether the next line continues a formula, which so far has a relation or not, and is an objective or not.
func goesOn(line, next input.Span, related, objective bool) bool {
	end, nextRelated := line.Text[len(line.Text)-1:], wording.HasRelation(next.Text)
	switch start := next.Text[:1]; {
	case strings.Contains("+-*/(", end) && !strings.Contains(line.Text, "∈"): // Z+ is complete
		return !nextRelated || !related && !objective
	case strings.Contains("=>", end):
		return !nextRelated
	case strings.HasPrefix(next.Text, "->"):
		return true
	case strings.Contains("<>=", start):
		return !related && !objective
	case start == "+" || start == "-":
		if !nextRelated {
			return objective || !related || strings.Contains(next.Text, "->")
		}
		return !related && !objective && !strings.Contains(":,;.", end) && !wording.IsHeading(line) && strings.ContainsAny(line.Text, "+-")
	case end == "," && !related:
		return wording.IsList(line)
	}
	return wording.GoesOn(line, wording.Tidy(next))
}

// joinObjective puts together an objective whose sense and formula stand apart: "max" or "max z", and "z = …".
func (a *algebra) joinObjective(clauses []wording.Clause) []wording.Clause {
	at := slices.IndexFunc(clauses, func(c wording.Clause) bool { return c.Sense != 0 })
	if at < 0 && a.implied != 0 && len(clauses) > 0 {
		if objective, ok := clauses[0].Definition(int(a.implied)); ok {
			clauses[0] = objective
		}
	}
	if at < 0 || len(clauses[at].Sides) > 0 && clauses[at].Mention() == "" {
		return clauses
	}
	mention := names.Key(clauses[at].Mention())
	for _, i := range []int{at + 1, at - 1, 0} {
		if i < 0 || i >= len(clauses) {
			continue
		}
		objective, ok := clauses[i].Definition(clauses[at].Sense)
		if ok && (mention == "" || mention == names.Key(objective.Head.Text) && mentions(clauses, mention) == 2) {
			clauses[i] = objective
			return slices.Delete(clauses, at, at+1)
		}
	}
	return clauses
}

func mentions(clauses []wording.Clause, key string) int {
	count := 0
	for _, c := range clauses {
		for _, word := range expr.Words(c.Text) {
			if names.Key(word) == key {
				count++
			}
		}
	}
	return count
}

// readOrder reads the line "variables …", which fixes the names and their order.
func (a *algebra) readOrder(clauses []wording.Clause) ([]wording.Clause, error) {
	body, ok := a.bodies["variables"]
	if !ok {
		return clauses, nil
	}
	items, err := wording.Items(body)
	if err == nil {
		_, err = a.listed(items, nil)
	}
	for _, name := range a.names.Names() {
		a.names.Declare(name)
	}
	a.names.Fix()
	return clauses, err
}

// learn tells the table of names what it must know before any formula is parsed.
func (a *algebra) learn(clauses []wording.Clause) error {
	if err := a.readParameter(); err != nil {
		return err
	}
	a.names.Closed = a.fromMatrices
	for _, c := range clauses {
		subject := subjectOf(c)
		for i, side := range c.Sides {
			if i != subject {
				if err := a.names.Learn(side); err != nil {
					return err
				}
			}
		}
	}
	for _, c := range clauses {
		subject := subjectOf(c)
		if subject < 0 {
			continue
		}
		items, _ := wording.Items(c.Sides[subject])
		for _, item := range items {
			sure := len(items) > 1 || c.Traits != 0
			if _, generic := a.generic(item); sure && !generic && wording.IsName(item.Text) {
				a.names.Declare(item.Text)
			} else if !generic {
				if err := a.names.Learn(item); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (a *algebra) readClause(c wording.Clause) error {
	for _, side := range c.Sides {
		if err := a.marks.Check(side); err != nil {
			return err
		}
	}
	switch {
	case c.Sense != 0:
		return a.readObjective(c)
	case len(c.Relations) == 0 && c.Traits == 0:
		if _, err := a.names.Parse(c.Span); err != nil && strings.ContainsAny(c.Text, "+*^") {
			return err
		}
		return c.Fault(saidNoRelation.With(), mendNoRelation.With())
	}
	if declared, err := a.readDeclaration(c); declared || err != nil {
		return err
	}
	return a.readChain(c)
}

func (a *algebra) readObjective(c wording.Clause) error {
	if len(c.Sides) == 0 {
		return c.End().Fault(saidBareSense.With(), mendObjective.With())
	}
	if at := strings.IndexAny(c.Sides[0].Text, "<>="); at >= 0 {
		return c.Sides[0].From(at).Fault(saidObjectiveRelation.With(), mendObjectiveRelation.With())
	}
	n, err := a.names.Parse(c.Sides[0])
	if err != nil {
		return err
	}
	if a.usesParameter(n) {
		return c.Fault(saidParameterPlace.With(expr.Quoted(a.Parameter.Name)), mendParameterPlace.With())
	}
	f, err := function(n, c.Span)
	if len(a.Objectives) == 0 {
		a.places["objective"] = c.Span
	}
	a.Objectives = append(a.Objectives, Objective{Sense(c.Sense), f})
	return cmp.Or(err, input.Criteria.Check(len(a.Objectives), c.Span))
}

// function returns the linear function that a formula is, or else the formula itself.
func function(n *expr.Node, at input.Span) (Function, error) {
	form, linear := expr.AsLinear(n)
	if expr.Oversized(form.Constant) {
		return Function{}, at.Fault(saidOversized.With(), mendOversized.With())
	}
	if !linear {
		return Function{Expr: n}, nil
	}
	f := Function{Constant: form.Constant}
	for j, k := range form.Coefficients {
		if !k.IsZero() {
			f.Terms = append(f.Terms, Term{j, k})
		}
	}
	return f, nil
}

func (a *algebra) usesParameter(n *expr.Node) bool {
	return a.parameter != nil && n.Uses(a.parameter.Index)
}

func (a *algebra) hasVariable(n *expr.Node) bool {
	return n.Contains(func(part *expr.Node) bool {
		return part.Op == expr.Var && (a.parameter == nil || part != a.parameter.Node)
	})
}

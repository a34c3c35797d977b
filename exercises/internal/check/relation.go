package check

import (
	"maps"
	"slices"
	"strings"

	"optistep/engine/num"
	"optistep/engine/step"
	"optistep/internal/expr"
	"optistep/internal/i18n"
	"optistep/internal/input"
	"optistep/internal/judge"
)

// The objects of a method that cuts: the cut's coefficients, its right side, and the forms in which it is written out.
const (
	cutName   = "cut"
	cutRight  = "cut_rhs"
	cutsForms = "inequality"
)

// relation is a linear inequality "terms ≥ right", or the same as an equation.
type relation struct {
	terms    map[string]num.Rat // by the loose name of the variable; none is zero
	right    num.Rat
	equation bool
}

// anyNames is a scope in which every word is a variable. It lists them by their loose spelling.
type anyNames []string

func (*anyNames) Has(string) bool { return false }

func (*anyNames) Split(string) []string { return nil }

func (names *anyNames) Variable(word string, _ int) (*expr.Node, error) {
	name := loose(word)
	if !slices.Contains(*names, name) {
		*names = append(*names, name)
	}
	return expr.Variable(slices.Index(*names, name), name), nil
}

// relationOf reads a cleaned text as a linear relation, or returns nil.
func relationOf(text string) *relation {
	left, sign, right := compared(text)
	if parts := equated(text); sign == "" && len(parts) == 2 {
		left, sign, right = parts[0], "=", parts[1]
	}
	if sign == "<=" {
		left, right = right, left
	} else if sign != ">=" && sign != "=" {
		return nil
	}
	var names anyNames
	node, err := expr.Parse("("+left+")-("+right+")", &names)
	if err != nil {
		return nil
	}
	linear, ok := expr.AsLinear(node)
	r := &relation{terms: map[string]num.Rat{}, right: linear.Constant.Neg(), equation: sign == "="}
	for j, a := range linear.Coefficients {
		if !a.IsZero() {
			r.terms[names[j]] = a
		}
	}
	if !ok || len(r.terms) == 0 {
		return nil
	}
	return r
}

// is reports whether two relations differ only by a factor.
func (r *relation) is(other *relation) bool {
	if other == nil || r.equation != other.equation {
		return false
	}
	first := slices.Min(slices.Collect(maps.Keys(r.terms)))
	factor := other.terms[first].Div(r.terms[first])
	return (factor.Sign() > 0 || r.equation) && r.right.Mul(factor).Equal(other.right) &&
		maps.EqualFunc(r.terms, other.terms, func(a, b num.Rat) bool { return a.Mul(factor).Equal(b) })
}

// readRelation reads a clause that writes a cut out, and reports whether it is one. An inequality is taken
// for a cut once the working has begun, unless it is a sign or the problem's own; an equation only if it is called one.
func (r *workReader) readRelation(text string) bool {
	if r.word(cutName) == nil || r.answer {
		return false
	}
	words := strings.Fields(strings.ReplaceAll(text, ":", ": "))
	at := slices.IndexFunc(words, func(word string) bool { return !r.isProse(word) && !strings.HasSuffix(word, ":") })
	if at < 0 {
		return false
	}
	text = strings.Join(words[at:], " ")
	rel, named := relationOf(text), spokenOf(strings.Join(words[:at], " ")) == cutName
	if rel == nil || rel.equation && (!named || len(rel.terms) < 2) || slices.ContainsFunc(slices.Collect(maps.Keys(rel.terms)), func(name string) bool {
		return !r.isLabel(name) && !indexedName.Get().MatchString(name)
	}) {
		return false
	}
	begun := r.iteration != opening || slices.ContainsFunc(r.statements, func(s *statement) bool { return len(s.rows)+len(r.below[s]) > 0 && r.isKnown(s.name) })
	if !named && (!begun || rel.right.IsZero() || slices.ContainsFunc(r.first.spec.Problem.Lines(), func(line i18n.Text) bool { return rel.is(shownRelation(line)) })) {
		return false
	}
	r.add(&statement{name: cutName, rows: r.valued(text), relation: rel})
	return true
}

func shownRelation(line i18n.Text) *relation {
	return relationOf(clean(input.Typed(line.String())))
}

// readCut marks a cut that is written out. One that is none of the method's forms is laid over the fractional parts where it can be.
func (m *marking) readCut(f *finding, spans []span) {
	for _, within := range spans {
		forms, cuts, rights := m.versionsOf(cutsForms, within), m.versionsOf(cutName, within), m.versionsOf(cutRight, within)
		if len(forms) == 0 || len(cuts) == 0 || len(rights) == 0 {
			continue
		}
		f.at = within.to - 1
		for _, line := range forms[0].All() {
			if f.relation.is(shownRelation(line.Text())) {
				return
			}
		}
		entry := func(a num.Rat) judge.Entry {
			return judge.Entry{Text: a.String(), Form: judge.Number, Value: step.Exact(a), Line: f.line}
		}
		g, used := judge.Grid{nil}, 0
		for j, label := range cuts[0].ColLabels {
			a, ok := f.relation.terms[loose(label)]
			if g[0] = append(g[0], entry(a)); ok && size(cuts[0].Cells[0][j]) > 0 {
				used++
			}
		}
		if f.relation.equation || used < len(f.relation.terms) {
			f.mark, f.Why = Wrong, saidOtherCut.With(forms[0].Cells[0][0])
		} else if f.value = m.layGrid(cuts[0], g, nil); len(f.value.wrong) == 0 {
			f.value = m.layGrid(rights[0], judge.Grid{{entry(f.relation.right)}}, nil)
		}
		return
	}
	m.markMissing(f, spans)
}

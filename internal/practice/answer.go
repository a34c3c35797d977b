package practice

import (
	"slices"

	"optistep/engine/step"
	"optistep/internal/i18n"
	"optistep/internal/judge"
)

// Reply is what an answer gets.
type Reply struct {
	Right bool
	// Text says why the answer is wrong, or adds something to a right one. It may be empty.
	Text step.Text
}

// wrong counts a mistake.
func (s *Session) wrong(d judge.Diagnosis) Reply {
	s.Question().stained = true
	if d.ID != "" && !slices.ContainsFunc(s.summary.Mistakes, func(m Mistake) bool { return m.ID == d.ID }) {
		s.summary.Mistakes = append(s.summary.Mistakes, Mistake{d.ID, s.Step().Name, d.Why})
	}
	return Reply{Text: d.Why}
}

// Choose answers a choice. The run follows any legal option.
func (s *Session) Choose(option step.Option) Reply {
	if !option.Legal() {
		reply := s.wrong(judge.Diagnosis{ID: option.Slip, Why: option.Refusal})
		return Reply{Text: saidIllegal.With(i18n.S(option.Label), reply.Text)}
	}
	if option.Label != s.Step().Choice.Chosen {
		branch, err := s.run.Branch(s.at, option.Label)
		if err != nil {
			return Reply{Text: i18n.Explain(err)}
		}
		s.run.Close()
		s.run = branch
	}
	s.settle()
	return Reply{Right: true}
}

// Enter answers one cell. What cannot be read is no mistake.
func (s *Session) Enter(c judge.Cell, text string) Reply {
	q, e := s.Question(), judge.ReadEntry(text)
	t, want := q.Target, q.Target.At(c)
	switch {
	case e.Form == judge.Open:
		return Reply{Text: saidTypeIt.With()}
	case e.Form == judge.Word && !judge.IsWords(want):
		return Reply{Text: judge.NoNumber(e).Why}
	case !e.Is(want):
		if other := slices.IndexFunc(q.Cells, func(o judge.Cell) bool { return e.Is(t.At(o)) }); other >= 0 && t.Task.Unordered && t.Rows == 1 {
			return Reply{Text: saidOtherPlace.With(i18n.S(e.Text))}
		}
		if t.Task.Loop && c.Col > 0 && e.Is(t.Cells[0][t.Cols-c.Col]) {
			return Reply{Text: saidOtherWay.With()}
		}
		d := t.Diagnose(t.Single(c, e), []judge.Cell{c})
		return Reply{Text: saidWrongValue.With(i18n.S(e.Text), s.wrong(d).Text)}
	}
	if q.Cells = slices.DeleteFunc(q.Cells, func(o judge.Cell) bool { return o == c }); len(q.Cells) == 0 {
		s.settle()
	}
	return Reply{Right: true}
}

// Visit adds a corner to the cycle, which may be traced either way round.
func (s *Session) Visit(cell step.Ref) Reply {
	q := s.Question()
	last := q.Traced[len(q.Traced)-1]
	if slices.Contains(q.Traced, cell) {
		return Reply{Text: saidVisited.With()}
	}
	if !slices.Contains(q.nextCorners(), cell) {
		why := saidDeadEnd
		switch k := len(q.Traced); {
		case cell.Row != last.Row && cell.Col != last.Col:
			why = saidStraight
		case !q.Target.Transport.Basic(cell.Row, cell.Col):
			why = saidNotBasic
		case k > 1 && (cell.Row == last.Row) == (q.Traced[k-2].Row == last.Row):
			why = saidTurn
		}
		return s.wrong(judge.Diagnosis{Why: why.With()})
	}
	if q.Traced, q.hints = append(q.Traced, cell), 0; len(q.Traced) == len(q.Target.Transport.Cycle) {
		s.settle()
	}
	return Reply{Right: true}
}

// nextCorners returns the corners that may come next: two from the entering cell, and one after that.
func (q *Question) nextCorners() []step.Ref {
	k, n := len(q.Traced), len(q.Target.Transport.Cycle)
	switch {
	case k == 1:
		return []step.Ref{q.corner(1), q.corner(n - 1)}
	case q.Traced[1] == q.corner(1):
		return []step.Ref{q.corner(k)}
	}
	return []step.Ref{q.corner(n - k)}
}

// HintGrades is how many hints there are: the idea, the formula with its numbers, the value.
const HintGrades = 3

// Hint returns the next hint on the open question, with its grade. The cell matters only when cells are filled in.
func (s *Session) Hint(c judge.Cell) (grade int, text step.Text) {
	q := s.Question()
	if q.Kind == Fill && c != q.hinted {
		q.hints, q.hinted = min(q.hints, 1), c // the idea is the same for every cell
	}
	q.stained = true
	for text.IsZero() {
		switch q.hints = min(q.hints+1, HintGrades); q.hints {
		case 1:
			text = s.Step().Idea
		case 2:
			text = q.method(c)
		default:
			text = s.solution(q, c)
		}
	}
	return q.hints, text
}

// method is the second hint. It is empty when there is nothing between the idea and the answer.
func (q *Question) method(c judge.Cell) step.Text {
	switch q.Kind {
	case Trace:
		return saidCorners.With(i18n.N(len(q.Target.Transport.Cycle)))
	case Fill:
		d := q.Target.Derivation(c)
		if d.Term.Op == step.OpNone || d.Term.Op == step.OpValue {
			return d.Rule
		}
		return i18n.Join(" = ", d.Rule, d.Term.Text(), i18n.F("?"))
	}
	telling := slices.IndexFunc(q.Options, func(o step.Option) bool { return o.Slip != "" })
	if telling < 0 {
		telling = slices.IndexFunc(q.Options, func(o step.Option) bool { return !o.Legal() })
	}
	if telling < 0 {
		return saidAllLegal.With()
	}
	return saidIllegal.With(i18n.S(q.Options[telling].Label), q.Options[telling].Refusal)
}

func (s *Session) solution(q *Question, c judge.Cell) step.Text {
	switch {
	case q.Kind == Choose:
		return saidRuleTakes.With(i18n.S(s.Step().Choice.ByRule))
	case q.Kind == Trace:
		next := q.nextCorners()[0]
		return saidNextCorner.With(i18n.N(next.Row+1), i18n.N(next.Col+1))
	case q.Target.At(c).IsBlank():
		return saidEmptied.With()
	}
	return i18n.F("{0} = {1}", q.Target.CellName(c), q.Target.At(c))
}

// Prompt asks the open question. The cell matters only when cells are filled in.
func (s *Session) Prompt(c judge.Cell) step.Text {
	switch q := s.Question(); q.Kind {
	case Choose:
		return s.Step().Choice.Question
	case Trace:
		return saidTrace.With(i18n.N(q.Traced[0].Row+1), i18n.N(q.Traced[0].Col+1))
	default:
		if len(q.asked) == 1 {
			return saidFind.With(q.Target.CellName(c))
		}
		return saidFindMany.With(q.Target.CellName(c), i18n.N(len(q.asked)-len(q.Cells)+1), i18n.N(len(q.asked)))
	}
}

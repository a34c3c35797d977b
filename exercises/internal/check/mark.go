package check

import (
	"slices"
	"strings"

	"optistep/engine/step"
	"optistep/internal/i18n"
	"optistep/internal/judge"
)

// Mark is what a statement comes to.
type Mark uint8

// The marks, from the best to the worst.
const (
	Right      Mark = iota
	Carried         // it follows rightly from the student's own wrong numbers
	Unchecked       // after a mistake, nothing can be said of it
	Unreadable      // it means nothing in this method
	Wrong
)

// finding is a statement laid against a path.
type finding struct {
	*statement
	judge.Diagnosis
	mark Mark
	// index is that of its iteration, and at the last step that bears on it: no later choice can mend it.
	index, at int
	// blame is the line of the first wrong cell.
	blame int
	// derails says that the run cannot follow the student from here.
	derails bool

	value  *reading // when it gives the value of an object
	choice *pick    // when it makes a choice
}

// pick is a written choice, at the step that makes it.
type pick struct {
	*step.Choice
	option  step.Option
	offered bool
}

// marking is a whole work laid against a path.
type marking struct {
	*checker
	*path
	numbering numbering
	findings  []*finding
	ledger    *ledger
	// adopt holds the options under which the method would start from the student's own first plan.
	adopt map[string]string
}

// locate finds the step of each written choice. The other findings stay bare.
func (c *checker) locate(p *path, n numbering) *marking {
	m := &marking{checker: c, path: p, numbering: n}
	type key struct {
		block
		name string
	}
	made := map[key]int{}
	for _, s := range c.statements {
		f := &finding{statement: s, blame: s.line, at: len(p.steps)}
		m.findings = append(m.findings, f)
		var spans []span
		if spans, f.index = p.scope(s.block, n); s.answer || s.status != "" || len(s.rows) == 0 {
			continue
		}
		for _, name := range c.means(s.name) {
			var steps []int
			for _, within := range spans {
				steps = append(steps, p.choicesOf(name, within)...)
			}
			if k := made[key{s.block, name}]; k < len(steps) {
				made[key{s.block, name}]++
				f.at, f.choice = steps[k], &pick{Choice: p.steps[steps[k]].Choice}
				f.choice.option, f.choice.offered = judge.FindOption(f.choice.Options(), s.text())
				break
			}
		}
	}
	return m
}

func (p *pick) legal() bool { return p.offered && p.option.Legal() }

// departure returns the first legal written choice after a step that the path does not take.
func (m *marking) departure(after int) *finding {
	var first *finding
	for _, f := range m.findings {
		if c := f.choice; c != nil && c.legal() && c.option.Label != c.Chosen && f.at > after && (first == nil || f.at < first.at) {
			first = f
		}
	}
	return first
}

// markAll marks every statement.
func (m *marking) markAll() {
	cursor := 0
	var order []string
	for _, f := range m.findings {
		switch {
		case f.choice != nil:
			m.markChoice(f)
			cursor = f.at
		case f.status == "":
			if m.readValue(f, cursor, &order); f.value != nil {
				cursor = f.value.from
			}
		}
	}
	m.shiftPotentials()
	for _, f := range m.findings {
		if f.value != nil && len(f.value.wrong) > 0 {
			f.mark = Wrong
		}
	}
	m.carry()
	for _, f := range m.findings {
		if f.value != nil && f.mark == Wrong {
			m.diagnose(f)
		} else if f.value != nil && f.mark == Right {
			f.checkRowNames()
		}
	}
	m.markAnswer()
	m.chargeOnce()
}

// checkRowNames marks a right table in which a row bears the name of another.
func (f *finding) checkRowNames() {
	r := f.value
	if r.Rows < 2 || len(f.rows) != r.Rows || len(r.RowLabels) != r.Rows {
		return
	}
	for i, own := range r.RowLabels {
		line := r.grid[i][0].Line
		k := slices.IndexFunc(f.rows, func(row judge.Row) bool { return row.Line == line })
		if k < 0 {
			continue
		}
		name, _, _ := strings.Cut(f.rows[k].Text, " ")
		if name = strings.TrimRight(name, ":|"); indexedName().MatchString(name) && !judge.SameLabel(name, own) &&
			slices.ContainsFunc(slices.Concat(r.RowLabels, r.ColLabels), func(label string) bool { return judge.SameLabel(name, label) }) &&
			indexedName().MatchString(own) {
			f.mark, f.blame, f.value, f.Why = Wrong, line, nil, saidMisnamedRow.With(i18n.S(own), i18n.S(name))
			return
		}
	}
}

func (m *marking) markChoice(f *finding) {
	switch c := f.choice; {
	case !c.offered:
		f.mark, f.derails, f.Why = Wrong, true, saidNoOption.With()
	case !c.legal():
		f.mark, f.derails, f.Diagnosis = Wrong, true, judge.Diagnosis{ID: c.option.Slip, Why: c.option.Refusal}
	}
}

// markMissing marks a statement that names nothing in its iteration.
func (m *marking) markMissing(f *finding, spans []span) {
	names := m.means(f.name)
	if len(spans) > 0 {
		f.at = spans[0].to - 1
	}
	last := len(m.iterations) - 1
	switch {
	case len(names) == 0 || len(f.rows) == 0:
		f.mark, f.at = Unreadable, -1
		if f.Diagnosis = (judge.Diagnosis{ID: judge.Unreadable, Why: saidUnknown.With(i18n.Names(m.names()))}); len(names) > 0 {
			f.Why = saidNoValue.With(i18n.S(f.name))
		}
	case f.answer:
		f.mark, f.Why = Wrong, saidNotInAnswer.With(i18n.S(f.name))
	case len(spans) == 0 && last < 0:
		f.mark, f.Why = Wrong, saidNoIterations.With()
	case len(spans) == 0 || f.index == last && m.usedEarlier(names[0]):
		f.mark, f.derails = Wrong, true
		f.Diagnosis = judge.Diagnosis{ID: PastTheEnd, Why: saidPastTheEnd.With()}
	default:
		f.mark, f.Why = Wrong, saidNotHere.With(i18n.S(f.name))
	}
}

// usedEarlier reports whether a name belongs to the iterations before the last, or the last is the only one.
func (m *marking) usedEarlier(name string) bool {
	earlier := span{0, m.iterations[len(m.iterations)-1].from}
	return len(m.iterations) == 1 || len(m.choicesOf(name, earlier))+len(m.versionsOf(name, earlier)) > 0
}

// chargeOnce lets a mistake cost once: what repeats it, or comes of it, is no new mistake.
func (m *marking) chargeOnce() {
	var earlier []*finding
	derailed := false
	for _, f := range m.findings {
		if f.mark != Wrong {
			continue
		}
		repeats := slices.ContainsFunc(earlier, func(e *finding) bool {
			sameMove := e.block == f.block && ((e.choice == nil) != (f.choice == nil) || f.value != nil && f.value.hasSlip(f.ID))
			return f.ID != "" && e.ID == f.ID && (sameMove || f.ID == step.SignConvention || f.ID == WrongConclusion)
		})
		switch {
		case repeats, f.choice != nil && f.choice.offered && m.misled(f):
			f.mark = Carried
		case f.answer:
		case derailed, len(earlier) > 0 && (f.ID == PastTheEnd || f.value != nil && f.value.lost):
			f.mark = Unchecked
		}
		earlier, derailed = append(earlier, f), derailed || f.derails
	}
}

// misled reports whether an illegal choice rests on numbers that the student got wrong in that iteration.
func (m *marking) misled(f *finding) bool {
	byRule, _ := judge.FindOption(f.choice.Options(), f.choice.ByRule)
	return slices.ContainsFunc(m.findings, func(e *finding) bool {
		if e.value == nil || e.mark == Right || e.block != f.block || e.value.from > f.at {
			return false
		}
		return slices.ContainsFunc(e.value.wrong, func(c judge.Cell) bool {
			return e.value.bearsOn(c, f.choice.option) || e.value.bearsOn(c, byRule) || e.value.Kind == step.KindNumber && m.isRatioOf(*e.value.entry(c), e.value, f)
		})
	})
}

// isRatioOf reports whether the student took, for a least or greatest entry, that of the option which they then chose.
func (m *marking) isRatioOf(e judge.Entry, extreme *reading, f *finding) bool {
	found := false
	if term := extreme.Derivation(judge.Cell{}).Term; term.Op == step.OpMin || term.Op == step.OpMax {
		for _, arg := range term.Args {
			o := m.steps[f.at].Object(arg.From.Object)
			found = found || o != nil && arg.From.Col < len(o.ColLabels) && o.ColLabels[arg.From.Col] == f.choice.option.Label && e.Is(arg.Value)
		}
	}
	return found
}

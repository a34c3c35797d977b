package check

import (
	"context"
	"maps"
	"slices"
	"strings"

	"optistep/engine"
	"optistep/engine/step"
	"optistep/internal/i18n"
	"optistep/internal/input"
	"optistep/internal/judge"
)

// Settings say what a check accepts.
type Settings struct {
	// OppositeSigns accepts estimates with the sign reversed throughout.
	OppositeSigns bool
}

// Outcome is a checked work.
type Outcome struct {
	Method string
	// Items follow the order of the work.
	Items []Item
	// Progress is 1 for a work with an answer, else the share of the way to it.
	Progress float64
	Notes    []step.Text
}

// Item is a marked statement.
type Item struct {
	// Line is where it is wrong, else where it begins; Lines are all that it stands on.
	Line  int
	Lines []int
	Mark  Mark
	// The rest is set for a statement that is wrong or unreadable.
	Object, Got, Expected string
	Diagnosis             step.SlipID
	Text                  step.Text
}

// checker holds what all markings of one work share.
type checker struct {
	*work
	vocabulary
	Settings
	ctx   context.Context
	spent int // steps computed
	first *path
	grids map[gridKey]readGrid // remembers what read returned
}

// Work checks a written solution of the spec's problem. The spec's own choices play no part.
func Work(ctx context.Context, spec engine.Spec, text input.Span, settings Settings) (*Outcome, error) {
	method, _, err := spec.Resolve()
	if err != nil {
		return nil, err
	}
	spec.Method, spec.Choices = method.ID, nil
	c := &checker{Settings: settings, ctx: ctx, grids: map[gridKey]readGrid{}}
	if c.work, err = readWork(text); err != nil {
		return nil, err
	}
	if c.first, err = c.walk(spec); err != nil {
		return nil, err
	}
	c.add(point, i18n.Raw("x"), true)
	c.add(objective, i18n.Raw("f"), true)
	titles, err := c.tidy(text)
	if err != nil {
		return nil, err
	}
	m, variant, err := c.best(spec)
	if err != nil {
		return nil, err
	}
	outcome := &Outcome{Method: method.ID, Progress: m.progress()}
	for _, f := range m.findings {
		outcome.Items = append(outcome.Items, m.item(f))
	}
	outcome.Notes = slices.DeleteFunc([]step.Text{titles, variant}, step.Text.IsZero)
	return outcome, nil
}

func (c *checker) walk(spec engine.Spec) (*path, error) {
	if p := c.first; p != nil && len(spec.Choices) == 0 && maps.Equal(spec.Options, p.spec.Options) {
		return p, nil
	}
	p, err := walk(c.ctx, spec)
	if err != nil {
		return nil, err
	}
	c.spent += len(p.steps) + len(c.statements)
	for _, s := range p.steps {
		c.learn(s)
	}
	return p, nil
}

// tidy takes the title off a work and gives one without headings its iterations and its answer.
func (c *checker) tidy(text input.Span) (note step.Text, err error) {
	c.statements = slices.DeleteFunc(c.statements, c.leftBlank)
	known := func(s *statement) bool { return s.status != "" || len(c.namesOf(s)) > 0 }
	if len(c.statements) > 0 && c.firstHeading == 0 && !slices.ContainsFunc(c.statements, known) {
		return note, text.Trim().Fault(saidNoWork.With(), saidUnknown.With(i18n.Names(c.names())))
	}
	var titles []i18n.N
	for len(c.statements) > 0 {
		s := c.statements[0]
		if s.assigned || known(s) || c.firstHeading > 0 && s.line >= c.firstHeading {
			break
		}
		titles, c.statements = append(titles, i18n.N(s.line)), c.statements[1:]
		for _, row := range s.rows {
			if row.Line > s.line {
				titles = append(titles, i18n.N(row.Line))
			}
		}
	}
	if c.firstHeading == 0 {
		c.findAnswer()
	}
	if !c.numbered {
		c.divide()
	}
	if len(titles) > 0 {
		note = saidTitle.With(i18n.Join(", ", titles...))
	}
	return note, nil
}

// leftBlank reports whether a statement ends at its "=". Where that sign is an option of a choice, it is taken as the label.
func (c *checker) leftBlank(s *statement) bool {
	if !s.assigned || len(s.rows) > 0 {
		return false
	}
	for _, at := range c.first.choicesOf(s.name, c.first.working()) {
		if _, offered := judge.FindOption(c.first.steps[at].Choice.Options(), "="); offered {
			s.rows = []judge.Row{{Line: s.line, Text: "="}}
			return false
		}
	}
	return true
}

// namesOf returns the objects or choices that a statement may speak of, whole or in one cell.
func (c *checker) namesOf(s *statement) []string {
	if names := c.means(s.name); len(names) > 0 {
		return names
	}
	names, _ := c.meansCell(s.name)
	return names
}

// findAnswer puts the last statements into the answer while they name its parts.
func (c *checker) findAnswer() {
	end := c.first.steps[c.first.end().from]
	seen := map[string]bool{}
	for _, s := range slices.Backward(c.statements) {
		final := slices.ContainsFunc(c.namesOf(s), func(name string) bool { return name == point || name == objective || end.Object(name) != nil })
		if !s.answer && (!final || seen[s.name]) {
			break
		}
		s.block, seen[s.name] = block{answer: true}, true
	}
}

// divide begins an iteration wherever a name comes round again, unless it is that of a choice made before the first one.
func (c *checker) divide() {
	now, seen := block{iteration: 1}, map[string]bool{}
	for _, s := range c.statements {
		if s.answer {
			continue
		}
		prepares := slices.ContainsFunc(c.means(s.name), func(name string) bool { return len(c.first.choicesOf(name, c.first.lead(0))) > 0 })
		switch {
		case s.phase != now.phase:
			now = block{phase: s.phase, iteration: 1}
			clear(seen)
		case seen[s.name] && len(c.first.iterations) > 0 && !prepares:
			now.iteration++
			clear(seen)
		}
		s.block, seen[s.name] = now, true
	}
}

func (m *marking) progress() float64 {
	if slices.ContainsFunc(m.findings, func(f *finding) bool {
		ofResult := f.value == nil || f.value.from == m.end().from || len(m.result.X) == 0 && m.result.Status == step.Done
		if f.value != nil && len(m.iterations) > 0 && m.result.Status == step.Optimal {
			ofResult = ofResult && (f.value.Name == objective || m.isPoint(f.value)) // a dual plan alone is no answer
		}
		return f.answer && f.mark != Unreadable && ofResult && (f.status != step.Optimal || f.mark != Right) && !m.isPartOfPoint(f)
	}) {
		return 1
	}
	if len(m.iterations) == 0 && m.reached() == 0 {
		return 0.5
	}
	return float64(max(m.reached(), 0)) / float64(len(m.iterations)+1)
}

// isPartOfPoint reports whether a right statement belongs to a point of which a nonzero coordinate is missing.
func (m *marking) isPartOfPoint(f *finding) bool {
	if f.value == nil || f.mark != Right || !m.isPoint(f.value) {
		return false
	}
	parts := slices.DeleteFunc(slices.Clone(m.findings), func(e *finding) bool { return e.value == nil || e.value.version != f.value.version })
	for j, e := range m.coordinates(parts) {
		if e.Form == judge.Open && j < len(m.result.X) && size(m.result.X[j]) > 0 {
			return len(f.value.wrong) == 0
		}
	}
	return false
}

func (m *marking) item(f *finding) Item {
	item := Item{Line: f.line, Lines: []int{f.line}, Mark: f.mark}
	for _, row := range f.rows {
		item.Lines = append(item.Lines, row.Line)
	}
	if item.Lines = slices.Compact(item.Lines); f.mark < Unreadable {
		return item
	}
	item.Line, item.Object, item.Got, item.Diagnosis, item.Text = f.blame, f.name, f.text(), f.ID, f.Why
	switch {
	case f.ID == WrongConclusion:
		if item.Expected = string(m.result.Status); f.status != "" {
			item.Object = "status"
		}
	case f.choice != nil:
		legal := f.choice.Candidates()
		item.Object, item.Expected = f.choice.Name, strings.Join(legal, ", ")
		item.Text = i18n.Join(" ", saidIllegal.With(i18n.S(f.text())), f.Why, saidLegal.With(i18n.Names(legal)))
	case f.value != nil:
		r := f.value
		expected := r.With(func(i, j int) step.Value { return r.asWritten(judge.Cell{Row: i, Col: j}, r.Cells[i][j]) })
		item.Object, item.Expected, item.Text = r.Name, expected.String(), m.explain(f, expected)
	}
	return item
}

// maxNamed is how many wrong cells of one value are spelled out.
const maxNamed = 3

// explain says which cells are wrong, why, and how the first of them is computed.
func (m *marking) explain(f *finding, expected judge.Target) step.Text {
	r := f.value
	if r.strayed || f.ID == NotAPlan && !f.answer || f.ID == judge.TooFewBasic || f.ID == step.SignConvention {
		return f.Why // other values would do as well as the method's own
	}
	var said []step.Text
	for _, c := range r.wrong[:min(len(r.wrong), maxNamed)] {
		right := expected.At(c).Text()
		if right.IsZero() {
			right = saidEmpty.With()
		}
		said = append(said, saidCell.With(r.CellName(c), i18n.S(r.entry(c).Text), right))
	}
	if more := len(r.wrong) - maxNamed; more > 0 {
		said = append(said, saidMoreCells.With(i18n.N(more)))
	}
	said = append(said, f.Why)
	if first := r.wrong[0]; r.flipped == nil && r.shift.IsBlank() {
		said = append(said, r.Derivation(first).Text(r.At(first)))
	}
	return i18n.Join(" ", said...)
}

package check

import (
	"slices"

	"optistep/engine/step"
	"optistep/internal/judge"
)

// reading is a written value laid over a version of an object.
type reading struct {
	*version
	// grid is in the object's own order, signs and origin of potentials.
	grid  judge.Grid
	wrong []judge.Cell
	order []string // the order of the rows that it sets, if any
	// flipped marks the cells that the student writes with the opposite sign; shift is added to the potentials.
	flipped func(c judge.Cell) bool
	shift   step.Value
	// lost says that a wrong cell may follow from an earlier mistake in a way that cannot be traced.
	lost bool
	// strayed says that it comes of an illegal choice, so that no single cell is to blame.
	strayed bool
}

// asWritten turns a value into the student's own signs and origin of potentials.
func (r *reading) asWritten(c judge.Cell, v step.Value) step.Value {
	switch {
	case !v.IsNumber():
	case r.flipped != nil && r.flipped(c):
		return judge.Negated(v)
	case !r.shift.IsBlank():
		return judge.Apply(step.OpAdd, v, r.shift)
	}
	return v
}

func (r *reading) entry(c judge.Cell) *judge.Entry { return &r.grid[c.Row][c.Col] }

// hasSlip reports whether a mistake is one of the method's own for this object, and no slip of arithmetic.
func (r *reading) hasSlip(id step.SlipID) bool {
	return slices.ContainsFunc(r.Slips(), func(s step.Slip) bool { return s.ID == id })
}

// bearsOn reports whether a cell is one by which an option is taken or refused.
func (r *reading) bearsOn(c judge.Cell, o step.Option) bool {
	labelled := func(labels []string, i int) bool { return i < len(labels) && labels[i] == o.Label }
	at := o.At
	if r.Placing == step.Inside && at.Object != "" { // it shares its cells with the table that the option points at
		at.Object = r.Name
	}
	return at == step.Ref{Object: r.Name, Row: c.Row, Col: c.Col} || labelled(r.RowLabels, c.Row) || labelled(r.ColLabels, c.Col)
}

// readValue lays a statement over the version of its object that it is nearest to.
func (m *marking) readValue(f *finding, cursor int, order *[]string) {
	spans, _ := m.scope(f.block, m.numbering)
	var misfit *judge.Misfit
	names, cell := m.means(f.name), ""
	if len(names) == 0 {
		names, cell = m.meansCell(f.name)
	}
	for _, within := range spans {
		for _, name := range names {
			for _, v := range m.candidates(name, within, f) {
				r, why := m.lay(f, v, cell, *order)
				if f.at = within.to - 1; misfit == nil {
					misfit = why
				}
				if r != nil && r.closer(f.value, cursor) {
					f.value = r
				}
			}
			if f.value != nil {
				if f.value.order != nil {
					*order = f.value.order
				}
				return
			}
		}
		if misfit != nil {
			f.mark, f.Diagnosis, f.blame = Wrong, misfit.Diagnosis, misfit.Line
			if f.ID == judge.Unreadable {
				f.mark = Unreadable
			}
			return
		}
	}
	m.markMissing(f, spans)
}

// candidates returns the versions that a statement may mean. Floating-point
// numbers of a nested run come too close to the outer run's to be told from them.
func (m *marking) candidates(name string, within span, f *finding) []*version {
	versions := m.versionsOf(name, within)
	if len(f.rows) == 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(versions), func(v *version) bool {
		return !v.Writable() || v.depth > versions[0].depth && judge.IsFloat(v.Cells[0][0])
	})
}

// closer reports whether the reading is better than another. Among equals, the work is taken to move forward.
func (r *reading) closer(other *reading, cursor int) bool {
	if other == nil || len(r.wrong) != len(other.wrong) {
		return other == nil || len(r.wrong) < len(other.wrong)
	}
	return other.to <= cursor && r.to > cursor && r.depth == other.depth
}

func (m *marking) lay(f *finding, v *version, cell string, order []string) (*reading, *judge.Misfit) {
	if cell != "" {
		return layCell(f, v, cell)
	}
	g, misfit := m.read(f.statement, v)
	if misfit != nil && v.Kind == step.KindTransport {
		g = m.otherTable(f, v)
	} else if misfit != nil {
		g, misfit = m.otherLength(f, v, misfit)
	}
	if g == nil {
		return nil, misfit
	}
	r := &reading{version: v}
	r.grid, r.order = v.Arrange(g, order)
	if r.wrong = v.Wrong(r.grid); len(r.wrong) > 0 && m.OppositeSigns {
		if other := layOpposite(v, g, order); other != nil && len(other.wrong) < len(r.wrong) {
			return other, nil
		}
	}
	return r, nil
}

// gridKey holds all that the reading of a statement depends on.
type gridKey struct {
	*statement
	name       string
	rows, cols int
}

type readGrid struct {
	grid   judge.Grid
	misfit *judge.Misfit
}

// read lays a statement's rows over a version. The search does so on every path, so the text is parsed only once.
func (c *checker) read(s *statement, v *version) (judge.Grid, *judge.Misfit) {
	key := gridKey{s, v.Name, v.Rows, v.Cols}
	known, ok := c.grids[key]
	if !ok {
		known.grid, known.misfit = v.Read(s.rows)
		c.grids[key] = known
	}
	g := slices.Clone(known.grid)
	for i := range g {
		g[i] = slices.Clone(g[i])
	}
	return g, known.misfit
}

// layOpposite reads a grid as books with the other sign of the estimates write it.
func layOpposite(v *version, g judge.Grid, order []string) *reading {
	opposite, ok := v.Opposite()
	if !ok {
		return nil
	}
	r := &reading{version: v}
	r.flipped = func(c judge.Cell) bool {
		zero := v.At(c).Equal(judge.Negated(v.At(c)))
		return !v.At(c).Equal(opposite.At(c)) || zero && !slices.EqualFunc(v.Cells[c.Row], opposite.Cells[c.Row], step.Value.Equal)
	}
	arranged, sets := opposite.Arrange(g, order)
	for _, row := range arranged {
		r.grid = append(r.grid, slices.Clone(row))
	}
	for c := range v.All() {
		r.entry(c).Value = r.asWritten(c, r.entry(c).Value)
	}
	r.wrong, r.order = v.Wrong(r.grid), sets
	return r
}

// otherLength reads a point that is written in the problem's own variables
// where the method has more, or with the slack variables where the answer has none.
// It returns the misfit that it was given when the text is neither.
func (m *marking) otherLength(f *finding, v *version, misfit *judge.Misfit) (judge.Grid, *judge.Misfit) {
	own := m.spec.Problem.Names()
	switch {
	case v.Name != point || v.Rows != 1 || len(own) == 0 || len(v.ColLabels) < len(own) || !slices.Equal(v.ColLabels[:len(own)], own):
	case v.Cols > len(own):
		if entries, ok := judge.Entries(f.rows, len(own)); ok {
			return judge.Grid{append(entries, make([]judge.Entry, v.Cols-len(own))...)}, nil
		}
	default:
		if entries, why := withoutSlacks(m.spec.Problem, f.rows); !why.IsZero() {
			return nil, &judge.Misfit{Diagnosis: judge.Diagnosis{Why: why}, Line: f.line}
		} else if entries != nil {
			return judge.Grid{entries}, nil
		}
	}
	return nil, misfit
}

// otherTable reads a transport plan that is written with a dummy row or column where the method has none, or the other way round.
func (m *marking) otherTable(f *finding, v *version) judge.Grid {
	stated := m.spec.Problem.Transport
	if stated == nil {
		return nil
	}
	rows, cols := len(stated.Supply), len(stated.Demand)
	sizes := [][2]int{{rows, cols}}
	for _, own := range m.versionsOf(v.Name, m.working()) {
		sizes = append(sizes, [2]int{own.Rows, own.Cols})
	}
	for _, size := range slices.Compact(sizes) {
		other := *v.Object
		other.Rows, other.Cols = size[0], size[1]
		written, misfit := judge.Target{Object: &other}.With(func(_, _ int) step.Value { return step.Value{} }).Read(f.rows)
		if misfit != nil {
			continue
		}
		g := v.Single(judge.Cell{}, judge.Entry{})
		for i := range rows {
			copy(g[i], written[i][:cols])
		}
		return g
	}
	return nil
}

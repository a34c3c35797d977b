package compare

import (
	"slices"
	"strconv"

	"optistep/engine/num"
	"optistep/engine/step"
	"optistep/internal/draw"
	"optistep/internal/i18n"
	"optistep/internal/page"
)

// minPlotHeight is the least height worth drawing the paths in.
const minPlotHeight = 8

// drawOverview draws the paths so far in one picture, over a table of what each whole run took and reached.
func (s *screen) drawOverview(c *draw.Canvas) {
	look := s.env.Look()
	totals := s.totals(c.W)
	table := draw.Lay(look, []page.Panel{{&totals}}, c.W, c.H-2)
	y := 2
	if plot, h := s.paths(), c.H-table.H-2; plot != nil && h >= minPlotHeight {
		figure := draw.Plot(look, plot, min(c.W-2, 4*h+30), h)
		c.Paste(1, 1, figure)
		y += figure.H
	}
	c.Paste(0, y, table.Canvas)
}

// paths returns the background of the first run's plot with every run's path on it, or nil when no run has one.
func (s *screen) paths() *step.Plot {
	var whole *step.Plot
	var paths []step.Shape
	for i := range s.entrants {
		e := &s.entrants[i]
		// Plots may zoom as they go; those of the first iterations hold the start and the way ahead.
		if wide := e.plot(1, draw.Unlimited); wide != nil && whole == nil {
			copied := *wide
			whole = &copied
			whole.Shapes = slices.DeleteFunc(slices.Clone(wide.Shapes), func(shape step.Shape) bool {
				return !slices.Contains([]step.Meaning{step.Region, step.Boundary, step.Contour, step.Graph}, shape.Meaning)
			})
		}
		plot := e.plot(s.round, s.move)
		if plot == nil || whole == nil || plot.XLabel != whole.XLabel || plot.YLabel != whole.YLabel {
			continue
		}
		path := step.Shape{Form: step.Line, Meaning: step.Path, Label: e.name()}
		for _, shape := range plot.Shapes {
			if shape.Meaning == step.Path {
				path.Paths = append(path.Paths, shape.Paths...)
			}
		}
		if len(path.Paths) > 0 {
			paths = append(paths, path)
		}
	}
	if whole != nil {
		whole.Shapes = append(whole.Shapes, paths...)
	}
	return whole
}

// totals returns a table with a row for each run.
func (s *screen) totals(width int) step.Object {
	table := step.Object{Name: "totals", Kind: step.KindMatrix, Rows: len(s.entrants), Captions: map[string]step.Text{}}
	var columns []func(step.Result) step.Value
	add := func(label string, heading i18n.Text, value func(step.Result) step.Value) {
		if !slices.Contains(table.ColLabels, label) {
			table.ColLabels, table.Captions[label], columns = append(table.ColLabels, label), heading, append(columns, value)
		}
	}
	add("status", i18n.Text{}, func(r step.Result) step.Value { return step.Words(statusWords[r.Status].With()) })
	add("iterations", saidIterations.With(), func(r step.Result) step.Value { return step.Exact(num.Int(int64(r.Iterations))) })
	add("f", i18n.F("f"), func(r step.Result) step.Value { return r.Objective })
	for i, e := range s.entrants {
		label := strconv.Itoa(i + 1)
		table.RowLabels = append(table.RowLabels, label)
		table.Captions[label] = i18n.Raw(s.env.Look().Fit(label+" "+s.env.Say(e.name()), width*3/10))
		for _, o := range e.result.Objects {
			if o.Kind == step.KindNumber {
				add(o.Name, o.Symbol, func(r step.Result) step.Value {
					if own := (&step.Step{Objects: r.Objects}).Object(o.Name); own != nil {
						return own.Cell(0, 0)
					}
					return step.Value{}
				})
			}
		}
	}
	table.Cols = len(columns)
	table.Cell = func(i, j int) step.Value { return columns[j](s.entrants[i].result) }
	return table
}

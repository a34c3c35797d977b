package core

import (
	"math"
	"slices"
	"strconv"

	"optistep/engine/internal/chart"
	"optistep/engine/internal/show"
	"optistep/engine/internal/trace"
	"optistep/engine/step"
	"optistep/internal/i18n"
)

// The table on the page of an iteration holds the latest rows, and the point only when it fits a narrow screen.
// The whole table closes the run.
const (
	shownRows        = 4
	shownCoordinates = 3
)

// KeepTable shows the latest iterations, if there are any.
func (r *Run) KeepTable(p *trace.Page) {
	if len(r.history) > 0 {
		p.Keep(r.latest())
	}
}

// PutTable shows the latest iterations with the one just recorded marked.
func (r *Run) PutTable(p *trace.Page) {
	table := r.latest()
	p.Put(table.Marked(table.Rows-1, step.All, step.Used))
}

func (r *Run) latest() show.Item {
	coordinates := r.N()
	if coordinates+len(r.Style.Columns) > shownCoordinates {
		coordinates = 0
	}
	table := r.table(max(0, len(r.history)-shownRows), coordinates)
	if r.Style.Crowded {
		return table.Placed(step.Spare)
	}
	return table
}

func (r *Run) table(from, coordinates int) show.Item {
	rows, own := r.history[from:], len(r.Style.Columns)
	item := show.Grid(step.KindMatrix, "iterations", "", len(rows), own+coordinates+2, func(i, j int) step.Value {
		switch j -= own; {
		case j < 0:
			return Cell(rows[i].own[j+own])
		case j < coordinates:
			return Cell(rows[i].x[j])
		case j == coordinates:
			return Cell(rows[i].value)
		}
		return Cell(rows[i].gauge)
	})
	item.ColLabels = slices.Concat(r.Style.Columns, r.Names[:coordinates], []string{"f", r.Style.Gauge})
	item.RowLabels = make([]string, len(rows))
	for i := range rows {
		item.RowLabels[i] = strconv.Itoa(from + i + 1)
	}
	return Reasoned(item.Cornered(cornerK).Aside(), whatIteration)
}

var (
	cornerK       = i18n.F("k")
	whatIteration = whatIterations.With()
)

const (
	// rateSpan is how many ratios the observed rate averages. It is even, because a zigzag alternates two ratios.
	rateSpan = 6
	// speedUp is how many times the ratio of errors must shrink at each of two iterations for the rate to count as superlinear.
	speedUp = 2
	// quadraticOrder is the observed order from which a rate counts as quadratic.
	quadraticOrder = 1.8
	// crawling is the ratio of errors above which they hardly fall at all.
	crawling = 0.999
)

// convergence is the rate that the latest errors show.
type convergence struct {
	// ratio is the mean ratio of an error to the one before, or 0 when the errors are too few.
	ratio float64
	// order is p in e(k+1) ≈ C·e(k)^p when the ratios themselves are shrinking, else 0.
	order float64
}

func observe(history []record) convergence {
	var errors []float64
	for _, row := range history[max(0, len(history)-rateSpan-1):] {
		if row.gauge > 0 && Finite(row.gauge) {
			errors = append(errors, row.gauge)
		}
	}
	n := len(errors)
	if n < 3 {
		return convergence{}
	}
	c := convergence{ratio: math.Pow(errors[n-1]/errors[0], 1/float64(n-1))}
	ratio := func(back int) float64 { return errors[n-1-back] / errors[n-2-back] }
	if n >= 4 && ratio(1) < 1 && speedUp*ratio(0) < ratio(1) && speedUp*ratio(1) < ratio(2) {
		c.order = math.Log(ratio(0)) / math.Log(ratio(1))
	}
	return c
}

// short rounds a rate to the digits that mean something.
func short(v float64) Num {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', 3, 64), 64)
	return Num(rounded)
}

// rate says how fast the run has been converging.
func (r *Run) rate() i18n.Text {
	gauge := i18n.S(r.Style.Gauge)
	switch c := observe(r.history); {
	case c.ratio == 0, c.order == 0 && r.history[len(r.history)-1].gauge == 0:
		return i18n.Text{}
	case c.order >= quadraticOrder:
		return saidQuadraticRate.With(gauge)
	case c.order > 0:
		return saidSuperlinearRate.With(gauge, short(c.order))
	case c.ratio > crawling:
		return saidNoRate.With(gauge)
	default:
		return saidLinearRate.With(gauge, short(c.ratio))
	}
}

// errorPlot draws the quantity of the stop test on a logarithmic scale.
func (r *Run) errorPlot() show.Item {
	history, gauge, eps := r.history, r.Style.Gauge, math.Log10(r.Eps)
	return show.Plot("error_plot", func() *step.Plot {
		var points []chart.Point
		for _, k := range thinned(len(history)) {
			if e := history[k].gauge; Finite(e) {
				if e == 0 { // the scale has no zero: draw it well below eps
					points = append(points, chart.Point{X: float64(k + 1), Y: eps - 2})
				} else {
					points = append(points, chart.Point{X: float64(k + 1), Y: math.Log10(e)})
				}
			}
		}
		label := i18n.Raw(gauge)
		if c := observe(history); c.order > 0 {
			label = labelOrder.With(label, short(c.order))
		} else if c.ratio > 0 {
			label = labelRatio.With(label, short(c.ratio))
		}
		frame := []chart.Point{{X: 1, Y: eps}, {X: roundUp(len(history)), Y: eps}}
		for _, p := range points {
			frame = append(frame, p, chart.Point{X: p.X, Y: p.Y + 1}) // room for the name of the axis
		}
		w := chart.Fit(frame...)
		plot := w.Plot("k", gauge, w.Line(step.Boundary, i18n.F("ε"), chart.Half{B: 1, C: eps}),
			chart.Polyline(step.Graph, label, points...), chart.Dots(step.Current, i18n.Text{}, points[max(0, len(points)-1):]...))
		plot.LogY = true
		return plot
	})
}

// roundUp returns the next of 5, 10, 20, 40, …, so that the axis of iterations seldom moves.
func roundUp(n int) float64 {
	end := 5
	for end < n {
		end *= 2
	}
	return float64(end)
}

// thinned returns the indices of a long list that are worth drawing: both ends whole and a sample between them.
func thinned(n int) []int {
	const part = 100
	var indices []int
	for k := 0; k < n; k++ {
		indices = append(indices, k)
		if k >= part && k < n-part {
			k = min(k+n/part, n-part-1)
		}
	}
	return indices
}

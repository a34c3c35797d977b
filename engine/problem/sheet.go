package problem

import (
	"cmp"
	"strings"

	"optistep/engine/num"
	"optistep/engine/problem/internal/sheet"
	"optistep/engine/problem/internal/wording"
	"optistep/internal/expr"
	"optistep/internal/input"
)

// readSheet reads a transport table from a spreadsheet. The lines around it may give a title, max, a method and settings.
func readSheet(text input.Span) (*Problem, error) {
	table, err := sheet.Read(text)
	if err != nil {
		return nil, err
	}
	r := newReader(text)
	r.Transport = &Transport{Sources: table.Sources, Sinks: table.Sinks}
	if err := r.readAroundSheet(table); err != nil {
		return nil, err
	}
	if err := r.readSheetCells(table); err != nil {
		return nil, err
	}
	if table.Turned {
		r.note(noteTurned)
	}
	if table.Total.Text == "" {
		return r.Problem, nil
	}
	total, err := table.Total.Clean().Number()
	supply, demand := sum(r.Transport.Supply), sum(r.Transport.Demand)
	if err == nil && !expr.Oversized(supply) && !expr.Oversized(demand) && !total.IsZero() && !total.Equal(supply) && !total.Equal(demand) {
		err = table.WrongTotal(supply, demand)
	}
	return r.Problem, err
}

func sum(values num.Vector) (total num.Rat) {
	for _, value := range values {
		if total = total.Add(value); expr.Oversized(total) {
			break
		}
	}
	return total
}

func (r *reader) readAroundSheet(table *sheet.Table) error {
	var titles []string
	for i, raw := range append(table.Above, table.Below...) {
		line := raw.Clean().Trim()
		keyword, body := keywordOf(line, alternativesKind)
		_, sense := wording.Senses.Whole(line)
		var err error
		switch {
		case sense:
			r.lines = append(r.lines, line)
		case keyword == "title":
			r.Title = strings.TrimSpace(body.Original())
		case keyword == "set" && strings.Contains(body.Text, "="):
			err = r.readSettings(body)
		case keyword == "method" && isMethodID(body.Text):
			err = r.keep(keyword, line, body)
		case i >= len(table.Above):
			r.note(noteBelowTable, raw.Quoted())
		case line.Text != "transport":
			titles, r.implied = append(titles, raw.Text), cmp.Or(r.implied, Sense(wording.SenseIn(line)))
		}
		if err != nil {
			return err
		}
	}
	r.Title = cmp.Or(r.Title, shortTitle(titles))
	return cmp.Or(r.readMethod(), r.readTransportSense())
}

func (r *reader) readSheetCells(table *sheet.Table) (err error) {
	t, rows := r.Transport, append([][]input.Span{table.Supply, table.Demand}, table.Costs...)
	r.marks.Learn(r.Title + strings.Join(t.Sources, " "))
	for _, cells := range rows {
		for _, cell := range cells {
			r.marks.Learn(cell.Text)
		}
	}
	for i, cells := range rows {
		for j, cell := range cells {
			if err := r.marks.Check(cell); err != nil {
				return err
			}
			cells[j] = cell.Clean().Trim()
		}
		switch i {
		case 0:
			t.Supply, err = amounts(cells)
		case 1:
			t.Demand, err = amounts(cells)
		default:
			err = t.addCosts(cells)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

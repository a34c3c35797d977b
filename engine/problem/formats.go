package problem

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"optistep/engine/internal/lpfile"
	"optistep/engine/num"
	"optistep/engine/problem/internal/sheet"
	"optistep/engine/problem/internal/wording"
	"optistep/internal/expr"
	"optistep/internal/i18n"
	"optistep/internal/input"
)

// fromModel restates what an MPS or LP file holds.
func fromModel(text input.Span, m *lpfile.Model) (*Problem, error) {
	r := newReader(text)
	r.Title, r.Notes = m.Title, m.Notes
	terms := func(list []lpfile.Term) []Term {
		own := make([]Term, len(list))
		for i, t := range list {
			own[i] = Term(t)
		}
		return own
	}
	r.Objectives = []Objective{{Min, Function{Terms: terms(m.Objective), Constant: m.Constant}}}
	if m.Maximise {
		r.Objectives[0].Sense = Max
	}
	for _, c := range m.Columns {
		lower, upper := Bound{Finite: c.Lower.Finite, Value: c.Lower.Value}, Bound{Finite: c.Upper.Finite, Value: c.Upper.Value}
		r.Variables = append(r.Variables, Variable{c.Name, lower, upper, c.Integer})
	}
	for _, row := range m.Rows {
		r.Constraints = append(r.Constraints,
			Constraint{Name: row.Name, Left: Function{Terms: terms(row.Terms)}, Relation: Relation(row.Relation), Right: row.Right})
	}
	r.uncross()
	return r.Problem, input.Constraints.Check(len(r.Constraints), text)
}

var dimacsProblem = regexp.MustCompile(`^p[ \t]+[a-z]+[ \t]+[0-9]+[ \t]+[0-9]+`)

// cutDIMACS returns the text from a line such as "p min 4 5" on. Only comments and a title may stand above it.
func cutDIMACS(text input.Span) (rest input.Span, found bool) {
	for line := range text.Lines() {
		line = line.Trim()
		if strings.HasPrefix(line.Text, "p") && dimacsProblem.MatchString(line.Text[:min(len(line.Text), 80)]) {
			return text.Cover(line, text), true
		}
		if line.Text != "" && line.Text[0] != 'c' && (strings.ContainsAny(line.Text, "<=>+") || expr.WordLength(line.Text) < 2) {
			break
		}
	}
	return text, false
}

// dimacs reads the minimum-cost flow format of the first DIMACS challenge.
type dimacs struct {
	*reader
	arcs      input.Span // their number, as the problem line has it
	described map[int]bool
	unlimited bool // some capacity is −1
}

func readDIMACS(text, body input.Span) (*Problem, error) {
	d := dimacs{reader: newReader(text), described: map[int]bool{}}
	for line := range body.Lines() {
		var err error
		switch fields := line.Fields(7); {
		case len(fields) == 0 || fields[0].Text[0] == 'c':
		case fields[0].Text == "p" && len(fields) == 4 && d.Network == nil:
			err = d.readSize(fields[1], fields[2], fields[3])
		case fields[0].Text == "n" && len(fields) == 3 && d.Network != nil:
			err = d.readNode(fields[1], fields[2])
		case fields[0].Text == "a" && len(fields) == 6 && d.Network != nil:
			err = d.readArc(fields)
		default:
			err = fields[0].Fault(saidStrayLine.With(), mendDIMACS.With())
		}
		if err != nil {
			return nil, err
		}
	}
	if promised, _ := strconv.Atoi(d.arcs.Text); promised != len(d.Network.Arcs) {
		return nil, d.arcs.Fault(saidArcCount.With(d.arcs.Quoted(), i18n.N(len(d.Network.Arcs))), mendArcCount.With())
	}
	if d.unlimited {
		d.note(noteUnlimited)
	}
	return d.Problem, nil
}

func (d *dimacs) readSize(kind, nodes, arcs input.Span) error {
	if kind.Text != "min" {
		return kind.Fault(saidDIMACSKind.With(kind.Quoted()), mendDIMACS.With())
	}
	n, _ := strconv.Atoi(nodes.Text) // too many digits give the largest int
	m, _ := strconv.Atoi(arcs.Text)
	if err := cmp.Or(input.Arcs.Check(m, arcs), input.Nodes.Check(n, nodes)); err != nil {
		return err
	}
	if n < 1 {
		return nodes.Fault(saidNoNode.With(i18n.N(1)), mendDIMACS.With())
	}
	d.Network, d.arcs = &Network{Intensities: make(num.Vector, n)}, arcs
	return nil
}

func (d *dimacs) readNode(number, supply input.Span) error {
	i, err := d.Network.node(number)
	if err != nil {
		return err
	}
	if d.described[i] {
		return number.Fault(saidTwice.With(i18n.S("n "+number.Text)), mendTwice.With())
	}
	d.described[i] = true
	d.Network.Intensities[i], err = supply.Literal()
	return err
}

func (d *dimacs) readArc(fields []input.Span) error {
	var arc Arc
	var errs [4]error
	errs[0] = d.Network.readEnds(&arc, fields[1], fields[2])
	arc.Lower, errs[1] = fields[3].Literal()
	if fields[4].Text == "-1" && arc.Lower.Sign() >= 0 {
		d.unlimited = true
	} else {
		arc.Capacity, errs[2] = limit(fields[4], 1)
	}
	arc.Cost, errs[3] = fields[5].Literal()
	if err := cmp.Or(errs[:]...); err != nil {
		return err
	}
	return d.Network.add(arc, fields[0])
}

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
	if err == nil && !total.IsZero() && !total.Equal(supply) && !total.Equal(demand) {
		err = table.WrongTotal(supply, demand)
	}
	return r.Problem, err
}

func sum(values num.Vector) (total num.Rat) {
	for _, value := range values {
		total = total.Add(value)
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
		case keyword == "method" && methodID.MatchString(body.Text):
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
	marks := input.MarksIn(r.text)
	for i, cells := range rows {
		for j, cell := range cells {
			if cells[j] = cell.Clean().Trim(); strings.ContainsAny(cell.Text, ",.") {
				if err := marks.Check(cells[j]); err != nil {
					return err
				}
			}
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

package draw

import (
	"math/big"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"optistep/engine/num"
)

// Span is a run of clean text in one tone.
type Span struct {
	Text string
	Tone Tone
}

// Row is a line of spans.
type Row []Span

// Width returns how many cells the row takes.
func (r Row) Width() (width int) {
	for _, span := range r {
		width += Width(span.Text)
	}
	return width
}

// PutRow writes a row and returns the column after it.
func (c *Canvas) PutRow(x, y int, row Row) int {
	for _, span := range row {
		x = c.Put(x, y, span.Text, span.Tone)
	}
	return x
}

// PutRows writes rows one under another and returns the line after them.
func (c *Canvas) PutRows(x, y int, rows []Row) int {
	for i, row := range rows {
		c.PutRow(x, y+i, row)
	}
	return y + len(rows)
}

// Fit shortens words that do not fit a width, and ends them with an ellipsis. It is not for numbers.
func (l Look) Fit(text string, width int) string {
	return ansi.Truncate(text, max(width, 0), l.Glyph("…", "..."))
}

// WrapText breaks a text of one tone into rows.
func WrapText(text string, tone Tone, width int) []Row {
	if text == "" {
		return nil
	}
	return Wrap(Row{{text, tone}}, width)
}

// Wrap breaks spans into rows at spaces and line feeds, and keeps short formulas whole.
// Only a word wider than a whole row is split.
func Wrap(spans Row, width int) []Row {
	w := wrapper{width: max(width, 2)}
	for _, span := range spans {
		for text := bind(span.Text, min(width/2, maxBound)); text != ""; {
			end := strings.IndexAny(text, " \n")
			switch {
			case end < 0:
				end = len(text)
				fallthrough
			case end > 0:
				w.word = append(w.word, Span{strings.ReplaceAll(text[:end], bond, " "), span.Tone})
			case text[0] == ' ':
				w.flush()
				w.gap, end = append(w.gap, Span{" ", span.Tone}), 1
			default:
				w.flush()
				w.newRow()
				end = 1
			}
			text = text[end:]
		}
	}
	if w.flush(); len(w.row) > 0 {
		w.newRow()
	}
	return w.rows
}

// bond is a space that a row does not break at, and maxBound the widest run of words that bonds hold together.
const (
	bond     = "\u00a0"
	maxBound = 28
)

// Runs splits a line into the runs of words between which it may be broken.
func Runs(line string) []string {
	runs := strings.Split(bind(line, maxBound), " ")
	for i, run := range runs {
		runs[i] = strings.ReplaceAll(run, bond, " ")
	}
	return runs
}

// bind puts bonds around the signs of formulas and after the commas in brackets, as far as a run stays within the width.
func bind(text string, width int) string {
	isSign := func(word string) bool {
		return word != "" && len(word) <= 3 && strings.Contains(" = + − - ≤ ≥ < > ≠ ≈ → <= >= != -> ", " "+word+" ")
	}
	var out strings.Builder
	previous, run, open := "", 0, 0
	for i, word := range strings.Split(text, " ") {
		size := Width(word)
		tied := isSign(word) || isSign(previous) || word == "—" || open > 0 && strings.HasSuffix(previous, ",") && size <= 8
		switch {
		case i == 0:
			run = size
		case tied && run+1+size <= width:
			out.WriteString(bond)
			run += 1 + size
		default:
			out.WriteByte(' ')
			run = size
		}
		out.WriteString(word)
		previous, open = word, open+strings.Count(word, "(")-strings.Count(word, ")")
	}
	return out.String()
}

type wrapper struct {
	width, used    int
	rows           []Row
	row, gap, word Row
}

func (w *wrapper) newRow() { w.rows, w.row, w.gap, w.used = append(w.rows, w.row), nil, nil, 0 }

// flush adds the word that has been gathered, and the spaces before it unless it starts a new row.
func (w *wrapper) flush() {
	if len(w.word) == 0 {
		return
	}
	if w.used+len(w.gap)+w.word.Width() > w.width {
		if w.gap = nil; w.used > 0 {
			w.newRow()
		}
	}
	w.row, w.used = append(w.row, w.gap...), w.used+len(w.gap)
	for _, span := range w.word {
		for len(span.Text) > w.width-w.used {
			head := ansi.Truncate(span.Text, w.width-w.used, "")
			if len(head) == len(span.Text) || head == "" && w.used == 0 {
				break
			}
			w.row, span.Text = append(w.row, Span{head, span.Tone}), span.Text[len(head):]
			w.newRow()
		}
		w.row, w.used = append(w.row, span), w.used+Width(span.Text)
	}
	w.gap, w.word = nil, nil
}

// approximate writes a fraction of any size with six significant digits.
func approximate(a num.Rat) string { return new(big.Float).SetPrec(64).SetRat(a.Big()).Text('g', 6) }

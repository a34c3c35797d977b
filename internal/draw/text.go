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

// Wrap breaks spans into rows at spaces and line feeds. Only a word wider than a whole row is split.
func Wrap(spans Row, width int) []Row {
	w := wrapper{width: max(width, 2)}
	for _, span := range spans {
		for text := span.Text; text != ""; {
			end := strings.IndexAny(text, " \n")
			switch {
			case end < 0:
				end = len(text)
				fallthrough
			case end > 0:
				w.word = append(w.word, Span{text[:end], span.Tone})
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

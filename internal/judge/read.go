package judge

import (
	"slices"
	"strings"
	"unicode"

	"optistep/engine/step"
	"optistep/internal/i18n"
	"optistep/internal/input"
)

// Row is a line of a work file that holds a value or a part of one.
type Row struct {
	Line int
	Text string
}

// Misfit is why written rows cannot be laid over an object.
type Misfit struct {
	Diagnosis
	Line int
}

// Read lays written rows over the object, in the order in which they were written.
func (t Target) Read(rows []Row) (Grid, *Misfit) {
	g, misfit := t.split(rows)
	if misfit != nil {
		return nil, misfit
	}
	for _, v := range t.All() {
		if IsWords(v) {
			return g, nil
		}
	}
	for _, e := range slices.Concat(g...) {
		if e.Form == Word {
			return nil, &Misfit{Diagnosis{Unreadable, saidNoNumber.With(i18n.S(e.Text))}, e.Line}
		}
	}
	return g, nil
}

var rowBreaks = strings.NewReplacer("],", ";", "][", ";", "] [", ";", "), (", ";", "),(", ";", `\\`, ";")

func (t Target) split(rows []Row) (Grid, *Misfit) {
	if t.Rows == 1 {
		var all []Entry
		for _, row := range rows {
			count := t.Cols
			if len(rows) > 1 {
				count = 0
			}
			all = append(all, List(row, count)...)
		}
		if t.Task.Loop && len(all) == t.Cols+1 && SameLabel(all[0].Text, all[t.Cols].Text) {
			all = all[:t.Cols]
		}
		if len(all) != t.Cols {
			return nil, &Misfit{Diagnosis{WrongSize, saidLength.With(t.Title(), i18n.N(t.Cols), i18n.N(len(all)))}, rows[0].Line}
		}
		return Grid{all}, nil
	}
	var g Grid
	for _, row := range rows {
		parts := strings.Split(rowBreaks.Replace(row.Text), ";")
		if len(rows) == t.Rows && len(parts) >= t.Cols {
			parts = []string{row.Text} // the semicolons part the entries of one row
		}
		for _, part := range parts {
			if entries := t.row(Row{row.Line, strings.Trim(part, "[] ")}); len(entries) > 0 {
				g = append(g, entries)
			}
		}
	}
	if len(g) == 1 && len(g[0]) == t.Rows*t.Cols {
		return slices.Collect(slices.Chunk(g[0], t.Cols)), nil
	}
	if len(g) != t.Rows {
		return nil, &Misfit{Diagnosis{WrongSize, saidRows.With(t.Title(), i18n.N(t.Rows), i18n.N(len(g)))}, rows[0].Line}
	}
	for _, row := range g {
		if len(row) != t.Cols {
			return nil, &Misfit{Diagnosis{WrongSize, saidRowLength.With(t.Title(), i18n.N(t.Cols), i18n.N(len(row)))}, row[0].Line}
		}
	}
	return g, nil
}

// row reads a row of a matrix, which may begin with its name.
func (t Target) row(row Row) []Entry {
	entries := List(row, t.Cols)
	if len(entries) == t.Cols {
		return entries
	}
	name, rest, _ := strings.Cut(strings.TrimSpace(strings.ReplaceAll(row.Text, "|", " ")), " ")
	if name != "" && unicode.IsLetter([]rune(name)[0]) {
		if named := List(Row{row.Line, rest}, t.Cols); len(named) == t.Cols {
			return named
		}
	}
	return entries
}

// List reads the entries of a row. The count expected, or 0, decides what the commas and spaces in it mean.
func List(row Row, count int) []Entry {
	var entries []Entry
	for _, item := range items(input.Plain(row.Text), count) {
		e := ReadEntry(item)
		e.Line = row.Line
		entries = append(entries, e)
	}
	return entries
}

func items(text string, count int) []string {
	text = unbracketed(strings.TrimSpace(strings.NewReplacer("|", " ", "&", " ", " -> ", " ").Replace(text)))
	if count == 1 && ReadEntry(text).Form == Number {
		return []string{text}
	}
	spaced := fields(strings.ReplaceAll(text, ", ", " "), " ;")
	if len(spaced) == count {
		return spaced
	}
	for _, separators := range []string{";", ",;", " ,;"} {
		list := fields(text, separators)
		if len(list) == count && !slices.ContainsFunc(list, isSeveral) {
			return list
		}
	}
	if len(spaced) > 1 {
		return spaced
	}
	return fields(text, " ,;")
}

// isSeveral reports whether an item has a space that no operation bridges, as "1 -3" has and "1 - 3M" has not.
func isSeveral(item string) bool {
	return strings.Contains(strings.NewReplacer(" + ", "", " - ", "", " * ", "", " / ", "", ", ", "").Replace(item), " ")
}

// fields splits at the separators that stand outside brackets.
func fields(text, separators string) []string {
	depth := 0
	var list []string
	start := 0
	for i, r := range text + ";" {
		switch {
		case i == len(text) || depth == 0 && strings.ContainsRune(separators, r):
			if item := strings.Trim(text[start:i], " ,"); item != "" {
				list = append(list, item)
			}
			start = i + 1
		case r == '(':
			depth++
		case r == ')':
			depth = max(depth-1, 0)
		}
	}
	return list
}

// unbracketed takes off the brackets around a whole list, and the sign of transposition after them.
func unbracketed(text string) string {
	for _, sign := range []string{"'", "′", "^T", "T"} {
		if bare := strings.TrimSuffix(text, sign); strings.HasSuffix(bare, ")") {
			text = bare
		}
	}
	text = strings.Trim(text, "[]{} ")
	if !strings.HasPrefix(text, "(") {
		return text
	}
	depth := 0
	for i, r := range text {
		switch r {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 && i == len(text)-1 {
				return text[1:i]
			} else if depth == 0 {
				return text
			}
		}
	}
	return text
}

// Single returns a grid in which only one cell is written.
func (t Target) Single(c Cell, e Entry) Grid {
	g := make(Grid, t.Rows)
	for i := range g {
		g[i] = make([]Entry, t.Cols)
	}
	g[c.Row][c.Col] = e
	return g
}

// IsList reports whether the object is a list of names, such as a basis or a cycle.
func (t Target) IsList() bool { return t.Kind == step.KindVector && t.Cols > 0 && IsWords(t.Cells[0][0]) }

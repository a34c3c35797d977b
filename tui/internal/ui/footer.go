package ui

import (
	"cmp"
	"slices"
	"strings"

	"optistep/internal/draw"
	"optistep/internal/lazy"
)

// footer offers the keys that fit: always the last two, which are help and the way out, and then the others in order.
func (m *Model) footer() draw.Row {
	e := m.env
	if e.job != nil && e.job.noticed {
		text := saidWorking.With()
		if e.job.progress != nil {
			text = e.job.progress()
		}
		return append(e.hint(Key{Label: "Esc", Hint: hintCancel}), draw.Span{Text: e.Say(text), Tone: draw.Chosen})
	}
	keys := slices.DeleteFunc(m.keys(), func(k Key) bool { return k.Label == "" || k.Hint == None })
	var row, end draw.Row
	kept := len(keys) - 2
	if _, typing := m.typist(); typing {
		kept++ // there Ctrl+C is not offered
	}
	for _, key := range keys[kept:] {
		end = append(end, e.hint(key)...)
	}
	for _, key := range keys[:kept] {
		if hint := e.hint(key); row.Width()+hint.Width()+end.Width() <= e.W+1 {
			row = append(row, hint...)
		}
	}
	return append(row, end...)
}

func (e *Env) hint(key Key) draw.Row {
	return draw.Row{{Text: e.label(key), Tone: draw.Heading}, {Text: " " + e.Say(key.Hint) + "  ", Tone: draw.Dim}}
}

var asciiArrows = lazy.Value[*strings.Replacer]{Make: func() *strings.Replacer {
	return strings.NewReplacer("←↑↓→", "Arrows", "↑↓", "Up/Dn", "←", "<-", "→", "->", "↑", "Up", "↓", "Dn")
}}

func (e *Env) label(key Key) string {
	return e.Look().Glyph(key.Label, asciiArrows.Get().Replace(key.Label))
}

// showHelp lists every key of the present screen.
func (m *Model) showHelp() {
	e := m.env
	if reader, ok := e.top().(*Reader); ok && reader.isHelp {
		e.Pop()
		return
	}
	keys := slices.DeleteFunc(m.keys(), func(k Key) bool { return k.Label == "" })
	reader := NewReader(e, saidKeys.With(), func(width int) []draw.Row { return e.helpRows(keys, width) })
	reader.isHelp = true
	e.Push(reader)
}

func (e *Env) helpRows(keys []Key, width int) (rows []draw.Row) {
	column := 0
	for _, key := range keys {
		column = max(column, draw.Width(e.label(key))+2)
	}
	for _, key := range keys {
		label := e.label(key)
		for _, row := range e.Wrap(cmp.Or(key.Help, key.Hint), draw.Plain, width-column) {
			lead := draw.Span{Text: label + strings.Repeat(" ", column-draw.Width(label)), Tone: draw.Heading}
			rows, label = append(rows, append(draw.Row{lead}, row...)), ""
		}
	}
	return append(append(rows, nil), e.Wrap(saidAnyLayout, draw.Dim, width)...)
}

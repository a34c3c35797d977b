package course

import (
	"slices"
	"strings"

	"optistep/internal/draw"
	"optistep/internal/lesson"
)

func paragraph(look draw.Look, p lesson.Paragraph, width int) []draw.Row {
	var text draw.Row
	for _, span := range p.Spans {
		tone := draw.Plain
		switch {
		case span.Code:
			tone = draw.Heading
		case span.Strong:
			tone = draw.Strong
		case span.Emphasis:
			tone = draw.Emphasis
		}
		text = append(text, draw.Span{Text: look.Clean(span.Text), Tone: tone})
	}
	var rows []draw.Row
	if p.Quote {
		width -= 2
	}
	if p.Depth == 0 {
		rows = draw.Wrap(text, width)
	} else {
		rows = hang(strings.Repeat("  ", min(p.Depth-1, 4))+look.Clean(p.Bullet)+strings.Repeat(" ", 1-min(len(p.Bullet), 1)), text, width)
	}
	for i := 0; p.Quote && i < len(rows); i++ {
		rows[i] = slices.Insert(rows[i], 0, draw.Span{Text: look.Glyph("│ ", "| "), Tone: draw.Chosen})
	}
	return rows
}

// table lays cells out in columns, narrowing the widest until all fit, and wraps what is then too long.
func table(look draw.Look, cells [][]string, width int) (rows []draw.Row) {
	const gap, least = 3, 4
	widths := make([]int, len(cells[0]))
	total := gap * (len(widths) - 1)
	for j := range widths {
		for _, row := range cells {
			widths[j] = max(widths[j], draw.Width(look.Clean(row[j])))
		}
		total += widths[j]
	}
	for ; total > width && slices.Max(widths) > least; total-- {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	for i, row := range cells {
		tone := draw.Plain
		if i == 0 {
			tone = draw.Heading
		}
		var lines []draw.Row
		x := 0
		for j, cell := range row {
			for k, part := range draw.WrapText(look.Clean(cell), tone, widths[j]) {
				if k == len(lines) {
					lines = append(lines, nil)
				}
				lines[k] = append(append(lines[k], draw.Span{Text: strings.Repeat(" ", max(x-lines[k].Width(), 0))}), part...)
			}
			x += widths[j] + gap
		}
		if rows = append(rows, lines...); i == 0 {
			rows = append(rows, draw.Row{{Text: strings.Repeat(look.Glyph("─", "-"), min(total, width)), Tone: draw.Dim}})
		}
	}
	return rows
}

package lesson

import "strings"

// table reads a paragraph whose second line is a rule such as |---|---|.
// Goldmark has an extension for this, but merely importing it adds milliseconds to every start of the program.
func (r *pageReader) table(paragraph string, line int) (table Table, ok bool) {
	lines := strings.Split(paragraph, "\n")
	if len(lines) < 2 || strings.Trim(lines[1], "|-: ") != "" || !strings.Contains(lines[1], "|") {
		return table, false
	}
	columns := len(splitRow(lines[0]))
	for i, text := range lines {
		if i == 1 {
			continue
		}
		row := make([]string, columns)
		for j, cell := range splitRow(text) {
			row[min(j, columns-1)] += r.cell(cell, line+i)
		}
		table.Rows = append(table.Rows, row)
	}
	return table, true
}

func splitRow(line string) []string {
	const escapedBar = "\x00"
	line = strings.ReplaceAll(strings.TrimSpace(line), `\|`, escapedBar)
	cells := strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|")
	for j, cell := range cells {
		cells[j] = strings.ReplaceAll(strings.TrimSpace(cell), escapedBar, "|")
	}
	return cells
}

// cell returns the text of a cell without its markup.
func (r *pageReader) cell(markdown string, line int) string {
	const lead = "a " // keeps a cell such as "- 3" or "1." from being read as a list
	inner := &pageReader{parser: r.parser, source: []byte(lead + markdown)}
	var text strings.Builder
	for _, span := range inner.spans(parseTree(inner.source), Span{}, line) {
		text.WriteString(span.Text)
	}
	return strings.TrimSpace(strings.TrimPrefix(text.String(), "a"))
}

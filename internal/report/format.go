package report

import (
	"bufio"
	"path/filepath"
	"slices"
	"strings"

	"optistep/internal/i18n"
)

// Format is a kind of report.
type Format struct {
	// Name is the format's name on the command line, and Extension that of its files.
	Name, Extension string
	Title           i18n.Phrase
	writer          func(*Report, *bufio.Writer) writer
}

// Formats lists the formats. The first is the default.
var Formats = []Format{
	{"text", ".txt", saidText, func(r *Report, out *bufio.Writer) writer { return &textWriter{Report: r, out: out} }},
	{"html", ".html", saidHTML, func(r *Report, out *bufio.Writer) writer { return document{r, htmlMedium{r, out, r.setter()}} }},
	{"latex", ".tex", saidLaTeX, func(r *Report, out *bufio.Writer) writer { return document{r, latexMedium{r, out, r.setter()}} }},
	{"md", ".md", saidMarkdown, func(r *Report, out *bufio.Writer) writer {
		return document{r, &markdownMedium{Report: r, out: out, set: r.setter()}}
	}},
	{"json", ".json", saidJSON, func(r *Report, out *bufio.Writer) writer { return &jsonWriter{Report: r, out: out} }},
}

// FormatNames returns the names of the formats.
func FormatNames() []string {
	names := make([]string, len(Formats))
	for i, f := range Formats {
		names[i] = f.Name
	}
	return names
}

// ParseFormat returns the format with the given name.
func ParseFormat(name string) (Format, bool) {
	i := slices.Index(FormatNames(), strings.ToLower(name))
	return Formats[max(i, 0)], i >= 0
}

// FormatOfFile returns the format that a file's extension stands for, or the default.
func FormatOfFile(path string) Format {
	i := slices.IndexFunc(Formats, func(f Format) bool { return strings.EqualFold(f.Extension, filepath.Ext(path)) })
	return Formats[max(i, 0)]
}

package lessons

import (
	"embed"
	"io/fs"
	"strings"

	"optistep/engine/step"
	"optistep/internal/i18n"
)

//go:embed course glossary
var courseFiles embed.FS

// Lesson is a built-in lesson. Its files are course/en/NNN-name.md and
// course/ru/NNN-name.md, where the number gives the order.
type Lesson struct {
	Name           string
	Title, Chapter step.Text
	markdown       i18n.Phrase
}

// Course returns the lessons in the order in which to read them.
func Course() []Lesson {
	files, _ := fs.Glob(courseFiles, "course/en/*.md")
	course := make([]Lesson, len(files))
	for i, file := range files {
		number, name := splitName(file)
		english, _ := courseFiles.ReadFile(file)
		russian, _ := courseFiles.ReadFile(strings.Replace(file, "/en/", "/ru/", 1))
		markdown := i18n.Phrase{EN: string(english), RU: string(russian)}
		title := i18n.Phrase{EN: firstHeading(markdown.EN), RU: firstHeading(markdown.RU)}
		course[i] = Lesson{name, title.With(), chapter(number), markdown}
	}
	return course
}

func firstHeading(markdown string) string {
	line, _, _ := strings.Cut(markdown, "\n")
	return strings.TrimSpace(strings.TrimPrefix(line, "#"))
}

// Markdown returns the lesson's text in the language "en" or "ru".
func (l Lesson) Markdown(lang i18n.Lang) string {
	if lang == i18n.RU {
		return l.markdown.RU
	}
	return l.markdown.EN
}

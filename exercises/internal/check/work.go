// Package check follows a student's written solution through the steps of a
// method. It reads the work into statements, searches for the path of legal
// choices that explains them best, and marks each statement on that path.
package check

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"optistep/engine/step"
	"optistep/internal/i18n"
	"optistep/internal/input"
	"optistep/internal/judge"
	"optistep/internal/lazy"
)

// block is the part of a work that a statement stands in.
type block struct {
	phase int // 0 when the work does not say
	// iteration is as the student numbered it, and opening before the first heading of a phase.
	iteration int
	inner     int // the 2 of "iteration 1.2"
	answer    bool
}

const opening = -1

// statement is one thing that a student says: a value, a choice or a conclusion.
type statement struct {
	block
	line int
	name string
	rows []judge.Row
	// status is set, and name empty, for a conclusion such as "unbounded".
	status step.Status
	// said is where a conclusion stands. It counts as a part of the answer, unless it is notOptimal.
	said block
	// assigned says that the name is followed by "=".
	assigned bool
}

// notOptimal is the conclusion that the plan in hand can still be improved.
const notOptimal step.Status = "not optimal"

// text returns the value as one line.
func (s *statement) text() string {
	texts := make([]string, len(s.rows))
	for i, row := range s.rows {
		texts[i] = row.Text
	}
	return strings.Join(texts, "; ")
}

// work is a work file cut into statements.
type work struct {
	statements []*statement
	numbered   bool // it has the heading of an iteration
	// firstHeading is the line of the first heading, or 0.
	firstHeading int
	size         int
}

// maxStatements keeps a file that is no work from being checked for ever.
const maxStatements = 20_000

var (
	iterationHeading = lazy.Regexp(`^(?i)(?:(?:iteration|iter|итерация)\.? *(?:no\.? *)?(\d{1,6})(?:\.(\d{1,6}))?|(\d{1,6})(?:-?я|st|nd|rd|th)? +(?:iteration|итерация))(?:$|[.:)]* +|[.:)]+$)`)
	phaseHeading     = lazy.Regexp(`^(?i)(?:(?:phase|фаза|этап) *(ii|i|1|2)|(first|second|перв(?:ая|ый)|втор(?:ая|ой)|ii|i|1|2) +(?:phase|фаза|этап))(?:$|[.:,]* +|[.:]+$)`)
	answerHeading    = lazy.Regexp(`^(?i)(?:answer|ответ)(?:$|[.:]* +|[.:]+)`)
	lineNumber       = lazy.Regexp(`^\d+[.)] +(\pL)`)
	nextStatement    = lazy.Regexp(`[,;] *(\pL[^\s,;=()]* *=|(?i:enter|leave|вводим|выводим) )`)
	indexedName      = lazy.Regexp(`^\pL+\d+$`)
	tableCaption     = lazy.Regexp(`^(?i)(?:simplex |симплекс-)?(?:tableau|table|таблица) *(?:no\.? *)?(\d{0,6})[.:]?$`)
	columnNames      = lazy.Regexp(`^[ |]*(?:\pL[^\s|]*[ |]+)*\pL+\d+[ |]+\pL+\d+(?:[ |]+\pL[^\s|]*)*[ |]*$`)
	basisWords       = lazy.Regexp(`(?i) (?:(?:(?:into|to|from) )?the basis|в базис|из базиса|переменную|клетку|дугу)( |$)`)
)

var conclusions = []struct {
	status step.Status
	words  func() *regexp.Regexp
}{
	{step.Unbounded, lazy.Regexp(`^(?i)(?:(?:the )?(?:problem|objective|f) is )?unbounded$|^(?:задача |(?:целевая )?функция |f )?не ?ограничен[ао]?(?: сверху| снизу)?(?: на множестве планов)?$`)},
	{step.Infeasible, lazy.Regexp(`^(?i)(?:(?:the )?problem is )?infeasible$|^no plans?$|^(?:ограничения |система |задача )?несовместн[аы]$|^планов нет$|^нет планов$|^задача не имеет планов$|^множество планов пусто$`)},
	{notOptimal, lazy.Regexp(`^(?i)(?:(?:the )?plan is )?not optimal$|^(?:план )?не ?оптимален$`)},
	{step.Optimal, lazy.Regexp(`^(?i)(?:(?:the )?plan is )?optimal$|^(?:план )?оптимален$|^оптимальный план$`)},
}

func readWork(text input.Span) (*work, error) {
	r := workReader{block: block{iteration: opening}}
	for line := range text.Lines() {
		r.size++
		r.readLine(strings.Join(strings.Fields(strings.ReplaceAll(line.Clean().Text, "≈", "=")), " "))
		if len(r.statements) > maxStatements {
			return nil, line.Fault(saidTooLong.With(i18n.N(maxStatements)), step.Text{})
		}
	}
	r.statements = slices.DeleteFunc(r.statements, func(s *statement) bool {
		return len(s.rows) > 0 && strings.Trim(s.text(), "?;,() ") == "" // a line of the form, not filled in
	})
	return &r.work, nil
}

type workReader struct {
	work
	block
	open *statement // the statement that further rows would belong to
	// captioned says that the only row of the open statement holds names: those of the columns, if more rows follow.
	captioned bool
	// byTables says that the numbers of tables stand for those of iterations.
	byTables bool
}

func (r *workReader) readLine(text string) {
	text = r.headings(lineNumber().ReplaceAllString(text, "$1"))
	switch {
	case strings.Trim(text, "-=_|+") == "" && len(text) != 1: // empty, or ruled off
	case r.continues(text):
		if r.captioned {
			r.open.rows, r.captioned = nil, false
		}
		r.open.rows = append(r.open.rows, judge.Row{Line: r.size, Text: text})
	case r.open != nil && len(r.open.rows) == 0 && !strings.Contains(text, "=") && columnNames().MatchString(text):
		r.open.rows, r.captioned = []judge.Row{{Line: r.size, Text: text}}, true
	default:
		for strings.ContainsAny(text, ",;") {
			at := nextStatement().FindStringSubmatchIndex(text)
			if at == nil {
				break
			}
			r.readStatement(text[:at[0]])
			text = text[at[2]:]
		}
		r.readStatement(text)
	}
}

// headings takes the headings off the start of a line and returns the rest.
func (r *workReader) headings(text string) string {
	for {
		var found []string
		if found = iterationHeading().FindStringSubmatch(text); found != nil {
			number, _ := strconv.Atoi(cmp.Or(found[1], found[3]))
			inner, _ := strconv.Atoi(found[2])
			r.beginIteration(number, inner)
			r.byTables = false
		} else if found = phaseHeading().FindStringSubmatch(text); found != nil {
			r.block = block{phase: 1, iteration: opening}
			if word := strings.ToLower(found[1] + found[2]); word == "2" || word == "ii" || word == "second" || strings.HasPrefix(word, "втор") {
				r.phase = 2
			}
		} else if found = answerHeading().FindStringSubmatch(text); found != nil {
			r.block = block{answer: true}
		} else {
			return text
		}
		text, r.open = text[len(found[0]):], nil
		r.firstHeading = cmp.Or(r.firstHeading, r.size)
	}
}

// beginIteration opens a block. Numbers that start again tell two phases apart where no heading does.
func (r *workReader) beginIteration(number, inner int) {
	if r.phase == 0 && inner == 0 && r.inner == 0 && number == 1 && r.iteration >= 1 {
		for _, s := range r.statements {
			s.phase = 1
		}
		r.phase = 2
	}
	r.block, r.numbered = block{phase: r.phase, iteration: number, inner: inner}, true
}

// continues reports whether a line is one more row of the open statement.
func (r *workReader) continues(text string) bool {
	if r.open == nil || strings.Contains(text, "=") || len(r.open.rows) == 0 && text[0] == '|' && columnNames().MatchString(text) {
		return false
	}
	first, rest, _ := strings.Cut(text, " ")
	if !unicode.IsLetter([]rune(first)[0]) {
		return true
	}
	numbers := 0
	for word := range strings.FieldsSeq(strings.ReplaceAll(rest, "|", " ")) {
		if judge.ReadEntry(word).Form == judge.Word {
			return false
		}
		numbers++
	}
	startsBelow := len(r.open.rows) == 0 || r.open.rows[0].Line > r.open.line
	return numbers >= 2 && (judge.ReadEntry(first).Form == judge.Number || startsBelow && !isVerb(first))
}

func (r *workReader) readStatement(text string) {
	s := &statement{block: r.block, line: r.size}
	r.statements, r.open, r.captioned = append(r.statements, s), nil, false
	if parts := equated(text); len(parts) > 1 {
		s.name, s.assigned, r.open = parts[0], true, s
		if value := parts[len(parts)-1]; value != "" {
			s.rows = []judge.Row{{Line: r.size, Text: value}}
		}
		for _, name := range parts[1 : len(parts)-1] { // x1 = x2 = 0
			if indexedName().MatchString(name) && strings.TrimRight(name, digits) == strings.TrimRight(s.name, digits) {
				twin := *s
				twin.name = name
				r.statements = append(r.statements, &twin)
			}
		}
		return
	}
	text = strings.TrimRight(text, ".!;")
	for _, c := range conclusions {
		if c.words().MatchString(strings.ToLower(text)) {
			s.status, s.said, s.rows = c.status, s.block, []judge.Row{{Line: r.size, Text: text}}
			if c.status != notOptimal {
				s.block = block{answer: true}
			}
			return
		}
	}
	if found := tableCaption().FindStringSubmatch(text); found != nil {
		if number, err := strconv.Atoi(found[1]); err == nil && !r.answer && (!r.numbered || r.byTables) {
			r.beginIteration(number, 0)
			r.byTables = true
		}
		s.block, s.name, r.open = r.block, "table", s
		return
	}
	name, value, _ := strings.Cut(basisWords().ReplaceAllString(text, "$1"), " ")
	if isVerb(value) && !isVerb(name) { // x1 enters
		name, value = value, name
	}
	if s.name = strings.TrimSuffix(name, ":"); value != "" {
		s.rows = []judge.Row{{Line: r.size, Text: value}}
	} else {
		r.open = s // "tableau:" with its rows below
	}
}

const digits = "0123456789"

// equated splits a chain a = b = c, but not at the = of <= or >=.
func equated(text string) []string {
	var parts []string
	start := 0
	for i := range len(text) {
		if text[i] == '=' && (i == 0 || !strings.Contains("<>!", text[i-1:i])) {
			parts, start = append(parts, strings.TrimSpace(text[start:i])), i+1
		}
	}
	return append(parts, strings.TrimRight(strings.TrimSpace(text[start:]), ",;"))
}

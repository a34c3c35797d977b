package problem

import (
	"slices"
	"strings"

	"optistep/engine/problem/internal/wording"
	"optistep/internal/expr"
	"optistep/internal/input"
	"optistep/internal/lazy"
)

var (
	commonKeywords = wording.Phrases(map[string]string{
		"title": "title, название, заголовок", "method": "method, метод", "set": "set",
	})
	algebraKeywords = wording.Phrases(map[string]string{
		"basis": "basis, базис, опора, начальный базис", "extended": "extended, расширенная опора",
		"start": "start, start point, старт, начало, начальная точка, начальный план", "point": "point, точка",
		"interval": "interval, интервал, отрезок", "param": "param, parameter, параметр", "variables": "variables, переменные",
	})
	ownKeywords = map[kind]wording.Vocabulary[string]{
		matrixKind: wording.Phrases(map[string]string{
			"c": "c, f", "A": "a", "b": "b", "D": "d", "A_ub": "a_ub, aub", "b_ub": "b_ub, bub", "A_eq": "a_eq, aeq", "b_eq": "b_eq, beq",
			"lower": "lower, lb", "upper": "upper, ub", "bounds": "bounds", "sense": "sense, direction, objective",
		}),
		transportKind: wording.Phrases(map[string]string{
			"supply": "supply, supplies, запасы, запас, предложение, мощности, a",
			"demand": "demand, demands, потребности, потребность, спрос, заявки, b",
			"costs":  "costs, cost, profits, тарифы, стоимости, затраты, прибыль, матрица тарифов, матрица стоимостей, c",
			"plan":   "plan, план, начальный план", "sources": "sources, поставщики", "sinks": "sinks, потребители",
		}),
		networkKind: wording.Phrases(map[string]string{
			"nodes": "nodes, узлы, вершины, интенсивности", "tree": "tree, дерево", "arcs": "arcs, дуги",
		}),
		alternativesKind: wording.Phrases(map[string]string{"criteria": "criteria, критерии"}),
	}

	// numeric matches the start of a vector or a matrix.
	numeric = lazy.Regexp(`^(?:[^\pL]|(?i:(?:\w+\.)?(?:array|asarray|matrix|inf|none|null)\b)|[MМxXхХ](?:[ ,;]|$)|$)`)
	// onlyNumbers matches a line that has no variable in it.
	onlyNumbers = lazy.Regexp(`^(?:\w+\.\w+\(.*|\w+\(\[.*|(?:[^\pL<>=]|[0-9]e)*(?:\^T)?[ ;,]*)$`)
	methodID    = lazy.Regexp(`^[A-Za-z][A-Za-z0-9-]*$`)
	// namedStart matches "x0 = (1, 2)" and the like, and captures the list.
	namedStart = lazy.Regexp(`^[xXхХ](?:0|\^0|\^\(+0\)+) *= *((?:np\.array\()?\[[^\pL]*|\([^\pL]*[,;][^\pL]*(?:\^T)?)$`)
)

// cutAssignment drops the = or : that a body starts with.
func cutAssignment(rest input.Span) (body input.Span, assigned bool) {
	body = rest.From(len(rest.Text) - len(strings.TrimLeft(rest.Text, `"' `)))
	if transposed, found := strings.CutPrefix(body.Text, "^T"); found {
		body = body.From(len(body.Text) - len(transposed)).Trim()
	}
	if strings.HasPrefix(body.Text, "=") || strings.HasPrefix(body.Text, ":") {
		return body.From(1).Trim(), true
	}
	return rest, false
}

// keywordOf returns the keyword that a line starts with and what follows it, or "" when the word is meant otherwise.
func keywordOf(line input.Span, k kind) (keyword string, body input.Span) {
	if at := namedStart().FindStringSubmatchIndex(line.Text); at != nil && k <= matrixKind {
		return "start", line.From(at[2])
	}
	keyword, rest, found := commonKeywords.Leading(line)
	if !found && k <= matrixKind {
		keyword, rest, found = algebraKeywords.Leading(line)
	}
	if !found && k != algebraKind {
		keyword, rest, found = ownKeywords[k].Leading(line)
	}
	body, assigned := cutAssignment(rest)
	afterWord := expr.WordLength(body.Text) > 0
	switch keyword {
	case "":
	case "title":
		found = k > matrixKind || assigned && k == matrixKind || !strings.ContainsAny(rest.Text[:min(1, len(rest.Text))], "+*/^=<>,") && !strings.HasPrefix(rest.Text, "- ")
	case "set":
		found = afterWord
	case "variables":
		found = afterWord && wording.Lists(body)
	case "start", "point":
		if name, value, named := body.Cut("="); named && !strings.ContainsAny(name.Text, "+-<>,") && afterWord {
			body = value
		}
		found = !wording.HasRelation(body.Text) && (numeric().MatchString(body.Text) || !assigned) && !isEquation(rest, body)
	default:
		oneLetter := len(line.Text)-len(rest.Text) <= 3
		found = (!wording.HasRelation(body.Text) || strings.Contains(body.Text, "dtype") || keyword == "param" && afterWord) &&
			(assigned || !oneLetter) && (k != algebraKind || !isEquation(rest, body))
	}
	if !found || k == algebraKind && wording.IsTrait(rest) { // "start free" is about a variable
		return "", line
	}
	return keyword, body
}

// isEquation reports whether "start = 5" is about a variable of that name.
func isEquation(rest, body input.Span) bool {
	return strings.HasPrefix(rest.Text, "=") && !strings.ContainsAny(body.Text, " ,;([{") || strings.Contains(body.Text, "->") ||
		strings.HasPrefix(rest.Text, ",")
}

// wordKeywords are followed by words. All others are followed by numbers, which may go on over the next lines.
var wordKeywords = []string{"title", "method", "set", "basis", "extended", "param", "variables", "sense", "sources", "sinks", "tree", "arcs", "criteria"}

// maxTitleLines is how many lines of words may stand above a problem.
const maxTitleLines = 40

// sortLines files each line under its keyword, or among the lines that have none.
func (r *reader) sortLines(text input.Span, k kind) error {
	var titles []string
	open, atTop := "", true // open is the keyword whose numbers may go on
	for line := range statements(text, k) {
		whole := line
		if line = line.Trim(); line.Text == "" || ignoredCode().MatchString(line.Text[:min(len(line.Text), 80)]) {
			continue
		}
		if open != "" && goesOnWithNumbers(line, k) {
			r.bodies[open] = text.Cover(r.bodies[open], line)
			continue
		}
		open = ""
		if k == matrixKind {
			if err := checkSolverCall(line); err != nil {
				return err
			}
		}
		if named, rest := cutKindName(line); named == k {
			line = rest
		}
		keyword, body := keywordOf(line, k)
		if atTop = atTop && len(titles) < maxTitleLines; atTop && isTitle(line, keyword, body, text.Cover(line.End(), text)) {
			if sense := wording.SenseIn(line); sense != 0 {
				r.implied = Sense(sense)
			}
			if !wording.IsHeading(line) {
				titles = append(titles, strings.Trim(line.Original(), " \t*:"))
			}
			continue
		}
		var err error
		switch {
		case keyword == "title":
			title, _, _ := strings.Cut(whole.Cover(body, whole).Original(), "#")
			if r.Title = strings.TrimSpace(title); k == matrixKind && strings.Contains(line.Text, `":`) {
				r.Title = strings.Trim(r.Title, `"`)
			}
		case keyword == "set":
			err = r.readSettings(body)
		case keyword != "":
			if err = r.keep(keyword, line, body); !slices.Contains(wordKeywords, keyword) {
				open = keyword
			}
		case wording.Tidy(line).Text != "":
			r.lines = append(r.lines, line)
			err = checkLineCount(len(r.lines), k, line)
		default:
			continue
		}
		if err != nil {
			return err
		}
		atTop = atTop && slices.Contains([]string{"title", "method", "set"}, keyword)
	}
	if r.Title == "" {
		r.Title = shortTitle(titles)
	}
	return r.readMethod()
}

func shortTitle(lines []string) string {
	const longest = 120
	for i := 0; i < len(lines)-1; i++ {
		lines[i] = strings.TrimRight(lines[i], ".,;") + "."
	}
	title := []rune(strings.Join(strings.Fields(strings.Join(lines, " ")), " "))
	if len(title) > longest {
		return string(title[:longest]) + "…"
	}
	return string(title)
}

// isTitle reports whether a line above the problem is words, though it may start like a keyword: "Method of potentials".
func isTitle(line input.Span, keyword string, body, below input.Span) bool {
	switch keyword {
	case "":
	case "method":
		if methodID().MatchString(body.Text) {
			return false
		}
	case "set":
	default:
		if slices.Contains(wordKeywords, keyword) || numeric().MatchString(body.Text) {
			return false
		}
	}
	return wording.IsProse(wording.Tidy(line), below.Text)
}

func goesOnWithNumbers(line input.Span, k kind) bool {
	start := line.To(min(len(line.Text), 80))
	if strings.HasPrefix(start.Text, "dtype") {
		return true
	}
	if k == networkKind {
		return onlyNumbers().MatchString(start.Text)
	}
	return numeric().MatchString(start.Text) && (!wording.HasRelation(line.Text) || strings.Contains(line.Text, "dtype")) &&
		!strings.Contains(line.Text, "->") && (k != algebraKind || onlyNumbers().MatchString(start.Text))
}

func checkLineCount(count int, k kind, line input.Span) error {
	switch k {
	case networkKind:
		return input.Arcs.Check(count, line)
	case alternativesKind:
		return input.Alternatives.Check(count, line)
	}
	const linesEach = 200 // a constraint may run over many lines
	return input.Constraints.Check(count/linesEach, line)
}

func (r *reader) keep(keyword string, line, body input.Span) error {
	if _, twice := r.bodies[keyword]; twice {
		return line.Fault(saidTwice.With(expr.Quoted(keyword)), mendTwice.With())
	}
	r.bodies[keyword], r.places[keyword] = body, line
	return nil
}

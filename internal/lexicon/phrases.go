package lexicon

import (
	"strings"

	"optistep/internal/lazy"
)

// What a phrase may speak of, besides an object or a choice.
const (
	// Unnamed is the problem's data, or side working.
	Unnamed = "?"
	// Pivot is the element of a tableau that an iteration turns on.
	Pivot = "pivot"
	// Table and Plan are words that stand for different objects in different methods.
	Table, Plan = "table", "план"
)

const leading = `(?:ведущ|разрешающ|направляющ|ключев)\pL+ `

// phrases tell what a run of words in small letters speaks of. The first that fits counts.
var phrases = []struct {
	name  string
	words *lazy.Pattern
}{
	{Enter, lazy.Regexp(leading + `столб|pivot column|(?:^| )в базис(?: |$)`)},
	{Leave, lazy.Regexp(leading + `строк|pivot row|из базиса`)},
	{Pivot, lazy.Regexp(leading + `элемент|^(?:the )?pivot(?: element)?(?: is)?$`)},
	{"row", lazy.Regexp(`производящ\pL+ строк|отсечени\pL+ (?:\pL+ )?по строке|source row`)},
	{Unnamed, lazy.Regexp(`стоимостей|тариф|небазисн|свободн|nonbasic|costs|лагранж|lagrang|ограничени|constraint|число|количество|number`)},
	{"hessian", lazy.Regexp(`гесс|hessian`)},
	{"inverse", lazy.Regexp(`обратн|inverse`)},
	{"kappa", lazy.Regexp(`псевдоплан|pseudoplan`)},
	{"coplan", lazy.Regexp(`коплан|coplan`)},
	{"y", lazy.Regexp(`двойственн\pL+ план|dual plan`)},
	{"gradient_norm", lazy.Regexp(`(?:норма|длина|модуль) градиента|gradient norm`)},
	{"direction", lazy.Regexp(`антиградиент|направлени|direction`)},
	{"gradient", lazy.Regexp(`градиент|gradient`)},
	{"шаг", lazy.Regexp(`(?:длина|величина) шага|step length`)},
	{"length", lazy.Regexp(`длина|length`)},
	{Table, lazy.Regexp(`таблиц|tableau|table`)},
	{"cut", lazy.Regexp(`отсечени|\bcut\b`)},
	{"u", lazy.Regexp(`потенциал|potentials`)},
	{"delta", lazy.Regexp(`оценки|estimates`)},
	{"cycle", lazy.Regexp(`цикл|контур|cycle`)},
	{"interval", lazy.Regexp(`отрез[ок]|интервал|interval`)},
	{"f", lazy.Regexp(`значение|стоимость|затраты|целевая|прибыль|^максимум|^минимум|value|objective|cost|maximum$|minimum$`)},
	{Plan, lazy.Regexp(`план|оптимальное решение|точк[аеу]|\bplan\b|optimal solution|point`)},
	{"basis", lazy.Regexp(`базис|basis|basic variables`)},
}

// SpokenOf returns the name that some words stand for, or "".
func SpokenOf(words string) string {
	words = strings.ToLower(words)
	for _, p := range phrases {
		if p.words.Get().MatchString(words) {
			return p.name
		}
	}
	return ""
}

// Package wording finds the objectives, relations and declarations in the lines of a problem,
// however books and students word them. It reads cleaned text and leaves formulas unparsed.
package wording

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"optistep/internal/expr"
	"optistep/internal/input"
)

// Vocabulary gives the meaning of phrases, in any letter case and with look-alike letters.
type Vocabulary[T any] struct{ index func() index[T] }

type index[T any] struct {
	meanings map[string]T
	longest  int // in words
}

// Phrases makes a vocabulary from the phrases for each meaning, which are parted by commas.
func Phrases[T comparable](phrases map[T]string) Vocabulary[T] {
	return Vocabulary[T]{sync.OnceValue(func() index[T] {
		x := index[T]{meanings: map[string]T{}}
		for meaning, list := range phrases {
			for phrase := range strings.SplitSeq(input.Fold(list), ",") {
				words := strings.Fields(phrase)
				x.meanings[strings.Join(words, " ")] = meaning
				x.longest = max(x.longest, len(words))
			}
		}
		return x
	})}
}

// Leading cuts off the longest phrase that the text starts with. Otherwise the rest is the whole text.
func (v Vocabulary[T]) Leading(text input.Span) (meaning T, rest input.Span, found bool) {
	rest = text
	phrase, at := "", 0
	for range v.index().longest {
		size := expr.WordLength(text.Text[at:])
		if size == 0 {
			break
		}
		phrase += input.Fold(text.Text[at : at+size])
		at += size
		if m, ok := v.index().meanings[phrase]; ok {
			meaning, rest, found = m, text.From(at).Trim(), true
		}
		gap := strings.TrimPrefix(strings.TrimLeft(text.Text[at:], " "), "-")
		phrase, at = phrase+" ", len(text.Text)-len(gap)
	}
	return meaning, rest, found
}

// Whole returns the meaning of a text that is one phrase and nothing else.
func (v Vocabulary[T]) Whole(text input.Span) (meaning T, found bool) {
	meaning, rest, found := v.Leading(text)
	return meaning, found && rest.Text == ""
}

// Trailing cuts off the longest phrase that the text ends with. Otherwise the rest is the whole text.
func (v Vocabulary[T]) Trailing(text input.Span) (meaning T, rest input.Span, found bool) {
	rest = text
	end := len(text.Text)
	for range v.index().longest {
		start := len(strings.TrimRightFunc(text.Text[:end], unicode.IsLetter))
		if before, _ := utf8.DecodeLastRuneInString(text.Text[:start]); start == end || before == '_' || unicode.IsDigit(before) {
			break
		}
		if m, ok := v.Whole(text.From(start)); ok {
			meaning, rest, found = m, text.To(start).Trim(), true
		}
		end = len(strings.TrimRight(text.Text[:start], " -"))
	}
	return meaning, rest, found
}

// Senses knows the words for max, 1, and min, −1.
var Senses = Phrases(map[int]string{
	1: `max, maximize, maximise, maximum, maximal, макс, мах, максимум, максимизировать, максимальное значение,
		наибольшее значение, максимума`,
	-1: `min, minimize, minimise, minimum, minimal, мин, минимум, минимизировать, минимальное значение,
		наименьшее значение, минимума`,
})

// Trait is a set of things that words can say of a variable.
type Trait int

// The traits. A Real variable is free unless it has a sign or a bound.
const (
	Free Trait = 1 << iota
	Real
	Integer
	Binary
	Nonnegative
	Nonpositive
)

var traits = Phrases(map[Trait]string{
	Free: `free, urs, unrestricted, unrestricted in sign, of any sign, any sign, свободна, свободны, свободная, свободные,
		свободный, любого знака, произвольного знака, не ограничена в знаке, не ограничены в знаке, не ограничена по знаку,
		не ограничены по знаку, любое, любые, любой, любая, произвольная, произвольные, произвольное`,
	Integer: `int, integer, integers, integral, целое, целые, целая, целый, целы, цел, целые числа, целое число, целочисленные,
		целочисленная, целочисленное, целочисленны, целочисленна`,
	Binary:      "binary, boolean, булевы, булева, булевые, бинарные, бинарная, двоичные, двоичная",
	Nonnegative: "nonnegative, non negative, неотрицательны, неотрицательна, неотрицательные, неотрицательная, неотрицательное",
	Nonpositive: "nonpositive, non positive, неположительны, неположительна, неположительные, неположительная",
})

// sets gives the traits of what may follow ∈, folded and without spaces or a power.
var sets = map[string]Trait{
	"z": Integer, "z+": Integer | Nonnegative, "z_+": Integer | Nonnegative, "n0": Integer | Nonnegative,
	"r": Real, "r+": Nonnegative, "r_+": Nonnegative, "{0,1}": Binary, "{0;1}": Binary,
}

func words(list string) Vocabulary[bool] { return Phrases(map[bool]string{true: list}) }

var (
	// links stand between two clauses.
	links = words(`subject to, subject to the constraints, subject to constraints, such that, under the constraints, and, where, with,
		при ограничениях, при условиях, при условии, при ограничении, при следующих ограничениях, при, где, если, и`)
	// headings stand alone on a line or before a clause.
	headings = words(`st, constraints, bounds, end, objective, objective function, restrictions, find, find the, solve, ограничения, условия,
		система ограничений, целевая функция, найти, найдите, требуется, требуется найти, определить, дано`)
	ofFunction = words("of, of the function, the function, function, функции, функцию, целевой функции, целевую функцию")
	answers    = words("answer, solution, optimal solution, ответ, решение, оптимальный план")
	copulas    = words("is, are, must be")
	everything = words("all, all variables, variables, все, все переменные, переменные")
	extremum   = words("extr, extremum, экстр, экстремум")
)

// IsMeaningful reports whether a word would be read as a part of the wording if it named a variable.
func IsMeaningful(word string) bool {
	text := input.Typed(word)
	_, sense := Senses.Whole(text)
	_, trait := traits.Whole(text)
	for _, v := range []Vocabulary[bool]{links, headings, ofFunction, answers, copulas, everything, extremum} {
		if _, found := v.Whole(text); found {
			return true
		}
	}
	return sense || trait || word == "bin" || senseHead().MatchString(input.Fold(word))
}

// IsTrait reports whether a text is just a trait, such as "free".
func IsTrait(text input.Span) bool {
	_, found := traits.Whole(text)
	return found
}

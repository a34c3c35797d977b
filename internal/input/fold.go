package input

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// lookalikes pairs Cyrillic letters with the Latin ones that they resemble, in either case.
const lookalikes = "аaвbеeёeкkмmнhоoрpсcтtуyхxіiјj"

var latinTwin = sync.OnceValue(func() map[rune]rune {
	table, letters := map[rune]rune{}, []rune(lookalikes)
	for i := 0; i < len(letters); i += 2 {
		table[letters[i]] = letters[i+1]
	}
	return table
})

// Fold returns one spelling for all words that look alike: Х1, X1 and x1 all give x1.
// It is for comparing cleaned words, not for showing them.
func Fold(word string) string {
	return strings.Map(func(r rune) rune {
		r = unicode.ToLower(r)
		if r < utf8.RuneSelf {
			return r
		}
		if twin, ok := latinTwin()[r]; ok {
			return twin
		}
		return r
	}, word)
}

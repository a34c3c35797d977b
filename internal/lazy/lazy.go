// Package lazy puts off work that most runs never need, so that the program starts quickly.
package lazy

import (
	"regexp"
	"strings"
	"sync"
)

// letters stands for \pL: exactly the letters of the Latin, Greek and Cyrillic scripts, and whole blocks of the
// others. The true class has over 600 ranges, and compiling a few patterns with it takes longer than solving a problem.
const letters = `A-Za-zªµºÀ-ÖØ-öø-ˁͰ-ͳΆΈ-ҁҊ-\x{1FBC}ℂℊ-ℓℕℙ-ℝℤ\x{3041}-\x{D7FB}\x{10000}-\x{1D7CB}`

// Regexp returns a function that compiles the pattern when it is first called.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(withShortLetters(pattern)) })
}

func withShortLetters(pattern string) string {
	var out strings.Builder
	inClass := false
	for i := 0; i < len(pattern); i++ {
		switch c := pattern[i]; {
		case strings.HasPrefix(pattern[i:], `\pL`) && inClass:
			out.WriteString(letters)
			i += 2
		case strings.HasPrefix(pattern[i:], `\pL`):
			out.WriteString("[" + letters + "]")
			i += 2
		case c == '\\':
			out.WriteString(pattern[i : i+2])
			i++
		default:
			inClass = c == '[' || inClass && c != ']'
			out.WriteByte(c)
		}
	}
	return out.String()
}

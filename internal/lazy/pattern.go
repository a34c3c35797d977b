package lazy

import (
	"regexp"
	"strings"
	"sync"
)

// letters stands for \pL: exactly the letters of the Latin, Greek and Cyrillic scripts, and whole blocks of the
// others. The true class has over 600 ranges, and compiling a few patterns with it takes longer than solving a problem.
const letters = `A-Za-zªµºÀ-ÖØ-öø-ˁͰ-ͳΆΈ-ҁҊ-\x{1FBC}ℂℊ-ℓℕℙ-ℝℤ\x{3041}-\x{D7FB}\x{10000}-\x{1D7CB}`

// Pattern is a regular expression that is compiled when it is first asked for. That takes about as long as
// solving a small problem, so on a path that every file takes, test for a character that a match needs first.
type Pattern struct {
	source   string
	once     sync.Once
	compiled *regexp.Regexp
}

// Regexp returns a pattern that is not compiled yet.
func Regexp(source string) *Pattern { return &Pattern{source: source} }

// Get returns the compiled pattern.
func (p *Pattern) Get() *regexp.Regexp {
	p.once.Do(func() { p.compiled = regexp.MustCompile(withShortLetters(p.source)) })
	return p.compiled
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

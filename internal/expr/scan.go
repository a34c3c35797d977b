package expr

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	numberToken
	wordToken
	signToken
)

type token struct {
	kind   tokenKind
	text   string
	offset int
	spaced bool // white space stands before it
}

func (t token) is(sign string) bool { return t.kind == signToken && t.text == sign }

// scanner cuts a formula into tokens. Without a scope it leaves words whole.
type scanner struct {
	text    string
	at      int
	scope   Scope
	pending []token // the further factors of a word such as x1x2
}

func (s *scanner) next() token {
	if len(s.pending) > 0 {
		t := s.pending[0]
		s.pending = s.pending[1:]
		return t
	}
	start := s.at
	for s.at < len(s.text) && (s.text[s.at] == ' ' || s.text[s.at] == '\n' || s.text[s.at] == '\t') {
		s.at++
	}
	t, rest := token{offset: s.at, spaced: s.at > start}, s.text[s.at:]
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case rest == "":
		t.offset = start
		return t
	case digitAt(rest, 0), r == '.' && digitAt(rest, 1):
		t.kind, size = numberToken, s.numberLength(rest)
	case unicode.IsLetter(r):
		t.kind, size = wordToken, WordLength(rest)
	default:
		t.kind = signToken
	}
	t.text = rest[:size]
	s.at += size
	if t.kind == wordToken && s.scope != nil && !IsReserved(t.text) {
		return s.split(t)
	}
	return t
}

func (s *scanner) split(word token) token {
	factors := s.scope.Split(word.text)
	if len(factors) < 2 {
		return word
	}
	offset := word.offset
	for _, factor := range factors {
		s.pending = append(s.pending, token{wordToken, factor, offset, word.spaced && offset == word.offset})
		offset += len(factor)
	}
	return s.next()
}

// numberLength measures the number that text starts with: 12, 1.5, 1,5, 10 000, 2e-3.
func (s *scanner) numberLength(text string) int {
	n := skipDigits(text, 0)
	for grouped := n > 0 && n <= 3 && text[0] != '0'; grouped && n < len(text) && text[n] == ' ' && skipDigits(text, n+1) == n+4; {
		n += 4
	}
	if n < len(text) && (text[n] == '.' && !strings.HasPrefix(text[n:], "..") || text[n] == ',' && digitAt(text, n+1)) {
		n = skipDigits(text, n+1)
	}
	return n + s.exponentLength(text[n:])
}

// exponentLength measures the "e-3" of 2e-3, unless the e begins a variable, as in 3e1 + 2e2 or 3d+2e+4f.
func (s *scanner) exponentLength(text string) int {
	if text == "" || text[0] != 'e' && text[0] != 'E' {
		return 0
	}
	first := 1
	if strings.HasPrefix(text[1:], "+") || strings.HasPrefix(text[1:], "-") {
		first++
	}
	n := skipDigits(text, first)
	alphabetical := first == 2 && WordLength(text[n:]) == 1 && strings.Contains("abcdfghABCDFGH", text[n:n+1])
	if n == first || alphabetical || s.scope != nil && s.scope.Has(text[:WordLength(text)]) {
		return 0
	}
	return n
}

func digitAt(text string, i int) bool { return i < len(text) && '0' <= text[i] && text[i] <= '9' }

func skipDigits(text string, i int) int {
	for digitAt(text, i) {
		i++
	}
	return i
}

// WordLength measures in bytes the word that text starts with: a letter, then letters, digits and underscores.
func WordLength(text string) int {
	for i, r := range text {
		if !unicode.IsLetter(r) && (i == 0 || r != '_' && !digitAt(text, i)) {
			return i
		}
	}
	return len(text)
}

// Words yields each word of a formula with its offset, so that a Scope can learn the names before parsing.
func Words(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		s := scanner{text: text}
		for t := s.next(); t.kind != endToken; t = s.next() {
			if t.kind == wordToken && !yield(t.offset, t.text) {
				return
			}
		}
	}
}

package input

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Marks is what a whole text shows of the way its writer marks decimals.
type Marks struct {
	comma   bool // a number such as 2,5 shows a decimal comma
	point   bool // a number such as 2.5 shows a decimal point
	russian bool // Russians never group thousands by commas
}

// Learn looks at the numbers and the letters in a piece of the text.
func (m *Marks) Learn(text string) {
	m.russian = m.russian || strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf && unicode.Is(unicode.Cyrillic, r) })
	for from, to := range decimals(text) {
		if number := text[from:to]; !couldBeGrouped(number) && strings.Count(number, ",")+strings.Count(number, ".") == 1 {
			m.comma, m.point = m.comma || strings.Contains(number, ","), m.point || strings.Contains(number, ".")
		}
	}
}

// Check refuses a number such as 1,500 in which the mark may as well group thousands, unless the text has shown what it means.
func (m Marks) Check(s Span) error {
	for from, to := range decimals(s.Text) {
		number := s.Slice(from, to)
		if !couldBeGrouped(number.Text) {
			continue
		}
		byComma := strings.Contains(number.Text, ",")
		if byComma && !m.comma && (!m.russian || m.point) || !byComma && m.comma && !m.point && strings.HasSuffix(number.Text, "00") {
			digits := strings.NewReplacer(",", "", ".", "").Replace(number.Text)
			decimal := strings.ReplaceAll(number.Text, ",", ".") + "0"
			return number.Fault(saidThousands.With(number.Quoted()), mendThousands.With(Typed(digits).Quoted(), Typed(decimal).Quoted()))
		}
	}
	return nil
}

// decimals yields the bounds of each run of digits with commas or points between them that is not part of a name.
func decimals(text string) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for at := 0; at < len(text); at++ {
			if !isDigit(text[at]) {
				continue
			}
			from, marked := at, false
			for ; at < len(text) && (isDigit(text[at]) || (text[at] == ',' || text[at] == '.') && at+1 < len(text) && isDigit(text[at+1])); at++ {
				marked = marked || !isDigit(text[at])
			}
			if before, _ := utf8.DecodeLastRuneInString(text[:from]); marked && !unicode.IsLetter(before) && !yield(from, at) {
				return
			}
		}
	}
}

func couldBeGrouped(number string) bool {
	mark := strings.IndexAny(number, ",.")
	return number[0] != '0' && mark <= 3 && len(number) == mark+4 && !strings.ContainsAny(number[mark+1:], ",.")
}

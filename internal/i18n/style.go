package i18n

import (
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
)

// Lang is a language of the product. The zero value reads as English.
type Lang string

// The languages.
const (
	EN Lang = "en"
	RU Lang = "ru"
)

// Style says how texts and numbers are to be written.
type Style struct {
	Lang     Lang
	Decimals bool // fractions are written as rounded decimals
	ASCII    bool // symbols that old console fonts lack are spelled out
}

// decimalPlaces is how many places a fraction keeps when shown as a decimal.
const decimalPlaces = 4

// Composite is an argument that is made of other arguments and so follows the style too.
type Composite interface{ Text() Text }

// Gap is an argument that is written as spaces, as wide as its text is in the same style.
type Gap string

func (g Gap) String() string { return Style{}.render(g) }

type fraction interface{ Decimal(places int) string }

// Show writes an argument for a user. The result is safe to print: see Clean.
func (s Style) Show(arg Arg) string { return s.Clean(s.render(arg)) }

func (s Style) render(arg Arg) string {
	var out strings.Builder
	s.write(&out, arg)
	return out.String()
}

func (s Style) write(out *strings.Builder, arg Arg) {
	switch arg := arg.(type) {
	case Text:
		arg.write(out, s)
	case Phrase:
		arg.With().write(out, s)
	case Composite:
		arg.Text().write(out, s)
	case Gap:
		out.WriteString(strings.Repeat(" ", ansi.StringWidth(s.Clean(string(arg)))))
	default:
		if f, ok := arg.(fraction); ok && s.Decimals {
			out.WriteString(f.Decimal(decimalPlaces))
		} else {
			out.WriteString(arg.String())
		}
	}
}

// Clean makes a string safe for a terminal: control characters other than
// the line feed become visible marks. In the ASCII style it also spells out symbols.
func (s Style) Clean(text string) string {
	text = strings.Map(harmless, text)
	if s.ASCII {
		return spellOut(text)
	}
	return text
}

func harmless(r rune) rune {
	switch {
	case r == '\n':
		return r
	case r == '\t':
		return ' '
	case unicode.IsControl(r), r > 0x600 && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
		return '�'
	}
	return r
}

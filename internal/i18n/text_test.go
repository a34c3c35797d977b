package i18n

import (
	"testing"
	"unicode"

	"optistep/engine/num"
)

func TestShow(t *testing.T) {
	rows := Phrase{EN: "{0} {0|row|rows}", RU: "{0} {0|строка|строки|строк}"}
	for _, c := range []struct {
		style Style
		text  Text
		want  string
	}{
		{Style{}, rows.With(N(1)), "1 row"},
		{Style{}, rows.With(N(21)), "21 rows"},
		{Style{Lang: RU}, rows.With(N(21)), "21 строка"},
		{Style{Lang: RU}, rows.With(N(3)), "3 строки"},
		{Style{Lang: RU}, rows.With(N(12)), "12 строк"},
		{Style{Lang: RU}, rows.With(num.Frac(3, 2)), "3/2 строки"},
		{Style{}, F("{0()}·{1()}", num.Int(-2), num.Int(3)), "(-2)·3"},
		{Style{}, F("{{0}} ⊂ {1, 2}", S("a")), "{a} ⊂ {1, 2}"},
		{Style{}, F("{0}", S("{0} {1}")), "{0} {1}"},
		{Style{Decimals: true}, Tuple([]num.Rat{num.Frac(1, 3), num.Int(2)}), "(0.3333, 2)"},
		{Style{ASCII: true}, F("Δ₁ ≤ A⁻¹·x²"), "Delta1 <= A^-1*x^2"},
		{Style{ASCII: true}, Raw("план"), "план"},
		{Style{}, Raw("a\x1b[2J\u202eb\u009b"), "a�[2J�b�"},
		{Style{}, Join(", ", Raw("a"), Text{}, Raw("b")), "a, b"},
	} {
		if got := c.style.Show(c.text); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestTheQuickTestMissesNoHarmfulCharacter(t *testing.T) {
	for r := range rune(unicode.MaxRune + 1) {
		if harmless(r) != r && !mayHarm(string(r)) {
			t.Errorf("%U passes", r)
		}
	}
	if got := (Style{}).Show(Raw("a\xff{0}\x1b")); got != "a\ufffd{0}\ufffd" {
		t.Errorf("got %q", got)
	}
}

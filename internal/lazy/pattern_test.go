package lazy

import (
	"testing"
	"unicode"
)

func TestLettersOfTheUsualScriptsAreExact(t *testing.T) {
	letter, other := Regexp(`^\pL$`).Get(), Regexp(`^[^\]\pL]$`).Get()
	for _, r := range "azAZéßёЯїўαωΔ漢09_[ \u00a0×÷−≤→′₁²…№«" {
		if want := unicode.IsLetter(r); letter.MatchString(string(r)) != want || other.MatchString(string(r)) == want {
			t.Errorf("%q is taken wrongly", r)
		}
	}
}

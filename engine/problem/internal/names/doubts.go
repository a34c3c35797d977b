package names

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"optistep/internal/expr"
	"optistep/internal/i18n"
)

// Doubts refuses two names that can hardly be two variables, such as x1 and x01, and
// returns notes on what was taken for granted and on names that may be slips of the pen.
func (t *Table) Doubts() ([]i18n.Text, error) {
	var notes []i18n.Text
	for _, note := range []i18n.Text{t.product, t.twins} {
		if !note.IsZero() {
			notes = append(notes, note)
		}
	}
	if t.stems["e"] {
		notes = append(notes, noteExponent.With())
	}
	if t.ordered == len(t.Variables) {
		return notes, nil
	}
	seen := map[string]*Variable{}
	for _, v := range t.Variables {
		shape := outline(v.Key)
		if twin := seen[shape]; twin != nil {
			return nil, v.First.Fault(saidAlike.With(expr.Quoted(twin.Name), expr.Quoted(v.Name)), mendAlike.With())
		}
		seen[shape] = v
	}
	if square, base := t.lostSquare(); square != nil {
		notes = append(notes, noteLostSquare.With(expr.Quoted(square.Name), expr.Quoted(base.Name)))
	} else if a, b := t.nearTwins(); a != nil {
		notes = append(notes, noteNear.With(expr.Quoted(a.Name), expr.Quoted(b.Name)))
	}
	return notes, nil
}

// lostSquare returns a name that may be the square of another, as a PDF gives x12 or x21 for x₁², or nils.
// A name that continues a numbering is above suspicion.
func (t *Table) lostSquare() (square, base *Variable) {
	for _, v := range t.Variables {
		stem, number := Numbered(v.Key)
		n, err := strconv.Atoi(number)
		if err != nil || t.byKey[stem+strconv.Itoa(n-1)] != nil {
			continue
		}
		for _, index := range []string{strings.TrimSuffix(number, "2"), strings.TrimPrefix(number, "2")} {
			if base := t.byKey[stem+index]; base != nil && base != v {
				return v, base
			}
		}
	}
	return nil, nil
}

// outline drops what is easily mistyped in an index: leading zeros, l or I for 1, O for 0, З for 3.
func outline(key string) string {
	_, size := utf8.DecodeRuneInString(key)
	if index := key[size:]; key[:size] == "x" && strings.Trim(index, "0123456789loз") == "" {
		key = "x" + strings.Map(digitLike, index)
	}
	stem, number := Numbered(key)
	if len(number) > 1 && !strings.Contains(number, "_") {
		number = strings.TrimLeft(number[:len(number)-1], "0") + number[len(number)-1:]
	}
	return stem + number
}

// nearTwins returns a name that is used once and another that differs from it by one letter, or nils.
func (t *Table) nearTwins() (rare, other *Variable) {
	const shortest, longest = 4, 40
	shortened := map[string]*Variable{}
	for _, v := range t.Variables {
		key := v.Key
		stem, number := Numbered(key)
		if number == "" && t.stems[key] && v.Uses == 1 {
			return v, t.firstWithStem(key)
		}
		if n := utf8.RuneCountInString(stem); n < shortest || n > longest {
			continue
		}
		forms := []string{key}
		for i, r := range stem {
			forms = append(forms, key[:i]+key[i+utf8.RuneLen(r):])
		}
		for _, form := range forms {
			switch twin := shortened[form]; {
			case twin == nil || twin == v:
				shortened[form] = v
			case v.Uses == 1:
				return v, twin
			case twin.Uses == 1:
				return twin, v
			}
		}
	}
	return nil, nil
}

func (t *Table) firstWithStem(key string) *Variable {
	found := t.byKey[key]
	for _, v := range t.Variables {
		if stem, number := Numbered(v.Key); stem == key && number != "" {
			return v
		}
	}
	return found
}

// digitLike returns the digit that a letter may have been typed or scanned for, or the letter itself.
func digitLike(r rune) rune {
	switch r {
	case 'l':
		return '1'
	case 'o':
		return '0'
	case 'з':
		return '3'
	}
	return r
}

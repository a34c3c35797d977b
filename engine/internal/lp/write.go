package lp

import (
	"strconv"
	"strings"

	"optistep/engine/num"
	"optistep/engine/problem"
	"optistep/internal/i18n"
)

// Index is what follows a symbol that belongs to column j: "₃" for x3, as in Δ₃, and "(doors)" for any other name.
func (s *System) Index(j int) i18n.S {
	name := s.Names[j]
	if number, err := strconv.Atoi(strings.TrimPrefix(name, "x")); err == nil && name == "x"+strconv.Itoa(number) {
		return i18n.Sub(number)
	}
	return i18n.S("(" + name + ")")
}

// Sum writes a linear function as on paper: "3x1 − x2 + (1/2)x3 + 7".
func Sum(terms []problem.Term, names []string, constant num.Rat) i18n.Text {
	parts := make([]i18n.Text, 0, len(terms)+1)
	add := func(a num.Rat, size i18n.Text) {
		sign := [2][2]i18n.S{{" + ", " − "}, {"", "−"}}[index(len(parts) == 0)][index(a.Sign() < 0)]
		parts = append(parts, i18n.F("{0}{1}", sign, size))
	}
	for _, term := range terms {
		add(term.Coefficient, multiple(term.Coefficient.Abs(), names[term.Variable]))
	}
	if !constant.IsZero() || len(parts) == 0 {
		add(constant, i18n.F("{0}", constant.Abs()))
	}
	return i18n.Join("", parts...)
}

func index(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

func multiple(size num.Rat, name string) i18n.Text {
	switch {
	case size.Equal(num.Int(1)):
		return i18n.Raw(name)
	case !size.IsInt():
		return i18n.F("({0}){1}", size, i18n.S(name))
	case len([]rune(strings.TrimRight(name, "0123456789"+prime))) != 1:
		return i18n.F("{0}·{1}", size, i18n.S(name))
	}
	return i18n.F("{0}{1}", size, i18n.S(name))
}

// Lines writes the system: the objective, each equation, and the signs.
func (s *System) Lines() []i18n.Text {
	lines := []i18n.Text{i18n.F("{0} → max", Sum(Sparse(s.C), s.Names, s.Constant))}
	for i, terms := range s.Rows {
		lines = append(lines, i18n.F("{0} = {1}", Sum(terms, s.Names, num.Rat{}), s.B[i]))
	}
	return append(lines, i18n.F("{0} ≥ 0", i18n.Names(s.Names)))
}

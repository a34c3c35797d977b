package show

import (
	"optistep/engine/num"
	"optistep/internal/i18n"
)

// Linear writes a linear form as on paper: "3x1 − x2 + (1/2)x3 + 4".
func Linear(coefficients num.Vector, names []string, constant num.Rat) i18n.Text {
	var parts []i18n.Text
	add := func(negative bool, term i18n.Text) {
		switch {
		case negative && len(parts) == 0:
			term = i18n.F("−{0}", term)
		case negative:
			term = i18n.F("− {0}", term)
		case len(parts) > 0:
			term = i18n.F("+ {0}", term)
		}
		parts = append(parts, term)
	}
	for j, a := range coefficients {
		switch size, name := a.Abs(), i18n.S(names[j]); {
		case a.IsZero():
		case size.Equal(num.Int(1)):
			add(a.Sign() < 0, i18n.F("{0}", name))
		case size.IsInt():
			add(a.Sign() < 0, i18n.F("{0}{1}", size, name))
		default:
			add(a.Sign() < 0, i18n.F("({0}){1}", size, name))
		}
	}
	if !constant.IsZero() || len(parts) == 0 {
		add(constant.Sign() < 0, i18n.F("{0}", constant.Abs()))
	}
	return i18n.Join(" ", parts...)
}

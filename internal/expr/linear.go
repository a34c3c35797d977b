package expr

import (
	"strings"
	"unicode/utf8"

	"optistep/engine/num"
	"optistep/internal/i18n"
)

// Linear is a linear function plus a constant.
type Linear struct {
	Coefficients map[int]num.Rat // by the index of the variable; some may be zero
	Constant     num.Rat
}

// AsLinear opens the brackets of a parsed formula. It reports false when the formula is not linear with
// exact coefficients. It gives up on a number that is Oversized, and leaves that number in Constant.
func AsLinear(n *Node) (Linear, bool) {
	a := Linear{Coefficients: map[int]num.Rat{}}
	linear := a.gather(n, num.Int(1))
	return a, linear
}

// gather adds factor·n.
func (a *Linear) gather(n *Node, factor num.Rat) bool {
	switch n.Op {
	case Const:
		a.Constant = a.Constant.Add(factor.Mul(n.Value))
		return a.bearable(a.Constant)
	case Var:
		sum := a.Coefficients[n.Index].Add(factor)
		a.Coefficients[n.Index] = sum
		return a.bearable(sum)
	case Neg:
		return a.gather(n.Args[0], factor.Neg())
	case Add:
		for _, term := range n.Args {
			if !a.gather(term, factor) {
				return false
			}
		}
		return true
	case Div:
		if divisor := n.Args[1]; divisor.Op == Const && !divisor.Value.IsZero() {
			factor = factor.Div(divisor.Value)
			return a.bearable(factor) && a.gather(n.Args[0], factor)
		}
	case Mul:
		return a.gatherProduct(n.Args, factor)
	}
	return false
}

func (a *Linear) gatherProduct(args []*Node, factor num.Rat) bool {
	one := &Node{Op: Const, Value: num.Int(1)}
	rest := one
	for _, arg := range args {
		switch {
		case arg.Op == Const:
			if factor = factor.Mul(arg.Value); !a.bearable(factor) {
				return false
			}
		case rest != one:
			return false
		default:
			rest = arg
		}
	}
	return a.gather(rest, factor)
}

func (a *Linear) bearable(value num.Rat) bool {
	if Oversized(value) {
		a.Constant = value
		return false
	}
	return true
}

// LinearText writes a linear form such as 3x1 − (1/2)x2 + 7, without its zero terms. It reads back the same.
func LinearText(names []string, coefficients num.Vector, constant num.Rat) i18n.Text {
	parts := make([]i18n.Arg, 0, 32)
	add := func(sign int, term ...i18n.Arg) {
		switch {
		case len(parts) > 0 && sign < 0:
			parts = append(parts, i18n.S(" − "))
		case len(parts) > 0:
			parts = append(parts, i18n.S(" + "))
		case sign < 0:
			parts = append(parts, i18n.S("-"))
		}
		parts = append(parts, term...)
	}
	for j, k := range coefficients {
		if k.IsZero() {
			continue
		}
		switch size, name := k.Abs(), i18n.S(names[j]); {
		case size.Equal(num.Int(1)):
			add(k.Sign(), name)
		case size.IsInt():
			add(k.Sign(), size, gapBefore(names[j]), name)
		default:
			add(k.Sign(), i18n.F("({0})", size), gapBefore(names[j]), name)
		}
	}
	if !constant.IsZero() || len(parts) == 0 {
		add(constant.Sign(), constant.Abs())
	}
	return i18n.Join("", parts...)
}

// gapBefore returns what stands between a coefficient and a name: 3x1, but 3 doors, 3 e1 and 3·42.
func gapBefore(name string) i18n.S {
	first, size := utf8.DecodeRuneInString(name)
	switch {
	case WordLength(name) == 0:
		return "·"
	case first == 'e' || first == 'E' || WordLength(name[size:]) > 0 || strings.Contains(name, " "):
		return " "
	}
	return ""
}

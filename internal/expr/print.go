package expr

import (
	"strings"
	"unicode"

	"optistep/engine/num"
	"optistep/internal/i18n"
)

// String writes the expression as a problem file would: "2x1^2 - (1/4)x1x2".
func (n *Node) String() string {
	w := writer{minus: "-", times: "*", pi: "pi"}
	w.write(n, inSum)
	return w.out.String()
}

// Text writes the expression for a page: 2x1² − (1/4)x1x2. Its fractions follow the switch to decimals.
func (n *Node) Text() i18n.Text {
	w := writer{minus: "−", times: "·", pi: "π", page: true}
	w.write(n, inSum)
	return i18n.Join("", append(w.parts, i18n.Arg(i18n.S(w.out.String())))...)
}

// setting is where an expression stands, from the loosest place to the tightest.
type setting int

const (
	inSum setting = iota
	afterMinus
	inProduct
	inDivisor
	inPower
)

var functionNames = [...]string{Sqrt: "sqrt", Exp: "exp", Ln: "ln", Sin: "sin", Cos: "cos", Abs: "abs"}

type writer struct {
	minus, times, pi string
	page             bool
	parts            []i18n.Arg // of a page: what came before out
	out              strings.Builder
}

// reach returns the tightest place where the expression needs no brackets.
func (n *Node) reach() setting {
	switch {
	case n.Op == Add, n.Op == Neg, n.Op == Const && n.Value.Sign() < 0:
		return inSum
	case n.Op == Div, n.Op == Const && !n.Value.IsInt():
		return afterMinus
	case n.Op == Mul:
		return inProduct
	case n.Op == Pow:
		return inDivisor
	}
	return inPower
}

// unsigned returns the expression without its leading minus, and whether it had one.
func (n *Node) unsigned() (*Node, bool) {
	switch n.Op {
	case Neg:
		return n.Args[0], true
	case Const:
		return Number(n.Value.Abs()), n.Value.Sign() < 0
	case Mul, Div:
		if first, negative := n.Args[0].unsigned(); negative {
			return &Node{Op: n.Op, Args: append([]*Node{first}, n.Args[1:]...)}, true
		}
	}
	return n, false
}

func (w *writer) write(n *Node, place setting) {
	rest, negative := n.unsigned()
	switch {
	case n.reach() < place, negative && place > inSum:
		w.out.WriteByte('(')
		w.write(n, inSum)
		w.out.WriteByte(')')
	case negative:
		w.out.WriteByte('-')
		w.write(rest, afterMinus)
	case n.Op == Const:
		w.number(n.Value)
	case n.Op == Var:
		w.out.WriteString(n.Name)
	case n.Op == Pi:
		w.out.WriteString(w.pi)
	case n.Op == Add:
		w.sum(n.Args)
	case n.Op == Mul:
		for i, arg := range n.Args {
			if i > 0 && !adjoins(n.Args[i-1], arg, w.page) {
				w.out.WriteString(w.times)
			}
			w.write(arg, inProduct)
		}
	case n.Op == Div:
		w.write(n.Args[0], inProduct)
		w.out.WriteByte('/')
		w.write(n.Args[1], inDivisor)
	case n.Op == Pow:
		w.write(n.Args[0], inPower)
		w.exponent(n.Args[1])
	default:
		w.out.WriteString(functionNames[n.Op] + "(")
		w.write(n.Args[0], inSum)
		w.out.WriteByte(')')
	}
}

func (w *writer) number(a num.Rat) {
	if !w.page || a.IsInt() {
		w.out.WriteString(a.String())
		return
	}
	w.parts = append(w.parts, i18n.S(w.out.String()), a)
	w.out.Reset()
}

func (w *writer) sum(terms []*Node) {
	w.write(terms[0], inSum)
	for _, term := range terms[1:] {
		rest, negative := term.unsigned()
		if negative {
			w.out.WriteString(" " + w.minus + " ")
		} else {
			w.out.WriteString(" + ")
		}
		w.write(rest, afterMinus)
	}
}

func (w *writer) exponent(k *Node) {
	if !w.page || !k.isCount() {
		w.out.WriteByte('^')
		w.write(k, inPower)
		return
	}
	for _, digit := range k.Value.String() {
		w.out.WriteRune([]rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'])
	}
}

func (n *Node) isCount() bool { return n.Op == Const && n.Value.IsInt() && n.Value.Sign() >= 0 }

// adjoins reports whether two factors can be read apart with no sign between them, as in 2x1x2 and 3(x − 1).
func adjoins(left, right *Node, page bool) bool {
	if right.Op == Pow {
		right = right.Args[0]
	}
	if left.Op == Pow && page && left.Args[1].isCount() {
		left = left.Args[0]
	}
	switch {
	case right.Op == Add:
		return left.Op == Const || left.Op == Add || left.isNumbered()
	case left.Op == Const && right.Op == Var:
		return !strings.HasPrefix(strings.ToLower(right.Name), "e") // 2e1 is twenty
	case left.Op == Const:
		return right.Op == Pi
	}
	return left.isNumbered() && right.isNumbered() && left.Name[0] == right.Name[0] && !strings.ContainsAny(left.Name, "eE")
}

// isNumbered reports whether the node is a variable named by one letter and a number.
func (n *Node) isNumbered() bool {
	return n.Op == Var && n.Name != "" && unicode.IsLetter([]rune(n.Name)[0]) &&
		len([]rune(n.Name)) > 1 && len([]rune(strings.TrimRightFunc(n.Name, unicode.IsDigit))) == 1
}

package expr

import (
	"slices"
	"strings"
	"unicode/utf8"

	"optistep/engine/num"
	"optistep/internal/i18n"
)

// maxDepth limits the levels of brackets, powers, functions and divisions in a formula.
const maxDepth = 200

// Scope gives the words of a formula their meaning.
type Scope interface {
	// Has reports whether the word is known to be a variable, so that 2e1 is twice e1.
	Has(word string) bool
	// Split returns the factors of a word such as x1x2, or nil when it is one name.
	Split(word string) []string
	// Variable returns the node of the variable that is named at the offset.
	Variable(name string, offset int) (*Node, error)
}

// SyntaxError is a fault at a byte offset of a formula.
type SyntaxError struct {
	Offset     int
	What, Mend i18n.Text
}

func (e *SyntaxError) Error() string { return e.What.String() }

func misread(offset int, what i18n.Text, mend i18n.Phrase) error {
	return &SyntaxError{offset, what, mend.With()}
}

// Quoted returns a user's words for a message, cut short when they are long.
func Quoted(text string) i18n.S {
	const reach = 40
	count := 0
	for i, r := range text {
		if count++; count > reach || r == '\n' {
			return i18n.S(text[:i] + "…")
		}
	}
	return i18n.S(text)
}

// functionNamed returns the function that a word in lower case names.
func functionNamed(word string) (Op, bool) {
	op := slices.Index(functionNames[:], word)
	return Op(op), op >= 0 && word != ""
}

// foreignFunctions would be misread as a variable times a bracket.
var foreignFunctions = []string{
	"log", "lg", "log2", "log10", "tan", "tg", "cot", "ctg", "arctg", "arctan", "atan", "arcsin", "asin", "arccos", "acos",
	"sinh", "cosh", "tanh", "sh", "ch", "th", "max", "min", "pow", "sqr", "sum", "sign", "sgn", "floor", "ceil",
}

// IsReserved reports whether a word is a function or pi, and so cannot name a variable.
func IsReserved(word string) bool {
	if len(word) < 2 || len(word) > 4 {
		return false
	}
	word = strings.ToLower(word)
	_, function := functionNamed(word)
	return function || word == "pi"
}

// Parse reads a formula that package input has cleaned. Parts that are exact numbers come out as one Const.
// With a nil scope no variable is allowed. The error is a *SyntaxError, or one that the scope returned.
func Parse(text string, scope Scope) (*Node, error) {
	p := parser{scanner: scanner{text: text, scope: scope}}
	p.advance()
	n := p.sum()
	if p.token.kind != endToken {
		p.stray()
	}
	if p.err != nil {
		return nil, p.err
	}
	return n, nil
}

// parser descends the grammar. After the first fault it sees only the end of the text, and so unwinds.
type parser struct {
	scanner
	token, previous token
	depth           int
	inBars          bool // the next | closes a modulus
	err             error
}

func (p *parser) advance() token {
	p.previous, p.token = p.token, token{}
	if p.err == nil {
		p.token = p.next()
	}
	return p.previous
}

func (p *parser) fail(at token, what i18n.Text, mend i18n.Phrase) *Node {
	return p.stop(misread(at.offset, what, mend))
}

func (p *parser) stop(err error) *Node {
	if p.err == nil {
		p.err = err
	}
	p.token = token{}
	return &Node{Op: Const, Value: num.Int(1)}
}

// stray reports a token that cannot follow a complete term.
func (p *parser) stray() {
	switch t := p.token; {
	case t.kind == numberToken:
		p.fail(t, misreadNoSign.With(Quoted(p.previous.text), Quoted(t.text)), mendNoSign)
	case t.is(")"), t.is("]"), t.is("}"):
		p.fail(t, misreadUnopened.With(Quoted(t.text)), mendBrackets)
	default:
		p.fail(t, misreadStray.With(Quoted(t.text)), mendFormula)
	}
}

func (p *parser) deeper(at token) {
	if p.depth++; p.depth > maxDepth {
		p.fail(at, misreadDepth.With(i18n.N(maxDepth)), mendDepth)
	}
}

func (p *parser) sum() *Node {
	terms := []*Node{p.signed(p.product)}
	for p.token.is("+") || p.token.is("-") {
		sign := p.advance()
		if p.token.is(sign.text) && strings.Contains(p.text[sign.offset:p.token.offset], "\n") {
			p.advance() // books repeat the sign after a line break
		}
		if p.token.is("+") {
			p.fail(p.token, misreadTwoSigns.With(), mendTerm)
		}
		term := p.signed(p.product)
		if sign.is("-") {
			term = foldNeg(term)
		}
		terms = p.foldAppend(Add, terms, term, sign)
	}
	return foldList(Add, terms)
}

// signed reads an operand with at most one sign before it.
func (p *parser) signed(operand func() *Node) *Node {
	if (p.token.is("+") || p.token.is("-")) && p.advance().is("-") {
		return foldNeg(operand())
	}
	return operand()
}

func (p *parser) product() *Node {
	factors, depth := []*Node{p.power()}, p.depth
	for {
		switch at := p.token; {
		case at.is("*"):
			p.advance()
			factors = p.foldAppend(Mul, factors, p.signed(p.power), at)
		case at.is("/"):
			p.advance()
			divisor := p.signed(p.power)
			if divisor.Op != Const && p.atFactor() {
				p.fail(p.token, misreadDivisor.With(), mendDivisor)
			}
			if factors = []*Node{p.foldDiv(foldList(Mul, factors), divisor, at)}; factors[0].Op != Const {
				p.deeper(at)
			}
		case at.kind == wordToken && at.spaced && p.previous.kind == wordToken && (isWord(at.text) || isWord(p.previous.text)):
			p.fail(at, misreadNoSign.With(Quoted(p.previous.text), Quoted(at.text)), mendTwoWords)
		case p.scope != nil && isLastNumberInBrackets(p.text[at.offset:]) && p.atFactor():
			p.fail(at, misreadLabel.With(Quoted(p.text[at.offset:])), mendLabel)
		case p.atFactor():
			factors = p.foldAppend(Mul, factors, p.power(), at)
		default:
			p.depth = depth
			return foldList(Mul, factors)
		}
	}
}

// isLastNumberInBrackets reports whether all that is left of a formula is like "(2)", which may number an equation.
func isLastNumberInBrackets(rest string) bool {
	const longest = 12
	return len(rest) > 2 && len(rest) <= longest && strings.Contains("([", rest[:1]) && strings.Trim(rest[1:len(rest)-1], "0123456789., ") == ""
}

// isWord reports whether a name starts with two letters, so that next to another it may be prose: "big doors".
func isWord(name string) bool {
	_, size := utf8.DecodeRuneInString(name)
	return WordLength(name[size:]) > 0 && !IsReserved(name)
}

// atFactor reports whether a factor follows without a sign of multiplication.
func (p *parser) atFactor() bool {
	t := p.token
	return t.kind == wordToken || t.is("(") || t.is("[") || t.is("√") || t.is("|") && !p.inBars
}

func (p *parser) power() *Node {
	if t := p.token; t.kind == wordToken && (t.text == "e" || t.text == "E") && strings.HasPrefix(strings.TrimLeft(p.text[t.offset+1:], " "), "^") {
		return p.powerOfE()
	}
	base := p.atom()
	if at := p.token; at.is("^") {
		return p.foldPow(base, p.exponent(), at)
	}
	return base
}

func (p *parser) exponent() *Node {
	p.deeper(p.advance())
	exponent := p.signed(p.power)
	if exponent.Op != Const && p.previous.kind == wordToken && p.atFactor() && !p.token.spaced {
		p.fail(p.token, misreadExponentEnd.With(), mendExponentEnd)
	}
	p.depth--
	return exponent
}

// powerOfE reads e^x as exp(x), unless e is a variable of the problem.
func (p *parser) powerOfE() *Node {
	e := p.advance()
	at, exponent := p.token, p.exponent()
	if p.scope != nil && p.scope.Has(e.text) {
		if exponent.Op != Const {
			p.fail(e, misreadTwoEs.With(), mendTwoEs)
		}
		return p.foldPow(p.variable(e), exponent, at)
	}
	if p.previous.kind == numberToken && p.atFactor() && !p.token.spaced {
		p.fail(p.token, misreadExponentEnd.With(), mendExponentEnd)
	}
	return &Node{Op: Exp, Args: []*Node{exponent}}
}

func (p *parser) atom() *Node {
	before, t := p.previous, p.advance()
	switch {
	case t.kind == numberToken:
		value, err := Literal(strings.ReplaceAll(t.text, " ", ""))
		if fault, failed := err.(*SyntaxError); failed {
			fault.Offset = t.offset
			return p.stop(fault)
		}
		return &Node{Op: Const, Value: value}
	case t.is("("):
		return p.bracketed(t, ")")
	case t.is("["):
		return p.bracketed(t, "]")
	case t.is("|"):
		return p.foldCall(Abs, p.bracketed(t, "|"), t)
	case t.is("√"):
		p.deeper(t)
		root := p.foldCall(Sqrt, p.atom(), t)
		p.depth--
		return root
	case t.kind == wordToken:
		return p.word(t)
	case t.kind == endToken && before.text == "":
		return p.fail(t, misreadEmpty.With(), mendTerm)
	case t.kind == endToken:
		return p.fail(t, misreadUnfinished.With(Quoted(before.text)), mendTerm)
	case t.is("+"), t.is("-"):
		return p.fail(t, misreadTwoSigns.With(), mendTerm)
	}
	return p.fail(t, misreadStray.With(Quoted(t.text)), mendFormula)
}

func (p *parser) bracketed(open token, closing string) *Node {
	outer := p.inBars
	p.inBars = closing == "|"
	p.deeper(open)
	inside := p.sum()
	p.depth--
	p.inBars = outer
	switch {
	case p.token.is(closing):
		p.advance()
	case p.token.kind == endToken:
		p.fail(open, misreadUnclosed.With(Quoted(open.text)), mendBrackets)
	default:
		p.stray()
	}
	return inside
}

func (p *parser) word(t token) *Node {
	lower := strings.ToLower(t.text)
	if op, ok := functionNamed(lower); ok {
		return p.call(op, t)
	}
	switch {
	case lower == "pi":
		return &Node{Op: Pi}
	case slices.Contains(foreignFunctions, lower) && p.atFactor():
		return p.fail(t, misreadFunction.With(Quoted(t.text)), mendFunction)
	}
	return p.variable(t)
}

func (p *parser) variable(t token) *Node {
	if p.scope == nil {
		return p.fail(t, misreadNotNumber.With(Quoted(t.text)), mendNumber)
	}
	n, err := p.scope.Variable(t.text, t.offset)
	if err != nil {
		return p.stop(err)
	}
	return n
}

// call reads sin(x), and also sin 2x and sin^2 x as they are meant on paper.
func (p *parser) call(op Op, name token) *Node {
	var exponent *Node
	if p.token.is("^") {
		if exponent = p.exponent(); exponent.Op != Const || exponent.Value.Sign() <= 0 {
			p.fail(name, misreadFunction.With(Quoted(p.text[name.offset:])), mendFunction)
		}
	}
	var factors []*Node
	if p.token.is("(") || p.token.is("[") {
		factors = append(factors, p.atom())
	} else {
		p.deeper(name)
		factors = append(factors, p.power())
		for p.token.kind == wordToken && !p.token.spaced && (!IsReserved(p.token.text) || p.token.text == "pi") {
			factors = append(factors, p.power())
		}
		if p.token.is("/") && !p.token.spaced {
			p.fail(p.token, misreadArgumentEnd.With(Quoted(name.text)), mendArgumentEnd)
		}
		p.depth--
	}
	value := p.foldCall(op, foldList(Mul, factors), name)
	if exponent != nil {
		return p.foldPow(value, exponent, name)
	}
	return value
}

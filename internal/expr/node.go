// Package expr holds formulas in several variables: reading, printing, evaluating and differentiating them.
package expr

import "optistep/engine/num"

// Op is the operation at a node.
type Op uint8

// The operations. Add and Mul take two or more arguments, Div and Pow two, Neg and the functions one.
// A difference is a sum with a negated term.
const (
	Const Op = iota
	Var
	Pi
	Add
	Mul
	Div
	Pow
	Neg
	Sqrt
	Exp
	Ln
	Sin
	Cos
	Abs
)

// Node is an immutable expression.
type Node struct {
	Op    Op
	Value num.Rat // of a Const
	Index int     // of a Var: its place among the problem's variables
	Name  string  // of a Var
	Args  []*Node
}

package expr

import (
	"errors"
	"math"
	"slices"
	"testing"

	"optistep/engine/num"
)

// listedScope knows the variables in a list and splits no word.
type listedScope []string

func (s listedScope) Has(word string) bool { return slices.Contains(s, word) }
func (listedScope) Split(string) []string  { return nil }

func (s listedScope) Variable(name string, offset int) (*Node, error) {
	if !s.Has(name) {
		return nil, &SyntaxError{Offset: offset}
	}
	return Variable(slices.Index(s, name), name), nil
}

var (
	parsedNames = listedScope{"x", "y", "doors", "e1"}
	parsedAt    = []float64{2, 3, 5, 7}
)

var parsedValues = map[string]float64{
	"1/2x": 1, "-x^2": -4, "2^3^2": 512, "x^-1": 0.5, "x - y - 1": -2, "12/x/y": 2, "x/4*y": 1.5, "3(x - 1)^2y": 9, "(x)(y)": 6, "x^2y": 12,
	"x*-y": -6, "x - -y": 5, "2 doors": 10, "2e1": 14, "1,5x": 3, "|x - y||1 - doors|": 4, "[x + 1]y": 9, "(-2)^2": 4,
	"sin 2x": math.Sin(4), "sin x cos y": math.Sin(2) * math.Cos(3), "sin^2 x": math.Pow(math.Sin(2), 2), "sin(x)^2": math.Pow(math.Sin(2), 2),
	"ln x^2": math.Log(4), "e^-x": math.Exp(-2), "√x y": 3 * math.Sqrt2, "2pi": 2 * math.Pi,
}

func TestParsedFormulasHaveTheirValues(t *testing.T) {
	for text, want := range parsedValues {
		n, err := Parse(text, parsedNames)
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := n.Eval(parsedAt); math.Abs(got-want) > 1e-12 {
			t.Errorf("%s = %v, want %v", text, got, want)
		}
	}
}

func TestLinearFormsReadBack(t *testing.T) {
	for want, coefficients := range map[string]num.Vector{
		"3x − (1/2)y + 2 doors + 4 e1 + 7": {num.Int(3), num.Frac(-1, 2), num.Int(2), num.Int(4), num.Int(7)},
		"-x + e1 − 1/3":                    {num.Int(-1), {}, {}, num.Int(1), num.Frac(-1, 3)},
		"0":                                make(num.Vector, 5),
	} {
		if got := LinearText(parsedNames, coefficients[:4], coefficients[4]).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	n, _ := Parse("3(x - 2(y - 1))/4 - x/4 + 0doors", parsedNames)
	form, linear := AsLinear(n)
	if got := (num.Vector{form.Coefficients[0], form.Coefficients[1], form.Constant}); !linear || !got.Equal(num.Vector{num.Frac(1, 2), num.Frac(-3, 2), num.Frac(3, 2)}) {
		t.Errorf("got %v, %v", got, linear)
	}
}

// FuzzParse checks that a formula is refused at a place inside it, or is printed so that it has the same value.
func FuzzParse(f *testing.F) {
	for text := range parsedValues {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, err := Parse(text, parsedNames)
		if fault, ok := errors.AsType[*SyntaxError](err); err != nil {
			if !ok || fault.Offset > len(text) {
				t.Errorf("%v has no place", err)
			}
			return
		}
		point := num.Ints(2, 3, 5, 7)
		want, exact := n.Exact(point)
		printed := n.String()
		if !exact || len(printed) > 200 {
			return
		}
		if form, linear := AsLinear(n); linear {
			for j, k := range form.Coefficients {
				form.Constant = form.Constant.Add(k.Mul(point[j]))
			}
			if !form.Constant.Equal(want) {
				t.Errorf("%s = %v, but its linear form gives %v", text, want, form.Constant)
			}
		}
		again, err := Parse(printed, parsedNames)
		if err != nil {
			t.Fatalf("%s is printed as %s: %v", text, printed, err)
		}
		if got, exact := again.Exact(point); exact && !got.Equal(want) {
			t.Errorf("%s = %v, but %s = %v", text, want, printed, got)
		}
	})
}

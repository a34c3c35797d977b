package exercises

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

// student does a numerical method by hand: keeps a few digits, leaves some lines out, and goes on from a slip as if it were right.
type student struct {
	digits int
	omits  map[string]bool
	// slip is the count of written numbers after which one is spoilt, and slipped the line that it stands on.
	slip, slipped int
	lines         []string
}

func (s *student) say(line string) { s.lines = append(s.lines, line) }

// write rounds the numbers in place and puts them down.
func (s *student) write(name string, numbers ...*float64) {
	line := name + " ="
	for _, v := range numbers {
		if !s.omits[name] {
			if s.slip--; s.slip == -1 {
				*v, s.slipped = *v+math.Copysign(0.3*math.Abs(*v)+0.3, *v), len(s.lines)+1
			}
		}
		*v, _ = strconv.ParseFloat(strconv.FormatFloat(*v, 'g', s.digits, 64), 64)
		line += fmt.Sprint(" ", *v)
	}
	if !s.omits[name] {
		s.say(line)
	}
}

const bowl = "min x1^2 + x1x2 + 3x2^2 - 5x1 - 7x2\nstart 0 0\nset eps=0.3\n"

// descend does steepest descent on the bowl, or the method of Fletcher and Reeves, or Newton's.
func (s *student) descend(method string) {
	var x, y, f, p, q, before float64
	for k := 1; ; k++ {
		s.say(fmt.Sprint("iteration ", k))
		s.write("x", &x, &y)
		f = x*x + x*y + 3*y*y - 5*x - 7*y
		s.write("f", &f)
		g, h := 2*x+y-5, x+6*y-7
		s.write("gradient", &g, &h)
		norm := math.Hypot(g, h)
		if s.write("gradient_norm", &norm); norm < 0.3 || k > 20 {
			break
		}
		switch omega := norm * norm / (before * before); {
		case method == "newton":
			p, q = -(6*g-h)/11, -(2*h-g)/11
		case method == "fletcher-reeves" && k%2 == 0:
			s.write("omega", &omega)
			p, q = omega*p-g, omega*q-h
		default:
			p, q = -g, -h
		}
		s.write("direction", &p, &q)
		step := -(g*p + h*q) / (2*p*p + 2*p*q + 6*q*q)
		if method == "newton" {
			step = 1
		}
		s.write("step", &step)
		x, y, before = x+step*p, y+step*q, norm
	}
	s.say(fmt.Sprintf("answer\nx = %v %v\nobjective = %v", x, y, f))
}

const valley = "min x^2 - 3x + 4\ninterval -2 6\nset eps=1\n"

// narrow does the golden section search on the valley.
func (s *student) narrow(string) {
	f := func(x float64) float64 { return x*x - 3*x + 4 }
	a, b := -2.0, 6.0
	for k := 1; ; k++ {
		s.say(fmt.Sprint("iteration ", k))
		s.write("interval", &a, &b)
		length := b - a
		if s.write("length", &length); length <= 1 || k > 20 {
			break
		}
		left, right := a+0.382*(b-a), a+0.618*(b-a)
		s.write("points", &left, &right)
		u, v := f(left), f(right)
		s.write("values", &u, &v)
		end := "b"
		if u > v {
			a, end = left, "a"
		} else {
			b = right
		}
		if !s.omits["drop"] {
			s.say("drop " + end)
		}
	}
	s.say(fmt.Sprintf("answer\nx = %.3f\nobjective = %.3f", (a+b)/2, f((a+b)/2)))
}

func TestHandArithmeticIsRightAndOneSlipIsOneMistake(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for _, c := range []struct {
		method, problem string
		solve           func(*student, string)
	}{
		{"steepest", bowl, (*student).descend}, {"fletcher-reeves", bowl, (*student).descend}, {"newton", bowl, (*student).descend},
		{"golden", valley, (*student).narrow},
	} {
		spec := specOf(t, c.method, c.problem)
		for round := range 20 * *rounds {
			s := &student{digits: 3 + random.IntN(2), omits: map[string]bool{}, slip: random.IntN(26) - 2}
			for name := range strings.FieldsSeq("f gradient gradient_norm omega direction step length points values drop") {
				s.omits[name] = round%2 == 1 && random.IntN(3) == 0
			}
			c.solve(s, c.method)
			work := strings.Join(s.lines, "\n")
			r := mustCheck(t, spec, work)
			if s.slipped == 0 && r.Verdict != Correct || s.slipped > 0 && (len(r.Mistakes) != 1 || r.Mistakes[0].Line != s.slipped) {
				t.Errorf("%s, slip on line %d: %v\n%s", c.method, s.slipped, r.Mistakes, work)
			}
		}
	}
}

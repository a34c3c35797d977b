package exercises

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"optistep/engine"
)

const (
	products  = "max 3x1 + 5x2\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18\nx1, x2 >= 0\n"
	diet      = "min 2x1 + 3x2 + 4x3\nx1 + 2x2 + x3 >= 3\n2x1 - x2 + 3x3 >= 4\nx1, x2, x3 >= 0\n"
	slanted   = "max 2x1 + x2 + 7\n-x1 + x2 <= 2\nx1 + x2 <= 6\nx1 <= 4\nx1, x2 >= 0\n"
	thirds    = "max x1 + x2\n3x1 <= 2\n7x2 <= 3\nx1, x2 >= 0\n"
	twoPhases = "max x1 + 2x2\nx1 + x2 >= 2\nx1 + x2 <= 5\nx1, x2 >= 0\n"
	whole     = "max x2\n3x1 + 2x2 <= 6\n-3x1 + 2x2 <= 0\nx1, x2 >= 0\nint x1, x2\n"
	depots    = "transport\nsupply 30 45 25\ndemand 20 35 27 18\ncosts\n8 6 10 9\n9 12 13 7\n14 9 16 5\n"
	northwest = depots + "set start=northwest\n"
	tied      = "transport\nsupply 10 20\ndemand 10 20\ncosts\n1 2\n3 4\n"
	roads     = "network\nnodes 5 0 -5\n1 -> 2 cost 1\n2 -> 3 cost 2\n1 -> 3 cost 5\n"
	surplus   = "transport\nsupply 10 20\ndemand 5 15\ncosts\n1 2\n4 3\n"
)

// lines turns "a | b" into the lines of a work.
func lines(work string) string { return strings.ReplaceAll(work, " | ", "\n") }

func TestAcceptsWhatATeacherWould(t *testing.T) {
	for name, c := range map[string]struct{ method, problem, work string }{
		"Russian words":             {"simplex", products, "Иванов, вариант 3 | Итерация №1: | оценки = (−3; −5; 0; 0; 0) | вводим х₂ | Θ₀ = min(12/2, 18/2) = 6 | выводим X4 | Ответ: х1 = 2, х2 = 6, f = 36"},
		"no headings":               {"simplex", products, "u = 0 0 0 | enter x1 | u = 3 0 0 | x = 2 6 | objective = 36"},
		"iterations left out":       {"simplex", products, "iteration 3 | u = -9/2 0 5/2 | answer | objective = 36"},
		"counted from 0":            {"simplex", products, "iteration 0 | u = 0 0 0 | iteration 1 | u = 0 5/2 0 | iteration 2 | u = 0 3/2 1 | answer | x = 2 6"},
		"single entries":            {"simplex", products, "iteration 1 | Δ2 = -5, u1 = 0 | answer | x = 2 6"},
		"slacks in the answer":      {"simplex", products, "answer | x = 2 6 2 0 0"},
		"rounded decimals":          {"simplex", thirds, "answer | x = 0,67 0,429 | objective = 1.095"},
		"rows in another order":     {"tableau", products, "iteration 1 | tableau = | 18 3 2 0 0 1 | 12 0 2 0 1 0 | 4 1 0 1 0 0 | 0 -3 -5 0 0 0 | enter x2 | theta = 9 6 - | answer | x = 2 6"},
		"named rows, b last":        {"tableau", products, "iteration 1 | tableau: | x3 1 0 1 0 0 4 | x4 0 2 0 1 0 12 | x5 3 2 0 0 1 18 | Δ -3 -5 0 0 0 0 | answer | x = 2 6"},
		"two phases":                {"simplex", twoPhases, "phase 1 | iteration 1 | enter x1 | phase 2 | iteration 1 | x = 2 0 0 3 | answer | x = 0 5"},
		"the second phase alone":    {"simplex", twoPhases, "iteration 1 | x = 2 0 0 3 | u = 1 0 | answer | x = 0 5"},
		"a nested run":              {"gomory", whole, "iteration 0.1 | enter x2 | leave x4 | answer | objective = 1"},
		"shifted potentials":        {"transport", northwest, "iteration 1 | u = -8 -2 1 | v = 16 14 15 4 | enter 3,2 | answer | cost = 846"},
		"a cycle backwards":         {"transport", northwest, "iteration 1 | enter (3,2) | cycle = (3,2) → (2,2) → (2,3) → (3,3) → (3,2) | answer | objective = 846"},
		"an own first plan":         {"transport", depots, "iteration 1 | plan = 0 0 12 18; 0 30 15 0; 20 5 0 0 | u = 0 3 0 | answer | objective = 846"},
		"another first plan rule":   {"transport", depots, "iteration 1 | u = 0 6 9 | v = 8 6 7 -4 | answer | objective = 846"},
		"either zero cell":          {"transport", tied, "iteration 1 | plan = 10 -; 0 20 | answer | objective = 90"},
		"the other zero cell":       {"transport", tied, "iteration 1 | plan = 10 0; - 20 | answer | objective = 90"},
		"any optimal shipment":      {"transport", tied, "answer | plan = 4 6; 6 14 | objective = 90"},
		"with the dummy column":     {"transport", surplus, "answer | plan = 5 5 0; 0 10 10"},
		"an own first flow":         {"network", roads, "iteration 1 | flow = 0 0 5 | u = 0 -1 -5 | enter 2-3 | iteration 2 | flow = 5 5 0 | answer | objective = 15"},
		"its other tree":            {"network", roads, "iteration 1 | flow = 0 0 5 | u = 0 -3 -5 | enter 1-2 | answer | objective = 15"},
		"an own first tree":         {"network", roads, "iteration 1 | tree = 1-3 2-3 | u = 0 -3 -5 | enter 1-2 | answer | objective = 15"},
		"an own tree and flow":      {"network", roads, "iteration 1 | tree = (1,3) (2,3) | flow = 0 0 5 | cost = 25 | answer | objective = 15"},
		"an own flow alone":         {"network", roads, "iteration 1 | flow = 0 0 5 | answer | objective = 15"},
		"any optimal flow":          {"network", "network\nnodes 4 0 -4\n1 -> 2 cost 1\n2 -> 3 cost 1\n1 -> 3 cost 2\n", "answer | flow = 1 1 3"},
		"only the answer headed":    {"simplex", products, "u = 0 0 0 | enter x1 | u = 3 0 0 | answer | x = 2 6"},
		"only the phases headed":    {"simplex", twoPhases, "phase 2 | x = 2 0 0 3 | enter x2 | x = 0 2 0 3 | answer | x = 0 5"},
		"choices in words":          {"simplex", products, "iteration 1 | вводим в базис x2 | x4 leaves the basis | iteration 2 | j0 = 1 | answer | x = 2 6"},
		"remarks on the plan":       {"simplex", products, "iteration 1 | план не оптимален | iteration 3 | optimal | answer | x = 2 6"},
		"the first phase optimal":   {"simplex", "max x1\nx1 + x2 >= 2\nx1, x2 >= 0\n", "phase 1 | iteration 2 | optimal | ответ | функция не ограничена сверху на множестве планов"},
		"a table as on paper":       {"tableau", products, "Таблица 1 | b x1 x2 x3 x4 x5 | x3 4 1 0 1 0 0 | x4 12 0 2 0 1 0 | x5 18 3 2 0 0 1 | f 0 -3 -5 0 0 0 | answer | x = 2 6"},
		"a table left out":          {"tableau", products, "Table 1 | 0 -3 -5 0 0 0; 4 1 0 1 0 0; 12 0 2 0 1 0; 18 3 2 0 0 1 | Table 3 | 36 0 0 0 3/2 1; 2 1 0 0 -1/3 1/3; 2 0 0 1 1/3 -1/3; 6 0 1 0 1/2 0 | answer | x = 2 6"},
		"an own order kept":         {"simplex", products, "iteration 1 | basis = 4 5 3 | enter x2 | iteration 2 | enter x1 | z = 0 3 1 | answer | x = 2 6"},
		"routes by their ends":      {"transport", depots, "answer | x12 = 28, x13 = 2, x21 = 20, x23 = 25, x32 = 7, x34 = 18"},
		"arcs by their ends":        {"network", roads, "answer | x12 = 5, x23 = 5"},
		"theta for theta0":          {"transport", northwest, "iteration 1 | enter (3,2) | θ = 7 | answer | f = 846"},
		"slacks of another optimum": {"simplex", "max x1 + x2\nx1 + x2 <= 4\nx1 <= 3\nx1, x2 >= 0\n", "answer | x1 = 1, x2 = 3, x3 = 0, x4 = 2"},
		"an analysis":               {"sensitivity", products, "answer | y = 0 1.5 1 | b_high = inf 18 24"},
		"an infinite objective":     {"simplex", "max x1\nx2 - x1 <= 1\nx1, x2 >= 0\n", "answer | objective = ∞"},
		"a symbol M":                {"tableau", twoPhases + "set artificial=big-m\n", "iteration 1 | tableau = -2M -1-M -2-M M 0 0; 2 1 1 -1 0 1; 5 1 1 0 1 0 | answer | x = 0 5"},
	} {
		if r := mustCheck(t, specOf(t, c.method, c.problem), lines(c.work)); r.Verdict != Correct {
			t.Errorf("%s: %s %v", name, r.Verdict, r.Mistakes)
		}
	}
}

func TestDiagnoses(t *testing.T) {
	for _, c := range []struct {
		id                    string
		line                  int
		method, problem, work string
	}{
		{"sign-convention", 2, "simplex", products, "iteration 1 | delta = 3 5 0 0 0 | enter x2 | iteration 2 | delta = 3 0 0 -5/2 0"},
		{"ratio-over-nonpositive", 3, "simplex", slanted, "iteration 1 | enter x1 | theta0 = -2"},
		{"not-a-plan", 2, "network", roads, "iteration 1 | flow = 0 1 5 | u = 0 -1 -5 | delta = 0 2 0"},
		{"not-a-plan", 2, "network", roads, "iteration 1 | flow = 0 1 5 | answer | objective = 15"},
		{"largest-ratio", 3, "simplex", products, "iteration 1 | enter x1 | theta0 = 6 | leave x5"},
		{"largest-ratio", 2, "tableau", products, "iteration 2 | tableau = 45 9/2 0 0 0 5/2; 4 1 0 1 0 0; -6 -3 0 0 1 -1; 9 3/2 1 0 0 1/2"},
		{"largest-ratio", 4, "simplex", products, "iteration 1 | enter x2 | iteration 2 | basis = 3 4 2 | u = 0 0 5/2"},
		{"pivot-row-not-divided", 4, "tableau", products, "iteration 1 | enter x2 | iteration 2 | tableau = 30 -3 0 0 5/2 0; 4 1 0 1 0 0; 12 0 2 0 1 0; 6 3 0 0 -1 1"},
		{"rectangle-rule", 4, "tableau", products, "iteration 1 | enter x2 | iteration 2 | tableau = 30 -3 0 0 5/2 0; 4 1 0 1 0 0; 6 0 1 0 1/2 0; 30 3 0 0 -1 1"},
		{"primal-rule-in-dual", 3, "dual-simplex", diet, "iteration 1 | leave x5 | enter x2"},
		{"negative-fraction", 3, "gomory", "max 7x1 + 9x2\n-x1 + 3x2 <= 6\n7x1 + x2 <= 35\nint x1, x2\n", "iteration 1 | row x1 | cut = 0 0 1/22 3/22"},
		{"theta-from-plus-cells", 3, "transport", northwest, "iteration 1 | enter (3,2) | theta0 = 20"},
		{"too-few-basic-cells", 2, "transport", tied, "iteration 1 | plan = 10 -; - 20"},
		{"stopped-early", 5, "simplex", products, "iteration 1 | enter x2 | leave x4 | answer | x = 0 6 | objective = 30"},
		{"stopped-early", 4, "transport", northwest, "iteration 1 | u = 0 6 9 | answer | objective = 982"},
		{"past-the-end", 5, "simplex", thirds, "iteration 1 | enter x1 | iteration 3 | delta = 0 0 1/3 1/7 | enter x3"},
		{"min-max-sign", 2, "simplex", diet, "answer | objective = -28/5"},
		{"constant-lost", 2, "simplex", slanted, "answer | objective = 10"},
		{"not-a-plan", 2, "simplex", products, "answer | x = 4 6 | objective = 42"},
		{"not-a-plan", 2, "transport", depots, "iteration 1 | plan = 20 10 0 0; 0 25 20 0; 0 0 7 19"},
		{"not-optimal", 2, "simplex", products, "answer | x = 4 3"},
		{"wrong-conclusion", 2, "simplex", products, "ответ | планов нет"},
		{"wrong-sign", 3, "simplex", products, "iteration 1 | enter x1 | z = 1 0 -3"},
		{"", 2, "simplex", products, "answer | x = 2 6 -2 0 0"},
		{"", 3, "tableau", products, "iteration 1 | tableau = | x4 4 1 0 1 0 0 | x3 12 0 2 0 1 0 | x5 18 3 2 0 0 1 | f 0 -3 -5 0 0 0"},
		{"stopped-early", 3, "simplex", products, "iteration 2 | x = 0 6 4 0 6 | optimal"},
		{"stopped-early", 3, "simplex", products, "iteration 1 | delta = -3 -5 0 0 0 | optimal | iteration 2 | u = 0 5/2 0 | answer | x = 2 6"},
		{"past-the-end", 3, "simplex", products, "iteration 3 | u = 0 3/2 1 | not optimal"},
		{"ratio-over-nonpositive", 3, "simplex", slanted, "iteration 1 | enter x1 | theta = -2 6 4 | theta0 = -2 | leave x3"},
		{"largest-ratio", 3, "dual-simplex", diet, "iteration 1 | leave x5 | sigma0 = 4/3 | enter x3"},
		{"theta-from-plus-cells", 3, "transport", northwest, "iteration 1 | enter (3,2) | theta0 = 20 | iteration 2 | plan = 20 10 - -; - 5 40 -; - 20 -13 18"},
		{"wrong-sign", 3, "transport", northwest, "iteration 1 | u = 0 6 9 | v = 8 6 7 4 | delta = - - -3 -5; 5 - - 3; 3 6 - - | enter (2,4)"},
		{"unreadable", 2, "simplex", products, "iteration 1 | detla = -3 -5 0 0 0"},
		{"wrong-size", 2, "simplex", products, "iteration 1 | delta = -3 -5 0"},
		{"bad-rounding", 2, "simplex", thirds, "answer | x = 0.66 0.43"},
		{"inverted-fraction", 3, "simplex", thirds, "iteration 1 | enter x1 | theta0 = 3/2"},
		{"swapped-entries", 2, "simplex", products, "iteration 1 | delta = -5 -3 0 0 0"},
		{"transposed", 4, "simplex", products, "iteration 1 | enter x1 | iteration 2 | inverse = 1 0 -3; 0 1 0; 0 0 1"},
		{"unreadable", 2, "simplex", products, "iteration 1 | detla -3 -5 0 0 0 | answer | x = 2 6"},
	} {
		r := mustCheck(t, specOf(t, c.method, c.problem), lines(c.work))
		if len(r.Mistakes) != 1 || string(r.Mistakes[0].Diagnosis) != c.id || r.Mistakes[0].Line != c.line || r.Verdict == Correct {
			t.Errorf("want only %s on line %d, got %s %v", c.id, c.line, r.Verdict, r.Mistakes)
		}
	}
}

func TestAnAnswerNeedsThePointOrItsValue(t *testing.T) {
	for _, work := range []string{"", "answer", "answer | y = 0 3/2 1", "answer | x = 2 ?", "optimal"} {
		if r := mustCheck(t, specOf(t, "simplex", products), lines(work)); r.Verdict != Incomplete {
			t.Errorf("%q: %s", work, r.Verdict)
		}
	}
}

func marksOf(r *Report) string {
	var words []string
	for _, line := range slices.Sorted(maps.Keys(r.Marks)) {
		words = append(words, string(r.Marks[line]))
	}
	return strings.Join(words, " ")
}

func TestOneSlipCostsOnce(t *testing.T) {
	for _, c := range []struct {
		method, problem, work, marks string
		score                        float64
	}{
		{"simplex", products, "iteration 1 | enter x2 | iteration 2 | u = 0 2 0 | delta = -3 -1 0 2 0 | answer | x = 2 6", "right wrong carried right", 0.75},
		{"simplex", products, "iteration 1 | enter x2 | iteration 2 | u = 0 2 0 | delta = -3 -1 0 7 0 | answer | x = 2 6", "right wrong wrong right", 0.5},
		{"simplex", products, "iteration 1 | delta = -3 -5 -9 0 0 | enter x3 | z = 9 9 9 | answer | x = 2 6", "wrong carried unchecked right", 0.66},
		{"transport", northwest, "iteration 1 | u = 0 7 10 | v = 8 6 6 -5 | answer | objective = 846", "wrong carried right", 0.66},
		{"tableau", products, "iteration 1 | tableau = 0 -3 -5 0 0 0; 4 1 0 1 0 0; 12 0 2 0 1 0; 21 3 2 0 0 1 | enter x2 | leave x4 | " +
			"iteration 2 | tableau = 30 -3 0 0 5/2 0; 4 1 0 1 0 0; 6 0 1 0 1/2 0; 9 3 0 0 -1 1 | answer | x = 3 6 | objective = 39", "wrong right right carried carried carried", 0.83},
		{"simplex", products, "iteration 1 | u = 0 0 0", "right", 0.25},
		{"simplex", products, "iteration 1 | x = 0 0 5 12 18 | delta = -4 -5 0 0 0 | enter x2 | z = 0 2 1 | iteration 2 | u = 0 2 0 | delta = -3 -1 0 2 0 | answer | x = 2 6",
			"wrong wrong right wrong wrong carried right", 0.33},
	} {
		if r := mustCheck(t, specOf(t, c.method, c.problem), lines(c.work)); marksOf(r) != c.marks || r.Score != c.score {
			t.Errorf("%s\ngot %s, score %v; want %s, score %v\n%v", c.work, marksOf(r), r.Score, c.marks, c.score, r.Mistakes)
		}
	}
}

func TestOppositeSignsAreAnOption(t *testing.T) {
	work := lines("iteration 1 | delta = 3 5 0 0 0 | enter x2 | iteration 2 | delta = 3 0 0 -5/2 0 | answer | x = 2 6")
	r, err := Check(t.Context(), specOf(t, "simplex", products), Work{Data: []byte(work), OppositeSigns: true})
	if err != nil || r.Verdict != Correct {
		t.Errorf("got %v, %v", r, err)
	}
}

func TestReadsAWorkFromNotepad(t *testing.T) {
	work, _ := charmap.Windows1251.NewEncoder().String("итерация 1\r\nвводим x2\r\nответ\r\nзначение = 36\r\n")
	if r := mustCheck(t, specOf(t, "simplex", products), work); r.Verdict != Correct {
		t.Errorf("got %s %v", r.Verdict, r.Mistakes)
	}
}

func FuzzCheck(f *testing.F) {
	f.Add(lines("iteration 1 | tableau = 0 -3 -5 0 0 0; 4 1 0 1 0 0 | enter x1, leave x3 | answer | x1 = 2"))
	f.Add(lines("phase 2 | iteration 0.1 | plan = 20 10 - -; - 25 20 -; - - 7 18 | u2 = 1 | cycle = (1,1) | = | unbounded"))
	works, _ := filepath.Glob("testdata/homework/t*.txt")
	for _, name := range works {
		work, _ := os.ReadFile(name)
		f.Add(string(work))
	}
	specs := []engine.Spec{specOf(f, "golden", valley), specOf(f, "tableau", twoPhases), specOf(f, "transport", depots), specOf(f, "gomory", whole)}
	f.Fuzz(func(t *testing.T, work string) {
		for _, spec := range specs {
			if r, err := Check(t.Context(), spec, Work{Data: []byte(work)}); err == nil && (r.Score == 1) != (r.Verdict == Correct) {
				t.Errorf("%s with the score %v", r.Verdict, r.Score)
			}
		}
	})
}

func TestALineWithoutEndIsUnreadable(t *testing.T) {
	for _, piece := range []string{"x1 = 1 < ", "вводим x1 ", "a: ", "(1,"} {
		for _, count := range []int{60, 20_000} {
			if r := mustCheck(t, specOf(t, "simplex", products), "iteration 1\n"+strings.Repeat(piece, count)+"слово"); r.Verdict == Correct {
				t.Errorf("%q is taken", piece)
			}
		}
	}
}

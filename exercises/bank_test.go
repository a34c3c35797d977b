package exercises

import (
	"slices"
	"testing"

	"optistep/engine"
	"optistep/internal/i18n"
)

func specOf(t testing.TB, method, source string) engine.Spec {
	t.Helper()
	p, err := parse(source)
	if err != nil {
		t.Fatal(err)
	}
	return engine.Spec{Problem: p, Method: method}
}

func TestEveryExerciseStartsUnsolvedAndItsSolutionPasses(t *testing.T) {
	for _, exercise := range Bank() {
		t.Run(exercise.ID, func(t *testing.T) {
			t.Parallel()
			for _, said := range []i18n.Text{exercise.Title, exercise.Hint} {
				if said.In(i18n.EN) == "" || said.In(i18n.RU) == "" {
					t.Error("it needs a title and a hint in both languages")
				}
			}
			spec := specOf(t, exercise.Method, exercise.Source)
			if result, err := engine.Solve(t.Context(), spec); err != nil || !result.Status.Concluded() || result.Iterations > 8 {
				t.Fatalf("it is not for solving by hand: %s after %d iterations, %v", result.Status, result.Iterations, err)
			}
			form, err := Template(t.Context(), spec)
			if err != nil {
				t.Fatal(err)
			}
			blank := form.In([]i18n.Lang{i18n.EN, i18n.RU}[exercise.Grade%2])
			if r := mustCheck(t, spec, blank); r.Verdict != Incomplete || r.Score != 0 || len(r.Marks) > 0 {
				t.Errorf("the empty form is %s with the score %v: %v\n%s", r.Verdict, r.Score, r.Mistakes, blank)
			}
			solution, err := Solution(t.Context(), spec)
			if err != nil {
				t.Fatal(err)
			}
			if r := mustCheck(t, spec, solution); r.Verdict != Correct {
				t.Errorf("its solution is %s: %v\n%s", r.Verdict, r.Mistakes, solution)
			}
		})
	}
}

func TestEveryMethodThatDraftsHasThreeGrades(t *testing.T) {
	bank := Bank()
	for _, method := range engine.Methods() {
		_, drafts := method.Drafts()
		for grade := 1; drafts && grade <= 3; grade++ {
			if !slices.ContainsFunc(bank, func(e Exercise) bool { return e.Method == method.ID && e.Grade == grade }) {
				t.Errorf("the bank lacks %s-%d", method.ID, grade)
			}
		}
	}
}

package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"optistep/engine"
	"optistep/engine/problem"
	"optistep/engine/step"
)

func TestExactMethodsStopWhenFractionsGrowTooLong(t *testing.T) {
	text := "max x1"
	for j := 1; j <= 7; j++ {
		text += fmt.Sprintf("\nx%d <= 10^900 x%d", j, j+1)
	}
	p, err := problem.Parse("long", []byte(text+"\nx8 <= 1"))
	if err != nil {
		t.Fatal(err)
	}
	for _, method := range []string{"simplex", "tableau", "bounded", "dual-simplex"} {
		result, err := engine.Walk(t.Context(), engine.Spec{Problem: p, Method: method}, func(*step.Step) bool { return true })
		if err != nil || result.Status != step.Limit || !strings.Contains(fmt.Sprint(result.Notes), "5000 digits") {
			t.Errorf("%s: %v, %v", method, result.Status, err)
		}
	}
}

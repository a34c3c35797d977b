package integer

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"

	"optistep/engine/internal/method"
	"optistep/engine/internal/show"
	"optistep/engine/num"
	"optistep/engine/step"
	"optistep/internal/i18n"
)

func draftGomory(r *rand.Rand, wish method.Wish) string { return draft(r, wish, false) }

func draftBranch(r *rand.Rand, wish method.Wish) string {
	return draft(r, wish, wish.Difficulty > 1 && wish.Trait == "" && r.IntN(3) == 0)
}

// draft writes a problem of sharing resources, with small coefficients, so that determinants and with them
// denominators stay small. In a mixed problem the last variable is continuous.
func draft(r *rand.Rand, wish method.Wish, mixed bool) string {
	pick := func(low, high int) int { return low + r.IntN(high-low+1) }
	rows, cols := max(1, cmp.Or(wish.Rows, 2)), max(2, cmp.Or(wish.Cols, 2+wish.Difficulty/3))
	largest := 3 + min(wish.Difficulty, 2)
	names := make([]string, cols)
	for j := range names {
		names[j] = fmt.Sprint("x", j+1)
	}
	sum := func(coefficient func(j int) int) string {
		row := make(num.Vector, cols)
		for j := range row {
			row[j] = num.Int(int64(coefficient(j)))
		}
		return i18n.Style{ASCII: true}.Show(show.Linear(row, names, num.Rat{}))
	}
	sense, relation := "max", "<="
	if wish.Difficulty > 1 && wish.Trait == "" && r.IntN(4) == 0 {
		sense, relation = "min", ">="
	}
	most := 4 * largest
	if wish.Trait == step.NoPlan {
		most = largest + 3 // a search must visit the whole region
	}
	lines := []string{sense + " " + sum(func(int) int { return pick(1, largest+2) })}
	for i := range rows {
		left := sum(func(j int) int {
			if j == i%cols {
				return pick(2, largest)
			}
			return pick(-min(i, 1), largest-1)
		})
		lines = append(lines, fmt.Sprint(left, " ", relation, " ", pick(largest+1, most)))
	}
	if wish.Trait == step.NoPlan { // an equation with a common factor that its right side lacks
		factor := pick(2, 3)
		lines[rows] = fmt.Sprint(sum(func(j int) int { return factor * pick(1, 2) * (1 - 2*(j%2)) }), " = ", factor*pick(0, 1)+1)
	}
	integers := names
	if mixed {
		integers = names[:cols-1]
	}
	return fmt.Sprintf("%s\n%s >= 0\nint %s\n", strings.Join(lines, "\n"), strings.Join(names, ", "), strings.Join(integers, ", "))
}

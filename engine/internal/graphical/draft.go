package graphical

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

// draft builds a problem round a whole vertex at which two lines meet. The
// objective lies between their normals, so that this vertex is the optimum.
func draft(r *rand.Rand, wish method.Wish) string {
	pick := func(low, high int) int64 { return int64(low + r.IntN(high-low+1)) }
	rows := max(2, cmp.Or(wish.Rows, 2+(wish.Difficulty+1)/2))
	vertex := num.Ints(pick(1, 6), pick(1, 6))
	normals := num.Matrix{num.Ints(pick(-2, 2), pick(2, 4)).Primitive(), num.Ints(pick(2, 4), pick(-1, 1)).Primitive()}
	sense, uphill := "max", normals[0].Scale(num.Int(pick(1, 2))).AddScaled(num.Int(pick(1, 2)), normals[1])
	if wish.Trait == step.ManyOptima {
		uphill = normals[r.IntN(2)].Scale(num.Int(pick(1, 3)))
	}
	way := num.Int(1)
	if wish.Trait == step.NoBound || wish.Difficulty > 1 && r.IntN(3) == 0 {
		way = num.Int(-1) // the plans lie beyond the two lines
	}
	if way.Sign() < 0 && wish.Trait != step.NoBound {
		sense = "min"
	}
	var lines []string
	add := func(normal num.Vector, spare int64) {
		right, relation := normal.Dot(vertex).Add(num.Int(spare)), "<="
		if normal[0].Add(normal[1]).Sign() < 0 {
			normal, right, relation = normal.Scale(num.Int(-1)), right.Neg(), ">="
		}
		lines = append(lines, fmt.Sprintf("%s %s %s", sum(normal), relation, right))
	}
	add(normals[0].Scale(way), 0)
	add(normals[1].Scale(way), 0)
	for i := 2; i < rows; i++ {
		between := normals[0].AddScaled(num.Int(1), normals[1]).Primitive().Scale(way)
		switch {
		case i == 2 && wish.Trait == step.NoPlan:
			add(between.Scale(num.Int(-1)), -pick(2, 6))
		case i == 2 && wish.Trait == step.Degenerate:
			add(between, 0)
		case wish.Difficulty > 1 && i%2 == 1:
			add(num.Ints(-pick(1, 2), -1), pick(1, 5))
		default:
			add(num.Ints(pick(1, 2), -pick(0, 2)).Primitive(), pick(1, 4))
		}
	}
	r.Shuffle(len(lines), func(i, j int) { lines[i], lines[j] = lines[j], lines[i] })
	return fmt.Sprintf("%s %s\n%s\nx1, x2 >= 0\n", sense, sum(uphill), strings.Join(lines, "\n"))
}

func sum(coefficients num.Vector) string {
	return i18n.Style{ASCII: true}.Show(show.Linear(coefficients, []string{"x1", "x2"}, num.Rat{}))
}

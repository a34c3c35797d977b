package num

import "slices"

// Vector is a list of fractions. Its methods return new vectors.
type Vector []Rat

// Ints returns a vector of whole numbers.
func Ints(values ...int64) Vector {
	v := make(Vector, len(values))
	for i, n := range values {
		v[i] = Int(n)
	}
	return v
}

// Dot returns the scalar product of two vectors of one length.
func (v Vector) Dot(w Vector) Rat {
	var sum Rat
	for i, a := range v {
		if sum.big != nil {
			return dotWide(sum.big, v[i:], w[i:])
		}
		sum = sum.Add(a.Mul(w[i]))
	}
	return sum
}

// AddScaled returns v + k·w.
func (v Vector) AddScaled(k Rat, w Vector) Vector {
	sum := make(Vector, len(v))
	for i, a := range v {
		sum[i] = a.Add(k.Mul(w[i]))
	}
	return sum
}

// Scale returns k·v.
func (v Vector) Scale(k Rat) Vector { return make(Vector, len(v)).AddScaled(k, v) }

// Denom returns the least common denominator of the entries.
func (v Vector) Denom() Rat {
	common := Int(1)
	for _, a := range v {
		common = common.Mul(a.Mul(common).Denom())
	}
	return common
}

// Primitive returns the shortest vector of whole numbers that points the same way.
func (v Vector) Primitive() Vector {
	first := slices.IndexFunc(v, func(a Rat) bool { return !a.IsZero() })
	if first < 0 {
		return slices.Clone(v)
	}
	unit := v.Scale(v[first].Abs().Inv())
	return unit.Scale(unit.Denom())
}

// Pick returns the entries at the given indices, in that order.
func (v Vector) Pick(indices []int) Vector {
	picked := make(Vector, len(indices))
	for k, i := range indices {
		picked[k] = v[i]
	}
	return picked
}

// Equal reports whether v and w hold the same numbers.
func (v Vector) Equal(w Vector) bool { return slices.EqualFunc(v, w, Rat.Equal) }

// IsZero reports whether every entry is 0.
func (v Vector) IsZero() bool {
	return !slices.ContainsFunc(v, func(a Rat) bool { return !a.IsZero() })
}

// Floats returns the entries as floating-point numbers.
func (v Vector) Floats() []float64 {
	floats := make([]float64, len(v))
	for i, a := range v {
		floats[i] = a.Float64()
	}
	return floats
}

package num

import (
	"strconv"
	"strings"
)

// String returns "7" or "-7/3".
func (a Rat) String() string {
	switch {
	case a.big != nil:
		return a.big.RatString()
	case a.dm1 == 0:
		return strconv.FormatInt(a.n, 10)
	}
	return strconv.FormatInt(a.n, 10) + "/" + strconv.FormatInt(a.dm1+1, 10)
}

// Decimal rounds a to the given number of places and drops trailing zeros.
// A small number gets more places, so that only zero is written as 0.
func (a Rat) Decimal(places int) string {
	if a.IsInt() {
		return a.String()
	}
	for size := a.Abs(); size.Cmp(Frac(1, 100)) < 0; size = size.Mul(Int(10)) {
		places++
	}
	digits := a.wide().FloatString(max(places, 2))
	return strings.TrimSuffix(strings.TrimRight(digits, "0"), ".")
}

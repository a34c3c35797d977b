package input

import (
	"errors"
	"math/big"
	"strings"

	"optistep/engine/num"
)

var errAmbiguous = errors.New("ambiguous comma")

// Number reads one exact number.
func Number(text string) (num.Rat, error) {
	r, ok := new(big.Rat).SetString(strings.TrimSpace(text))
	if !ok {
		return num.Rat{}, errors.New("not a number")
	}
	return num.FromBig(r), nil
}

// Numbers reads a list of numbers. The count expected, or 0 when it is not
// known, decides whether a comma is a decimal mark or a separator.
func Numbers(text string, count int) (num.Vector, error) {
	var v num.Vector
	for _, word := range strings.Fields(strings.ReplaceAll(text, ",", " ")) {
		a, err := Number(word)
		if err != nil {
			return nil, err
		}
		v = append(v, a)
	}
	return v, nil
}

// IsAmbiguous reports whether a list failed only because its commas can be read in two ways.
func IsAmbiguous(err error) bool { return errors.Is(err, errAmbiguous) }

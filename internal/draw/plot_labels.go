package draw

import (
	"math"
	"slices"
)

// hiding says how bad it is to write over a cell of each layer.
var hiding = [...]float64{
	emptyLayer: 0, fillLayer: 0.5, contourLayer: 0.3, ruleLayer: 9, lineLayer: 4, latticeLayer: 6,
	markerLayer: math.Inf(1), textLayer: math.Inf(1),
}

const noShape = -1

// cost says how much a text of the given width would hide, or be confused with, at a place.
// The line of its own shape does not count.
func (s *sketch) cost(at place, width, own int) float64 {
	cost := 0.0
	for x := at.x - 1; x <= at.x+width; x++ {
		ink, inside := s.ink(place{x, at.y}), x >= at.x && x < at.x+width
		switch {
		case ink.layer == lineLayer && int(ink.shape) == own:
			cost += 0.4
		case inside:
			cost += hiding[ink.layer]
		case ink.layer == textLayer && x >= 0 && x < s.w:
			return math.Inf(1)
		default:
			cost += min(hiding[ink.layer], 4) / 4
		}
	}
	return cost
}

func (s *sketch) write(at place, text string, tone Tone) {
	s.texts = append(s.texts, caption{at, Span{text, tone}})
	for x := range Width(text) {
		*s.ink(place{at.x + x, at.y}) = ink{layer: textLayer}
	}
}

// writeIfFree writes a text unless it would touch another or leave the sketch.
func (s *sketch) writeIfFree(at place, text string, tone Tone) {
	if !math.IsInf(s.cost(at, Width(text), noShape), 1) {
		s.write(at, text, tone)
	}
}

// offer is a place for a label, with what speaks against it besides what it would hide.
type offer struct {
	at      place
	penalty float64
}

// label writes a text at the best place on offer, and reports whether any was good enough.
func (s *sketch) label(text string, tone Tone, own int, offers []offer) bool {
	width := Width(text)
	best, least := place{}, 12+float64(width)
	found := false
	for _, o := range offers {
		if o.at.y > s.frame.row(s.frame.y.line) {
			o.penalty += 2 + float64(width)/2 // it would stand among the numbers of the axis
		}
		if cost := o.penalty + s.cost(o.at, width, own); cost < least {
			best, least, found = o.at, cost, true
		}
	}
	if found {
		s.write(best, text, tone)
	}
	return found
}

// around offers the places that touch a cell.
func around(at place, width int) []offer {
	offers := []offer{{place{at.x + 2, at.y}, 0}, {place{at.x - 1 - width, at.y}, 0.5}}
	for _, y := range []int{at.y - 1, at.y + 1} {
		for x := at.x + 2; x >= at.x-1-width; x-- {
			offers = append(offers, offer{place{x, y}, 0.6 + math.Abs(float64(x-at.x-1))/float64(4*width)})
		}
	}
	return offers
}

// along offers places on a line, which a label then interrupts. Its ends are better than its middle, and the upper right is best.
func along(cells []place, width int) []offer {
	first, last := cells[0], cells[len(cells)-1]
	if len(cells) < 4 || max(last.x-first.x, first.x-last.x) < width+2 && len(cells) < 6 {
		return around(cells[len(cells)/2], width)
	}
	if last.x-2*last.y > first.x-2*first.y {
		cells = slices.Clone(cells)
		slices.Reverse(cells)
	}
	offers := make([]offer, 0, 5*len(cells))
	for i, at := range cells {
		share := float64(i) / float64(len(cells))
		penalty := 3*min(share, 1-share) + share
		offers = append(offers,
			offer{place{at.x - width/2, at.y}, penalty},
			offer{place{at.x, at.y}, penalty + 0.3},
			offer{place{at.x - width + 1, at.y}, penalty + 0.3},
			offer{place{at.x + 1, at.y}, penalty + 1},
			offer{place{at.x - width, at.y}, penalty + 1.2})
	}
	return offers
}

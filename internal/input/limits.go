package input

import "optistep/internal/i18n"

// MaxBytes is the size of the largest file.
const MaxBytes = 16 << 20

// Limit is the largest count of something in a problem.
type Limit struct {
	Most int
	of   i18n.Phrase
}

// The limits on the size of a problem.
var (
	Variables    = Limit{2000, ofVariables}
	Constraints  = Limit{2000, ofConstraints}
	Criteria     = Limit{2000, ofCriteria}
	Alternatives = Limit{2000, ofAlternatives}
	Cells        = Limit{250_000, ofCells}
	Arcs         = Limit{100_000, ofArcs}
	Nodes        = Limit{100_000, ofNodes}
	Entries      = Limit{2000 * 2000, ofEntries}
)

// Check returns a fault at the given place when the count is past the limit.
func (l Limit) Check(count int, at Span) error {
	if count <= l.Most {
		return nil
	}
	return at.Fault(saidPastLimit.With(i18n.N(l.Most), l.of), mendSmaller.With())
}

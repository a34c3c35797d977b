package problem

import (
	"strings"

	"optistep/internal/i18n"
	"optistep/internal/input"
)

// Parse reads a problem in any of the supported forms and encodings, which it tells apart by content.
// The name is only for messages. The error is an *Error.
func Parse(name string, data []byte) (*Problem, error) {
	text, err := input.Decode(name, data)
	if err != nil {
		return nil, err
	}
	r := newReader(text)
	if err := r.readAny(); err != nil {
		return nil, err
	}
	return r.Problem, nil
}

// reader fills in a problem.
type reader struct {
	*Problem
	text    input.Span // as the user wrote it
	clean   input.Span
	bodies  map[string]input.Span // what follows each keyword
	lines   []input.Span          // the cleaned lines that have no keyword
	implied Sense                 // what the words above the problem ask for, or 0
}

func newReader(text input.Span) *reader {
	return &reader{
		Problem: &Problem{source: text.Text, places: map[string]input.Span{}},
		text:    text, bodies: map[string]input.Span{},
	}
}

func (r *reader) readAny() error {
	if strings.TrimSpace(r.text.Text) == "" {
		return r.text.Fault(saidEmpty.With(), mendObjective.With())
	}
	r.clean = r.text.Clean()
	k := kindOf(r.clean)
	if err := r.sortLines(r.clean, k); err != nil {
		return err
	}
	switch k {
	case transportKind:
		return r.readTransport()
	case networkKind:
		return r.readNetwork()
	case alternativesKind:
		return r.readAlternatives()
	}
	return r.readAlgebra(k == matrixKind)
}

func (r *reader) note(phrase i18n.Phrase, args ...i18n.Arg) {
	r.Notes = append(r.Notes, phrase.With(args...))
}

// require returns a fault at the end of the text unless each keyword has its line.
func (r *reader) require(mend i18n.Phrase, keywords ...string) error {
	for _, keyword := range keywords {
		if _, ok := r.bodies[keyword]; !ok {
			return r.text.Trim().End().Fault(saidMissing.With(i18n.S(keyword)), mend.With())
		}
	}
	return nil
}

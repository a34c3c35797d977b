package i18n

import "errors"

// Error is an error that can be read in both languages.
type Error interface {
	error
	Composite
}

type textError struct{ text Text }

func (e textError) Error() string { return e.text.String() }
func (e textError) Text() Text    { return e.text }

// Err returns the filled-in phrase as an error.
func (p Phrase) Err(args ...Arg) error { return textError{p.With(args...)} }

// AsError returns the text as an error.
func AsError(text Text) error { return textError{text} }

// Explain returns what to tell a user about an error.
func Explain(err error) Text {
	if readable, ok := errors.AsType[Error](err); ok {
		return readable.Text()
	}
	return Raw(err.Error())
}

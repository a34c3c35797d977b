// Package launch says how the command line starts the app.
package launch

import (
	"optistep/internal/i18n"
	"optistep/internal/lesson"
	"optistep/internal/source"
	"optistep/internal/store"
)

// Config is what the app starts with.
type Config struct {
	Style i18n.Style
	Store *store.Store
	// First is the screen that opens over the home screen, or nil.
	First Screen
}

// Screen is one of the types below.
type Screen interface{ screen() }

// Stepper is a run.
type Stepper struct{ Source source.Source }

// Lesson is the built-in lesson with the name, the teacher's own, or with neither the list of lessons.
type Lesson struct {
	Name string
	Own  *lesson.Lesson
}

// Practice is practice on a user's problem when Source has one, else the exercises of a method, or with neither of all.
type Practice struct {
	Source source.Source
	Method string
}

func (Practice) screen() {}
func (Stepper) screen()  {}
func (Lesson) screen()   {}

// Package lazy puts off work that most runs never need, so that the program starts quickly.
//
// Unlike sync.OnceValue, its values are laid out by the compiler, so a package that declares
// its variables with them runs no code at start.
package lazy

import "sync"

// Value is made when it is first asked for.
type Value[T any] struct {
	Make  func() T
	once  sync.Once
	value T
}

// Get returns the value.
func (v *Value[T]) Get() T {
	v.once.Do(func() { v.value = v.Make() })
	return v.value
}

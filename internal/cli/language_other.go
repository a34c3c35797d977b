//go:build !windows

package cli

// displayLanguage is empty: here the locale variables say all there is.
func displayLanguage() string { return "" }

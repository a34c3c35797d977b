// Empty does nothing but import the libraries that optistep does. It is the baseline for start-up time.
package main

import (
	_ "crypto/rand"
	_ "hash/fnv"
	_ "html"
	_ "math/big"
	_ "math/rand/v2"

	_ "charm.land/bubbles/v2/textarea"
	_ "charm.land/bubbles/v2/textinput"
	_ "charm.land/bubbletea/v2"
	_ "charm.land/lipgloss/v2"
	_ "github.com/gofrs/flock"
	_ "github.com/spf13/cobra"
	_ "github.com/yuin/goldmark/v2/extension"
	_ "golang.org/x/text/encoding/charmap"
	_ "golang.org/x/text/encoding/unicode"
	_ "golang.org/x/text/encoding/unicode/utf32"
	_ "golang.org/x/text/feature/plural"
	_ "golang.org/x/text/unicode/norm"
	_ "gonum.org/v1/gonum/graph/simple"
	_ "gonum.org/v1/gonum/graph/topo"
	_ "gonum.org/v1/gonum/mat"
)

func main() {}

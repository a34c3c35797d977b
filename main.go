// Optistep teaches optimisation methods one step at a time.
package main

import (
	"os"

	"optistep/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

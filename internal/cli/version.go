package cli

import (
	"cmp"
	"runtime"
	"runtime/debug"
)

// release is set by the linker when archives are built.
var release string

// version names the release or, failing that, the commit that Go stamped into the program.
func version() string {
	stamped := ""
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "(devel)" {
		stamped = info.Main.Version
	}
	return cmp.Or(release, stamped, "devel") + " (" + runtime.Version() + " " + runtime.GOOS + "/" + runtime.GOARCH + ")"
}

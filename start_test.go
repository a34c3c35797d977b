package main

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// TestNothingIsBuiltAtStart reads the runtime's own account of what each package does before main.
// Each that does anything costs a classroom problem about a hundredth of its time; see internal/lazy.
func TestNothingIsBuiltAtStart(t *testing.T) {
	self := exec.Command(os.Args[0], "-test.run=^$")
	self.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	account, err := self.CombinedOutput()
	if err != nil || !strings.Contains(string(account), "init os ") {
		t.Fatalf("%v\n%s", err, account)
	}
	if testing.CoverMode() == "" {
		for _, line := range regexp.MustCompile(`(?m)^init optistep/.* [1-9]\d* allocs`).FindAll(account, -1) {
			t.Errorf("%s", line)
		}
	}
}

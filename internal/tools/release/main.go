// Release builds the archives for Windows, macOS and Linux, with their checksums.
//
//	go run ./internal/tools/release [-version V] [-out DIR] [-only OS/ARCH]
//
// Run it from the root of a clone. The version is by default what git describes.
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

var targets = []string{"windows/amd64", "windows/arm64", "darwin/amd64", "darwin/arm64", "linux/amd64", "linux/arm64"}

func main() {
	log.SetFlags(0)
	version := flag.String("version", "", "the version to stamp into the program")
	out := flag.String("out", "dist", "the folder for the archives")
	only := flag.String("only", "", "build one target, such as linux/amd64")
	flag.Parse()
	if *only != "" {
		targets = []string{*only}
	}
	if err := release(*version, *out); err != nil {
		log.Fatal(err)
	}
}

func release(version, out string) error {
	if version == "" {
		described, err := exec.Command("git", "describe", "--tags", "--always", "--dirty").Output()
		if err != nil {
			return fmt.Errorf("git cannot name the version; give -version: %w", err)
		}
		version = strings.TrimSpace(string(described))
	}
	manual, err := manualFiles(os.DirFS("."))
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var sums strings.Builder
	for _, target := range targets {
		system, arch, _ := strings.Cut(target, "/")
		program, err := build(system, arch, version)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		name, archive, err := pack(system, strings.Join([]string{"optistep", version, system, arch}, "-"), append([]file{program}, manual...))
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o644); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		log.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()), 0o644)
}

func build(system, arch, version string) (file, error) {
	program := file{name: "optistep", mode: 0o755}
	if system == "windows" {
		program.name += ".exe"
	}
	scratch, err := os.MkdirTemp("", "optistep-release")
	if err != nil {
		return program, err
	}
	defer os.RemoveAll(scratch)
	path := filepath.Join(scratch, program.name)
	cmd := exec.Command("go", "build", "-trimpath", "-ldflags", "-s -w -X optistep/internal/cli.release="+version, "-o", path, ".")
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch), os.Stderr
	if err := cmd.Run(); err != nil {
		return program, err
	}
	program.data, err = os.ReadFile(path)
	return program, err
}

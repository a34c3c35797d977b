package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// layer orders the packages: each may import only those of its own layer or a lower one.
func layer(dir string) int {
	for level, prefixes := range [][]string{
		{"engine/num", "internal/i18n", "internal/lazy", "internal/expr", "internal/input", "internal/safefile"},
		{"engine", "internal/plane"},
		{"lessons", "exercises"},
		{"tui"},
		{"internal/cli", "internal/tools"},
	} {
		for _, prefix := range prefixes {
			if dir == prefix || strings.HasPrefix(dir, prefix+"/") {
				return level
			}
		}
	}
	return 2 // drawing, reports and saved state
}

func TestImportsRunOneWay(t *testing.T) {
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") || path == "main.go" {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		dir := filepath.ToSlash(filepath.Dir(path))
		for _, spec := range file.Imports {
			if imported, own := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "optistep/"); own && layer(imported) > layer(dir) {
				t.Errorf("%s imports %s", path, imported)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

package sweep_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/sweep"
	"github.com/lockstep/lockstep/internal/testkit"
)

func theorems() string {
	return string(testkit.Must(os.ReadFile(filepath.Join(testkit.Root(), "docs", "theorems.md"))))
}

func TestTheTableOfTheoremsHasEachAssertedBound(t *testing.T) {
	table := theorems()
	for _, study := range sweep.Studies() {
		report := testkit.Must(study.Run(study.Families[0], 9, 0))
		if row := "| " + report.Gauges[0].Formula + " | `" + study.Name() + "`"; !strings.Contains(table, row) {
			t.Errorf("no row has %s", row)
		}
	}
}

func TestTheTableOfTheoremsNamesWhatExists(t *testing.T) {
	// declared has each name by itself and after its folder's.
	declared, declaration := map[string]bool{}, regexp.MustCompile(`(?m)^(?:func|var) (\w+)`)
	filepath.WalkDir(testkit.Root(), func(path string, _ fs.DirEntry, _ error) error {
		if strings.HasSuffix(path, ".go") {
			for _, name := range declaration.FindAllSubmatch(testkit.Must(os.ReadFile(path)), -1) {
				folder := filepath.Base(filepath.Dir(path))
				declared[string(name[1])], declared[folder+"."+string(name[1])] = true, true
			}
		}
		return nil
	})
	quoted := regexp.MustCompile("`([a-z]+\\.[A-Z]\\w+|(?:Test|Fuzz|Example)\\w+)`")
	names := quoted.FindAllStringSubmatch(theorems(), -1)
	for _, name := range names {
		if !declared[name[1]] {
			t.Errorf("there is no %s", name[1])
		}
	}
	if len(names) < len(sweep.Studies()) {
		t.Errorf("found only %d names", len(names))
	}
}

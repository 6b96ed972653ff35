package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/testkit"
)

// manual has each page's text, by its path.
func manual() map[string]string {
	pages := map[string]string{}
	for _, page := range append(testkit.Must(filepath.Glob(filepath.Join(testkit.Root(), "docs", "*.md"))),
		filepath.Join(testkit.Root(), "README.md")) {
		pages[page] = string(testkit.Must(os.ReadFile(page)))
	}
	return pages
}

var consoleBlock = regexp.MustCompile("(?s)```console\n\\$ (.*?)```")

// Each console block of the manual is a command, and all that it prints.
func TestTheManualShowsWhatTheCommandsPrint(t *testing.T) {
	t.Parallel()
	commands := 0
	for page, text := range manual() {
		for _, block := range consoleBlock.FindAllStringSubmatch(text, -1) {
			line, want, _ := strings.Cut(block[1], "\n")
			command := exec.Command(testkit.Tool(t, "sh"), "-c",
				strings.Replace(line, "go run ./cmd/lockstep", "lockstep", 1))
			command.Dir = testkit.Root()
			got, _ := command.CombinedOutput()
			if diff := cmp.Diff(want, string(got)); diff != "" {
				t.Errorf("%s: %s (-shown +printed):\n%s", filepath.Base(page), line, diff)
			}
			commands++
		}
	}
	if commands < 5 {
		t.Errorf("found only %d commands", commands)
	}
}

var link = regexp.MustCompile(`\]\(([^)#: ]+)(#[^)]*)?\)`)

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	for page, text := range manual() {
		for _, target := range link.FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), target[1])); err != nil {
				t.Errorf("%s: %v", filepath.Base(page), err)
			}
		}
	}
}

func TestTheManualsPictureIsWhatTheCommandDraws(t *testing.T) {
	examples := filepath.Join(testkit.Root(), "examples")
	_, drawn := page(t, nil, cli.ExitRejected, "check", "dfs-tree", filepath.Join(examples, "fig4-graph.txt"),
		filepath.Join(examples, "fig4-tree.txt"), "--root", "v1")
	// The places depend on floating point, which differs between processors.
	numbers := regexp.MustCompile(`-?\d+`)
	shown := string(testkit.Must(os.ReadFile(filepath.Join(testkit.Root(), "docs", "witness.svg"))))
	if !strings.Contains(numbers.ReplaceAllString(drawn, "0"), numbers.ReplaceAllString(shown, "0")) {
		t.Error("docs/witness.svg is no longer the first svg element of:\n", drawn)
	}
}

func TestTheManualsAlgorithmsRun(t *testing.T) {
	t.Parallel()
	for machine, tools := range map[string]string{"pram": "primitive", "cgm": "collective"} {
		_, code, _ := strings.Cut(manual()[filepath.Join(testkit.Root(), "docs", machine+".md")], "```go\n")
		code, _, _ = strings.Cut(code, "```")
		program := filepath.Join(t.TempDir(), "main.go")
		os.WriteFile(program,
			fmt.Appendf(nil, "package main\nimport (`fmt`; `%s/spec`; `%[1]s/machine/%s`; `%[1]s/parallel/%[3]s`)\n"+
				"import `%[1]s/spec/formula`\nvar _ = formula.N\n"+
				"func main() {\ninput := []int{1, 2, 3, 4, 5, 6, 7}\n%[4]s\n"+
				"fmt.Print(sums, cost.Processors > 1, err)\n}",
				module, machine, tools, code), 0o600)
		command := exec.Command(testkit.Tool(t, "go"), "run", program)
		command.Dir = testkit.Root()
		if got, _ := command.CombinedOutput(); string(got) != "[1 3 6 10 15 21 28] true <nil>" {
			t.Errorf("%s.md: %s", machine, got)
		}
	}
}

package main

import (
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/report"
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

// typeInShell runs a script of the manual in a folder, and returns all that it prints.
func typeInShell(t *testing.T, folder, script string) (output string, status int) {
	t.Helper()
	if strings.Contains(script, "python3") {
		testkit.Tool(t, "python3")
	}
	script = strings.Replace(script, "go run ./cmd/lockstep", "lockstep", 1)
	command := exec.Command(testkit.Tool(t, "sh"), "-c", script)
	command.Dir, command.Env = folder, append(command.Environ(), "TMPDIR="+t.TempDir())
	printed, _ := command.CombinedOutput()
	return string(printed), command.ProcessState.ExitCode()
}

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")
	prompt       = regexp.MustCompile(`(?m)^\$ `)
)

// Each console block of the manual is commands, and all that they print.
func TestTheManualShowsWhatTheCommandsPrint(t *testing.T) {
	t.Parallel()
	commands := 0
	for page, text := range manual() {
		if len(prompt.FindAllString(consoleBlock.ReplaceAllString(text, ""), 1)) > 0 {
			t.Errorf("%s shows a prompt outside a console block, where no test runs it", filepath.Base(page))
		}
		for _, block := range consoleBlock.FindAllStringSubmatch(text, -1) {
			typed := prompt.Split(block[1], -1)
			if typed[0] != "" {
				t.Errorf("%s has a console block that starts with no command", filepath.Base(page))
			}
			for _, exchange := range typed[1:] {
				line, want, _ := strings.Cut(exchange, "\n")
				t.Run(filepath.Base(page), func(t *testing.T) {
					got, _ := typeInShell(t, testkit.Root(), line)
					if diff := cmp.Diff(want, got); diff != "" {
						t.Errorf("%s (-shown +printed):\n%s", line, diff)
					}
				})
				commands++
			}
		}
	}
	if commands < 5 {
		t.Errorf("found only %d commands", commands)
	}
}

func TestTheManualsRecipeForCIKeepsItsCounterexample(t *testing.T) {
	t.Parallel()
	_, script, _ := strings.Cut(manual()[filepath.Join(testkit.Root(), "docs", "ci.md")], "```sh\n")
	script, _, _ = strings.Cut(script, "```")
	// Small cases keep the search for a narrower class short.
	program := report.ShellWords(filepath.Join(testkit.Root(), "examples", "python", "bridges.py"))
	script = strings.NewReplacer("--jsonl", "--jsonl --max-n 8", "bridges.py", program).Replace(script)
	project := t.TempDir()
	first, status := typeInShell(t, project, script)
	if status != cli.ExitRejected || !strings.Contains(first, "--replay counterexamples/bridges-") {
		t.Fatalf("exit status %d:\n%s", status, first)
	}
	again, _ := typeInShell(t, project, script+"cat reports/bridges.xml reports/bridges.html")
	for _, want := range []string{"found: case 1 with", `failures="1"`, "A right answer"} {
		if !strings.Contains(again, want) {
			t.Errorf("the second run lacks %q:\n%s", want, again)
		}
	}
}

var (
	link        = regexp.MustCompile(`\]\(([^)#: ]*)(?:#([^)]*))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation = regexp.MustCompile(`[^\pL\pN -]`)
)

func anchorsOf(text string) (anchors []string) {
	for _, found := range heading.FindAllStringSubmatch(text, -1) {
		words := punctuation.ReplaceAllString(strings.ToLower(found[1]), "")
		anchors = append(anchors, strings.ReplaceAll(words, " ", "-"))
	}
	return anchors
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	pages := manual()
	for page, text := range pages {
		for _, target := range link.FindAllStringSubmatch(text, -1) {
			path, anchor := page, target[2]
			if target[1] != "" {
				path = filepath.Join(filepath.Dir(page), target[1])
			}
			if _, err := os.Stat(path); err != nil {
				t.Errorf("%s: %v", filepath.Base(page), err)
			} else if anchor != "" && !slices.Contains(anchorsOf(pages[path]), anchor) {
				t.Errorf("%s: %s has no heading %s", filepath.Base(page), filepath.Base(path), anchor)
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
	if err := xml.Unmarshal([]byte(shown), new(struct{})); err != nil {
		t.Error("docs/witness.svg cannot stand alone:", err)
	}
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
		command.Dir, command.Stderr = testkit.Root(), t.Output()
		if got, _ := command.Output(); string(got) != "[1 3 6 10 15 21 28] true <nil>" {
			t.Errorf("%s.md: %s", machine, got)
		}
	}
}

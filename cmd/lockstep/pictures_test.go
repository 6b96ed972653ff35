package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/testkit"
)

func fileOf(t *testing.T, content []byte) string {
	path := filepath.Join(t.TempDir(), "input")
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// page runs the command with --html, and returns the page's path and text.
func page(t *testing.T, input []byte, status int, args ...string) (path, text string) {
	t.Helper()
	path = filepath.Join(t.TempDir(), "page.html")
	lockstep(t, input, status, append([]string{args[0], "--html", path}, args[1:]...)...)
	return path, string(testkit.Must(os.ReadFile(path)))
}

func TestALargeGraphGetsASmallPage(t *testing.T) {
	t.Parallel()
	for family, n := range map[string]string{"cycle": "30k", "wheel": "30k", "grid": "30k", "complete": "300"} {
		_, request := lockstep(t, nil, cli.ExitDone, "gen", family, "-n", n)
		graph := fileOf(t, request)
		_, breadthFirst := lockstep(t, nil, cli.ExitDone, "solve", "spanning-forest", graph)
		_, witness := page(t, breadthFirst, cli.ExitRejected, "check", "dfs-tree", graph, "-", "--root", "0")
		_, blocks := page(t, nil, cli.ExitDone, "solve", "blocks", graph)
		if !strings.Contains(witness, `class="other fault"`) || !strings.Contains(blocks, "A neighbourhood of") ||
			len(witness)+len(blocks) > 300_000 {
			t.Errorf("%s: pages of %d and %d bytes", family, len(witness), len(blocks))
		}
	}
}

func TestAncestorsAndValuesAreDrawn(t *testing.T) {
	const forest = `{"parent":[-1,0,0,1],"queries":[[3,2],[3,1],[3,3]]}`
	_, text := page(t, []byte(forest), cli.ExitDone, "solve", "lca", "-")
	labels := []string{"0: answer 1<", "1: query 2; answer 2<", "2: query 1<", "3: query 1, 2, …; answer 3<"}
	for _, want := range labels {
		if !strings.Contains(text, want) {
			t.Errorf("the picture of lca lacks %q", want)
		}
	}
	for divisor, want := range map[string]string{"2": "[1] / [2] = 5<", "0": "[1] / [2] is undefined<"} {
		request := `{"modulus":7,"root":0,"nodes":[{"op":"/","left":1,"right":2},{"value":3},{"value":` +
			divisor + `}]}`
		_, text := page(t, []byte(request), cli.ExitDone, "solve", "expression", "-")
		if !strings.Contains(text, want) {
			t.Errorf("the picture of %s lacks %q", request, want)
		}
	}
}

func TestEveryProblemIsDrawn(t *testing.T) {
	t.Parallel()
	families := map[string]string{"lca": "lca", "list-rank": "list", "euler-tour": "tree", "expression": "expression"}
	for _, problem := range catalog.Problems {
		name := problem.Describe().Name
		if families[name] == "" {
			families[name] = "dfs"
		}
		_, request := lockstep(t, nil, cli.ExitDone, "gen", families[name], "-n", "9")
		if problem.Describe().Parts.Weights {
			request = []byte(`{"n":9,"edges":[[0,1],[1,2]],"weights":[3,0.5],"root":0}`)
		}
		want := 9
		if name == "expression" {
			want += 8 // The operators.
		}
		_, text := page(t, request, cli.ExitDone, "solve", name, "-")
		if strings.Count(text, `class="vertex"`) != want {
			t.Errorf("%s: %s", name, text)
		}
	}
}

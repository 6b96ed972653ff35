package command_test

import (
	"errors"
	"fmt"
	"os"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/problem/command"
	"github.com/lockstep/lockstep/problem/kind"
	"github.com/lockstep/lockstep/spec"
)

var edgeCount = problem.Problem[spec.Graph, int]{
	Name: "edge-count", Input: kind.Graphs.UpTo(5), Reference: func(g spec.Graph) int { return len(g.Edges) },
}

var fragile = problem.Problem[spec.Graph, int]{
	Name: "fragile", Input: kind.Graphs, Judge: func(g spec.Graph, _ int) error {
		return errors.New(fmt.Sprint(g.Edges[0]))
	},
}

// count is the program "count HOW", which reads plain text.
func count() {
	var n, m int
	fmt.Scan(&n, &m)
	switch os.Args[1] {
	case "right":
		fmt.Println(m)
	case "up-to-1":
		fmt.Println(min(m, 1))
	case "words":
		fmt.Println("many")
	}
}

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"certify-count":   func() { command.Main(edgeCount) },
		"certify-fragile": func() { command.Main(fragile) },
		"count":           count,
	})
}

func TestScripts(t *testing.T) { testscript.Run(t, testscript.Params{Dir: "testdata"}) }

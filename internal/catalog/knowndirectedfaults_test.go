package catalog_test

import (
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
)

// knownDirectedFaults are bugs that were reported in public, each with an input that shows its kind, and the
// version in the zoo that has it. The input is a request's members after "directed", and | parts answers.
var knownDirectedFaults = []struct{ report, version, input, right, faulty string }{
	{
		// The report's postorder, 3 1 2 0, means this tree entered in this order. Either alone is possible.
		"B2R2-org/B2R2#493", "directed dfs-tree/mark-on-push",
		`true,"n":4,"edges":[[0,1],[0,2],[1,3],[3,2]],"root":0`,
		`{"tree":[[0,1],[1,3],[3,2]]}|{"tree":[[0,1],[0,2],[1,3]],"order":[0,2,1,3]}`,
		`{"tree":[[0,1],[0,2],[1,3]],"order":[0,1,3,2]}`,
	},
	{
		"dotnet/runtime#82950", "directed dfs-tree/breadth-first",
		`true,"n":3,"edges":[[0,1],[0,2],[1,2],[2,1]],"root":0`,
		`{"tree":[[0,1],[1,2]]}|{"tree":[[0,2],[2,1]]}`, `{"tree":[[0,1],[0,2]]}`,
	},
	{
		"dominikbraun/graph#153", "directed bfs-tree/depth-counts-visits",
		`true,"n":3,"edges":[[0,1],[0,2]],"root":0`, `{"distance":[0,1,1]}`, `{"distance":[0,1,2]}`,
	},
	{
		"rapidsai/cugraph#982", "directed bfs-tree/bad-offsets",
		`true,"n":3,"edges":[[1,0],[1,2]],"root":0`,
		`{"distance":[0,null,null]}|{"tree":[]}`, `{"distance":[0,null,1]}|{"tree":[[0,2]]}`,
	},
	{
		"networkx/networkx#3685", "directed shortest-paths/ties-replace-parents",
		`true,"n":3,"edges":[[0,1],[1,2],[2,1]],"weights":[4,3,-3],"root":0`,
		`{"distance":[0,4,7],"tree":[[0,1],[1,2]]}`, `{"distance":[0,4,7],"tree":[[2,1],[1,2]]}`,
	},
	{
		"scipy/scipy#14980", "directed shortest-paths/two-passes",
		`true,"n":4,"edges":[[3,2],[2,1],[1,0]],"weights":[-2,-5,1],"root":3`,
		`{"distance":[-6,-7,-2,0]}`, `{"negative_cycle":true}|{"negative_cycle":[3,2,1]}`,
	},
	{
		"scipy/scipy#18892", "minimum-spanning-forest/zero-is-no-edge",
		`false,"n":3,"edges":[[0,1],[1,2],[0,2]],"weights":[0,4,6]`,
		`{"forest":[[0,1],[1,2]],"weight":4}`, `{"forest":[[1,2],[0,2]],"weight":10}`,
	},
	{
		"RunestoneInteractive/RunestoneServer#607", "minimum-spanning-forest/prim-by-distance",
		`false,"n":3,"edges":[[0,1],[1,2],[0,2]],"weights":[2,2,3]`,
		`{"forest":[[0,1],[1,2]],"weight":4}`, `{"forest":[[0,1],[0,2]],"weight":5}`,
	},
	{
		"petgraph/petgraph#14", "strong-components/no-test-of-the-stack",
		`true,"n":3,"edges":[[0,1],[0,2],[1,2]]`, `{"components":[[0],[1],[2]]}`, `{"components":[[0],[1,2]]}`,
	},
	{
		"LearnLib/automatalib#21", "strong-components/unwinds-from-the-bottom",
		`true,"n":3,"edges":[[0,1],[1,0],[0,2]]`, `{"components":[[0,1],[2]]}`, `{"components":[[0,2],[1]]}`,
	},
	{
		"scala-graph/scala-graph#61", "topological-order/no-source-no-order",
		`true,"n":3,"edges":[[0,1],[1,2],[2,0]]`, `{"cycle":[0,1,2]}|{"order":null}`, `{"order":[]}`,
	},
	{
		"ncullen93/pyBN#25", "topological-order/first-arc-releases",
		`true,"n":4,"edges":[[0,3],[0,1],[1,2],[2,3]]`, `{"order":[0,1,2,3]}`, `{"order":[0,3,1,2]}`,
	},
	{
		"angr/angr#4414", "dominators/numbered-breadth-first",
		`true,"n":5,"edges":[[0,1],[0,2],[1,3],[2,3],[2,4],[3,4]],"root":0`,
		`{"idom":[0,0,0,0,0]}`, `{"idom":[0,0,0,0,2]}`,
	},
	{
		"rust-lang/rust#111596", "dominators/semidominators",
		`true,"n":4,"edges":[[0,1],[1,2],[2,3],[1,3],[0,2]],"root":0`, `{"idom":[0,0,0,0]}`, `{"idom":[0,0,0,1]}`,
	},
}

// TestTheZooIsCaughtAndShrunk has each of the versions.
func TestKnownDirectedFaults(t *testing.T) {
	for _, c := range knownDirectedFaults {
		t.Run(c.version, func(t *testing.T) {
			if implementationNamed(c.version).kind == "" {
				t.Errorf("the zoo's version for %s is right", c.report)
			}
			name, _, _ := strings.Cut(strings.TrimPrefix(c.version, "directed "), "/")
			problem := testkit.Must(catalog.Named(name))
			in := testkit.Must(format.ReadOne(strings.NewReader(`{"directed":`+c.input+"}"), "input", format.Options{}))
			if err := solveAndCheck(problem, in); err != nil {
				t.Error(err)
			}
			for answers, right := range map[string]bool{c.right: true, c.faulty: false} {
				for text := range strings.SplitSeq(answers, "|") {
					verdict, err := checkText(problem, in, text)
					if err != nil || right != (verdict.Rejection == nil) {
						t.Errorf("%s should have right = %v, but the rejection is %v, and the error %v",
							text, right, verdict.Rejection, err)
					}
				}
			}
		})
	}
}

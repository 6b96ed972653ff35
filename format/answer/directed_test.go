package answer_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

// fork has the arcs a→b, a→c and d→a, of weights 2, 3 and 1, and the root a.
func fork(names ...string) *format.Input {
	arcs := strings.NewReplacer("a", names[0], "b", names[1], "c", names[2], "d", names[3]).Replace("a b\na c\nd a\n")
	in := testkit.Must(format.ReadOne(strings.NewReader(arcs), "input", format.Options{}))
	in.Root, in.Weights = new(spec.Vertex), spec.Weights{Ints: []int64{2, 3, 1}}
	return in
}

// meaning compares what each text is read as, in JSON, with what is wanted, which may be "refused".
func meaning[A any](t *testing.T, codec answer.Codec[A], in *format.Input, want string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		var got strings.Builder
		reader := testkit.Must(answer.NewReader(strings.NewReader(lines(text)), "answer", format.Options{}))
		// Any second reading of the same rank is then an error.
		isWanted := func(claim *answer.Claim[A]) bool {
			got.Reset()
			codec.WriteJSON(&got, in, claim.Answer)
			return strings.TrimSpace(got.String()) == want
		}
		claim, err := codec.Decide(reader, in, answer.Judge[A]{IsRight: isWanted, IsOwn: func(A) bool { return false }})
		if err != nil && want != "refused" || err == nil && (!isWanted(claim) || claim.Fault != "") {
			t.Errorf("%q: got %s, error %v; want %s", text, &got, err, want)
		}
	}
}

func TestTreesOfArcsKeepTheirDirection(t *testing.T) {
	in := fork("0", "1", "2", "3")
	meaning(t, answer.Arborescence, in, `{"tree":[[0,1],[0,2]]}`, "0 1 / 0 2", "[None, 0, 0, None]",
		"[-9999 0 0 -9999]",
		"{1: 0, 2: 0}", "{0: [1, 2]}", "child,parent / 1,0 / 2,0", "0 -1 / 1 0 / 2 0", "0 0 / 1 0 / 2 0",
		"digraph { 0 -> 1; 0 -> 2 }", `{"tree":[[0,1],[0,2]],"parent":[-1,0,0,-1]}`)
	meaning(t, answer.Arborescence, in, `{"tree":[[1,0],[2,0]]}`, "1 0 / 2 0")
	meaning(t, answer.Arborescence, in, "refused", "graph { 0 -- 1; 0 -- 2 }")
}

func TestDistancesAreToldFromParents(t *testing.T) {
	in := fork("0", "1", "2", "3")
	meaning(t, answer.Paths, in, `{"distance":[0,2,3,null]}`, "0 / 2 / 3 / inf", "[0. 2. 3. inf]", "{0: 0, 1: 2, 2: 3}",
		`{"distance":[0,2,3,null]}`, `{"distance":[3,null,2,0],"vertices":[2,3,1,0]}`, "0 0 / 1 2 / 2 3 / 3 inf")
	meaning(t, answer.Paths, in, `{"distance":[0,0.5,3,null]}`, "[0, 0.5, 3, Infinity]")
	meaning(t, answer.Paths, in, `{"distance":[0,9007199254740993,3,-1]}`, `{"distance":[0,9007199254740993,3,-1]}`)
	meaning(t, answer.Paths, in, `{"tree":[[0,1],[0,2]]}`, "[-1, 0, 0, -1]", "0 1 / 0 2", `{"pred":[null,0,0,null]}`)
	meaning(t, answer.Paths, in, `{"negative_cycle":[0,1]}`, "negative cycle / 0 1", "Negative cycle: 0 -> 1 -> 0")
	meaning(t, answer.Paths, in, `{"negative_cycle":true}`, "NEGATIVE CYCLE", `{"negative_cycle":true}`)
	meaning(t, answer.Paths, in, "refused", `{"distance":[0,2,3,NaN]}`)
	in.Weights = spec.Weights{}
	meaning(t, answer.BFSTree, in, `{"distance":[0,1,1,null]}`, "0 1 1 -1", "{0: 0, 1: 1, 2: 1}",
		`{"distance":[0,1,1,-1]}`)
	meaning(t, answer.BFSTree, in, `{"tree":[[0,1],[0,2]]}`, "0 0 0 -1", "[(0, 1), (0, 2)]")
}

func TestAHeaderSaysWhichColumnHasTheValues(t *testing.T) {
	in := fork("0", "1", "2", "3")
	meaning(t, answer.Paths, in, `{"distance":[0,2,3,null]}`, "distance,vertex / 0,0 / 2,1 / 3,2 / inf,3",
		"node,remark,dist / 0,ok,0 / 1,ok,2 / 2,ok,3 / 3,lost,inf")
	meaning(t, answer.Dominators, in, `{"idom":[0,0,0,-1]}`, "idom vertex / 0 0 / 0 1 / 0 2 / -1 3")
	meaning(t, answer.Levels, in, `{"levels":[1,2,3,0]}`, "level,vertex / 1,0 / 2,1 / 3,2 / 0,3")
	meaning(t, answer.Ranks, fork("a", "b", "c", "d"), `{"rank":[3,2,1,0],"vertices":["a","b","c","d"]}`,
		"Remarks,Rank,Name / x,3,a / y,2,b / z,1,c / w,0,d")
}

func TestTheVertexThatIsMarkedApartIsTheRoot(t *testing.T) {
	in := fork("0", "1", "2", "3")
	for text, want := range map[string][]spec.Vertex{
		"[-1, -1, -1, 3]": {3}, "[0, 1, 2, None]": {3}, "{3: 3}": {3}, "[-1, 0, -1, 3]": {0, 3},
		"[0, 0, -1, -1]": {0}, "[-1, 0, 2, 3]": {0}, "[-1, 0, 0, 3]": {0}, "[-1, -1, -1, -1]": nil,
	} {
		reader := testkit.Must(answer.NewReader(strings.NewReader(text), "answer", format.Options{}))
		isWrong := answer.Judge[[]spec.Edge]{IsRight: func(*answer.Claim[[]spec.Edge]) bool { return false }}
		if claim := testkit.Must(answer.Arborescence.Decide(reader, in, isWrong)); !slices.Equal(claim.Roots, want) {
			t.Errorf("%s claims the roots %v, want %v", text, claim.Roots, want)
		}
	}
}

func TestWrongDistancesDoNotPassAsOneWeightedArc(t *testing.T) {
	in := testkit.Must(format.ReadOne(strings.NewReader("1 0\n2 1\n"), "input", format.Options{}))
	root, _ := in.Names.Lookup([]byte("1"))
	in.Root = &root
	isTheArc := func(c *answer.Claim[spec.BFSTree]) bool { return len(c.Answer.Tree) == 1 }
	reader := testkit.Must(answer.NewReader(strings.NewReader("[1, 0, 0]"), "answer", format.Options{}))
	claim, err := answer.BFSTree.Decide(reader, in, answer.Judge[spec.BFSTree]{IsRight: isTheArc})
	if err == nil && isTheArc(claim) {
		t.Errorf("it passes as %v", claim.Answer.Tree)
	}
}

func TestOnePath(t *testing.T) {
	in := fork("0", "1", "2", "3")
	in.Target = new(spec.Vertex(2))
	meaning(t, answer.Paths, in, `{"path":[0,2]}`, "0 2", "[0, 2]", "0 -> 2")
	meaning(t, answer.Paths, in, `{"path":[0,2],"length":3}`, "(3, [0, 2])", "3 / 0 2", "3 1 / 0 2",
		`{"length":3.0,"path":[0,2]}`)
	meaning(t, answer.Paths, in, `{"path":null}`, "-1", "None", "[]", `{"path":null}`)
}

func TestForestsOrdersAndDominators(t *testing.T) {
	in := fork("a", "b", "c", "d")
	meaning(t, answer.MinimumForest, in, `{"forest":[["a","b"]]}`, "a b 2", "[('a', 'b', {'weight': 2})]")
	meaning(t, answer.MinimumForest, in, `{"forest":[["a","b"]],"weight":2.5}`, "2.5 / a b")
	meaning(t, answer.MinimumForest, in, `{"edge_ids":[0,2],"weight":18446744073709551616}`,
		`{"edge_ids":[0,2],"weight":18446744073709551616}`)
	meaning(t, answer.Ordering, in, `{"order":["d","a"]}`, "d a", "['d', 'a']", `{"order":["d","a"],"cycle":null}`)
	meaning(t, answer.Ordering, in, `{"cycle":["d","a"]}`, "cycle / d a", "Cycle: d -> a -> d")
	meaning(t, answer.Ordering, in, `{"order":null}`, "cycle", "None", "IMPOSSIBLE", `{"order":null}`)
	meaning(t, answer.Dominators, in, `{"idom":["a","a","a",-1],"vertices":["a","b","c","d"]}`,
		"a a / b a / c a / d -1",
		"{'b': 'a', 'c': 'a'}", "['a', 'a', 'a', None]", `{"idom":[-1,"a","a","a"],"vertices":["d","b","c","a"]}`)
}

package catalog_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

// namings give the i-th vertex a name. Numbers increase, so that arrays keep their order.
var namings = []func(i int) string{
	func(i int) string { return fmt.Sprint(i) },
	func(i int) string { return fmt.Sprint(i + 1) },
	func(i int) string { return fmt.Sprint(i + 2) },
	func(i int) string { return fmt.Sprint(1 + i*(i+1)/2 + i) },
	func(i int) string { return fmt.Sprint(10 * (i + 1)) },
	func(i int) string { return string(rune('a' + i)) },
	func(i int) string { return "#" + string(rune('a'+i)) },
	func(i int) string { return fmt.Sprint("v", i+1) },
	func(i int) string { return fmt.Sprint("eu-west-", i) },
}

// A printedCase is an answer as some program printed it, and the truth about it.
type printedCase struct {
	problem catalog.Problem
	in      *format.Input
	text    string
	isRight bool
	hasSlip bool
	// isShortByItsCount says that an array lacks a value, and has a count before it that could be that value.
	isShortByItsCount bool
	// spelt is the tree that the text is too, or nil.
	spelt []spec.Edge
	about string
}

func drawPrinted(choose kinds.Source) (c printedCase, isShown bool) {
	chosen := kinds.Pick(choose, trials())
	drawn := chosen.draw(choose, 7)
	claimed, isRight := drawn.spoilt(choose, choose(2))
	task := drawn.task()
	p := printer{language: kinds.Pick(choose, languages), choose: choose, problem: chosen.name(), request: task.Request}
	n := task.Names.Len()
	naming := kinds.Pick(choose, namings)
	for i := range n {
		p.names = append(p.names, naming(i))
	}
	// A stranger with a small number could be a count, and the first of its kind could be a comment.
	p.names = append(p.names, naming(n+15))
	if n == 0 {
		p.names[0] = "99"
	}
	file := testkit.Must(json.Marshal(map[string]any{"nodes": append([]string{}, p.names[:n]...), "links": []any{}}))
	c = printedCase{problem: chosen.row(), isRight: isRight, hasSlip: hasSlip(claimed, n)}
	c.spelt = p.treeSpeltBy(claimed)
	c.in = testkit.Must(format.ReadOne(bytes.NewReader(file), "input", format.Options{}))
	c.in.Request = p.request
	if walks, areWalks := claimed.(spec.Walks); areWalks && (!c.in.IsSimple() || !isRight && walks.EdgeIDs != nil) {
		return c, false // Only JSON can show the ids of edges.
	}
	c.text, isShown = p.print(claimed)
	if idom, _ := claimed.([]spec.Vertex); p.problem == "dominators" && len(idom) == n-1 {
		c.isShortByItsCount = strings.HasPrefix(c.text, fmt.Sprintln(n-1))
	}
	c.about = fmt.Sprintf("%s in %s: %q\nfor %v of %s with the names %v", chosen.name(), p.name, c.text, claimed,
		testkit.Must(json.Marshal(p.request)), p.names[:n])
	return c, isShown
}

// try reports whether there was a verdict. Some kinds of wrong answer may pass, since their text is, byte for
// byte, a right answer in a form that must be read.
func (c printedCase) try(t *testing.T) (isJudged bool) {
	notes := ""
	note := func(note string) { notes += note }
	reader := testkit.Must(answer.NewReader(strings.NewReader(c.text), "answer", format.Options{Note: note}))
	verdict, err := c.problem.Check(silentTask(c.in), reader, catalog.Choice{})
	switch {
	case err != nil || reader.End() != nil:
		return false
	case c.isRight && verdict.Rejection != nil:
		t.Errorf("a right answer is rejected: %s\n%s", verdict.Rejection.Describe(verdict.Names.Display), c.about)
	case c.isRight || verdict.Rejection != nil:
	case c.isShortByItsCount:
	case c.hasSlip && strings.Contains(notes, "read as --answer-format"):
	case c.isReadAsSpelt(verdict.Claimed):
	case strings.Contains(notes, "taken as solve writes it"):
	default:
		t.Errorf("a wrong answer is accepted as %v\n%s", verdict.Claimed, c.about)
	}
	return true
}

// treeSpeltBy returns the arcs that hops stand for if they are parents or one edge, and otherwise nil.
func (p printer) treeSpeltBy(claimed any) []spec.Edge {
	tree, isTree := claimed.(spec.BFSTree)
	if !isTree || tree.Tree != nil || len(tree.Distance) != p.n() {
		return nil
	}
	if slices.Equal(tree.Distance, []int32{1}) {
		return []spec.Edge{} // That is the count of vertices, and no edge.
	}
	named := each(tree.Distance, func(count int32) string { return fmt.Sprint(count) })
	arcs := []spec.Edge{}
	for v, name := range named {
		parent := slices.Index(p.names[:p.n()], name)
		if parent < 0 && tree.Distance[v] > 0 {
			return nil
		} else if parent >= 0 && parent != v {
			arcs = append(arcs, spec.Edge{spec.Vertex(parent), spec.Vertex(v)})
		}
	}
	if p.n() == 2 && named[0] != named[1] && slices.Contains(p.names, named[0]) && slices.Contains(p.names, named[1]) {
		return []spec.Edge{{0, 1}}
	}
	return arcs
}

func (c printedCase) isReadAsSpelt(claimed any) bool {
	tree, isTree := claimed.(spec.BFSTree)
	return isTree && c.spelt != nil && tree.Distance == nil && testkit.SameEdges(tree.Tree, c.spelt)
}

// hasSlip reports whether an answer has a loop, which is how a root is marked; a vertex twice in a group,
// which is how labels look; or n before n numbers.
func hasSlip(claimed any, n int) bool {
	switch claimed := claimed.(type) {
	case []spec.Edge:
		return slices.ContainsFunc(claimed, func(e spec.Edge) bool { return e[0] == e[1] })
	case [][]spec.Vertex:
		return slices.ContainsFunc(claimed, func(group []spec.Vertex) bool {
			return len(slices.Compact(slices.Sorted(slices.Values(group)))) < len(group)
		})
	case spec.BFSTree:
		return hasSlip(claimed.Tree, n)
	case spec.SpanningForest:
		return hasSlip(claimed.Forest, n)
	case spec.Paths:
		return hasSlip(claimed.Tree, n)
	case []spec.Vertex:
		return len(claimed) == n+1
	case []int:
		return len(claimed) == n+1 && (claimed[0] == n || n == 1)
	}
	return false
}

func TestNoFormChangesAVerdict(t *testing.T) {
	choose := kinds.Seeded(1)
	shown, judged := map[bool]int{}, map[bool]int{}
	for range testkit.Depth(10_000, 300_000) {
		if c, isShown := drawPrinted(choose); isShown {
			shown[c.isRight]++
			if c.try(t) {
				judged[c.isRight]++
			}
		}
	}
	t.Logf("a verdict on %d of %d right answers, and %d of %d wrong ones", judged[true], shown[true], judged[false],
		shown[false])
	// A reader that refused everything would pass otherwise.
	if 100*judged[true] < 97*shown[true] || 100*judged[false] < 90*shown[false] {
		t.Error("too many answers are refused")
	}
}

func FuzzNoFormChangesAVerdict(f *testing.F) {
	for _, seed := range []string{"a wrong answer", "must never", "get exit status 0"} {
		f.Add([]byte(strings.Repeat(seed, 8)))
	}
	f.Fuzz(func(t *testing.T, choices []byte) {
		if c, isShown := drawPrinted(kinds.Bytes(choices)); isShown {
			c.try(t)
		}
	})
}

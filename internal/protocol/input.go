// Package protocol is the plain text that certify speaks: Library Checker's
// formats where that judge has the problem, and the same style elsewhere.
package protocol

import (
	"fmt"
	"strconv"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/spec"
)

const graphHelp = `a line "N M", then M lines "u v", on the vertices 0 to N-1`

// InputHelp describes the input of each shape.
var InputHelp = map[cases.Shape]string{
	cases.Graph:        graphHelp,
	cases.RootedGraph:  graphHelp + "; then a line with the root",
	cases.RootedTree:   graphHelp + "; then a line with the root",
	cases.SpannedGraph: graphHelp + `; then N-1 lines "u v" with the edges of the tree`,
	cases.Queries:      `a line "N Q"; a line with the parents of 1 to N-1, each less than its child; then Q lines "u v"`,
	cases.List:         "a line with N, then a line with each element's successor; the last points at itself",
	cases.Expression:   `a line "N MODULUS ROOT", then a line for each node: "= VALUE", or one of + - * / and its two operands`,
}

// Input writes a request. A forest must be one tree whose root is 0.
func Input(r spec.Request) (text []byte) {
	n, m := cases.Size(r)
	switch {
	case r.Graph != nil:
		text = appendPairs(appendPairs(appendLine(nil, n, m), r.Graph.Edges), r.Tree)
		if r.Root != nil {
			text = appendLine(text, *r.Root)
		}
	case r.Expression != nil:
		text = fmt.Appendln(nil, n, r.Expression.Modulus, r.Expression.Root)
		for _, node := range r.Expression.Nodes {
			if node.Op == 0 {
				text = appendLine(append(text, "= "...), node.Value)
			} else {
				text = appendLine(append(text, node.Op, ' '), node.Left, node.Right)
			}
		}
	case r.Next != nil:
		text = appendLine(appendLine(nil, n), r.Next...)
	default:
		text = appendPairs(appendLine(appendLine(nil, n, m), r.Parent[1:]...), r.Queries)
	}
	return text
}

func appendLine[T int | int32 | int64](text []byte, numbers ...T) []byte {
	for i, number := range numbers {
		if i > 0 {
			text = append(text, ' ')
		}
		text = strconv.AppendInt(text, int64(number), 10)
	}
	return append(text, '\n')
}

func appendPairs(text []byte, pairs []spec.Edge) []byte {
	for _, e := range pairs {
		text = appendLine(text, e[0], e[1])
	}
	return text
}

package catalog_test

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/spec"
)

// A language is how some program prints lists and maps.
type language struct {
	name                string
	open, between, shut string
	// pairs has the brackets of a tuple, and entry the mark between a key and its value.
	pairs, entry string
	quote        func(string) string
	null         string
	// isTable puts the outer list's items on lines.
	isTable bool
}

func singleQuoted(name string) string { return "'" + name + "'" }

func bare(name string) string { return name }

var languages = []language{
	{name: "table", between: " ", entry: " ", quote: bare, null: "-1", isTable: true},
	{name: "csv", between: ",", entry: ",", quote: strconv.Quote, null: "-1", isTable: true},
	{name: "tsv", between: "\t", entry: "\t", quote: bare, null: "None", isTable: true},
	{name: "json", open: "[", between: ",", shut: "]", pairs: "[]", entry: ":", quote: strconv.Quote, null: "null"},
	{name: "python", open: "[", between: ", ", shut: "]", pairs: "()", entry: ": ", quote: singleQuoted, null: "None"},
	{name: "python lines", open: "[", between: ", ", shut: "]", pairs: "()", entry: ": ", quote: singleQuoted,
		null: "None", isTable: true},
	{name: "numpy", open: "[", between: " ", shut: "]", pairs: "[]", entry: ": ", quote: singleQuoted, null: "-1"},
	{name: "go", open: "[", between: " ", shut: "]", pairs: "{}", entry: ":", quote: bare, null: "-1"},
	{name: "java", open: "[", between: ", ", shut: "]", pairs: "[]", entry: "=", quote: bare, null: "null"},
	{name: "c++", open: "{", between: ", ", shut: "}", pairs: "{}", entry: ": ", quote: strconv.Quote, null: "-1"},
	{name: "scala", open: "List(", between: ", ", shut: ")", pairs: "()", entry: " => ", quote: bare, null: "None"},
}

// A printer writes one answer, in a form that it chooses.
type printer struct {
	language
	choose  kinds.Source
	problem string
	request spec.Request
	// names has one more than the vertices, which is no vertex's.
	names []string
}

func (p printer) n() int { return len(p.names) - 1 }

func (p printer) isVertex(v spec.Vertex) bool { return v >= 0 && int(v) < p.n() }

func (p printer) vertex(v spec.Vertex) string {
	if v == spec.None && (p.problem == "lca" || p.problem == "dominators") {
		return p.null
	}
	name := p.names[p.n()]
	if p.isVertex(v) {
		name = p.names[v]
	}
	if _, err := strconv.Atoi(name); err == nil {
		return name
	}
	return p.quote(name)
}

func each[T any](items []T, print func(T) string) (texts []string) {
	for _, item := range items {
		texts = append(texts, print(item))
	}
	return texts
}

func (p printer) inner(items []string) string {
	return p.open + strings.Join(items, p.between) + p.shut
}

func (p printer) group(vertices []spec.Vertex) string { return p.inner(each(vertices, p.vertex)) }

func (p printer) tuple(items ...string) string {
	half := len(p.pairs) / 2
	return p.pairs[:half] + strings.Join(items, p.between) + p.pairs[half:]
}

func (p printer) edge(e spec.Edge) string { return p.tuple(p.vertex(e[0]), p.vertex(e[1])) }

// outer may put a count or a caption first.
func (p printer) outer(items []string) string {
	if !p.isTable {
		return p.inner(items)
	}
	return kinds.Pick(p.choose, []string{"", "", "", fmt.Sprintln(len(items)), "Answer:\n", "# the answer\n"}) +
		strings.Join(items, "\n")
}

// flat prints single values, which a table may also have on one line.
func (p printer) flat(items []string) string {
	if p.choose.OneIn(2) {
		return p.inner(items)
	}
	if p.isTable {
		return strings.Join(items, "\n")
	}
	return p.outer(items)
}

// byVertex prints a map, without the vertices whose value is empty.
func (p printer) byVertex(values []string) string {
	var entries []string
	for _, v := range p.choose.Permutation(len(values)) {
		if values[v] != "" {
			entries = append(entries, p.vertex(v)+p.entry+values[v])
		}
	}
	if p.isTable {
		return strings.Join(entries, "\n")
	}
	return "{" + strings.Join(entries, p.between) + "}"
}

func (p printer) perVertex(values []string) string {
	if p.choose.OneIn(2) {
		return p.byVertex(values)
	}
	return p.flat(values)
}

// print reports false if the answer cannot be shown in the form that was chosen.
func (p printer) print(answer any) (text string, isShown bool) {
	switch answer := answer.(type) {
	case []spec.Edge:
		if p.problem != "bridges" && !p.request.Directed && p.choose.OneIn(2) {
			return p.parents(answer)
		}
		return p.outer(each(answer, p.edge)), true
	case []spec.Vertex:
		if p.problem == "dominators" && len(answer) == p.n() {
			return p.perVertex(each(answer, p.vertex)), true
		}
		if p.choose.OneIn(2) {
			return p.flat(each(answer, p.vertex)), true
		}
		return p.outer(each(answer, p.vertex)), true
	case [][]spec.Vertex:
		if p.choose.OneIn(2) {
			return p.groups(answer)
		} else if p.problem == "blocks" {
			return p.blockEdges(answer)
		}
		return p.labels(answer)
	case []int:
		if len(answer) != p.n() {
			return p.flat(each(answer, strconv.Itoa)), true
		}
		return p.perVertex(each(answer, strconv.Itoa)), true
	case spec.Walks:
		if answer.Vertices == nil && p.problem != "cycle-basis" {
			return "None", true
		}
		return p.groups(answer.Vertices)
	case spec.Chordality:
		return p.chordality(answer)
	case spec.Value:
		if !answer.Defined {
			return "None", true
		}
		return fmt.Sprint(answer.Residue), true
	}
	return p.printParts(answer)
}

// printParts shows an answer that gives only one of its parts.
func (p printer) printParts(answer any) (text string, isShown bool) {
	switch answer := answer.(type) {
	case spec.BFSTree:
		if answer.Distance == nil {
			return p.outer(each(answer.Tree, p.edge)), true
		}
		hops := each(answer.Distance, func(count int32) string { return fmt.Sprint(count) })
		return p.perVertex(hops), answer.Tree == nil && len(hops) == p.n()
	case spec.Paths:
		rest := answer
		rest.Tree = nil
		if reflect.ValueOf(rest).IsZero() {
			return p.outer(each(answer.Tree, p.edge)), p.request.Target == nil
		}
		return "", false
	case spec.SpanningForest:
		return p.outer(each(answer.Forest, p.edge)), answer.EdgeIDs == nil && answer.Weight == ""
	case spec.Ordering:
		if answer.Cycle != nil {
			return "cycle\n" + p.flat(each(answer.Cycle, p.vertex)), answer.Order == nil && len(answer.Cycle) > 0
		}
		return p.flat(each(answer.Order, p.vertex)), !answer.Cyclic
	}
	panic(answer)
}

func (p printer) groups(groups [][]spec.Vertex) (string, bool) {
	hasEmpty := slices.ContainsFunc(groups, func(group []spec.Vertex) bool { return len(group) == 0 })
	return p.outer(each(groups, p.group)), !hasEmpty || !p.isTable
}

// parents hangs a forest from the request's root, and its other trees from their first vertices.
func (p printer) parents(forest []spec.Edge) (string, bool) {
	parents, placed := make([]string, p.n()), 0
	var queue []spec.Vertex
	roots := p.choose.Permutation(p.n())
	if p.request.Root != nil {
		roots = slices.Insert(roots, 0, *p.request.Root)
	}
	for _, root := range roots {
		if parents[root] == "" {
			parents[root], queue = kinds.Pick(p.choose, []string{p.null, "-9999", p.vertex(root)}), append(queue, root)
		}
		for ; len(queue) > 0; queue = queue[1:] {
			for _, e := range forest {
				if other := e[0] ^ e[1] ^ queue[0]; slices.Contains(e[:], queue[0]) && p.isVertex(other) &&
					parents[other] == "" {
					parents[other], queue, placed = p.vertex(queue[0]), append(queue, other), placed+1
				}
			}
		}
	}
	if p.n() == 2 {
		return p.byVertex(parents), placed == len(forest) // An array of two vertices is an edge.
	}
	return p.perVertex(parents), placed == len(forest)
}

func (p printer) labels(groups [][]spec.Vertex) (string, bool) {
	labels, first := make([]string, p.n()), p.choose(2)
	for i, group := range groups {
		for _, v := range group {
			if !p.isVertex(v) || labels[v] != "" {
				return "", false
			}
			labels[v] = strconv.Itoa(first + i)
		}
		if len(group) == 0 {
			return "", false
		}
	}
	if len(groups) == p.n() {
		// An array of different labels can be just the text of one group.
		return p.byVertex(labels), !slices.Contains(labels, "")
	}
	return p.perVertex(labels), !slices.Contains(labels, "")
}

// blockEdges gives each block the edges among its vertices, if those then give back the same vertices.
func (p printer) blockEdges(blocks [][]spec.Vertex) (string, bool) {
	var lists, labelled []string
	for i, block := range blocks {
		var edges []spec.Edge
		var ends []spec.Vertex
		for _, e := range p.request.Graph.Edges {
			if e[0] != e[1] && slices.Contains(block, e[0]) && slices.Contains(block, e[1]) {
				edges, ends = append(edges, e), append(ends, e[:]...)
				labelled = append(labelled, p.tuple(p.vertex(e[0]), p.vertex(e[1]), strconv.Itoa(i)))
			}
		}
		slices.Sort(ends)
		if len(edges) == 0 || !slices.Equal(slices.Compact(ends), slices.Sorted(slices.Values(block))) {
			return "", false
		}
		lists = append(lists, p.inner(each(edges, p.edge)))
	}
	if p.pairs == "" || p.choose.OneIn(2) {
		return p.outer(labelled), true
	}
	if len(lists) == 1 {
		return p.inner(lists), true // Alone, a list of pairs is several blocks.
	}
	return p.outer(lists), true
}

func (p printer) chordality(c spec.Chordality) (string, bool) {
	verdict, proof, other := kinds.Pick(p.choose, []string{"YES", "True"}), c.Order, c.Cycle
	if !c.Chordal {
		verdict, proof, other = kinds.Pick(p.choose, []string{"NO", "false"}), c.Cycle, c.Order
	}
	return verdict + "\n" + p.flat(each(proof, p.vertex)), other == nil && (proof == nil || len(proof) > 0)
}

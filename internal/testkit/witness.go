package testkit

import (
	"errors"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/oracle/naive"
	"github.com/lockstep/lockstep/spec"
)

// Given is the input that a witness is held against. Tree is the tree in question, be it the input's or the answer.
type Given struct {
	Graph  spec.Graph
	Root   *spec.Vertex
	Tree   []spec.Edge
	Parent spec.Forest
}

// CheckRejection does what a reader would do by hand: it holds the witness
// against the input, as its kind describes.
func CheckRejection(given Given, r *oracle.Rejection) error {
	if reason := r.Error(); reason == "" || strings.ContainsAny(reason, "%\n") {
		return errors.New("the reason is not a sentence")
	}
	e := evidence{r.Witness, given}
	if holds, known := meanings[r.Witness.Kind]; !known || !holds(e) {
		return errors.New("the witness is not what its kind says")
	}
	return nil
}

// WitnessKinds is the number of kinds of witness that CheckRejection or CheckNetworkRejection knows.
func WitnessKinds() int {
	count := len(meanings)
	for kind := range networkMeanings {
		if meanings[kind] == nil {
			count++
		}
	}
	return count
}

type evidence struct {
	oracle.Witness
	Given
}

var meanings = map[oracle.Kind]func(evidence) bool{
	// The fault is in the answer, so the input has nothing to show.
	oracle.KindEntry:      func(e evidence) bool { return e.Paths == nil },
	oracle.KindEdge:       func(e evidence) bool { return len(e.Edges) == 1 && contains(e.Graph.Edges, e.Edges) },
	oracle.KindAbsentEdge: func(e evidence) bool { return len(e.Edges) == 1 && !contains(e.Graph.Edges, e.Edges) },
	oracle.KindPath:       evidence.isPath,
	oracle.KindCycle:      evidence.isCycle,
	oracle.KindChordlessCycle: func(e evidence) bool {
		return e.isCycle() && naive.IsChordlessCycle(e.Graph, e.Vertices)
	},
	oracle.KindCut:        evidence.isCut,
	oracle.KindCutVertex:  evidence.isCutVertex,
	oracle.KindBypass:     evidence.isBypass,
	oracle.KindCrossEdge:  evidence.isCrossEdge,
	oracle.KindCrossEdges: evidence.areAllCrossEdges,
	oracle.KindRootCover:  evidence.isRootCover,
	oracle.KindOrder:      evidence.isOrder,
	oracle.KindAncestry:   evidence.isAncestry,
	oracle.KindDependence: evidence.isDependence,
}

// contains counts repeats.
func contains(edges, part []spec.Edge) bool {
	spare := map[spec.Edge]int{}
	for _, e := range edges {
		spare[e.Sorted()]++
	}
	return !slices.ContainsFunc(part, func(e spec.Edge) bool {
		spare[e.Sorted()]--
		return spare[e.Sorted()] < 0
	})
}

func steps(walk []spec.Vertex) (edges []spec.Edge) {
	for i := 1; i < len(walk); i++ {
		edges = append(edges, spec.Edge{walk[i-1], walk[i]})
	}
	return edges
}

func round(cycle []spec.Vertex) []spec.Edge { return steps(append(slices.Clip(cycle), cycle[0])) }

func distinct(vertices []spec.Vertex) bool {
	return len(vertices) > 0 && len(slices.Compact(kinds.SortedVertices(vertices))) == len(vertices)
}

func (e evidence) isPath() bool {
	return distinct(e.Vertices) && slices.Equal(e.Edges, steps(e.Vertices)) && contains(e.Graph.Edges, e.Edges)
}

func (e evidence) isCycle() bool {
	return distinct(e.Vertices) && slices.Equal(e.Edges, round(e.Vertices)) && contains(e.Graph.Edges, e.Edges)
}

func (e evidence) leaving(side []spec.Vertex) []spec.Edge {
	return slices.DeleteFunc(slices.Clone(e.Graph.Edges), func(edge spec.Edge) bool {
		return slices.Contains(side, edge[0]) == slices.Contains(side, edge[1])
	})
}

func (e evidence) isCut() bool {
	return distinct(e.Vertices) && len(e.Vertices) < e.Graph.N && len(e.Edges) <= 1 &&
		SameEdges(e.Edges, e.leaving(e.Vertices))
}

func (e evidence) isCutVertex() bool {
	cut, leaving := e.Vertices[0], e.leaving(e.Vertices[1:])
	return distinct(e.Vertices) && len(e.Edges) > 0 && contains(leaving, e.Edges) && len(e.leaving(e.Vertices)) > 0 &&
		!slices.ContainsFunc(leaving, func(edge spec.Edge) bool {
			return !slices.Contains(edge[:], cut) || !contains(e.Edges, []spec.Edge{edge})
		})
}

func (e evidence) isBypass() bool {
	v, neighbours := e.Vertices[0], []spec.Vertex{}
	for _, edge := range e.leaving(e.Vertices[:1]) {
		neighbours = append(neighbours, edge[0]^edge[1]^v)
	}
	joinsAll := func(component []spec.Vertex) bool {
		return !slices.ContainsFunc(neighbours, func(u spec.Vertex) bool { return !slices.Contains(component, u) })
	}
	return SameVertices(slices.Compact(kinds.SortedVertices(neighbours)), e.Vertices[1:]) &&
		contains(e.Graph.Edges, e.Edges) &&
		!slices.Contains(slices.Concat(ends(e.Edges)...), v) &&
		slices.ContainsFunc(naive.Components(spec.Graph{N: e.Graph.N, Edges: e.Edges}), joinsAll)
}

// levels counts, at each root, the cross edges among the given ones.
func (e evidence) levels(edges []spec.Edge) []int {
	return naive.PruningLevels(spec.SpannedGraph{Graph: spec.Graph{N: e.Graph.N, Edges: edges}, Tree: e.Tree})
}

func (e evidence) isCrossEdge() bool {
	if len(e.Edges) != 1 || len(e.Paths) != 2 || len(e.Paths[0]) < 2 || len(e.Paths[1]) < 2 {
		return false
	}
	top, path := e.Paths[0][0], e.Vertices
	return contains(e.Graph.Edges, e.Edges) && distinct(path) && contains(e.Tree, steps(path)) &&
		SameEdges(e.Edges, []spec.Edge{{path[0], path[len(path)-1]}}) &&
		e.Paths[1][0] == top && SameEdges(steps(path), append(steps(e.Paths[0]), steps(e.Paths[1])...)) &&
		(e.Root == nil || e.levels(e.Edges)[*e.Root] == 1)
}

func (e evidence) areAllCrossEdges() bool {
	root := e.Vertices[0]
	return contains(e.Graph.Edges, e.Edges) && e.levels(e.Edges)[root] == len(e.Edges) &&
		e.levels(e.Graph.Edges)[root] == len(e.Edges)
}

func (e evidence) isRootCover() bool {
	for i, edge := range e.Edges {
		if !slices.Contains(e.levels(slices.Delete(slices.Clone(e.Edges), i, i+1)), 0) {
			return false
		}
		if i < len(e.Paths) &&
			!(contains(e.Tree, steps(e.Paths[i])) && edge == spec.Edge{e.Paths[i][0], e.Paths[i][len(e.Paths[i])-1]}) {
			return false
		}
	}
	return contains(e.Graph.Edges, e.Edges) && !slices.Contains(e.levels(e.Edges), 0)
}

// isOrder takes an order of the tree's search where there is a tree, and else an elimination order.
func (e evidence) isOrder() bool {
	if e.Tree == nil {
		return naive.IsEliminationOrder(e.Graph, e.Vertices)
	}
	return slices.ContainsFunc(naive.Searches(spec.RootedGraph{Graph: e.Graph, Root: e.Vertices[0]}),
		func(s naive.Search) bool {
			return slices.Equal(s.Order, e.Vertices) && SameEdges(s.Tree, e.Tree)
		})
}

func (e evidence) isAncestry() bool {
	parent := e.Parent
	lca := naive.LCA(spec.LCAQueries{Parent: parent, Queries: []spec.Edge{{e.Vertices[0], e.Vertices[1]}}})[0]
	for i, path := range e.Paths {
		top := path[len(path)-1]
		if path[0] != e.Vertices[i] || top != lca && (lca != spec.None || !parent.IsRoot(top)) ||
			slices.ContainsFunc(steps(path), func(step spec.Edge) bool { return parent[step[0]] != step[1] }) {
			return false
		}
	}
	return len(e.Paths) == 2 && slices.Equal(e.Vertices[2:],
		slices.DeleteFunc([]spec.Vertex{lca}, func(v spec.Vertex) bool { return v == spec.None }))
}

// isDependence checks that each path is a cycle, and in a simple graph that together they cancel.
func (e evidence) isDependence() bool {
	odd := map[spec.Edge]bool{}
	for _, cycle := range e.Paths {
		cycle = cycle[:len(cycle)-1]
		if !distinct(cycle) || !contains(e.Graph.Edges, round(cycle)) {
			return false
		}
		for _, edge := range round(cycle) {
			odd[edge.Sorted()] = !odd[edge.Sorted()]
		}
	}
	for _, isOdd := range odd {
		if isOdd && e.isSimple() {
			return false
		}
	}
	return len(e.Paths) >= 2
}

func (e evidence) isSimple() bool {
	return len(slices.CompactFunc(kinds.SortedGroups(ends(e.Graph.Edges)), slices.Equal)) == len(e.Graph.Edges)
}

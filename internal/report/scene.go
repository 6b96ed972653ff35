package report

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// These keep a picture legible, and its page far below 1 MB.
const (
	mostVertices = 48
	mostFocused  = 90
	mostLinks    = 300
	fewLinks     = 20
	// pathEnd is how many vertices are drawn at each end of a long path.
	pathEnd = 7
)

// A scene is the part of a graph that is drawn.
type scene struct {
	Nodes    []*node
	Links    []*link
	Caption  string
	index    map[spec.Vertex]int
	directed bool
}

type node struct {
	Name                 string
	IsRoot, IsCut, Fault bool
}

type link struct {
	ends [2]int
	// role is "tree", "other" beside a tree, "plain", "bridge", "absent", "elided" or "claimed".
	role string
	// fault marks the witness's own edges, and onPath those of its paths.
	fault, onPath bool
	// block counts from 1.
	block int
	label string
}

func (m marks) scene() *scene {
	s := &scene{index: map[spec.Vertex]int{}, directed: m.Directed}
	paths, faults := m.witness.Paths, m.witness.Edges
	isCycle := m.witness.Kind == oracle.KindCycle || m.witness.Kind == oracle.KindChordlessCycle
	if isCycle && len(faults) > 2*pathEnd {
		paths, faults = [][]spec.Vertex{m.witness.Vertices}, faults[len(faults)-1:]
	} else if m.witness.Kind == oracle.KindPath {
		paths, faults = [][]spec.Vertex{m.witness.Vertices}, nil
	}
	faults = faults[:min(len(faults), mostFocused/3)]
	show := func(most int, vertices ...spec.Vertex) { s.show(m, most, vertices...) }
	for _, e := range faults {
		show(mostFocused, e[:]...)
	}
	for _, path := range paths {
		show(mostFocused, path[:min(len(path), pathEnd)]...)
		show(mostFocused, path[max(0, len(path)-pathEnd):]...)
	}
	if paths == nil {
		show(mostVertices/2, m.witness.Vertices...)
	}
	for _, n := range s.Nodes {
		n.Fault = paths == nil
	}
	s.surround(m)
	s.link(m, faults, paths)
	for _, v := range m.Roots {
		s.with(v, func(n *node) { n.IsRoot = true })
	}
	if m.Blocks {
		s.dissect(m.Graph)
	}
	return s
}

func (s *scene) show(m marks, most int, vertices ...spec.Vertex) {
	for _, v := range vertices {
		if _, shown := s.index[v]; !shown && len(s.Nodes) < most {
			s.index[v] = len(s.Nodes)
			s.Nodes = append(s.Nodes, &node{Name: m.name(v)})
		}
	}
}

func (s *scene) with(v spec.Vertex, change func(*node)) {
	if i, shown := s.index[v]; shown {
		change(s.Nodes[i])
	}
}

// surround adds the whole of a small graph, and else some neighbours of the witness, or of a root.
func (s *scene) surround(m marks) {
	if m.Graph.N <= mostVertices {
		for v := range spec.Vertex(m.Graph.N) {
			s.show(m, mostFocused+mostVertices, v)
		}
		return
	}
	rings := 1
	if len(s.Nodes) == 0 {
		rings = 8
		s.show(m, 1, append(slices.Clip(m.Roots), 0)...)
	}
	for near := make([]bool, m.Graph.N); rings > 0 && len(s.Nodes) < mostVertices; rings-- {
		for v := range s.index {
			if v >= 0 && int(v) < len(near) {
				near[v] = true
			}
		}
		for _, e := range m.Graph.Edges {
			if near[e[0]] != near[e[1]] && len(s.Nodes) < mostVertices {
				s.show(m, mostVertices, e[:]...)
			}
		}
	}
	s.Caption = fmt.Sprintf("A neighbourhood of %d of the %d vertices.", len(s.Nodes), m.Graph.N)
}

// among counts the pairs whose ends are both drawn.
func (s *scene) among(pairs []spec.Edge) map[spec.Edge]int {
	counts := map[spec.Edge]int{}
	for _, e := range pairs {
		if _, drawn := s.ends(e); drawn {
			counts[s.pair(e)]++
		}
	}
	return counts
}

func (s *scene) ends(e spec.Edge) (ends [2]int, drawn bool) {
	first, hasFirst := s.index[e[0]]
	second, hasSecond := s.index[e[1]]
	return [2]int{first, second}, hasFirst && hasSecond
}

// pair is the same for parallel edges.
func (s *scene) pair(e spec.Edge) spec.Edge {
	if s.directed {
		return e
	}
	return e.Sorted()
}

func (s *scene) take(counts map[spec.Edge]int, e spec.Edge) bool {
	counts[s.pair(e)]--
	return counts[s.pair(e)] >= 0
}

// drawnEdges returns the ids of the edges between drawn vertices. The lightest
// come first, since a pair in an answer means the lightest of its parallel edges.
func (s *scene) drawnEdges(m marks) (ids []int) {
	for id, e := range m.Graph.Edges {
		if _, drawn := s.ends(e); drawn {
			ids = append(ids, id)
		}
	}
	switch w := m.Weights; len(m.Graph.Edges) {
	case len(w.Ints):
		slices.SortStableFunc(ids, func(a, b int) int { return cmp.Compare(w.Ints[a], w.Ints[b]) })
	case len(w.Floats):
		slices.SortStableFunc(ids, func(a, b int) int { return cmp.Compare(w.Floats[a], w.Floats[b]) })
	}
	return ids
}

func (s *scene) link(m marks, faults []spec.Edge, paths [][]spec.Vertex) {
	var steps []spec.Edge
	for _, path := range paths {
		for i := 1; i < len(path); i++ {
			if hidden := len(path) - 2*pathEnd; i == pathEnd && hidden > 0 {
				if ends, drawn := s.ends(spec.Edge{path[i-1], path[i+hidden]}); drawn {
					label := fmt.Sprint(hidden, " more")
					s.Links = append(s.Links, &link{ends: ends, role: "elided", onPath: true, label: label})
				}
			}
			steps = append(steps, spec.Edge{path[i-1], path[i]})
		}
	}
	inTree, isFault, onPath, omitted := s.among(m.Bold), s.among(faults), s.among(steps), 0
	for _, id := range s.drawnEdges(m) {
		e := m.Graph.Edges[id]
		ends, _ := s.ends(e)
		l := &link{ends: ends, role: "plain", fault: s.take(isFault, e), onPath: onPath[s.pair(e)] > 0}
		delete(onPath, s.pair(e))
		if m.Weights.Len() == len(m.Graph.Edges) {
			l.label = string(m.Weights.At(id))
		}
		if s.take(inTree, e) {
			l.role = "tree"
		} else if m.Bold != nil {
			l.role = "other"
		}
		if len(s.Links) < mostLinks || l.fault || l.onPath || l.role == "tree" {
			s.Links = append(s.Links, l)
		} else {
			omitted++
		}
	}
	for _, e := range faults {
		if ends, drawn := s.ends(e); drawn && s.take(isFault, e) {
			s.Links = append(s.Links, &link{ends: ends, role: "absent", fault: true, label: "no edge"})
		}
	}
	for _, e := range m.Links {
		if ends, drawn := s.ends(e); drawn {
			s.Links = append(s.Links, &link{ends: ends, role: "claimed"})
		}
	}
	if omitted > 0 {
		s.Caption += fmt.Sprintf(" %d edges among them are left out.", omitted)
	}
}

func (s *scene) dissect(g spec.Graph) {
	for _, v := range sequential.CutVertices(g) {
		s.with(v, func(n *node) { n.IsCut = true })
	}
	blocksAt, bridges := make([][]int, len(s.Nodes)), map[[2]int]bool{}
	for b, block := range sequential.Blocks(g) {
		for _, v := range block {
			if i, shown := s.index[v]; shown {
				blocksAt[i] = append(blocksAt[i], b)
			}
		}
	}
	for _, e := range sequential.Bridges(g) {
		if ends, drawn := s.ends(e); drawn {
			bridges[ends], bridges[[2]int{ends[1], ends[0]}] = true, true
		}
	}
	number := map[int]int{}
	for _, l := range s.Links {
		shared := slices.IndexFunc(blocksAt[l.ends[0]], func(b int) bool {
			_, found := slices.BinarySearch(blocksAt[l.ends[1]], b)
			return found
		})
		if bridges[l.ends] {
			l.role = "bridge"
		} else if l.ends[0] != l.ends[1] {
			b := blocksAt[l.ends[0]][shared]
			isFirst := number[b] == 0
			if isFirst {
				number[b] = len(number) + 1
			}
			// Blocks meet only at the squares, so in a crowded picture one label tells each.
			l.block = number[b]
			if isFirst || len(s.Links) <= fewLinks {
				l.label = fmt.Sprint("B", l.block)
			}
		}
	}
}

package kinds

import (
	"slices"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/spec"
)

var (
	pathLandmarks = []landmark{
		{shape: "improving-hub", n: largest, shuffled: true},
		{shape: "decoy-hub", n: largest},
		{shape: "narrow-grid", n: largest, shuffled: true},
		{shape: "diamonds", n: largest},
	}
	forestLandmarks = []landmark{
		{shape: "rising-star", n: largest},
		{shape: "rising-path", n: largest},
	}
	digraphLandmarks = []landmark{
		{shape: "diamonds", n: largest, shuffled: true},
		{shape: "path", n: past16},
		{shape: "irreducible-strip", n: past16},
		{shape: "cycle", n: past16, shuffled: true},
		{shape: "star", n: past16},
		{shape: "flow", n: past16},
		{shape: "comb", n: largest},
	}
	sharedLandmarks = []landmark{
		{shape: "wheel", n: past8, shuffled: true},
		{shape: "path", n: largest},
		{shape: "complete", n: past8, shuffled: true},
		{shape: "star", n: largest},
		{shape: "matching", n: 2 * past16},
		{shape: "cycle", n: largest},
		{shape: "random", n: past16},
		{shape: "grid", n: past16},
		{shape: "tree", n: largest, shuffled: true},
	}
)

func (style networkStyle) landmarks() []landmark {
	switch {
	case style.Weights && style.Root:
		return slices.Concat(pathLandmarks, sharedLandmarks)
	case style.Weights:
		return slices.Concat(forestLandmarks, sharedLandmarks)
	case style.directed:
		return slices.Concat(digraphLandmarks, sharedLandmarks)
	}
	return graphLandmarks
}

// networkShapes add their edges to a network that has only its vertices. Each starts at vertex 0.
var networkShapes = map[string]func(s Source, g *network){
	"improving-hub":     improvingHub,
	"decoy-hub":         decoyHub,
	"narrow-grid":       narrowGrid,
	"diamonds":          diamonds,
	"rising-star":       risingStar,
	"rising-path":       risingPath,
	"irreducible-strip": irreducibleStrip,
	"comb":              comb,
	"flow":              func(s Source, g *network) { *g = s.flowGraph(g.N) },
}

func (style networkStyle) build(s Source, l landmark) network {
	g := networkOf(spec.Graph{N: l.n})
	if slices.ContainsFunc(pathLandmarks, func(own landmark) bool { return own.shape == l.shape }) {
		// With three edges a vertex, the default size must keep within Library Checker's 500,000.
		g.N -= g.N / 5
	}
	g.root = 0
	if addEdges, isOwn := networkShapes[l.shape]; isOwn {
		if style.Weights {
			g.weights.Ints = []int64{}
		}
		addEdges(s, &g)
	} else {
		g.Graph = *s.randomMember(l.shape, corpus.Params{N: l.n}).Graph
	}
	if l.shuffled {
		g = s.shuffledNetwork(g)
	}
	return style.complete(s, g)
}

const heavy = 1_000_000_000

// improvingHub is a path, each vertex of which is a slightly better way to a hub with an arc to every vertex.
// Bellman–Ford with a plain queue, or with large labels last, scans the hub once for each, and so does
// Dijkstra if it does not skip stale entries.
func improvingHub(_ Source, g *network) {
	// The decoy raises the mean label, above which a vertex would have to wait.
	hub, decoy := g.N-1, g.N-2
	g.add(0, decoy, heavy)
	for v := range decoy {
		g.add(v, hub, int64(2*(hub-v)))
		if v > 0 {
			g.add(v-1, v, 1)
			g.add(hub, v, heavy)
		}
	}
}

// decoyHub puts ever better ways to a hub in the queue at once, each followed by a distant decoy. A deque that
// takes small labels first, or vertices seen before, lets the hub jump the queue every time. The best way is in
// the middle, so that it does not matter from which end a program reads its lists.
func decoyHub(_ Source, g *network) {
	const hub, fork = 1, 2
	g.add(0, hub, heavy/2)
	g.add(0, fork, 1)
	// Both ends of the list are ways, which are the odd vertices.
	for v, middle := fork+1, g.N/2; v < g.N-g.N%2; v++ {
		if v%2 == 0 {
			g.add(fork, v, heavy)
		} else {
			g.add(fork, v, 1)
			g.add(v, hub, int64(1+max(v-middle, middle-v)))
		}
		g.add(hub, v, heavy)
	}
}

// narrowGrid has light rungs and long rails of random weights, so that paths of few edges are seldom short.
func narrowGrid(s Source, g *network) {
	const width = 8
	for v := 1; v < g.N; v++ {
		if v%width > 0 {
			g.add(v-1, v, 1)
			g.add(v, v-1, 1)
		}
		if v >= width {
			g.add(v-width, v, int64(1+s(100_000)))
		}
	}
}

// diamonds has exponentially many paths, all equally short, for a search that follows ties or forgets where it was.
func diamonds(_ Source, g *network) {
	for v := 0; v+3 < g.N; v += 3 {
		g.add(v, v+1, 1)
		g.add(v, v+2, 1)
		g.add(v+1, v+3, 1)
		g.add(v+2, v+3, 1)
	}
}

// risingStar makes a union-find without balancing build a chain, and climb it for every edge. The edges
// are turned in turn, so that it does not matter which end's set goes under the other's.
func risingStar(_ Source, g *network) {
	for v := 1; v < g.N; v++ {
		g.add(v*(v%2), v*(1-v%2), int64(v))
	}
}

// risingPath builds the chain without climbing it, and then asks for its far end, which overflows a recursive find.
func risingPath(_ Source, g *network) {
	for v := 1; v < g.N; v++ {
		g.add(v-v%2, v-1+v%2, int64(v))
	}
	g.add(0, g.N/2, int64(g.N))
	g.add(0, g.N-1, heavy)
}

// irreducibleStrip is a two-way path that is entered at both ends. An iteration
// to a fixed point learns of only one more dominator in each pass.
func irreducibleStrip(_ Source, g *network) {
	g.add(0, 1, 1)
	for v := 2; v < g.N; v++ {
		g.add(v-1, v, 1)
		g.add(v, v-1, 1)
	}
	g.add(0, g.N-1, 1)
}

// comb is a long path to many leaves, which the root also reaches directly.
// Finding each leaf's dominator by climbing the tree takes the whole path.
func comb(_ Source, g *network) {
	end := g.N / 2
	for v := 1; v < g.N; v++ {
		g.add(min(v-1, end), v, 1)
	}
	for v := end + 1; v < g.N; v++ {
		g.add(0, v, 1)
	}
}

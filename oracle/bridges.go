package oracle

import (
	"slices"

	"github.com/lockstep/lockstep/spec"
)

// Bridges judges the list of edges that lie on no cycle.
func Bridges(g spec.Graph, bridges []spec.Edge) error {
	if err := g.Validate(); err != nil {
		return err
	}
	if err := checkEdges(g, bridges); err != nil {
		return err
	}
	a := newAnatomy(g)
	listed := make([]bool, g.N)
	for _, e := range bridges {
		if !a.isBridge(e) {
			return notABridge(a.adjacency, e)
		}
		if listed[a.childEnd(e)] {
			return edgeListedTwice(e)
		}
		listed[a.childEnd(e)] = true
	}
	if e, found := a.plainestBridge(func(child spec.Vertex) bool { return !listed[child] }); found {
		witness := a.bridgeWitness(e)
		return reject(witness, "the bridge %v is missing: it is the only edge that leaves %v", e, set(witness.Vertices))
	}
	return nil
}

func notABridge(w *adjacency, e spec.Edge) error {
	cycle := w.cycleThrough(e)
	witness := cycleWitness(KindCycle, cycle)
	switch len(cycle) {
	case 1:
		return reject(witness, "%v is not a bridge: it is a self-loop", e)
	case 2:
		return reject(witness, "%v is not a bridge: a parallel edge joins the same vertices", e)
	}
	return reject(witness, "%v is not a bridge: it lies on the cycle %v", e, closed(cycle))
}

// TwoEdgeComponents judges a partition of the vertices into the components that
// are left without the bridges.
func TwoEdgeComponents(g spec.Graph, components [][]spec.Vertex) error {
	if err := g.Validate(); err != nil {
		return err
	}
	groupOf, err := checkPartition(g.N, components)
	if err != nil {
		return err
	}
	a := newAnatomy(g)
	highest := make([]spec.Vertex, g.N)
	for _, v := range a.order {
		p := a.parent[v]
		if p == spec.None || a.hangsByBridge(v) {
			highest[v] = v
			continue
		}
		highest[v] = highest[p]
		if groupOf[v] != groupOf[p] {
			cycle := a.cycleThrough(spec.Edge{p, v})
			return reject(cycleWitness(KindCycle, cycle),
				"%v and %v are listed in different components, but both lie on the cycle %v", p, v, closed(cycle))
		}
	}
	for _, group := range components {
		for _, v := range group {
			if highest[v] != highest[group[0]] {
				return a.notTwoEdgeConnected(group[0], v)
			}
		}
	}
	return nil
}

func (a *anatomy) notTwoEdgeConnected(u, v spec.Vertex) error {
	if a.root[u] != a.root[v] {
		return listedTogetherButApart(a.adjacency, u, v)
	}
	path := steps(a.path(u, v))
	bridge := path[slices.IndexFunc(path, a.isBridge)]
	witness := a.bridgeWitness(bridge)
	return reject(witness,
		"%v and %v are listed together, but the bridge %v parts them: it is the only edge that leaves %v",
		u, v, bridge, set(witness.Vertices))
}

package sequential

import "github.com/lockstep/lockstep/spec"

// Ears returns an ear decomposition, whose first ear is a cycle. Each loop is a
// closed ear. Vertices is nil unless g is 2-edge-connected and has an edge.
func Ears(g spec.Graph) spec.Walks {
	c, complete := newChains(g)
	if !complete || len(g.Edges) == 0 {
		return spec.Walks{}
	}
	for id, e := range g.Edges {
		if e.IsLoop() {
			c.add(e[0], arc{e[1], int32(id)})
		}
	}
	return c.Walks
}

// OpenEars returns an ear decomposition in which only the first ear is closed.
// Loops are left out, as they are from blocks. Vertices is nil unless g is
// biconnected and has a cycle through two or more vertices.
func OpenEars(g spec.Graph) spec.Walks {
	c, complete := newChains(g)
	if !complete || len(c.Vertices) == 0 {
		return spec.Walks{}
	}
	for _, ear := range c.Vertices[1:] {
		if ear[0] == ear[len(ear)-1] {
			return spec.Walks{}
		}
	}
	return c.Walks
}

// chains is Schmidt's chain decomposition (2013): in preorder, go down each
// back edge and climb the tree until an earlier chain is met.
type chains struct {
	spec.Walks
	tree    *dfsForest
	covered []bool
	// The walks are slices of these two, which never outgrow their capacity.
	vertices, edges []int32
}

// newChains also reports whether the chains hold all the edges of one tree,
// which they do exactly when g is connected and has no bridge.
func newChains(g spec.Graph) (c *chains, complete bool) {
	adj := newAdjacency(g)
	m := len(g.Edges)
	c = &chains{tree: depthFirst(adj, 0), covered: make([]bool, g.N)}
	c.vertices, c.edges = make([]int32, 0, 2*m), make([]int32, 0, m)
	for i, v := range c.tree.order {
		if i > 0 && !c.covered[v] {
			return nil, false
		}
		c.covered[v] = true
		for _, a := range adj.from(v) {
			if c.tree.pre[a.to] > c.tree.pre[v] && c.tree.parentEdge[a.to] != a.edge {
				c.add(v, a)
			}
		}
	}
	return c, true
}

func (c *chains) add(from spec.Vertex, down arc) {
	vertices, edges := append(c.vertices, from, down.to), append(c.edges, down.edge)
	for v := down.to; !c.covered[v]; v = c.tree.parent[v] {
		c.covered[v] = true
		vertices, edges = append(vertices, c.tree.parent[v]), append(edges, c.tree.parentEdge[v])
	}
	c.Vertices = append(c.Vertices, vertices[:len(vertices):len(vertices)])
	c.EdgeIDs = append(c.EdgeIDs, edges[:len(edges):len(edges)])
	c.vertices, c.edges = vertices[len(vertices):], edges[len(edges):]
}

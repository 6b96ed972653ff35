package format

import (
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

var adjacencyStart = source.NewPattern(`^\s*((?:Weighted)?AdjacencyGraph)\s`)

// looksLikeAdjacency leaves alone an answer whose first vertex has the keyword for its name.
func (r *reader) looksLikeAdjacency() bool {
	start := adjacencyStart.Find(r.Sample().Bytes)
	return start != nil && (r.options.Within == nil || !r.options.Within.hasText(string(start[1])))
}

// readAdjacency reads the format of PBBS and Ligra: a keyword, n, the number of
// arcs, n offsets, the arcs' targets, and perhaps their weights.
func (r *reader) readAdjacency() error {
	words := wordStream{r: r}
	keyword := string(words.next())
	if keyword != "AdjacencyGraph" && keyword != "WeightedAdjacencyGraph" {
		return r.Errorf(`expected "AdjacencyGraph", but found %s`, source.Quote(keyword))
	}
	g, arcs, err := words.counts("the number of arcs")
	if err != nil {
		return err
	}
	var offsets []int32
	for least, most := int64(0), int64(0); int64(len(offsets)) < g.n; most = arcs {
		if least, err = words.integer("the next offset", least, most); err != nil {
			return err
		}
		offsets = append(offsets, int32(least))
	}
	owner := 0
	for arc := range int32(arcs) {
		target, err := words.integer("an arc's target", 0, g.n-1)
		if err != nil {
			return err
		}
		for owner+1 < len(offsets) && offsets[owner+1] <= arc {
			owner++
		}
		if err := g.add(spec.Vertex(owner), spec.Vertex(target)); err != nil {
			return err
		}
	}
	if g.weights != nil {
		for range arcs {
			if err := g.weights.add(words.next()); err != nil {
				return err
			}
		}
	}
	if keyword == "AdjacencyGraph" || g.weights != nil {
		if err := words.end(); err != nil {
			return err
		}
	}
	g.directed = !g.isMirrored()
	return g.emit()
}

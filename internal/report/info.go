package report

import (
	"bufio"
	"fmt"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/sequential"
)

// Info is the summary of one graph.
type Info struct {
	Vertices          int    `json:"vertices"`
	Edges             int    `json:"edges"`
	Components        int    `json:"components"`
	Bridges           int    `json:"bridges"`
	CutVertices       int    `json:"cut_vertices"`
	Blocks            int    `json:"blocks"`
	TwoEdgeComponents int    `json:"two_edge_components"`
	Chordal           bool   `json:"chordal"`
	Biconnected       bool   `json:"biconnected"`
	Format            string `json:"format"`
	DroppedLoops      int    `json:"dropped_loops"`
	MergedEdges       int    `json:"merged_edges"`
}

// NewInfo summarizes an input that has a graph.
func NewInfo(in *format.Input) Info {
	s := sequential.Summarize(*in.Graph)
	return Info{
		Vertices: in.Graph.N, Edges: len(in.Graph.Edges), Components: s.Components, Bridges: s.Bridges,
		CutVertices: s.CutVertices, Blocks: s.Blocks, TwoEdgeComponents: s.TwoEdgeComponents,
		Chordal: s.Chordal, Biconnected: s.Biconnected,
		Format: in.Format, DroppedLoops: in.DroppedLoops, MergedEdges: in.MergedEdges,
	}
}

// WriteJSON writes one object on one line.
func (i Info) WriteJSON(w *bufio.Writer) { writeJSON(w, i) }

// WriteText writes one figure a line.
func (i Info) WriteText(w *bufio.Writer) {
	yesNo := map[bool]string{true: "yes", false: "no"}
	for _, row := range [][2]any{
		{"format", i.Format}, {"vertices", i.Vertices}, {"edges", i.Edges}, {"components", i.Components},
		{"bridges", i.Bridges}, {"cut vertices", i.CutVertices}, {"blocks", i.Blocks},
		{"2-edge-connected components", i.TwoEdgeComponents},
		{"biconnected", yesNo[i.Biconnected]}, {"chordal", yesNo[i.Chordal]},
	} {
		fmt.Fprintf(w, "%-28s %v\n", row[0], row[1])
	}
}

package format

import (
	"bytes"

	"github.com/lockstep/lockstep/internal/source"
)

// foreignTexts start in ways that no format here does, but could be misread as rows of names.
var foreignTexts = []struct {
	kind  string
	start *source.Pattern
}{
	{"a NEXUS file; save its tree as Newick", source.NewPattern(`(?i)^#NEXUS\s+(\[|begin )`)},
	{"UCINET's DL format" + saveAsAnother, source.NewPattern(`(?i)^dl[\s,]+n[rcm]? ?=`)},
	{"LEDA's format" + saveAsAnother, source.NewPattern(`^(#.*\n)*LEDA\.GRAPH\s*\n`)},
	{"the GDF format" + saveAsAnother, source.NewPattern(`(?i)^(nodedef|edgedef)>`)},
	{"Tulip's TLP format" + saveAsAnother, source.NewPattern(`^\(tlp\s`)},
	{"Netdraw's VNA format" + saveAsAnother, source.NewPattern(`(?i)^\*(node|tie) data\s`)},
	{"the Trivial Graph Format" + saveAsAnother, source.NewPattern(`^1( .*)?\n2( .*)?\n(\d+( .*)?\n)*# *\n\d+ \d+`)},
	{"the Harwell-Boeing format; save it as Matrix Market", source.NewPattern(
		`^.*\n[ \d]+\n(?i:[RCPI][SUHZR][AE]) +\d+ +\d+ `)},
	{"a Mermaid diagram" + saveAsAnother, source.NewPattern(`^(graph|flowchart) (TD|TB|BT|LR|RL);?\s+\S.*(--|==)`)},
	{"LaTeX" + saveAsAnother, source.NewPattern(`^\\(documentclass|begin\{)`)},
	{"a drawing in NetworkX's network text" + saveAsAnother, source.NewPattern(`^(╙──|╟──|\+--) `)},
	{"igraph's summary of a graph" + saveAsAnother, source.NewPattern(`^IGRAPH (\w+ )?[UD][N-][W-][B-] \d`)},
	{"a summary of a graph, without its edges", source.NewPattern(
		`^\w*Graph (named .* )?with \d+ nodes and \d+ edges`)},
	{"a sparse matrix as SciPy prints it, which may leave entries out; save it with scipy.io.mmwrite",
		source.NewPattern(`^<[\w ]+ sparse (array|matrix) of `)},
	{"a Python pickle" + saveAsAnother, source.NewPattern(`^c(copy_reg|igraph|networkx[\w.]*)\n\w+\np0\n`)},
	{"a Python traceback", source.NewPattern(`^Traceback \(most recent call last\):`)},
	{"a Git LFS pointer; git lfs pull fetches the file", source.NewPattern(`^version https://git-lfs\.`)},
}

const saveAsAnother = ", which is not read; save the graph as GraphML or an edge list"

// refuseForeign names the format of a file that would otherwise be taken for a table.
func (r *reader) refuseForeign() error {
	start := bytes.TrimSpace(r.Sample().Bytes[:min(len(r.Sample().Bytes), 4096)])
	for _, foreign := range foreignTexts {
		if foreign.start.Find(start) != nil {
			return r.ErrorAt(1, "this is %s", foreign.kind)
		}
	}
	return nil
}

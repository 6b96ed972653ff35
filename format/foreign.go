package format

import (
	"bytes"

	"github.com/lockstep/lockstep/internal/files"
)

// foreignTexts start in ways that no format here does, but could be misread as rows of names.
var foreignTexts = []struct {
	kind  string
	start *files.Pattern
}{
	{"a NEXUS file; save its tree as Newick", files.NewPattern(`(?i)^#NEXUS\s+(\[|begin )`)},
	{"UCINET's DL format" + saveAsAnother, files.NewPattern(`(?i)^dl[\s,]+n[rcm]? ?=`)},
	{"LEDA's format" + saveAsAnother, files.NewPattern(`^(#.*\n)*LEDA\.GRAPH\s*\n`)},
	{"the GDF format" + saveAsAnother, files.NewPattern(`(?i)^(nodedef|edgedef)>`)},
	{"Tulip's TLP format" + saveAsAnother, files.NewPattern(`^\(tlp\s`)},
	{"Netdraw's VNA format" + saveAsAnother, files.NewPattern(`(?i)^\*(node|tie) data\s`)},
	{"the Trivial Graph Format" + saveAsAnother, files.NewPattern(`^1( .*)?\n2( .*)?\n(\d+( .*)?\n)*# *\n\d+ \d+`)},
	{"the Harwell-Boeing format; save it as Matrix Market", files.NewPattern(
		`^.*\n[ \d]+\n(?i:[RCPI][SUHZR][AE]) +\d+ +\d+ `)},
	{"a Mermaid diagram" + saveAsAnother, files.NewPattern(`^(graph|flowchart) (TD|TB|BT|LR|RL);?\s+\S.*(--|==)`)},
	{"LaTeX" + saveAsAnother, files.NewPattern(`^\\(documentclass|begin\{)`)},
	{"a drawing in NetworkX's network text" + saveAsAnother, files.NewPattern(`^(╙──|╟──|\+--) `)},
	{"igraph's summary of a graph" + saveAsAnother, files.NewPattern(`^IGRAPH (\w+ )?[UD][N-][W-][B-] \d`)},
	{"a summary of a graph, without its edges", files.NewPattern(
		`^\w*Graph (named .* )?with \d+ nodes and \d+ edges`)},
	{"a sparse matrix as SciPy prints it, which may leave entries out; save it with scipy.io.mmwrite",
		files.NewPattern(`^<[\w ]+ sparse (array|matrix) of `)},
	{"a Python pickle" + saveAsAnother, files.NewPattern(`^c(copy_reg|igraph|networkx[\w.]*)\n\w+\np0\n`)},
	{"a Python traceback", files.NewPattern(`^Traceback \(most recent call last\):`)},
	{"a Git LFS pointer; git lfs pull fetches the file", files.NewPattern(`^version https://git-lfs\.`)},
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

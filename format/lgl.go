package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// looksLikeLGL must tell "# 0" over neighbours with weights from a comment over edges.
func (r *reader) looksLikeLGL() bool {
	if !bytes.HasPrefix(bytes.TrimSpace(r.Sample().Bytes), []byte("#")) {
		return false
	}
	var heads, neighbours, weights [][]byte
	var listed map[string]bool
	repeats := false
	sample := r.Rehearsal()
	for line, ok := sample.NextLine(); ok && len(neighbours) < sampleRows; line, ok = sample.NextLine() {
		words := bytes.Fields(bytes.Clone(line))
		switch {
		case len(words) == 0:
		case len(words) == 2 && string(words[0]) == "#":
			heads, listed = append(heads, words[1]), map[string]bool{string(words[1]): true}
		case len(words) > 2 || source.IsComment(line) || bytes.ContainsAny(words[0], ",;|") || !areEntries(words[1:]):
			return false
		default:
			repeats = repeats || listed[string(words[0])]
			listed[string(words[0])] = true
			neighbours, weights = append(neighbours, words[0]), append(weights, words[1:]...)
		}
	}
	_, numberedHeads := integers(heads)
	_, numberedNeighbours := integers(neighbours)
	_, wholeWeights := integers(weights)
	switch {
	case len(heads) == 0:
		return false
	case r.hasExtension(".lgl"):
		return true
	case len(neighbours) == 0:
		return len(heads) > 1 && numberedHeads
	case numberedHeads != numberedNeighbours:
		return false
	case len(weights) == 0:
		return true
	case len(heads) > 1:
		return !repeats || len(weights) < len(neighbours) || !wholeWeights
	}
	if wholeWeights && !repeats {
		r.NoteAt(1,
			"this line is read as a comment; --format lgl reads it as a vertex, over its neighbours and weights")
	}
	return !wholeWeights && !repeats
}

// readLGL reads lines "# vertex", each over a line for each neighbour, with or without a weight.
func (r *reader) readLGL() error {
	g := r.newNamed()
	// onlyPairs says that, with its heads for comments, the file is an edge list too.
	onlyPairs := true
	for line, ok := r.NextLine(); ok; line, ok = r.NextLine() {
		var err error
		switch words := r.Words(line); {
		case len(words) == 0:
		case len(words) == 2 && string(words[0]) == "#":
			err = g.addNode(g.code(words[1]))
		case len(g.nodes) == 0 || string(words[0]) == "#":
			err = r.Errorf(`expected "#" and one vertex, but found %s`, source.Quote(line))
		case len(words) > 2 || !areEntries(words[1:]):
			err = r.Errorf("expected a neighbour and perhaps a weight, but found %s", source.Quote(line))
		default:
			onlyPairs = onlyPairs && len(words) == 2 && isPlainInteger(words[0]) && isPlainInteger(words[1])
			err = g.addWeighted(g.nodes[len(g.nodes)-1], g.code(words[0]), row{fields: words}.cell(1))
		}
		if err != nil {
			return err
		}
	}
	if onlyPairs && len(g.edges) > 0 && r.options.Format == "" && !r.hasExtension(".lgl") {
		if !g.reachesNode() {
			return r.ErrorAt(1,
				"this may be LGL, or edges under comments; --format lgl or --format edgelist says which")
		}
		r.NoteAt(1, "read as LGL, with a neighbour and a weight a line; --format edgelist reads the lines as edges")
	}
	return g.emit(false)
}

// reachesNode reports whether some edge ends at one of the nodes.
func (g *named) reachesNode() bool {
	nodes := slices.Sorted(slices.Values(g.nodes))
	return slices.ContainsFunc(g.edges, func(e spec.Edge) bool {
		_, found := slices.BinarySearch(nodes, e[1])
		return found
	})
}

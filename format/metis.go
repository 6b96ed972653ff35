package format

import (
	"bytes"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// metis reads a header "n m [fmt [ncon]]", then one line of neighbours for each
// vertex. It keeps an edge from its smaller end, and matches it from the larger.
type metis struct {
	*numbered
	announced int64
	// A line starts with vertexWeights numbers, and has stride for each neighbour.
	vertexWeights, stride int
	lists                 []metisList
	loops, matched        int
	// ragged says whether the lines differ in width, as an edge list's do not.
	ragged bool
	width  int
}

// A metisList is the edges to a vertex's larger neighbours that are still
// unmatched. They are sorted, so later lines match them in turn.
type metisList struct{ next, end, line int32 }

func (r *reader) readMETIS() error {
	m, err := r.readMETISLists()
	if err == nil {
		err = m.checkComplete()
	}
	if err != nil {
		return err
	}
	if missing := m.n - int64(len(m.lists)); missing > 0 {
		r.NoteAt(m.line, "the file ends %s early; those vertices are read as isolated", source.Count(missing, "line", "lines"))
	}
	return m.emit()
}

// looksLikeMETIS tries the sample: an edge list is almost never symmetric when
// it is read as lists of neighbours.
func (r *reader) looksLikeMETIS() bool {
	if r.options.Header != nil && !r.hasExtension(".metis", ".mgraph") {
		return false
	}
	m, err := (&reader{Text: r.Rehearsal()}).readMETISLists()
	named := r.hasExtension(".graph", ".metis", ".mgraph")
	switch {
	case m == nil || m.n == 0:
		return false
	case named && (m.ragged || m.width != 2 && len(m.lists) > 0):
		return true
	case err != nil:
		return false
	case r.options.Within != nil && !m.ragged && m.width == 2 && m.stride == 1 && m.vertexWeights == 0:
		// An answer is a forest, and in none does every vertex have two neighbours.
		return false
	case !r.Sample().Whole:
		return m.checkMatched() == nil && (named || m.ragged || m.matched > 0)
	case m.checkComplete() != nil || m.announced == 0 && !named:
		return false
	}
	if !named && !m.ragged && m.width == 2 {
		r.NoteAt(m.line, "read as METIS, because the lines are symmetric lists of neighbours; --format edgelist reads them as edges")
	}
	return true
}

// readMETISLists returns what it has read even with an error, unless that is in the header.
func (r *reader) readMETISLists() (*metis, error) {
	m, err := r.readMETISHeader()
	if err != nil {
		return nil, err
	}
	for line, ok := r.NextLine(); ok; line, ok = r.NextLine() {
		if source.IsComment(line) || int64(len(m.lists)) == m.n && source.IsEmpty(line) {
			continue
		}
		fields := r.Words(line)
		m.ragged = m.ragged || len(m.lists) > 0 && len(fields) != m.width
		m.width = len(fields)
		if err := m.readList(fields); err != nil {
			return m, err
		}
	}
	return m, nil
}

func (r *reader) readMETISHeader() (*metis, error) {
	line, _ := r.NextContent()
	fields := r.Words(line)
	header, ok := integers(fields)
	if !ok || len(header) < 2 || len(header) > 4 || len(header) > 2 && (header[2] > 111 || len(bytes.Trim(fields[2], "01")) > 0) {
		return nil, r.Errorf(`expected a METIS header "VERTICES EDGES [FMT [NCON]]", but found %s`, source.Quote(line))
	}
	g, err := r.declare(header[0], header[1], 1)
	if err != nil {
		return nil, err
	}
	header = append(header, 0, 0)
	hasSize, hasWeights, hasEdgeWeights := header[2]/100, header[2]/10%10, header[2]%10
	weights := hasSize + hasWeights*min(max(header[3], 1), spec.MaxSize)
	return &metis{numbered: g, announced: header[1], vertexWeights: int(weights), stride: int(1 + hasEdgeWeights)}, nil
}

func (m *metis) readList(fields [][]byte) error {
	v, start := spec.Vertex(len(m.lists)), len(m.edges)
	if int64(v) == m.n {
		return m.r.Errorf("there are more lists of neighbours than the %d that line %d declares", m.n, m.line)
	}
	if len(fields) < m.vertexWeights || (len(fields)-m.vertexWeights)%m.stride != 0 {
		return m.r.Errorf("the line's %s do not fit the header, which calls for %s and then %d for each neighbour",
			source.Count(len(fields), "number", "numbers"), source.Count(m.vertexWeights, "weight", "weights"), m.stride)
	}
	for i := m.vertexWeights; i < len(fields); i += m.stride {
		u, err := m.vertex(fields[i])
		if err == nil && u >= v {
			err = m.add(v, u)
		} else if err == nil {
			err = m.match(u, v)
		}
		if err != nil {
			return err
		}
	}
	slices.SortFunc(m.edges[start:], func(a, b spec.Edge) int { return int(a[1] - b[1]) })
	for ; start < len(m.edges) && m.edges[start].IsLoop(); start++ {
		m.loops++
	}
	m.lists = append(m.lists, metisList{int32(start), int32(len(m.edges)), int32(m.r.Line())})
	return nil
}

func (m *metis) match(u, v spec.Vertex) error {
	list := &m.lists[u]
	switch {
	case list.next == list.end || m.edges[list.next][1] > v:
		return m.oneSided(m.r.Line(), spec.Edge{v, u})
	case m.edges[list.next][1] < v:
		return m.oneSided(int(list.line), m.edges[list.next])
	}
	list.next++
	m.matched++
	return nil
}

func (m *metis) oneSided(line int, e spec.Edge) error {
	return m.r.ErrorAt(line, "vertex %d lists %d, but %[2]d does not list %[1]d; METIS has each edge at both ends", e[0]+1, e[1]+1)
}

// checkMatched checks the edges among the vertices read so far.
func (m *metis) checkMatched() error {
	for _, list := range m.lists {
		if list.next < list.end && int(m.edges[list.next][1]) < len(m.lists) {
			return m.oneSided(int(list.line), m.edges[list.next])
		}
	}
	return nil
}

// checkComplete lets the last isolated vertices go without their blank lines,
// which editors trim.
func (m *metis) checkComplete() error {
	if err := m.checkMatched(); err != nil {
		return err
	}
	if m.matched+m.loops < len(m.edges) {
		return m.checkCount(m.n, int64(len(m.lists)), "vertices")
	}
	// Writers differ on whether a loop counts.
	if m.announced == int64(m.matched) {
		return nil
	}
	return m.checkCount(m.announced, int64(len(m.edges)), "edges")
}

package answer

import (
	"math"

	"github.com/lockstep/lockstep/spec"
)

// The answers that are walks. In JSON, they are written with "edge_ids" if the
// graph has a loop or a parallel edge.
var (
	Cycles = walkList("cycles", false)
	Ears   = walkList("ears", true)
)

// walkList writes nil as null if the answer may be none, and otherwise as no walks.
func walkList(key string, mayBeNone bool) Codec[spec.Walks] {
	return Codec[spec.Walks]{
		keys: []string{key},
		readMember: func(r *Reader, member string, walks *spec.Walks) (err error) {
			switch member {
			case key:
				walks.Vertices, err = r.jsonGroups()
			case "edge_ids":
				walks.EdgeIDs, err = listOf(r, func(r *Reader) ([]int32, error) { return listOf(r, (*Reader).jsonEdgeID) })
			default:
				err = r.json.Skip()
			}
			return err
		},
		readText: func(r *Reader, walks *spec.Walks) error {
			if mayBeNone && r.saysNone() {
				return nil
			}
			walks.Vertices = [][]spec.Vertex{}
			return r.textGroups(&walks.Vertices)
		},
		writeJSON: func(w writer, walks spec.Walks) {
			if mayBeNone && walks.Vertices == nil {
				w.WriteString("null")
				return
			}
			w.jsonGroups(walks.Vertices)
			if walks.EdgeIDs != nil && !w.in.IsSimple() {
				w.member("edge_ids")
				writeList(w, walks.EdgeIDs, func(w writer, ids []int32) { writeList(w, ids, func(w writer, id int32) { w.integer(int(id)) }) })
			}
		},
		writeText: func(w writer, walks spec.Walks) {
			if mayBeNone && walks.Vertices == nil {
				w.WriteString("null\n")
			}
			w.textGroups(walks.Vertices)
		},
	}
}

// jsonEdgeID keeps an id that is out of range out of range.
func (r *Reader) jsonEdgeID() (int32, error) {
	id, err := r.json.Integer()
	return int32(max(math.MinInt32, min(id, math.MaxInt32))), err
}

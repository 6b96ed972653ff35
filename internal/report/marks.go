package report

import (
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// marks are what is to be shown on a graph.
type marks struct {
	problem.Picture
	names   *format.Names
	witness oracle.Witness
}

func acceptedMarks(picture problem.Picture, names *format.Names) marks {
	return marks{Picture: picture, names: names, witness: oracle.Witness{Paths: picture.Paths}}
}

// faultyMarks leaves out what would vouch for the answer.
func faultyMarks(picture problem.Picture, names *format.Names, witness oracle.Witness) marks {
	picture.Roots, picture.Paths, picture.Blocks = nil, nil, false
	return marks{Picture: picture, names: names, witness: witness}
}

func (m marks) name(v spec.Vertex) string {
	name := string(m.names.Append(nil, v))
	if m.Label != nil && v >= 0 && int(v) < m.Graph.N {
		name += ": " + m.Label(v)
	}
	return abridged(Safe(name), 200)
}

package catalog

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/spec"
)

// A Mode is what the flags say of a problem beyond its name.
type Mode struct {
	// Directed and Undirected override what a file declares.
	Directed, Undirected bool
	Strict               bool
	Tolerance            *float64
}

// fits returns an error if the problem has no use for a flag.
func (m Mode) fits(d Description) error {
	switch t := m.Tolerance; {
	case m.Directed && !d.MayBeDirected && d.Parts.Direction != format.AsArcs:
		return fmt.Errorf("%s is for undirected graphs, so it takes no --directed", d.Name)
	case m.Undirected && d.Parts.Direction == format.AsArcs:
		return fmt.Errorf("%s always reads pairs as arcs, so it takes no --undirected", d.Name)
	case m.Strict && !d.Parts.Strict:
		return fmt.Errorf("%s takes no --strict", d.Name)
	case t != nil && !d.Parts.Weights:
		return fmt.Errorf("%s has no weights, so it takes no --tolerance", d.Name)
	case t != nil && !(*t >= 0 && *t < 1):
		return errors.New("--tolerance must be at least 0 and less than 1")
	}
	return nil
}

// direction is how the problem reads a file's pairs.
func (m Mode) direction(d Description) format.Direction {
	switch {
	case m.Directed:
		return format.AsArcs
	case m.Undirected:
		return format.AsEdges
	}
	return d.Parts.Direction
}

func (m Mode) applyTo(r *spec.Request) {
	r.Strict, r.Tolerance = m.Strict, m.Tolerance
	if m.Undirected {
		r.Directed = false
	}
}

// In implements [Problem].
func (p *Of[I, A]) In(m Mode, narrowings []string) (Problem, error) {
	if err := m.fits(p.Describe()); err != nil {
		return nil, err
	}
	if p.Directed != nil {
		judgeIsDirected := p.Directed.Describe().HasJudge && p.LibraryChecker == nil
		if m.Directed || judgeIsDirected && slices.Contains(narrowings, "judge") {
			m.Directed = false
			return p.Directed.In(m, narrowings)
		}
	}
	if !m.Strict && m.Tolerance == nil {
		return p, nil
	}
	adjusted := *p
	adjusted.Judge = func(in I, claimed A) error {
		task := p.TaskOf(in)
		m.applyTo(&task.Request)
		in, err := p.Input.Assemble(task.Input, task.Note)
		if err != nil {
			return err
		}
		return p.Judge(in, claimed)
	}
	return &adjusted, nil
}

package catalog

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/sequential"
	"github.com/lockstep/lockstep/spec"
)

// sieves are how a problem is solved and checked in one pass. A check never uses the solver's sieve.
type sieves struct {
	solve, check func() spec.Sieve
	// forClaim replaces check where the answer decides which edges matter. It returns nil if none does.
	forClaim func(spec.PathQuery, spec.Paths) (spec.Sieve, error)
}

var blockSieves = sieves{solve: sequential.CertificateSieve, check: oracle.BlockSieve}

func forForest(sieve func(spec.Graph) spec.Sieve) func(spec.PathQuery, spec.Paths) (spec.Sieve, error) {
	return func(q spec.PathQuery, claimed spec.Paths) (spec.Sieve, error) {
		return sieve(spec.Graph{N: q.N, Edges: claimed.Tree}), nil
	}
}

func forHops(q spec.PathQuery, claimed spec.Paths) (spec.Sieve, error) {
	return oracle.BFSSieve(q, claimed), nil
}

func forPaths(q spec.PathQuery, claimed spec.Paths) (spec.Sieve, error) {
	sieve, err := oracle.NewPathSieve(q, claimed)
	if sieve == nil {
		return nil, err
	}
	return sieve, nil
}

// Stream implements [Problem].
func (p *Of[I, A]) Stream(s *Sources, answers *answer.Reader) error {
	d, sieve := p.Describe(), p.sieves.check
	if answers == nil {
		sieve = p.sieves.solve
	}
	switch {
	case answers == nil && !d.SolvesStreamed:
		return notStreamed("solve", func(d Description) bool { return d.SolvesStreamed })
	case !d.ChecksStreamed:
		return notStreamed("check", func(d Description) bool { return d.ChecksStreamed })
	case sieve != nil:
		s.Options.Stream = &format.Stream{Start: func(format.Head) (spec.Sieve, error) { return sieve(), nil }}
		return nil
	}
	f := &foresight{sources: *s, problem: d, forClaim: p.sieves.forClaim, tables: map[*format.Names]vertices{}}
	s.foresight, s.Options.Stream = f, &format.Stream{Start: func(head format.Head) (spec.Sieve, error) {
		if err := f.start(head, p.Directed); err != nil {
			return nil, err
		}
		err := p.Codec.Foresee(answers, head, f.complete, func(in *format.Input, c *answer.Claim[A]) {
			if c.Fault == "" {
				f.prepare(in, pathsOf(c.Answer), c.Roots)
			}
		})
		if err != nil {
			return nil, err
		}
		return f.sieve()
	}}
	return nil
}

func notStreamed(command string, streams func(Description) bool) error {
	var names []string
	for _, p := range Problems {
		if d := p.Describe(); streams(d) {
			names = append(names, d.Name)
		}
	}
	return fmt.Errorf("%s takes --stream only for %s", command, strings.Join(names, ", "))
}

// pathsOf gives the answers that a sieve depends on one type.
func pathsOf(claimed any) spec.Paths {
	switch claimed := claimed.(type) {
	case edges:
		return spec.Paths{Tree: claimed}
	case spec.BFSTree:
		return spec.Paths{Tree: claimed.Tree, Distance: hopsAsWeights(claimed.Distance)}
	}
	return claimed.(spec.Paths)
}

// judgeKept is judge for a graph that has only the edges that were kept.
func (c *checking[I, A]) judgeKept(task Task, claim *answer.Claim[A]) (Verdict, error) {
	var prepared foreseen
	if task.foresight != nil {
		prepared = task.foresight.find(task.Input, pathsOf(claim.Answer), claim.Roots)
	}
	isUnprepared := task.foresight != nil && prepared.sieve == nil
	row, in := *c.problem, c.in
	if forest, isForest := any(claim.Answer).(edges); isForest && isUnprepared {
		task = task.withOnly(forest)
		in, _ = c.problem.Input.Assemble(task.Input, func(string) {})
	}
	if c.problem.judgeSieved != nil && !isUnprepared {
		row.Judge = func(in I, claimed A) error { return c.problem.judgeSieved(prepared.sieve, in, claimed) }
	}
	var verdict Verdict
	var err error
	if c.problem.examine != nil {
		verdict, err = c.problem.examine(task, claim, Choice{})
	} else if judgement := row.judgeClaim(task, in, claim); errors.Is(judgement, oracle.ErrUndecided) {
		return task.foresight.undecided(judgement), nil
	} else {
		verdict, err = verdictOf(task, judgement)
	}
	if err == nil && isUnprepared && !isSelfEvident(verdict.Rejection, pathsOf(claim.Answer)) {
		return task.foresight.undecided(prepared.whyNoSieve()), nil
	}
	return verdict, err
}

// withOnly replaces the graph's edges by the pairs that join two of its vertices.
func (t Task) withOnly(pairs edges) Task {
	in, n := *t.Input, t.Graph.N
	isStrange := func(e spec.Edge) bool { return !areVertices(n, e[:]) }
	in.Graph, t.Input = &spec.Graph{N: n, Edges: slices.DeleteFunc(slices.Clone(pairs), isStrange)}, &in
	return t
}

// isSelfEvident reports whether a rejection holds whatever other edges the graph has.
func isSelfEvident(r *oracle.Rejection, claimed spec.Paths) bool {
	return r != nil && (r.Witness.Kind == oracle.KindEntry ||
		r.Witness.Kind == oracle.KindPath && len(r.Witness.Edges) == 0 ||
		r.Witness.Kind == oracle.KindCycle && len(claimed.NegativeCycle) == 0)
}

// undecided counts as a rejection while the readings of a text are weighed. But this one may be right, so the
// answer can no longer be called wrong.
func (f *foresight) undecided(why error) Verdict {
	f.doubt = cmp.Or(f.doubt, why)
	return Verdict{Rejection: new(oracle.Rejection)}
}

// concluded is the last word on a verdict that may rest on kept edges.
func (t Task) concluded(v Verdict, err error) (Verdict, error) {
	partial := []oracle.Kind{oracle.KindCutVertex, oracle.KindBypass, oracle.KindUnfounded}
	switch {
	case t.Sieved == 0 || err == nil && v.Rejection == nil:
	case t.foresight != nil && t.foresight.doubt != nil:
		return Verdict{}, t.Blame(cannotStream(t.foresight.doubt))
	case err == nil && slices.Contains(partial, v.Rejection.Witness.Kind):
		t.Note("of the edges at its first vertex, the witness has only those that --stream kept")
	}
	return v, err
}

func cannotStream(why error) error { return fmt.Errorf("--stream cannot judge this answer: %w", why) }

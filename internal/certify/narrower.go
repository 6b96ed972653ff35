package certify

import (
	"slices"

	"github.com/lockstep/lockstep/internal/kinds"
)

// findNarrower looks for narrowings that leave out the failing input, and within which a short search finds no other.
func (s *search[I, A]) findNarrower() {
	if s.Failure.Kind == Timeout {
		return
	}
	s.Progress("trying narrower classes")
	for _, more := range s.excludingNarrowings() {
		inputs := slices.Concat(s.Inputs, more)
		if s.err == nil && s.passesWithin(inputs) {
			s.Narrower = inputs
			return
		}
	}
}

// excludingNarrowings returns each narrowing that leaves out the failing input, and then ever more of them together.
func (s *search[I, A]) excludingNarrowings() (candidates [][]string) {
	var names []string
	for _, narrowing := range s.problem.Input.Narrowings {
		if !narrowing.Apply(s.kind).Allows(s.failing) {
			names = append(names, narrowing.Name)
			candidates = append(candidates, []string{narrowing.Name})
		}
	}
	for count := 2; count <= len(names); count++ {
		candidates = append(candidates, names[:count])
	}
	return candidates
}

func (s *search[I, A]) passesWithin(inputs []string) bool {
	config := s.Config
	config.Inputs, config.Progress = inputs, nil
	config.Budget, config.MaxN, config.MaxCases = s.Budget/20, min(s.MaxN, 30), 1000
	narrower, err := newSearch(s.ctx, s.problem, s.subject, config)
	if err != nil {
		return false
	}
	defer narrower.stopSmall()
	narrower.leastCases = 50
	if nearest := narrower.kind.Fit(kinds.Seeded(s.Seed), s.failing); narrower.kind.Allows(nearest) {
		narrower.passes(nearest)
	}
	narrower.tryPhases()
	s.err = s.ctx.Err()
	return narrower.Failure == nil && narrower.err == nil && narrower.Cases >= narrower.leastCases/5
}

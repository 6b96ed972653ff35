package certify

import (
	"fmt"

	"github.com/lockstep/lockstep/problem"
)

func canonicalForm[A any](canonical func(A) A, answer A) A {
	if canonical == nil {
		return answer
	}
	return canonical(answer)
}

func judgeByReference[I, A any](reference func(I) A, canonical func(A) A) func(I, A) error {
	return func(in I, answer A) error {
		want := canonicalForm(canonical, reference(in))
		if equal(want, canonicalForm(canonical, answer)) {
			return nil
		}
		return fmt.Errorf("the reference gives %.300s", fmt.Sprintf("%+v", want))
	}
}

// Disagreement returns the reference's answer and a small wrong one, both canonical.
// It finds none if other answers than the reference's may be right too.
func Disagreement[I, A any](p problem.Problem[I, A], f *Failure) (want, got A, found bool) {
	const mostSize = 1000
	got, hasAnswer := f.Answer.(A)
	isUnique := p.Reference != nil && (p.Judge == nil || p.Canonical != nil)
	if !hasAnswer || !isUnique || f.Size.N+f.Size.M > mostSize {
		return want, got, false
	}
	want = p.Reference(withDefaults(p.Input).Clone(f.Input.(I)))
	return canonicalForm(p.Canonical, want), canonicalForm(p.Canonical, got), true
}

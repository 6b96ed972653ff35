package certify

import (
	"fmt"
	"reflect"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/lockstep/lockstep/problem"
)

// sameness makes no difference of nil and empty, which no answer means to have.
func sameness() cmp.Options {
	return cmp.Options{
		cmpopts.EquateEmpty(),
		cmpopts.EquateNaNs(),
		cmp.Exporter(func(reflect.Type) bool { return true }),
	}
}

// equal tries reflect first, which is far faster on a large value.
func equal[T any](a, b T) bool { return reflect.DeepEqual(a, b) || cmp.Equal(a, b, sameness()) }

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

// Diff compares a small wrong answer with the reference's. It is empty if other answers may be right too.
func Diff[I, A any](p problem.Problem[I, A], f *Failure) string {
	const mostSize = 1000
	answer, hasAnswer := f.Answer.(A)
	isUnique := p.Reference != nil && (p.Judge == nil || p.Canonical != nil)
	if !hasAnswer || !isUnique || f.Size.N+f.Size.M > mostSize {
		return ""
	}
	want := p.Reference(withDefaults(p.Input).Clone(f.Input.(I)))
	return cmp.Diff(canonicalForm(p.Canonical, want), canonicalForm(p.Canonical, answer), sameness())
}

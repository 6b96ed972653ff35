package certify

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"time"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A Function is a subject in this process. Every variant must be right.
type Function[I, A any] struct {
	Problem   *catalog.Of[I, A]
	Variants  []func(I) (A, error)
	abandoned int
}

// A goroutine cannot be killed, so only a few may be left running.
const mostAbandoned = 4

// Try implements [Subject].
func (f *Function[I, A]) Try(ctx context.Context, r spec.Request, timeout time.Duration) (*Failure, error) {
	if f.abandoned == mostAbandoned {
		return nil, errSpent
	}
	for _, variant := range f.Variants {
		answer, failure := f.call(variant, f.Problem.Input.Of(clone(r)), timeout)
		if failure == nil {
			if rejection, isWrong := f.Problem.Judge(f.Problem.Input.Of(r), answer).(*oracle.Rejection); isWrong {
				failure = &Failure{Kind: Wrong, Reason: rejection.Error(), Output: fmt.Sprintf("%+v", answer), Rejection: rejection, Answer: answer}
				failure.Output = failure.Output[:min(len(failure.Output), shownOutput)]
			}
		}
		if failure != nil {
			failure.Request = r
			return failure, nil
		}
	}
	return nil, ctx.Err()
}

// Afresh implements [Subject].
func (f *Function[I, A]) Afresh(ctx context.Context, r spec.Request, timeout time.Duration) (*Failure, error) {
	return f.Try(ctx, r, timeout)
}

func (f *Function[I, A]) call(solve func(I) (A, error), in I, timeout time.Duration) (A, *Failure) {
	var answer A
	done := make(chan *Failure, 1)
	go func() {
		failure := &Failure{Kind: Crash, Reason: "the function ended its goroutine"}
		defer func() {
			if thrown := recover(); thrown != nil {
				failure.Reason, failure.Stderr = fmt.Sprint("the function panicked: ", thrown), string(debug.Stack())
			}
			done <- failure
		}()
		var err error
		if answer, err = solve(in); err != nil {
			failure.Reason = err.Error()
		} else {
			failure = nil
		}
	}()
	timer := time.NewTimer(timeout)
	defer timer.Stop()
	select {
	case failure := <-done:
		return answer, failure
	case <-timer.C:
		f.abandoned++
		return *new(A), &Failure{Kind: Timeout, Reason: fmt.Sprint("the function did not return within ", timeout)}
	}
}

// clone lets a function change its input.
func clone(r spec.Request) spec.Request {
	if r.Graph != nil {
		r.Graph = &spec.Graph{N: r.Graph.N, Edges: slices.Clone(r.Graph.Edges)}
	}
	if x := r.Expression; x != nil {
		r.Expression = &spec.Expression{Modulus: x.Modulus, Root: x.Root, Nodes: slices.Clone(x.Nodes)}
	}
	r.Tree, r.Parent, r.Queries, r.Next = slices.Clone(r.Tree), slices.Clone(r.Parent), slices.Clone(r.Queries), slices.Clone(r.Next)
	return r
}

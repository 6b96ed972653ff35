// Package zoo has implementations with the faults that real ones have had, and right
// ones whose answers differ from ours, to test the certifier. Only tests import it.
package zoo

import (
	"bufio"
	"bytes"
	"io"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/certify"
)

// An Animal is one implementation.
type Animal struct {
	Name    string
	Problem catalog.Problem
	// Kind is that of its failure, or empty if it is right. Least is the size of the smallest input on which it fails.
	Kind  string
	Least int
	// Subject makes it ready for the certifier.
	Subject func() certify.Subject
	// Serve makes it a program that speaks JSON lines.
	Serve func(io.Reader, io.Writer) error
}

func animal[I, A any](name string, problem *catalog.Of[I, A], kind string, least int, solve func(I) A) Animal {
	subject := func() certify.Subject {
		return &certify.Function[I, A]{Problem: problem, Variants: []func(I) (A, error){func(in I) (A, error) { return solve(in), nil }}}
	}
	return Animal{problem.Name + "/" + name, problem, kind, least, subject, func(r io.Reader, w io.Writer) error {
		lines := bufio.NewScanner(r)
		for lines.Buffer(nil, 1<<30); lines.Scan(); {
			in, err := format.ReadOne(bytes.NewReader(lines.Bytes()), "request", format.Options{Format: "request"})
			if err == nil {
				err = problem.Codec.WriteJSON(w, in, solve(problem.Input.Of(in.Request)))
			}
			if err != nil {
				return err
			}
		}
		return lines.Err()
	}}
}

func wrong[I, A any](name string, problem *catalog.Of[I, A], least int, solve func(I) A) Animal {
	return animal(name, problem, certify.Wrong, least, solve)
}

func right[I, A any](name string, problem *catalog.Of[I, A], solve func(I) A) Animal {
	return animal(name, problem, "", 0, solve)
}

// All returns every animal.
func All() []Animal { return append(append(lowPointAnimals(), searchAnimals()...), otherAnimals()...) }

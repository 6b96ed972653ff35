// Package kinds has the built-in kinds of input, a file for each: how one is drawn, enumerated, shrunk, sent to a
// program and read from a file.
package kinds

import (
	"bytes"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// A Kind is a [problem.Kind] that also goes to and from graph files and requests.
type Kind[I any] struct {
	problem.Kind[I]
	File[I]
	// Example is shown in help.
	Example I
	// Member returns the member of a corpus family on which a machine's cost is measured.
	Member func(family string, n int) (I, error)
}

// File is how a kind is held in a file.
type File[I any] struct {
	Parts Parts
	// Assemble makes an input of what was read. It tells note of each part that it had to choose.
	Assemble func(in *format.Input, note func(string)) (I, error)
	// Accept validates an input for solve and check, which may take more than is ever generated.
	Accept func(I) error
	// Request is the reverse of Assemble.
	Request func(I) spec.Request
}

// Parts says what an input has besides its main file, and how that file may look.
type Parts struct {
	Root, Tree, Queries, Target, Weights bool
	// Strict says that a query may ask for a stricter judge.
	Strict bool
	// Direction is how a file's pairs are read unless a flag says otherwise, and Prefer is as in [format.Options].
	Direction format.Direction
	Prefer    string
	// Links says that the main file may be a bare array.
	Links bool
}

// withCodec makes the kind's JSON a request.
func withCodec[I any](k Kind[I]) Kind[I] {
	k.Encode, k.Decode = k.File.encode, k.File.decode
	return k
}

func (f File[I]) encode(in I) []byte {
	var line bytes.Buffer
	_ = format.Write(&line, f.Request(in), "request") // A request holds any input, and a buffer takes any bytes.
	return bytes.TrimSpace(line.Bytes())
}

func (f File[I]) decode(text []byte) (in I, err error) {
	read, err := format.ReadOne(bytes.NewReader(text), "request", format.Options{Format: "request"})
	if err != nil {
		return in, err
	}
	lacksPart := false
	in, err = f.Assemble(read, func(string) { lacksPart = true })
	if err == nil && lacksPart {
		err = errors.New("the request lacks a part")
	}
	return in, err
}

// generate returns the member of a family that has the seed 1.
func generate(name string, n int) (spec.Request, error) {
	family, found := corpus.FamilyNamed(name)
	if !found {
		return spec.Request{}, fmt.Errorf("there is no family %q", name)
	}
	return family.Generate(corpus.Params{N: n, Seed: 1})
}

// randomMember falls back to the plain member where there is no near miss.
func (s Source) randomMember(name string, p corpus.Params) spec.Request {
	if build, isHard := hardShapes[name]; isHard {
		g := build(s, p.N)
		if p.Shuffle {
			g = s.shuffled(g)
		}
		return spec.Request{Graph: &g}
	}
	family, _ := corpus.FamilyNamed(name)
	p.Seed = uint64(s(1 << 30))
	member, err := family.Generate(p)
	if err != nil {
		member, _ = family.Generate(corpus.Params{N: p.N})
	}
	return member
}

// size chooses from 4 to most, with small sizes as likely as large.
func (s Source) size(most int) int {
	least := float64(min(4, most))
	return int(math.Round(least * math.Pow(float64(most)/least, float64(s(1001))/1000)))
}

// flatMap yields all that expand yields for each item.
func flatMap[A, B any](items iter.Seq[A], expand func(A) iter.Seq[B]) iter.Seq[B] {
	return func(yield func(B) bool) {
		for item := range items {
			for expanded := range expand(item) {
				if !yield(expanded) {
					return
				}
			}
		}
	}
}

func only[T any](items ...T) iter.Seq[T] { return slices.Values(items) }

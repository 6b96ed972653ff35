package problem

import (
	"fmt"
	"iter"
	"slices"
)

// A Source chooses a number from 0 to n−1, for an n of at least 1. It stands for a seeded generator, for rapid or
// gopter, or for a fuzzer's bytes. A source that always chooses 0 should lead to the smallest input.
type Source = func(n int) int

// A Kind is a kind of input: how to make one, shrink it and write it. It needs Draw and Size.
//
// Its functions may make inputs that [Kind.Allows] refuses, and those are skipped.
type Kind[I any] struct {
	// Draw makes an input of up to most items, from the source's choices and nothing else.
	Draw func(s Source, most int) I
	// Size counts the items, such as vertices, and what is among them, such as edges. The second may be 0.
	Size func(I) (n, m int)
	// Validate says why a value is no input. If it is nil, all are.
	Validate func(I) error
	// MaxN, unless it is 0, is the most items in an input.
	MaxN int

	// Small yields every input of n items. A search starts with these, for n from 0 to at most 7.
	Small func(s Source, n int) iter.Seq[I]
	// Varied replaces Draw in searches and fuzzing, where shapes that are hard matter more than simple choices.
	Varied func(s Source, most int) I
	// Large has the shapes of big inputs, the most telling first. A search makes each at growing sizes, times
	// a program on them, and looks among them for a smaller failure.
	Large []Shape[I]
	// Shrink has the ways to make a failing input smaller. Without any, the choices that drew it are shrunk.
	Shrink []Move[I]
	// Narrowings are the parts of the kind that a solution may claim to handle.
	Narrowings []Narrowing[I]

	// Encode and Decode turn an input into one line of JSON and back. By default they take its exported fields.
	Encode func(I) []byte
	Decode func([]byte) (I, error)
	// Clone makes a copy that shares no memory. By default it encodes and decodes.
	Clone func(I) I
	// Text is what a program reads without --jsonl. By default that is JSON too.
	Text Text[I]
	// Picture, if set, puts a drawing on a failure's HTML page.
	Picture func(I) Picture
	Nouns   Nouns

	restrictions []restriction[I]
}

// A Shape is a family of inputs that is hard in one way, such as deep or wide.
type Shape[I any] struct {
	Name string
	// Make returns the member of n items, or of about that size in all, for any n from 8.
	Make func(s Source, n int) I
	// MaxN, unless it is 0, is the most that Make is asked for.
	MaxN int
}

// A Move shrinks an input by changing a range of some of its parts, as by deleting them. The shrinker tries the
// whole range, then halves, quarters and so on. It keeps a result that still fails and has a lesser Size, or the
// same Size and a shorter or earlier encoding.
type Move[I any] struct {
	// Count is the number of parts.
	Count func(I) int
	// Apply changes the parts from one index up to another. It gets a copy of the input.
	Apply func(in I, from, to int) I
	// Single moves are tried on one part at a time, and only on small inputs.
	Single bool
}

// A Narrowing is a part of a kind with a name, which --inputs and [Kind.Narrow] take.
type Narrowing[I any] struct {
	Name  string
	Apply func(Kind[I]) Kind[I]
}

// Text is an input's form in plain text.
type Text[I any] struct {
	// Help completes "The program reads …".
	Help  string
	Write func(I) []byte
	// Narrow, if set, keeps to the inputs that the text can hold.
	Narrow func(Kind[I]) Kind[I]
}

// Nouns are a kind's words in reports, as in "all graphs up to 4 vertices" and "2 vertices and 1 edge".
type Nouns struct {
	Inputs string
	// N and M are what Size counts: the singular, then the plural.
	N, M [2]string
}

type restriction[I any] struct {
	allows func(I) bool
	fit    func(Source, I) I
}

// UpTo keeps to the inputs of at most n items, as a judge that uses brute force needs. The n must be at least 1.
func (k Kind[I]) UpTo(n int) Kind[I] {
	if n < 1 {
		panic(fmt.Sprintf("problem: UpTo(%d): the size must be at least 1", n))
	}
	if k.MaxN == 0 || n < k.MaxN {
		k.MaxN = n
	}
	return k
}

// Where keeps to the inputs that allows accepts. If few random ones would be, give fit, which turns any input into
// one that is likely to be, and must not change its argument. Otherwise fit is nil.
func (k Kind[I]) Where(allows func(I) bool, fit func(Source, I) I) Kind[I] {
	k.restrictions = append(slices.Clip(k.restrictions), restriction[I]{allows, fit})
	return k
}

// Narrow applies some of the Narrowings, such as "simple" and "connected". It panics if one is unknown.
func (k Kind[I]) Narrow(names ...string) Kind[I] {
	for _, name := range names {
		i := slices.IndexFunc(k.Narrowings, func(n Narrowing[I]) bool { return n.Name == name })
		if i < 0 {
			panic(fmt.Sprintf("problem: this kind has no narrowing %q", name))
		}
		k = k.Narrowings[i].Apply(k)
	}
	return k
}

// Allows reports whether an input is valid, and within every limit that was put on the kind.
func (k Kind[I]) Allows(in I) bool {
	if k.Validate != nil && k.Validate(in) != nil {
		return false
	}
	if n, _ := k.Size(in); k.MaxN > 0 && n > k.MaxN {
		return false
	}
	return !slices.ContainsFunc(k.restrictions, func(r restriction[I]) bool { return !r.allows(in) })
}

// Fit applies the fit of each [Kind.Where] to a valid input. The result may still not be allowed.
func (k Kind[I]) Fit(s Source, in I) I {
	for _, r := range k.restrictions {
		if r.fit != nil {
			in = r.fit(s, in)
		}
	}
	return in
}

// Sample draws an input of up to most items and fits it. It reports whether the kind allows the result.
func (k Kind[I]) Sample(s Source, most int) (in I, allowed bool) {
	if k.MaxN > 0 {
		most = min(most, k.MaxN)
	}
	in = k.Draw(s, max(most, 1))
	if k.Validate != nil && k.Validate(in) != nil {
		return in, false
	}
	in = k.Fit(s, in)
	return in, k.Allows(in)
}

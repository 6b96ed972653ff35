package certify

import (
	"bytes"
	"cmp"

	"github.com/lockstep/lockstep/problem"
)

const (
	// mostFine is the size up to which every chunk is tried. Above it a fault that
	// needs its size would cost a call for each item, so only the chunks at the ends are.
	mostFine   = 40
	mostChunks = 4
)

// minimize applies the kind's moves until none gives a smaller input for which fails is true. It asks only about
// those that the kind allows, and gives up once proceed is false.
func minimize[I any](k problem.Kind[I], in I, fails func(I) bool, proceed func() bool) I {
	passed, improved := map[string]bool{}, true
	accept := func(candidate I) bool {
		if !isSmaller(k, candidate, in) {
			return false
		}
		key := ""
		if n, m := k.Size(candidate); n+m <= 4*mostFine {
			key = string(k.Encode(candidate))
		}
		if passed[key] || !k.Allows(candidate) {
			return false
		}
		if fails(candidate) {
			improved = true
			return true
		}
		passed[key] = key != ""
		return false
	}
	for improved && proceed() {
		improved = false
		for _, move := range k.Shrink {
			sweep(k, move, &in, proceed, accept)
		}
	}
	return in
}

// Candidates returns the smaller inputs that are one move away, the boldest of each move first.
func Candidates[I any](k problem.Kind[I], in I) (candidates []I) {
	k = withDefaults(k)
	for _, move := range k.Shrink {
		sweep(k, move, &in, func() bool { return true }, func(candidate I) bool {
			if isSmaller(k, candidate, in) && k.Allows(candidate) {
				candidates = append(candidates, candidate)
			}
			return false
		})
	}
	return candidates
}

// sweep tries a move on the whole, then halves, then quarters and so on, from the end. It keeps what accept accepts.
func sweep[I any](k problem.Kind[I], move problem.Move[I], in *I, proceed func() bool, accept func(I) bool) {
	chunk := move.Count(*in)
	if move.Single {
		if n, _ := k.Size(*in); n > mostFine {
			return
		}
		chunk = 1
	}
	for chunk > 0 {
		for to := move.Count(*in); to > 0 && proceed(); to = min(to-chunk, move.Count(*in)) {
			count := move.Count(*in)
			isInner := to < count && to > chunk
			if isInner && !move.Single && count > 2*mostFine && count > mostChunks*chunk {
				to = chunk
			}
			if candidate := move.Apply(k.Clone(*in), max(0, to-chunk), to); accept(candidate) {
				*in = candidate
			}
		}
		if chunk == 1 {
			return
		}
		chunk = (chunk + 1) / 2
	}
}

// isSmaller orders inputs by size, and then by encoding. No chain of smaller ones is endless, whatever the moves do.
func isSmaller[I any](k problem.Kind[I], a, b I) bool {
	an, am := k.Size(a)
	bn, bm := k.Size(b)
	if an != bn || am != bm {
		return an < bn || an == bn && am < bm
	}
	first, second := k.Encode(a), k.Encode(b)
	return cmp.Or(cmp.Compare(len(first), len(second)), bytes.Compare(first, second)) < 0
}

package oracle

import (
	"math/bits"
	"slices"
)

// A vector over GF(2) is a sorted list of its ones or, if they are many, a bit for each place up to the last one.
type vector struct {
	ones  []int32
	words []uint64
}

// listCost is how many words can be added in the time that merging takes for one entry of a list.
const listCost = 4

// newVector takes the places of the ones, in any order, and keeps that slice only if they are few.
func newVector(ones []int32) vector {
	v := vector{ones: ones}
	if len(ones) > 0 && isCrowded(len(ones), slices.Max(ones)) {
		v.spread()
	}
	slices.Sort(v.ones)
	return v
}

func isCrowded(ones int, last int32) bool { return listCost*ones > int(last/64) }

func (v *vector) isZero() bool { return len(v.ones)+len(v.words) == 0 }

// last returns the place of the last one.
func (v *vector) last() int32 {
	if n := len(v.words); n > 0 {
		return int32(64*(n-1) + bits.Len64(v.words[n-1]) - 1)
	}
	return v.ones[len(v.ones)-1]
}

// add takes a vector with the same last one, and returns the cost. It uses scratch, and leaves another slice there.
func (v *vector) add(other vector, scratch *[]int32) (cost int) {
	if v.words == nil && (other.words != nil || isCrowded(len(v.ones), v.last())) {
		v.spread()
		cost = len(v.words)
	}
	if v.words == nil {
		cost = listCost * (len(v.ones) + len(other.ones))
		v.ones, *scratch = appendSum((*scratch)[:0], v.ones, other.ones), v.ones
		return cost
	}
	other.addTo(v.words)
	for len(v.words) > 0 && v.words[len(v.words)-1] == 0 {
		v.words = v.words[:len(v.words)-1]
	}
	return cost + len(other.words) + len(other.ones)
}

// addTo adds the vector to bits that reach at least as far.
func (v *vector) addTo(words []uint64) {
	for _, place := range v.ones {
		words[place/64] ^= 1 << (place & 63)
	}
	words = words[:len(v.words)]
	for i, word := range v.words {
		words[i] ^= word
	}
}

// spread turns a list into bits.
func (v *vector) spread() {
	words := make([]uint64, slices.Max(v.ones)/64+1)
	v.addTo(words)
	*v = vector{words: words}
}

// compact returns a copy, in the form that suits what is left after some sums.
func (v *vector) compact() vector {
	count := len(v.ones)
	for _, word := range v.words {
		count += bits.OnesCount64(word)
	}
	if v.words != nil && isCrowded(count, v.last()) {
		return vector{words: slices.Clone(v.words)}
	}
	ones := append(make([]int32, 0, count), v.ones...)
	for i, word := range v.words {
		for ; word != 0; word &= word - 1 {
			ones = append(ones, int32(64*i+bits.TrailingZeros64(word)))
		}
	}
	return vector{ones: ones}
}

// appendSum appends the places that are in exactly one of two sorted lists.
func appendSum(sum, a, b []int32) []int32 {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			sum, a = append(sum, a[0]), a[1:]
		case b[0] < a[0]:
			sum, b = append(sum, b[0]), b[1:]
		default:
			a, b = a[1:], b[1:]
		}
	}
	return append(append(sum, a...), b...)
}

package sequential

import (
	"math"
	"math/bits"

	"github.com/lockstep/lockstep/spec"
)

// A radixHeap is a priority queue for keys that are never below the last one popped. An entry is filed
// by the highest bit in which it differs from that key, and only ever moves to a lower bucket.
//
// Ahuja, Mehlhorn, Orlin and Tarjan, "Faster algorithms for the shortest path problem", 1990.
type radixHeap struct {
	buckets [65]*chunk
	spare   *chunk
	last    uint64
	size    int
}

// A chunk is a piece of a bucket. Buckets pass them round, where arrays would each grow to the heap's size.
type chunk struct {
	next    *chunk
	size    int
	entries [127]heapEntry
}

type heapEntry struct {
	key    uint64
	vertex spec.Vertex
}

func (h *radixHeap) push(key uint64, v spec.Vertex) {
	h.size++
	h.file(heapEntry{key, v})
}

func (h *radixHeap) file(e heapEntry) {
	bucket := &h.buckets[bits.Len64(e.key^h.last)]
	c := *bucket
	if c == nil || c.size == len(c.entries) {
		if h.spare == nil {
			h.spare = new(chunk)
		}
		c, h.spare = h.spare, h.spare.next
		c.next, c.size, *bucket = *bucket, 0, c
	}
	c.entries[c.size] = e
	c.size++
}

func (h *radixHeap) pop() heapEntry {
	if h.buckets[0] == nil {
		h.spreadLowestBucket()
	}
	c := h.buckets[0]
	c.size--
	h.size--
	if c.size == 0 {
		h.releaseFirstChunk(0)
	}
	return c.entries[c.size]
}

func (h *radixHeap) releaseFirstChunk(bucket int) {
	c := h.buckets[bucket]
	h.buckets[bucket], c.next, h.spare = c.next, h.spare, c
}

func (h *radixHeap) spreadLowestBucket() {
	lowest := 1
	for h.buckets[lowest] == nil {
		lowest++
	}
	h.last = math.MaxUint64
	for c := h.buckets[lowest]; c != nil; c = c.next {
		for _, e := range c.entries[:c.size] {
			h.last = min(h.last, e.key)
		}
	}
	for c := h.buckets[lowest]; c != nil; c = h.buckets[lowest] {
		for _, e := range c.entries[:c.size] {
			h.file(e)
		}
		h.releaseFirstChunk(lowest)
	}
}

package mem

import (
	"runtime"
	"slices"
	"testing"
)

func TestPartsAreLimitedByTheWorkAndTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, c := range []struct{ cores, n, want int }{
		{4, 0, 1}, {4, 2*leastPart - 1, 1}, {4, 3 * leastPart, 3}, {4, 1 << 30, 4}, {64, 1 << 30, mostParts},
	} {
		runtime.GOMAXPROCS(c.cores)
		if got := Parts(c.n); got != c.want {
			t.Errorf("%d items on %d cores: got %d parts, want %d", c.n, c.cores, got, c.want)
		}
	}
}

func TestPartsAreEvenAndCoverTheItemsInOrder(t *testing.T) {
	for parts := 1; parts <= 5; parts++ {
		for n := range 12 {
			starts, ends := make([]int, parts), make([]int, parts)
			EachPart(parts, n, func(part, from, to int) { starts[part], ends[part] = from, to })
			next := 0
			for part, start := range starts {
				if extra := ends[part] - start - n/parts; start != next || extra < 0 || extra > 1 {
					t.Fatalf("%d items are cut from %v to %v", n, starts, ends)
				}
				next = ends[part]
			}
			if next != n {
				t.Errorf("%d parts cover %d of %d items", parts, next, n)
			}
		}
	}
}

func TestEachPartOfVisitsEveryItemOnce(t *testing.T) {
	visits := make([]byte, 3*leastPart+1)
	EachPartOf(visits, func(part []byte) {
		for i := range part {
			part[i]++
		}
	})
	if i := slices.IndexFunc(visits, func(count byte) bool { return count != 1 }); i >= 0 {
		t.Errorf("item %d was visited %d times", i, visits[i])
	}
}

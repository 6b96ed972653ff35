package mem

import (
	"slices"
	"testing"
)

func TestMakeGivesZerosAtEverySize(t *testing.T) {
	for _, n := range []int{0, 1, hugePageBytes / 2, 3*hugePageBytes + 1} {
		if got := Make[byte](n); cap(got) != n || !slices.Equal(got, make([]byte, n)) {
			t.Errorf("%d bytes: got %d of capacity %d, or not all zeros", n, len(got), cap(got))
		}
	}
}

// The advice covers whole pages, and so reaches memory that is in use.
func TestAdviceChangesNoByte(t *testing.T) {
	array := slices.Repeat([]byte{7}, 3*hugePageBytes)
	AdviseHuge(array[hugePageBytes : hugePageBytes : 2*hugePageBytes])
	if i := slices.IndexFunc(array, func(b byte) bool { return b != 7 }); i >= 0 {
		t.Errorf("byte %d became %d", i, array[i])
	}
}

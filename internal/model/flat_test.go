package model

import (
	"reflect"
	"testing"
	"unsafe"
)

func TestOnlyNumbersAndBooleansAreFlat(t *testing.T) {
	type pair struct{ A, B int32 }
	type linked struct {
		Next  *pair
		Value int
	}
	for _, c := range []struct {
		value any
		want  bool
	}{
		{true, true}, {uint8(0), true}, {0.5, true}, {1i, true},
		{[3]pair{}, true}, {struct{ inner [2]pair }{}, true},
		{"", false}, {[]int{}, false}, {map[int]int{}, false}, {func() {}, false}, {make(chan int), false},
		{new(int), false}, {unsafe.Pointer(nil), false}, {[1]any{}, false},
		{linked{}, false}, {struct{ inner [2]linked }{}, false},
	} {
		for _, asked := range []string{"first", "again"} {
			if got := IsFlat(reflect.TypeOf(c.value)); got != c.want {
				t.Errorf("%T, asked %s: got %v", c.value, asked, got)
			}
		}
	}
}

func TestBytesAreTheItemsOwnMemory(t *testing.T) {
	items := []int32{0, 0, 0, 0}
	bytes := Bytes(items[1:3])
	for i := range bytes {
		bytes[i] = 0xff
	}
	if want := []int32{0, -1, -1, 0}; !reflect.DeepEqual(items, want) {
		t.Errorf("got %v, want %v", items, want)
	}
	if got := Bytes[int32](nil); len(got) != 0 {
		t.Errorf("no items have the bytes %v", got)
	}
}

func TestWordsRoundUp(t *testing.T) {
	for bytes, want := range map[int]int{0: 0, 1: 1, 8: 1, 9: 2, 16: 2} {
		if got := Words(bytes); got != want {
			t.Errorf("%d bytes take %d words, want %d", bytes, got, want)
		}
	}
}

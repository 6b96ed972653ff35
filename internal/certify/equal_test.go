package certify

import (
	"math"
	"testing"
)

func TestEqualTellsEveryDifferenceButNilFromEmpty(t *testing.T) {
	type link struct {
		value int
		next  *link
	}
	ring := func(value int) *link {
		first := &link{}
		first.next = &link{value: value, next: first}
		return first
	}
	for _, c := range []struct {
		a, b any
		want bool
	}{
		{[][]int{nil}, [][]int{{}}, true},
		{map[int]int(nil), map[int]int{}, true},
		{math.NaN(), math.NaN(), true},
		{ring(1), ring(1), true},
		{nil, nil, true},
		{ring(1), ring(2), false},
		{&link{}, (*link)(nil), false},
		{[]int{1}, []int{1, 2}, false},
		{[2]string{"a", "b"}, [2]string{"a", "c"}, false},
		{map[int]int{1: 0}, map[int]int{2: 0}, false},
		{map[int]int{1: 0}, map[int]int{1: 0, 2: 0}, false},
		{1, int32(1), false},
		{math.NaN(), 0.0, false},
		{nil, 0, false},
	} {
		if equal(c.a, c.b) != c.want || equal(c.b, c.a) != c.want {
			t.Errorf("%v and %v: want %v", c.a, c.b, c.want)
		}
	}
}

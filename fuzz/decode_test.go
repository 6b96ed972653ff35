package fuzz_test

import (
	"fmt"
	"testing"

	"github.com/lockstep/lockstep/fuzz"
)

func ExampleGraph() {
	fmt.Println(fuzz.Graph([]byte{3, 1}, 10))
	// Output: {3 [[0 1] [1 2]]}
}

func FuzzDecodersGiveValidInputs(f *testing.F) {
	f.Add([]byte("any bytes at all will do, and so will none"), uint8(9))
	f.Add([]byte{}, uint8(0))
	f.Fuzz(func(t *testing.T, data []byte, size uint8) {
		most := int(size)
		for _, input := range []interface{ Validate() error }{fuzz.Graph(data, most), fuzz.RootedGraph(data, most),
			fuzz.SpannedGraph(data, most),
			fuzz.RootedTree(data, most), fuzz.LCAQueries(data, most), fuzz.List(data, most),
			fuzz.Expression(data, most)} {
			if err := input.Validate(); err != nil {
				t.Fatal(input, err)
			}
		}
	})
}

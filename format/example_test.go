package format_test

import (
	"fmt"
	"strings"

	"github.com/lockstep/lockstep/format"
)

func ExampleReadOne() {
	file := strings.NewReader("Source;Target\nOslo;Bergen\nBergen;Oslo\n")
	in, err := format.ReadOne(file, "rail.csv", format.Options{Note: func(note string) { fmt.Println(note) }})
	if err != nil {
		panic(err)
	}
	fmt.Println(in.Format, *in.Graph, in.Names.Display(1))
	// Output:
	// rail.csv: read as a simple graph: dropped 0 self-loops and merged 1 repeated edge; --multi keeps them
	// csv {2 [[0 1]]} Bergen
}

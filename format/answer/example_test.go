package answer_test

import (
	"os"
	"strings"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
)

func ExampleCodec() {
	in, _ := format.ReadOne(strings.NewReader("graph { a -- b -- c }"), "graph.dot", format.Options{})
	file, _ := answer.NewReader(strings.NewReader("b a\nb c\n"), "bridges.txt", format.Options{})
	bridges, _ := answer.Bridges.Read(file, in)
	answer.Bridges.WriteJSON(os.Stdout, in, bridges)
	// Output: {"bridges":[["b","a"],["b","c"]]}
}

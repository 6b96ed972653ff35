package kinds

import (
	"strconv"

	"github.com/lockstep/lockstep/spec"
)

// AppendLine appends numbers as a line of plain text.
func AppendLine[T int | int32 | int64](text []byte, numbers ...T) []byte {
	for i, number := range numbers {
		if i > 0 {
			text = append(text, ' ')
		}
		text = strconv.AppendInt(text, int64(number), 10)
	}
	return append(text, '\n')
}

// AppendPairs appends a line for each pair.
func AppendPairs(text []byte, pairs []spec.Edge) []byte {
	for _, e := range pairs {
		text = AppendLine(text, e[0], e[1])
	}
	return text
}

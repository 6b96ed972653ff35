package source

import (
	"fmt"
	"strconv"
)

// An Error is a fault in a file. Line is 0 where no one line holds it.
type Error struct {
	File  string
	Line  int
	Cause string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %s", e.File, e.Cause)
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause)
}

// Quote makes a piece of a file short and safe enough for a message.
func Quote[T string | []byte](text T) string {
	const most = 40
	runes := []rune(string(text[:min(len(text), 4*most+4)]))
	if len(runes) > most {
		return strconv.Quote(string(runes[:most])) + "…"
	}
	return strconv.Quote(string(runes))
}

// Count writes a number with its noun, whose plural is many.
func Count[N int | int64](n N, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprint(n, " ", many)
}

// Simplified is the note on a graph that was made simple.
func Simplified(loops, merged int) string {
	return fmt.Sprintf("read as a simple graph: dropped %s and merged %s; --multi keeps them",
		Count(loops, "self-loop", "self-loops"), Count(merged, "repeated edge", "repeated edges"))
}

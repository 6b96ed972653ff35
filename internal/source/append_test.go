package source

import (
	"strings"
	"testing"
)

func TestAppendUpToStopsAtTheTotalAndKnowsTheEnd(t *testing.T) {
	for _, lines := range []int{3, sampleSize} {
		whole := strings.Repeat("0 1\n", lines)
		text, err := Open(strings.NewReader(whole), "file", Config{})
		if err != nil {
			t.Fatal(err)
		}
		var got []byte
		for _, total := range []int{0, 5, len(whole) - 1, len(whole), len(whole) + 1} {
			var atEnd bool
			got, atEnd, err = text.AppendUpTo(got, total)
			if err != nil || string(got) != whole[:min(total, len(whole))] || atEnd != (total >= len(whole)) {
				t.Errorf("up to %d of %d: got %d bytes, %v, %v", total, len(whole), len(got), atEnd, err)
			}
		}
	}
}

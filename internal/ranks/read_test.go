package ranks

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func fileWith(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "graph")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// With as many ranks as bytes, a range starts at every place in a line.
func TestEachLineIsReadByExactlyOneRank(t *testing.T) {
	const text = "# a comment\n1 2\r\n\n-30,400\n 5\t6"
	path, want := fileWith(t, text), [][2]int64{{1, 2}, {-30, 400}, {5, 6}}
	for ranks := 1; ranks <= len(text)+2; ranks++ {
		var pairs [][2]int64
		lines := 0
		for rank := range ranks {
			s, err := readStretch(path, rank, ranks)
			if err != nil || s.odd != nil {
				t.Fatalf("rank %d of %d: the odd line %q; error: %v", rank, ranks, s.odd, err)
			}
			pairs = append(pairs, s.pairs...)
			lines += s.lines
		}
		if !slices.Equal(pairs, want) || lines != 5 {
			t.Errorf("%d ranks read %v in %d lines", ranks, pairs, lines)
		}
	}
}

func TestReadingStopsAtTheFirstOddLine(t *testing.T) {
	s, err := readStretch(fileWith(t, "1 2\n3 4 5\n6 7\n"), 0, 1)
	if err != nil || string(s.odd) != "3 4 5" || s.lines != 2 || len(s.pairs) != 1 {
		t.Errorf("got %+v; error: %v", s, err)
	}
}

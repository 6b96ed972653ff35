package format_test

import (
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

// A limit on lines below a block keeps the reader off its fast path.
var slowly = format.Options{Multi: true, Limits: map[string]int64{"line": 99}}

func manyRows(s kinds.Source, rows, largest int, odd ...string) string {
	var text strings.Builder
	for range rows {
		if fmt.Fprintln(&text, s(largest), s(1+s(largest))); odd != nil && s.OneIn(rows/10) {
			text.WriteString(kinds.Pick(s, odd) + "\n")
		}
	}
	return text.String()
}

func weighted(rows string) string { return strings.ReplaceAll(rows, "\n", " -0.5\n") }

func TestTheFastPathReadsWhatTheFullReaderDoes(t *testing.T) {
	t.Parallel()
	s, odd := kinds.Seeded(1), []string{"# note", "", "007 8", " 1  2 ", "5000000000 1", "1234567890 3", "x 4", "1 2 0.5", "-1 2", "3\t4\r", "4 5é"}
	for _, text := range []string{manyRows(s, 300_000, 1e5), manyRows(s, 150_000, 1e9, odd...), manyRows(s, 500, 30, odd...),
		"a,b\n" + strings.ReplaceAll(manyRows(s, 200_000, 2e6), " ", ",") + "7,8", manyRows(s, 200_000, 1e5) + "9\n",
		weighted(manyRows(s, 100_000, 1e5)), weighted(manyRows(s, 500, 30, odd[:7]...)), weighted(manyRows(s, 500, 30)) + "1 2\n3 4 \n5 6 7 8\n",
		"a,b,w\n" + strings.ReplaceAll(weighted(manyRows(s, 500, 30))+"1 2 \n3 4 x\n5 6 7 8\n", " ", ",")} {
		want, wantErr := format.ReadOne(strings.NewReader(text), "f", slowly)
		got, err := format.ReadOne(strings.NewReader(text), "f", format.Options{Multi: true})
		if !reflect.DeepEqual(got, want) || !reflect.DeepEqual(err, wantErr) {
			t.Errorf("%.30q is read otherwise; errors: %v, %v", text, err, wantErr)
		}
	}
}

func TestAFailureLateInAFileIsNotLost(t *testing.T) {
	file := io.MultiReader(strings.NewReader(manyRows(kinds.Seeded(1), 50_000, 1e5)), iotest.TimeoutReader(strings.NewReader("1 2\n")))
	if _, err := format.ReadOne(file, "f", format.Options{}); err == nil || !strings.Contains(err.Error(), "f:50002: timeout") {
		t.Error(err)
	}
}

func TestSimplifyingKeepsTheFirstOfEachPair(t *testing.T) {
	t.Parallel()
	text := manyRows(kinds.Seeded(1), 300_000, 900)
	all, simple := testkit.Must(format.ReadOne(strings.NewReader(text), "f", slowly)), testkit.Must(format.ReadOne(strings.NewReader(text), "f", format.Options{}))
	seen, loops := map[spec.Edge]bool{}, 0
	want := slices.DeleteFunc(all.Graph.Edges, func(e spec.Edge) bool {
		if e.IsLoop() {
			loops++
		}
		defer func() { seen[e.Sorted()] = true }()
		return e.IsLoop() || seen[e.Sorted()]
	})
	if !slices.Equal(simple.Graph.Edges, want) || simple.DroppedLoops != loops || simple.MergedEdges != 300_000-loops-len(want) || !simple.IsSimple() {
		t.Errorf("got %d edges and %d loops, want %d and %d", len(simple.Graph.Edges), simple.DroppedLoops, len(want), loops)
	}
}

package format_test

import (
	"fmt"
	"io"
	"maps"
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
	s, odd := kinds.Seeded(1), []string{
		"# note", "", "007 8", " 1  2 ", "5000000000 1", "1234567890 3", "x 4", "1 2 0.5", "-1 2", "3\t4\r", "4 5é",
	}
	for _, text := range []string{manyRows(s, 300_000, 1e5), manyRows(s, 150_000, 1e9, odd...),
		manyRows(s, 500, 30, odd...),
		"a,b\n" + strings.ReplaceAll(manyRows(s, 200_000, 2e6), " ", ",") + "7,8", manyRows(s, 200_000, 1e5) + "9\n",
		weighted(manyRows(s, 100_000, 1e5)), weighted(manyRows(s, 500, 30, odd[:7]...)),
		weighted(manyRows(s, 500, 30)) + "1 2\n3 4 \n5 6 7 8\n",
		"a,b,w\n" + strings.ReplaceAll(weighted(manyRows(s, 500, 30))+"1 2 \n3 4 x\n5 6 7 8\n", " ", ",")} {
		want, wantErr := format.ReadOne(strings.NewReader(text), "f", slowly)
		got, err := format.ReadOne(strings.NewReader(text), "f", format.Options{Multi: true})
		if !reflect.DeepEqual(got, want) || !reflect.DeepEqual(err, wantErr) {
			t.Errorf("%.30q is read otherwise; errors: %v, %v", text, err, wantErr)
		}
	}
}

func TestAFailureLateInAFileIsNotLost(t *testing.T) {
	file := io.MultiReader(strings.NewReader(manyRows(kinds.Seeded(1), 50_000, 1e5)),
		iotest.TimeoutReader(strings.NewReader("1 2\n")))
	_, err := format.ReadOne(file, "f", format.Options{})
	if err == nil || !strings.Contains(err.Error(), "f:50002: timeout") {
		t.Error(err)
	}
}

func TestSimplifyingKeepsTheFirstOfEachPair(t *testing.T) {
	t.Parallel()
	text := manyRows(kinds.Seeded(1), 300_000, 900)
	all, simple := testkit.Must(format.ReadOne(strings.NewReader(text), "f", slowly)),
		testkit.Must(format.ReadOne(strings.NewReader(text), "f", format.Options{}))
	seen, loops := map[spec.Edge]bool{}, 0
	want := slices.DeleteFunc(all.Graph.Edges, func(e spec.Edge) bool {
		if e.IsLoop() {
			loops++
		}
		defer func() { seen[e.Sorted()] = true }()
		return e.IsLoop() || seen[e.Sorted()]
	})
	if !slices.Equal(simple.Graph.Edges, want) || simple.DroppedLoops != loops ||
		simple.MergedEdges != 300_000-loops-len(want) || !simple.IsSimple() {
		t.Errorf("got %d edges and %d loops, want %d and %d",
			len(simple.Graph.Edges), simple.DroppedLoops, len(want), loops)
	}
}

// withWeightsFrom ends each row with a small integer, and now and then with something else.
func withWeightsFrom(s kinds.Source, rows string, odd ...string) string {
	var text strings.Builder
	for line := range strings.Lines(rows) {
		weight := fmt.Sprint(s(2000) - 1000)
		if odd != nil && s.OneIn(len(rows)/100) {
			weight = kinds.Pick(s, odd)
		}
		fmt.Fprintln(&text, strings.TrimSpace(line), weight)
	}
	return text.String()
}

func TestTheFastPathReadsTheWeightsThatTheFullReaderDoes(t *testing.T) {
	t.Parallel()
	s := kinds.Seeded(1)
	rows := func(count int, odd ...string) string { return withWeightsFrom(s, manyRows(s, count, 1e4), odd...) }
	fromOne := strings.ReplaceAll("\n"+rows(3000, "2.5"), "\n0 ", "\n1 ")
	fromOne = strings.TrimSuffix(strings.ReplaceAll(fromOne, " 0 ", " 1 "), "\n")
	for _, text := range []string{
		rows(150_000), rows(150_000, "0.25", "1e-3", "3.0", "-1E+30"), rows(500, "3.0", "9007199254740993", "+4"),
		rows(500, "9007199254740993", "0.5"), rows(500, "1e999"), rows(500, "1-2"), rows(500, "0,5", "0.5"),
		"from to year cost\n" + withWeightsFrom(s, rows(500), "0.5"),
		"p sp 10000 3000" + strings.ReplaceAll(fromOne, "\n", "\na "),
		"p sp 9000 3000" + strings.ReplaceAll(fromOne, "\n", "\na "),
		"%%MatrixMarket matrix coordinate real general\n10000 10000 3000" + fromOne,
	} {
		options := format.Options{Multi: true, Weighted: true, Direction: format.AsArcs}
		got, err := format.ReadOne(strings.NewReader(text), "f", options)
		options.Limits = slowly.Limits
		want, wantErr := format.ReadOne(strings.NewReader(text), "f", options)
		if !reflect.DeepEqual(got, want) || !reflect.DeepEqual(err, wantErr) {
			t.Errorf("%.30q is read otherwise; errors: %v, %v", text, err, wantErr)
		}
	}
}

func TestMergingKeepsTheLightestOfEachPair(t *testing.T) {
	t.Parallel()
	s := kinds.Seeded(1)
	text := withWeightsFrom(s, manyRows(s, 200_000, 500))
	for _, direction := range []format.Direction{format.AsEdges, format.AsArcs} {
		lightest := func(multi bool) (weights map[spec.Edge]int64, edges int) {
			options := format.Options{Weighted: true, Direction: direction, Multi: multi}
			in, weights := testkit.Must(format.ReadOne(strings.NewReader(text), "f", options)), map[spec.Edge]int64{}
			for id, e := range in.Graph.Edges {
				if direction == format.AsEdges {
					e = e.Sorted()
				}
				if least, seen := weights[e]; !seen || in.Weights.Ints[id] < least {
					weights[e] = in.Weights.Ints[id]
				}
			}
			return weights, len(in.Graph.Edges)
		}
		want, _ := lightest(true)
		if got, edges := lightest(false); !maps.Equal(got, want) || edges != len(want) {
			t.Errorf("direction %d leaves %d edges for %d pairs, or other weights", direction, edges, len(want))
		}
	}
}

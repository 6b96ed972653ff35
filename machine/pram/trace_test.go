package pram_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/internal/trace"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
)

func traced(t *testing.T, model pram.Model, program func(machine)) (run trace.Run) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "trace.html")
	cost, err := pram.Run(model, pram.Options{Trace: path}, program)
	wantCost, wantErr := pram.Run(model, pram.Options{}, program)
	if !cmp.Equal(cost, wantCost) || fmt.Sprint(err) != fmt.Sprint(wantErr) {
		t.Errorf("with a trace: %v, %v; without: %v, %v", cost, err, wantCost, wantErr)
	}
	data := regexp.MustCompile(`application/json">(.*?)</script>`).FindSubmatch(testkit.Must(os.ReadFile(path)))
	if err := json.Unmarshal(data[1], &run); err != nil {
		t.Fatal(err)
	}
	return run
}

func TestATraceHasEachAccess(t *testing.T) {
	run := traced(t, pram.PriorityCRCW, func(m machine) {
		pram.NewArray[bool](m, "freed", 1).Free()
		a := pram.Load(m, "</script>", []int{5, 6})
		defer m.Phase("race")()
		m.Step(2, func(i int) { a.Set(0, 9); a.Set(0, a.Get(1)+i) })
		a.Read(0)
	})
	want := []trace.Step{
		{Time: 2, Phase: "race", Width: 2, Live: []int{1},
			Reads: []trace.Access{{Processor: 0, Array: 1, Cell: 1}, {Processor: 1, Array: 1, Cell: 1}},
			Writes: []trace.Access{
				{Processor: 0, Array: 1, Value: "6"}, {Processor: 1, Array: 1, Value: "7", Lost: true},
			}},
		{Time: 3, Phase: "race", Live: []int{1}, Reads: []trace.Access{{Processor: trace.Driver, Array: 1}}},
	}
	for i := range want {
		want[i].Calls = run.Steps[i].Calls
		if !regexp.MustCompile(`^trace_test.go:\d+$`).MatchString(want[i].Calls) {
			t.Error(want[i].Calls)
		}
	}
	if diff := cmp.Diff(want, run.Steps); diff != "" || run.Arrays[1].Name != "</script>" {
		t.Error(diff, run.Arrays)
	}
}

func TestTheWritesOfATraceLeadToTheAnswer(t *testing.T) {
	var sums []int
	run := traced(t, pram.EREW, func(m machine) {
		a := pram.Load(m, "a", []int{3, 1, 4, 1, 5, 9, 2})
		primitive.Scan(a, primitive.Add)
		sums = a.Unload()
	})
	cells := run.Arrays[0].Cells
	for _, step := range run.Steps {
		for _, write := range step.Writes {
			cells[write.Cell] = write.Value
		}
	}
	if fmt.Sprint(cells) != fmt.Sprint(sums) {
		t.Error(cells, sums)
	}
}

func TestATraceEndsAtTheConflict(t *testing.T) {
	for _, model := range []pram.Model{pram.EREW, pram.CREW, pram.CommonCRCW} {
		run := traced(t, model, func(m machine) {
			other, a := pram.NewArray[int](m, "a", 4), pram.NewArray[int](m, "a", 4)
			m.Step(4, func(i int) { other.Set(i, 1) })
			m.Step(4, func(i int) { a.Set(min(i, 2), a.Get(min(i, 2))+i) })
		})
		last := run.Steps[len(run.Steps)-1]
		want := []trace.Access{{Processor: 2, Array: 1, Cell: 2}, {Processor: 3, Array: 1, Cell: 2}}
		if !last.Failed || !slices.Equal(last.Blamed, want) || len(last.Reads) != 4 || run.Error == "" {
			t.Errorf("%v: %+v", model, last)
		}
	}
}

func TestARunThatIsTooLargeLeavesNoTrace(t *testing.T) {
	options := pram.Options{Trace: filepath.Join(t.TempDir(), "trace.html")}
	for _, n := range []int{1_000_000, 1000} {
		_, err := pram.Run(pram.EREW, options, func(m machine) {
			a := pram.NewArray[int](m, "a", n)
			for range 200 {
				m.Step(1000, func(i int) { a.Set(i, a.Get(i)+1) })
			}
		})
		if !errors.Is(err, trace.ErrNotWritten) || !strings.Contains(err.Error(), "too large") {
			t.Error(err)
		}
	}
	_, err := pram.Run(pram.EREW, options, func(m machine) { doubling(m, make([]int, 1_000_000)) })
	_, isConflict := errors.AsType[*pram.Conflict](err)
	if !isConflict || !strings.Contains(err.Error(), "too large") {
		t.Error(err)
	}
	if left := testkit.Must(os.ReadDir(filepath.Dir(options.Trace))); len(left) > 0 {
		t.Error(left)
	}
}

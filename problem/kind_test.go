package problem_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

var counts = problem.Kind[int]{
	Draw: func(s problem.Source, most int) int { return s(most+2) - 1 },
	Size: func(count int) (n, m int) { return count, 0 },
	Validate: func(count int) error {
		if count < 0 {
			return errors.New("negative")
		}
		return nil
	},
	Narrowings: []problem.Narrowing[int]{{Name: "even", Apply: func(k problem.Kind[int]) problem.Kind[int] {
		return k.Where(func(count int) bool { return count%2 == 0 }, func(_ problem.Source, count int) int {
			return count &^ 1
		})
	}}},
}

func allowedBelow10(k problem.Kind[int]) (allowed []int) {
	for count := -1; count < 10; count++ {
		if k.Allows(count) {
			allowed = append(allowed, count)
		}
	}
	return allowed
}

func TestLimitsAddUpAndLeaveTheirKindAlone(t *testing.T) {
	even := counts.Narrow("even")
	above := func(least int) problem.Kind[int] { return even.Where(func(n int) bool { return n > least }, nil) }
	above2, above6 := above(2), above(6)
	for want, k := range map[string]problem.Kind[int]{
		"[0 1 2 3 4 5 6 7 8 9]": counts,
		"[0 2 4 6 8]":           even,
		"[0 2 4]":               even.UpTo(5).UpTo(9),
		"[4 6 8]":               above2,
		"[8]":                   above6,
	} {
		if got := fmt.Sprint(allowedBelow10(k)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestSampleFitsWhatIsValidAndKeepsToMaxN(t *testing.T) {
	k := counts.Narrow("even").UpTo(7)
	if in, allowed := k.Sample(func(n int) int { return n - 1 }, 100); in != 6 || !allowed {
		t.Error(in, allowed)
	}
	if in, allowed := k.Sample(func(int) int { return 0 }, 100); allowed {
		t.Error(in, "is allowed")
	}
}

func TestAnUnknownNarrowingPanicsWithItsName(t *testing.T) {
	defer func() {
		if message := fmt.Sprint(recover()); !strings.Contains(message, `"odd"`) {
			t.Error(message)
		}
	}()
	counts.Narrow("odd")
}

func ExampleReject() {
	fmt.Println(problem.Reject(problem.Witness{Vertices: []spec.Vertex{3}}, "%v is not covered", spec.Edge{3, 4}))
	// Output: 3–4 is not covered
}

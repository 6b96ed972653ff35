package mem

import (
	"errors"
	"runtime/debug"
	"slices"
	"testing"
	"time"
)

const mib, gib = 1 << 20, 1 << 30

func TestAShortageNamesTheNeedAndTheBudget(t *testing.T) {
	budget := Budget{Bytes: 900 * mib, Source: "a limit"}
	for needed, want := range map[int64]string{
		0:           "this needs more than the 900 MiB of memory at hand (a limit)",
		800 * mib:   "this needs more than the 900 MiB of memory at hand (a limit)",
		900*mib + 1: "this needs more than the 900 MiB of memory at hand (a limit)",
		1000 * mib:  "this needs more than 1000 MiB of memory, but 900 MiB is at hand (a limit)",
		5 * gib / 2: "this needs more than 2.5 GiB of memory, but 900 MiB is at hand (a limit)",
		unlimited:   "this needs more than 1073741824.0 GiB of memory, but 900 MiB is at hand (a limit)",
	} {
		shortage := Shortage{needed, budget}
		if got := shortage.Error(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		room := make([]byte, 0, 200)
		if testing.AllocsPerRun(1, func() { shortage.appendTo(room) }) > 0 {
			t.Errorf("%q cannot be written with a full heap", want)
		}
	}
}

var kept []byte

func TestCheckCountsOnlyWhatIsInUse(t *testing.T) {
	strict, soft := Budget{Bytes: 100 * mib, Strict: true}, Budget{Bytes: 100 * mib, held: 5 * mib}
	kept = make([]byte, 60*mib)
	var shortage *Shortage
	if err := strict.check(60 * mib); !errors.As(err, &shortage) || shortage.Needed < 120*mib {
		t.Errorf("beside a live array: got %v, want a need of 120 MiB", err)
	}
	if err := soft.check(60 * mib); err != nil {
		t.Errorf("beside untouched pages: %v", err)
	}
	kept = nil
	if err := strict.check(60 * mib); err != nil {
		t.Errorf("beside garbage: %v", err)
	}
}

func TestGrowKeepsTheItemsAndSeldomCopies(t *testing.T) {
	var items, want []int
	copies := 0
	for i := range 100_000 {
		grown, err := Grow(items, 1)
		if err != nil || cap(grown) == len(items) {
			t.Fatalf("no room after %d items: %v", i, err)
		}
		if cap(grown) != cap(items) {
			copies++
		}
		items, want = append(grown, i), append(want, i)
	}
	if !slices.Equal(items, want) || copies > 20 {
		t.Errorf("the items changed, or %d copies are too many", copies)
	}
}

func TestTheWatchLooksOftenerAsRoomRunsOut(t *testing.T) {
	for _, c := range []struct {
		budget  Budget
		pause   time.Duration
		refused bool
	}{
		{Budget{Bytes: unlimited}, longestPause, false},
		{Budget{Bytes: 1024 * mib, held: 192 * mib}, 100 * time.Millisecond, false},
		{Budget{Bytes: 1024 * mib, held: 991 * mib}, time.Millisecond, false},
		{Budget{Bytes: 1024 * mib, held: 993 * mib}, 0, true},
		{Budget{Bytes: mib, Strict: true}, longestPause, false},
	} {
		pause, shortage := nextLook([]Budget{{Bytes: 64 * gib}, c.budget})
		if pause != c.pause || (shortage != nil) != c.refused || c.refused && shortage.Budget != c.budget {
			t.Errorf("%+v: got %v and %v", c.budget, pause, shortage)
		}
	}
}

func TestPacingNeverRaisesTheUsersLimit(t *testing.T) {
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(2 * gib))
	w := newWatcher()
	for _, step := range []struct{ budget, want int64 }{{gib, 768 * mib}, {gib + mib, 768 * mib}, {8 * gib, 2 * gib}} {
		w.pace(Budget{Bytes: step.budget})
		if got := debug.SetMemoryLimit(-1); got != step.want {
			t.Errorf("with a budget of %d the limit is %d, want %d", step.budget, got, step.want)
		}
	}
}

package cgm_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/internal/trace"
	"github.com/lockstep/lockstep/machine/cgm"
)

// gatherMoreAndMore has processor i send i+1 pairs of words to processor 0.
func gatherMoreAndMore(p *cgm.Processor) {
	defer p.Phase("gather")()
	counts := make([]int, p.Count())
	counts[0] = p.ID() + 1
	cgm.Exchange(p, cgm.Make[[2]int64](p, counts[0]), counts)
}

func TestATraceHasTheTrafficEvenOfARoundThatFails(t *testing.T) {
	for _, h := range []int{12, 11} {
		options := cgm.Options{Processors: 3, Trace: filepath.Join(t.TempDir(), "trace.html")}
		_, err := cgm.Run(options, cgm.Budget{H: h}, gatherMoreAndMore)
		page := string(testkit.Must(os.ReadFile(options.Trace)))
		for _, want := range []string{`"words":[[2,0,0],[4,0,0],[6,0,0]]`, `"gather","calls":"trace_test.go:`} {
			if !strings.Contains(page, want) {
				t.Errorf("with h = %d, the page lacks %s", h, want)
			}
		}
		if overspent := h < 12; (err != nil) != overspent || strings.Contains(page, "pass the budget") != overspent {
			t.Errorf("with h = %d: %v", h, err)
		}
	}
}

func TestTooManyProcessorsLeaveNoTrace(t *testing.T) {
	options := cgm.Options{Processors: 65, Trace: filepath.Join(t.TempDir(), "trace.html")}
	_, err := cgm.Run(options, cgm.Budget{}, gatherMoreAndMore)
	if _, absent := os.Stat(options.Trace); !errors.Is(err, trace.ErrNotWritten) || absent == nil {
		t.Error(err, absent)
	}
}

package main

import (
	"bufio"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/internal/sweep"
)

func TestAFailedTheoremIsOurOwnFault(t *testing.T) {
	slower := sweep.Named("list-rank/erew/wyllie")
	slower.Plan = sweep.Named("list-rank/erew/anderson-miller").Plan
	var table strings.Builder
	s := &session{console: report.NewConsole(io.Discard), out: bufio.NewWriter(&table)}
	err := boundsCommand{}.report(s, []sweep.Study{slower})
	if s.out.Flush(); !errors.Is(err, catalog.ErrOwnFault) || !strings.Contains(table.String(), "failed: list-rank on erew (wyllie): steps / lg n grows") {
		t.Errorf("%v\n%s", err, &table)
	}
}

package main

import (
	"bufio"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/sweep"
)

func TestAFailedTheoremIsOurOwnFault(t *testing.T) {
	slower := sweep.Named("list-rank/erew/wyllie")
	slower.Plan = sweep.Named("list-rank/erew/anderson-miller").Plan
	var table strings.Builder
	s := &session{Session: &cli.Session{Console: cli.NewConsole(io.Discard), Out: bufio.NewWriter(&table)}}
	err := boundsCommand{}.report(s, []sweep.Study{slower})
	s.Out.Flush()
	const want = "failed: list-rank on erew (wyllie): steps / lg n grows"
	if !errors.Is(err, catalog.ErrOwnFault) || !strings.Contains(table.String(), want) {
		t.Errorf("%v\n%s", err, &table)
	}
}

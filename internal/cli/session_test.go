package cli_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/cli"
)

func TestEachEndingHasItsStatus(t *testing.T) {
	for _, c := range []struct {
		body   func() error
		status int
		said   string
	}{
		{func() error { return nil }, cli.ExitDone, ""},
		{func() error { return cli.ErrRejected }, cli.ExitRejected, ""},
		{func() error { return errors.New("no file") }, cli.ExitBadInput, "tool: no file"},
		{func() error { return certify.ErrJudge }, cli.ExitOwnFault, "tool: the judge gave no verdict"},
		{func() error { panic("oops") }, cli.ExitOwnFault, "tool: internal error: oops"},
	} {
		var notes strings.Builder
		status := cli.Run("tool", io.Discard, &notes, func(*cli.Session) error { return c.body() })
		if said, _, _ := strings.Cut(notes.String(), "\n"); status != c.status || said != c.said {
			t.Errorf("got %d and %q, want %d and %q", status, said, c.status, c.said)
		}
	}
}

func TestSizes(t *testing.T) {
	const refused = -1
	for text, want := range map[string]cli.Size{
		"0": 0, "5k": 5000, "2M": 2e6, "": refused, "-1": refused, "1.5k": refused, "99999999999G": refused,
	} {
		got := cli.Size(refused)
		if err := got.UnmarshalText([]byte(text)); got != want || (err != nil) != (want == refused) {
			t.Errorf("%q: got %d; error: %v", text, got, err)
		}
	}
}

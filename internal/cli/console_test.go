package cli_test

import (
	"bytes"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/lockstep/lockstep/internal/cli"
)

func TestProgressShowsAndGivesWayToMessages(t *testing.T) {
	var screen bytes.Buffer
	console, ticks := cli.NewConsole(&screen), make(chan time.Time)
	stop := console.Animate(ticks, 80)
	io.CopyN(io.Discard, console.Reading(strings.NewReader("0123456789"), "a\x1b[2Jfile", 10), 5)
	ticks <- time.Time{}
	ticks <- time.Time{} // The first has been drawn once this one is taken.
	console.Say("hello")
	stop()
	got := screen.String()
	if !strings.Contains(got, "50%") || !strings.Contains(got, "hello\n") || strings.Contains(got, "\x1b[2J") {
		t.Errorf("%q", got)
	}
}

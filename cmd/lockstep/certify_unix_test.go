//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/lockstep/lockstep/internal/cli"
)

func eventually(t *testing.T, what string, holds func() bool) {
	for began := time.Now(); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Since(began) > time.Minute {
			t.Fatal("never: ", what)
		}
	}
}

func TestTheProcessGroupIsGoneAfterwards(t *testing.T) {
	t.Parallel()
	for how, want := range map[string]int{"forks": cli.ExitDone, "forks-and-hangs": cli.ExitInterrupted} {
		file := filepath.Join(t.TempDir(), "pid")
		command := exec.Command("lockstep", "certify", "bridges", "--budget", "500ms", "--max-n", "0", "--timeout",
			"1h", "--", "misbehave", how, file)
		var output strings.Builder
		var pid []byte
		command.Stdout = &output
		command.Start()
		eventually(t, "a child is started", func() bool { pid, _ = os.ReadFile(file); return len(pid) > 0 })
		if want == cli.ExitInterrupted {
			command.Process.Signal(os.Interrupt)
		}
		command.Wait()
		tellsOfStrays := strings.Contains(output.String(), "left child processes behind")
		if command.ProcessState.ExitCode() != want || want == cli.ExitDone && !tellsOfStrays {
			t.Errorf("%s: %v: %s", how, command.ProcessState, &output)
		}
		eventually(t, "the child is gone", func() bool {
			// Where nothing reaps orphans, the dead stay as zombies.
			if status, err := os.ReadFile("/proc/" + string(pid) + "/stat"); err == nil {
				return strings.Contains(string(status), ") Z")
			}
			return exec.Command("sh", "-c", "kill -0 "+string(pid)).Run() != nil
		})
	}
}

//go:build mpi

package main

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/testkit"
)

func onThreeRanks(t *testing.T, status int, args ...string) (stdout, stderr string) {
	t.Helper()
	var out, notes bytes.Buffer
	command := testkit.MPIRun(t, 3, append([]string{"lockstep", "solve", "--on", "mpi"}, args...)...)
	command.Stdout, command.Stderr = &out, &notes
	if err := command.Run(); command.ProcessState.ExitCode() != status {
		t.Fatalf("%v: %v\n%s", args, err, &notes)
	}
	return out.String(), notes.String()
}

func TestMPIGivesTheSameAnswerAndCostAsGoroutines(t *testing.T) {
	families := map[string]string{
		"lca": "lca", "dfs-roots": "dfs", "list-rank": "list", "euler-tour": "tree", "expression": "expression",
		"ears":      "grid",
		"open-ears": "wheel",
	}
	for _, problem := range catalog.Problems {
		d := problem.Describe()
		for _, a := range d.Algorithms {
			if a.Machine != catalog.CGM {
				continue
			}
			if families[d.Name] == "" {
				families[d.Name] = "block-tree"
			}
			_, request := lockstep(t, nil, cli.ExitDone, "gen", families[d.Name], "-n", "100")
			args := []string{d.Name, fileOf(t, request), "--algorithm", a.Name, "--json"}
			_, want := lockstep(t, nil, cli.ExitDone,
				append([]string{"solve", "--on", "cgm", "-p", "3"}, args[:4]...)...)
			if got, _ := onThreeRanks(t, cli.ExitDone, args...); got != string(want) {
				t.Errorf("%v:\n got %s\nwant %s", args, got, want)
			}
		}
	}
}

func TestMPIWritesInParts(t *testing.T) {
	for note, graph := range map[string]string{
		"merged 1 repeated edge": "10 20\n20 30\n30 10\n30 40\n40 30\n", "rank 0 reads all": "graph { a -- b -- c }",
	} {
		file := fileOf(t, []byte(graph))
		_, notes := onThreeRanks(t, cli.ExitDone, "blocks", file, "--no-verify", "--output", file)
		var joined []byte
		for _, rank := range "012" {
			joined = append(joined, testkit.Must(os.ReadFile(file+"."+string(rank)))...)
		}
		lockstep(t, joined, cli.ExitDone, "check", "blocks", file, "-")
		if strings.Count(notes, note) != 1 || strings.Count(notes, "CGM with") != 1 {
			t.Error(notes)
		}
	}
}

func TestMPIGivesOneMessageForAnError(t *testing.T) {
	bad := fileOf(t, []byte(strings.Repeat("1 2\n", 50)+"3\n"))
	for _, args := range [][]string{
		{"blocks", bad}, {"blocks", bad, "--no-verify"}, {"blocks", "absent"}, {"dfs-tree", bad},
		{"blocks", bad, "-p", "2"}, {"--nonsense"},
	} {
		out, notes := onThreeRanks(t, cli.ExitBadInput, args...)
		if out != "" || strings.Count(notes, "lockstep: ") != 1 {
			t.Errorf("%v: %s%s", args, out, notes)
		}
	}
}

func TestMPIAgreesAtASmallSlackAndOnTheInputsThatItPrepares(t *testing.T) {
	cycle, path := fileOf(t, []byte("a b\nb c\nc d\nd a\n")), fileOf(t, []byte("a b\nb c\nc d\n"))
	forest := fileOf(t, []byte("a b\nc d\n"))
	for _, args := range [][]string{
		{"solve", "open-ears", cycle},
		{"solve", "lca", path, "--queries", forest},
		{"solve", "lca", forest, "--queries", path, "--root", "b"},
		{"check", "dfs-tree", cycle, path},
	} {
		args = append(args, "--json", "-p", "5", "--on")
		_, want := lockstep(t, nil, cli.ExitDone, append(args, "cgm")...)
		got, err := testkit.MPIRun(t, 5, append(append([]string{"lockstep"}, args...), "mpi")...).Output()
		if err != nil || !bytes.Equal(got, want) {
			t.Errorf("%v: %v\n got %s\nwant %s", args, err, got, want)
		}
	}
}

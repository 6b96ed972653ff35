package main

import (
	"context"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
)

func wordsAfter(line string) (words []string) {
	for _, c := range choicesFor(strings.Split(line, " ")) {
		words = append(words, c.word)
	}
	return words
}

func TestCompletionFollowsWhatIsTyped(t *testing.T) {
	for line, want := range map[string]string{
		"c":                                      "check certify completion",
		"--json ch":                              "check",
		"check dfs-":                             "dfs-tree dfs-order dfs-roots",
		"check --root v1 --order br":             "bridges",
		"check bridges ":                         ":files",
		"check bridges - ":                       ":files",
		"check bridges a b --html ":              ":files",
		"check bridges a b --root ":              "",
		"check bridges a b --no-":                "--no-header",
		"check dfs-tree a b --on e":              "erew",
		"solve dominators a --on ":               "sequential",
		"solve lca a --on=cre":                   "--on=crew",
		"solve lca a --on = cre":                 "crew",
		"solve dominators a --on =":              "sequential",
		"solve -p 4 lca --on crew --algorithm t": "tsin-chin",
		"solve --on=mpi lca --algorithm ":        "range-minimum",
		"info --format gra":                      "graph6 graphml",
		"gen --format e":                         "edgelist",
		"check dominators a b --answer-format ":  "parents parent-rows",
		"check lca --answer-format count+v":      "count+vertices",
		"info --names l":                         "labels",
		"info --limit ed":                        "edges=",
		"gen whe":                                "wheel",
		"bounds dom":                             "",
		"bounds ancestor-t":                      "ancestor-table",
		"certify bridges --inputs simple,c":      "simple,connected",
		"certify bridges --inputs j":             "",
		"certify shortest-paths --inputs j":      "judge",
		"certify shortest-paths --inputs t":      "target",
		"certify bridges -- python3 --":          ":files",
		"completion ":                            "bash zsh fish",
	} {
		got := wordsAfter(line)
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(strings.FieldsSeq(want))) {
			t.Errorf("after %q: got %q, want %q", line, got, want)
		}
	}
	if got := wordsAfter("solve "); len(got) != len(catalog.Problems) {
		t.Errorf("the problems are %q", got)
	}
}

// typeInto runs an interactive shell on a terminal, which zsh provides, and types a line and a tab. The line's
// command is a function that prints its arguments, so the output shows what the tab added.
const typeInto = `
zmodload zsh/zpty || exit
zpty shell $1
zpty -w shell "$2"'; lockstep() { echo "<$*>"; }; echo rea""dy'
zpty -r shell seen '*ready*'
shift 2
for line; do
	zpty -w shell "lockstep $line"$'\t'
	zpty -r shell seen '*<*>*'
	print -r -- "${${seen##*<}%%>*}"
done
zpty -d shell`

func TestCompletionInTheShells(t *testing.T) {
	t.Parallel()
	typed := []string{"cer", "solve lca --on=cre", "certify lca --inputs simple,c", "info completion.g",
		"solve --html=completion.g"}
	want := []string{"certify", "solve lca --on=crew", "certify lca --inputs simple,connected", "info completion.go",
		"solve --html=completion.go"}
	for shell, start := range map[string][]string{
		"bash": {"bash --norc -i", "unset HISTFILE; source <(lockstep completion bash)"},
		"zsh":  {"zsh -f -i", "autoload compinit; compinit -u -D; source <(lockstep completion zsh)"},
	} {
		t.Run(shell, func(t *testing.T) {
			testkit.Tool(t, shell)
			got := runShell(t, "zsh", slices.Concat([]string{"-f", "-c", typeInto, "zsh"}, start, typed)...)
			if !slices.Equal(got, want) {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
	t.Run("fish", func(t *testing.T) {
		const script = `lockstep completion fish | source
			for line in $argv; complete -C "lockstep $line" | string split -f1 \t; end; true`
		got := runShell(t, "fish", slices.Concat([]string{"--no-config", "-c", script}, typed)...)
		if !slices.EqualFunc(want, got, func(line, word string) bool { return strings.HasSuffix(" "+line, " "+word) }) {
			t.Errorf("got %q, want the last words of %q", got, want)
		}
	})
}

func runShell(t *testing.T, shell string, args ...string) (lines []string) {
	t.Helper()
	ctx, stop := context.WithTimeout(t.Context(), time.Minute)
	defer stop()
	command := exec.CommandContext(ctx, testkit.Tool(t, shell), args...)
	command.Env = append(command.Environ(), "TERM=vt100", "HOME="+t.TempDir())
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return strings.Split(strings.TrimSpace(string(output)), "\n")
}
